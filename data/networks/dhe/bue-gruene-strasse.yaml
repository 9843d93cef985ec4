name: BÜ Grüne Straße
kind: crossing
aliases: ['km 0,965', Anlage 1 Grüne Straße, 'km 0,960']
district: Delmenhorst
place: Grüne Straße
track: Strecke Delmenhorst – Harpstedt
km: 0,960
at: 456, 515-517
passages: 515-534
facts:
  - label: Sicherung
    value: Lichtzeichen mit Vollschranken, Einschaltung über Infrarotschalter oder ET
    securing: barriers
    at: 516, 521-522
  - label: Bauart
    value: EBÜT-vB-LzHH-ÜS
    topic: other
    at: 456
  - label: Ausschaltung
    value: selbsttätig, sobald die Induktionsschleifen frei sind
    topic: other
    at: 524-525
neighbours:
  - card: bue-erikastrasse
    where: nächster BÜ Richtung Harpstedt
    at: 456-457, 526-527
  - card: bahnhof-delmenhorst-sued
    where: Schalter am Bahnsteig
    at: 528-532
controls:
  Infrarotschalter:
    title: Infrarotschalter
    key: nicht angegeben
    at: 521-522
  ET:
    title: Einschalttaste Grüne Straße
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 521-522, 433-435
  Schlüsselschalter:
    title: ET der Erikastraße
    place: am Bahnsteig Delmenhorst-Süd
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 527-529, 433-435
  RS:
    title: Rangierschalter
    place: am Bahnsteig
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 532, 433-435
  HET:
    title: Hilfseinschalttaste
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 419-421, 433-435
  HAT:
    title: Hilfsausschalttaste
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 419-421, 433-435
indicators:
  Signal BÜ1:
    type: signal
    article: das
    title: Überwachungssignal Grüne Straße
    at: 522
  ÜS Erikastraße:
    type: signal
    article: das
    title: Überwachungssignal Erikastraße
    at: 381-383, 457
  BÜ:
    type: state
    article: der
    title: Bahnübergang
    at: 420-424
  ÜL Erikastraße:
    type: lamp
    article: die
    title: Überwachungslampe
    place: am Schlüsselschalter auf dem Bahnsteig
    at: 400-402, 527-529
secured_when:
  - see:
      Signal BÜ1: Bü 1
    at: 521-524
items:
  rs:
    text: RS ist eingeschaltet, der BÜ bleibt gesperrt
    close: RS zurückgeschaltet
    closed_by: rs-aus
    at: 412-416
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: richtung-harpstedt
    kind: move
    title: Richtung Harpstedt, mit Erikastraße
    steps:
      - id: halt
        do: Vor Schild „Halt für Zug- und Rangierfahrten“ halten
        at: 520-521
      - id: womit
        choose: Womit wird eingeschaltet?
        options:
          - text: Einschalten mit dem Infrarotschalter
            next: infrarot
            usual: true
          - text: Einschalten mit der ET
            next: et
        at: 521-528
      - id: infrarot
        do: Infrarotschalter bedienen
        control: Infrarotschalter
        how: Er schaltet auch die Erikastraße ein.
        next: bue1
        at: 521-522, 526-527
      - id: et
        do: ET bedienen
        control: ET
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 521-522, 406-407
      - id: et-erika
        do: Schlüsselschalter für die Erikastraße bedienen
        control: Schlüsselschalter
        why: Die ET der Grünen Straße schaltet die Erikastraße nicht mit ein.
        at: 527-529
      - id: ues-stand
        observe: Im Stand das ÜS der Erikastraße ansehen
        see:
          ÜS Erikastraße: blinkt weiß
        warn: Ohne dieses ÜS oder die Lampe am Schlüsselschalter der Erikastraße nicht abfahren.
        secures: bue-erikastrasse
        divert: lampe
        next: bue1
        'no': Blinkt nicht oder nicht zu sehen
        at: 400-402, 381-383
      - id: lampe
        observe: Lampe am Schlüsselschalter der Erikastraße ansehen
        see:
          ÜL Erikastraße: leuchtet
        secures: bue-erikastrasse
        fault: erika-dunkel
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: bue1
        observe: Signal BÜ1 ansehen
        see:
          Signal BÜ1: Bü 1
        secures: this
        fault: stoerung
        'yes': BÜ1 leuchtet auf
        'no': BÜ1 leuchtet nicht
        at: 521-522
      - id: fahrt
        proceed: BÜ Grüne Straße befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: womit
        late: zu-spaet-harpstedt
        check: Gefahrenraum zwischen den Schranken frei?
        finding: gruene-infrarot
        moving: true
        at: 521-525, 403-405
      - id: ues-erika
        observe: ÜS der Erikastraße beobachten
        see:
          ÜS Erikastraße: blinkt weiß
        moving: true
        fault: stoerung-erika
        secures: bue-erikastrasse
        warn: Das Signal BÜ1 gilt nur für die Grüne Straße.
        at: 381-383, 526-528
      - id: fahrt-erika
        proceed: BÜ Erikastraße befahren
        passes: bue-erikastrasse
        moving: true
        next: end
        warn: Nach ET gilt auch hier die Frist von 2 Minuten.
        at: 526-531, 403-405
  - id: richtung-delmenhorst
    kind: move
    title: Richtung Delmenhorst
    steps:
      - id: halt
        do: Vor Schild „Halt für Zug- und Rangierfahrten“ halten
        at: 520-521
      - id: womit
        choose: Womit wird eingeschaltet?
        options:
          - text: Einschalten mit dem Infrarotschalter
            next: infrarot
            usual: true
          - text: Einschalten mit der ET
            next: et
        at: 521-522
      - id: infrarot
        do: Infrarotschalter bedienen
        control: Infrarotschalter
        next: bue1
        at: 521-522
      - id: et
        do: ET bedienen
        control: ET
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 521-522, 406-407
      - id: bue1
        observe: Signal BÜ1 ansehen
        see:
          Signal BÜ1: Bü 1
        secures: this
        fault: stoerung
        'yes': BÜ1 leuchtet auf
        'no': BÜ1 leuchtet nicht
        at: 521-522
      - id: fahrt
        proceed: BÜ Grüne Straße befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: womit
        late: zu-spaet
        check: Gefahrenraum zwischen den Schranken frei?
        finding: gruene-infrarot
        at: 521-525, 403-405
  - id: rangieren
    kind: move
    title: Über den BÜ rangieren (RS)
    steps:
      - id: halt
        do: Vor Schild „Halt für Zug- und Rangierfahrten“ halten
        at: 520-521
      - id: ein
        do: RS einschalten
        control: RS
        opens: rs
        at: 532, 409-410
      - id: bue1
        observe: Signal BÜ1 ansehen
        see:
          Signal BÜ1: Bü 1
        secures: this
        fault: stoerung
        'yes': BÜ1 leuchtet auf
        'no': BÜ1 leuchtet nicht
        at: 521-522
      - id: fahrt
        proceed: Über den BÜ rangieren
        check: Gefahrenraum zwischen den Schranken frei?
        warn: Den Einschaltkontakt des BÜ Uferweg in km 1,008 nicht befahren.
        how: Nach dem Rangieren den RS sofort zurückschalten.
        at: 521-524, 532-534, 412-416
  - id: abbruch
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: womit
        choose: Womit wurde der BÜ eingeschaltet?
        options:
          - text: Mit dem RS
            next: rs-aus
          - text: Mit ET oder Infrarotschalter
            next: warten
        at: 399-400, 409-416
      - id: warten
        stop: Stehen bleiben, die Anlage schaltet selbst aus
        why: Das dauert etwa 2 ½ Minuten. Vor der Abfahrt die ET neu bedienen, frühestens 4 Minuten nach dem letzten Einschalten.
        contact: zugleiter
        finding: abbruch
        basis: precaution
        at: 392-394, 403-407
  - id: rs-aus
    kind: close
    title: RS zurückschalten
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: rs-aus
        at: 412-418
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 412-418
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 412-418
      - id: rs-aus
        do: RS zurückschalten
        control: RS
        revokes: true
        closes: rs
        how: Gleich nach dem Rangieren, auch in längeren Pausen.
        why: Die Straße soll nur kurz gesperrt sein.
        at: 412-416
  - id: het-aus
    kind: close
    title: Nach HET wieder ausschalten
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        at: 420-424
  - id: zu-spaet-harpstedt
    kind: part
    title: Abfahrt Richtung Harpstedt verzögert
    steps:
      - id: et
        do: Mit der ET neu einschalten
        control: ET
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        at: 403-407
      - id: et-erika
        do: Schlüsselschalter für die Erikastraße bedienen
        control: Schlüsselschalter
        why: Die ET der Grünen Straße schaltet die Erikastraße nicht mit ein.
        at: 527-529
      - id: ues-stand
        observe: Im Stand das ÜS der Erikastraße ansehen
        see:
          ÜS Erikastraße: blinkt weiß
        warn: Ohne dieses ÜS oder die Lampe am Schlüsselschalter der Erikastraße nicht abfahren.
        secures: bue-erikastrasse
        divert: lampe
        next: bue1
        'no': Blinkt nicht oder nicht zu sehen
        at: 400-402, 381-383
      - id: lampe
        observe: Lampe am Schlüsselschalter der Erikastraße ansehen
        see:
          ÜL Erikastraße: leuchtet
        secures: bue-erikastrasse
        fault: erika-dunkel
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: bue1
        observe: Signal BÜ1 ansehen
        see:
          Signal BÜ1: Bü 1
        secures: this
        fault: stoerung
        'yes': BÜ1 leuchtet auf
        'no': BÜ1 leuchtet nicht
        at: 521-522
      - id: fahrt
        proceed: BÜ Grüne Straße befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        check: Gefahrenraum zwischen den Schranken frei?
        moving: true
        at: 521-525, 403-405
      - id: ues-erika
        observe: ÜS der Erikastraße beobachten
        see:
          ÜS Erikastraße: blinkt weiß
        moving: true
        fault: stoerung-erika
        secures: bue-erikastrasse
        warn: Das Signal BÜ1 gilt nur für die Grüne Straße.
        at: 381-383, 526-528
      - id: fahrt-erika
        proceed: BÜ Erikastraße befahren
        passes: bue-erikastrasse
        moving: true
        next: end
        warn: Nach ET gilt auch hier die Frist von 2 Minuten.
        at: 526-531, 403-405
      - id: halt
        stop: Nicht abfahren
        why: Die 2 Minuten sind wieder um. Neu einschalten, frühestens 4 Minuten nach dem letzten Mal.
        contact: zugleiter
        at: 403-407
  - id: zu-spaet
    kind: part
    title: 'Abfahrt verzögert: neu einschalten'
    steps:
      - id: et
        do: Mit der ET neu einschalten
        control: ET
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        at: 403-407
      - id: bue1
        observe: Signal BÜ1 ansehen
        see:
          Signal BÜ1: Bü 1
        secures: this
        fault: stoerung
        'yes': BÜ1 leuchtet auf
        'no': BÜ1 leuchtet nicht
        at: 521-522
      - id: fahrt
        proceed: BÜ Grüne Straße befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        check: Gefahrenraum zwischen den Schranken frei?
        next: end
        at: 521-525, 403-405
      - id: halt
        stop: Nicht abfahren
        why: Die 2 Minuten sind wieder um. Neu einschalten, frühestens 4 Minuten nach dem letzten Mal.
        contact: zugleiter
        at: 403-407
  - id: erika-dunkel
    kind: part
    title: Erikastraße zeigt nach der ET nichts
    steps:
      - id: halt
        stop: Nicht abfahren
        why: Ohne ÜS oder Lampe ist die Erikastraße nicht gesichert.
        how: 'Zur Weiterfahrt muss an der Grünen Straße BÜ1 leuchten und der Gefahrenraum frei sein. Dann vor der Erikastraße halten: HET, vorsorglich Posten.'
        contact: zugleiter
        finding: stoerung-fv-ne
        next: stoerung-erika/melden
        at: 400-402, 420-421, 441, 520-524
  - id: stoerung
    kind: fault
    title: Signal BÜ1 leuchtet nicht
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: stoerung-halt
        at: 441
      - id: het
        do: HET bedienen
        control: HET
        opens: het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: het-ort
        at: 420-421
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: stoerung-fv-ne
        at: 441
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum zwischen den Schranken frei?
        next: frei
        basis: precaution
        finding: stoerung-halt
        warn: 'Richtung Harpstedt folgt die Erikastraße: Sie muss eigens eingeschaltet sein und ihr ÜS blinken.'
        at: 441, 526-528
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: stoerung-halt
        next: frei-2
        at: 441
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: rs-zurueck
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: rs-zurueck
        do: RS zurückschalten
        only_if: der RS eingeschaltet ist
        control: RS
        revokes: true
        closes: rs
        why: Sonst bleibt die Anlage an.
        at: 412-416
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443
  - id: stoerung-erika
    kind: fault
    title: ÜS der Erikastraße blinkt nicht
    steps:
      - id: anhalten
        do: Vor dem BÜ Erikastraße anhalten
        basis: precaution
        finding: stoerung-halt
        at: 441
      - id: het
        do: HET der Erikastraße bedienen
        opens: bue-erikastrasse/het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: het-ort
        at: 420-421
      - id: posten
        flag: BÜ Erikastraße durch Posten sichern
        unstaffed: halt
        secures: bue-erikastrasse
        basis: precaution
        finding: stoerung-fv-ne
        at: 441
      - id: fahrt
        proceed: BÜ Erikastraße befahren
        passes: bue-erikastrasse
        check: Gefahrenraum frei?
        next: frei
        basis: precaution
        finding: stoerung-halt
        at: 441
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: stoerung-halt
        next: frei-2
        at: 441
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: aus
        do: HAT der Erikastraße bedienen
        closes: bue-erikastrasse/het
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443
  - id: bleibt-an
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        warn: 'Ist der RS noch eingeschaltet, bleibt die Anlage an: zuerst zurückschalten.'
        divert: raeumen
        next: aus
        at: 420-424, 412-413
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424, 412-413
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        warn: 'Ist der RS noch eingeschaltet, bleibt die Anlage an: zuerst zurückschalten.'
        wait_for: other_move
        at: 420-424, 412-413
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

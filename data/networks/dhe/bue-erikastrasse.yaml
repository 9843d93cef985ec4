name: BÜ Erikastraße
kind: crossing
aliases: [Erika Straße, Anlage 2 Erika Straße, 'km 1,120']
district: Delmenhorst
place: Erikastraße
track: Strecke Delmenhorst – Harpstedt
km: 1,120
at: 457, 518-519
passages: 518-531
facts:
  - label: Sicherung
    value: Blinklicht; Richtung Harpstedt von Hand, Richtung Delmenhorst zuggesteuert
    securing: lights
    at: 519, 526-531
  - label: Bauart
    value: EBÜT-vB-Bli-ÜS
    topic: other
    at: 457
neighbours:
  - card: bue-gruene-strasse
    where: nächster BÜ Richtung Delmenhorst
    at: 456-457
controls:
  ET:
    title: Einschalttaste (Schlüsselschalter)
    place: am Bahnsteig Delmenhorst-Süd
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 527-529, 433-435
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
  ÜS Erikastraße:
    type: signal
    article: das
    title: Überwachungssignal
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
    place: an der ET der Erikastraße
    at: 400-402, 527-529
secured_when:
  - see:
      ÜS Erikastraße: blinkt weiß
    at: 381-383
  - see:
      ÜL Erikastraße: leuchtet
    at: 400-402
items:
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: richtung-harpstedt
    kind: move
    title: Richtung Harpstedt
    steps:
      - id: womit
        choose: Wie wurde die Grüne Straße eingeschaltet?
        options:
          - text: Grüne Straße mit dem Infrarotschalter
            next: ues
            usual: true
          - text: Mit ET, Erikastraße auch schon
            next: ues-stand
          - text: Mit ET, Erikastraße noch nicht
            next: et
        at: 526-528
      - id: et
        do: ET bedienen
        control: ET
        why: Die ET der Grünen Straße schaltet die Erikastraße nicht mit ein.
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 527-529, 406-407
      - id: ues-stand
        observe: Im Stand das ÜS der Erikastraße ansehen
        see:
          ÜS Erikastraße: blinkt weiß
        warn: Ohne ÜS oder Lampe an der ET nicht abfahren.
        secures: this
        divert: lampe
        next: ues
        'no': Blinkt nicht oder nicht zu sehen
        at: 400-402, 381-383
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          ÜL Erikastraße: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: ues
        observe: ÜS der Erikastraße beobachten
        see:
          ÜS Erikastraße: blinkt weiß
        moving: true
        fault: stoerung
        warn: Das Signal BÜ1 gilt nur für die Grüne Straße.
        secures: this
        at: 381-383, 400-402
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: womit
        late: zu-spaet
        moving: true
        finding: gruene-infrarot
        at: 403-405, 530-531
  - id: richtung-delmenhorst
    kind: move
    title: Richtung Delmenhorst
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS Erikastraße: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-383, 529-530
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        warn: Danach vor dem BÜ Grüne Straße halten.
        at: 529-531, 520-521
  - id: sperrfahrt
    kind: move
    title: Kleinwagen, Sperrfahrt mit Halt (HET)
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: stoerung-halt
        at: 422-424
      - id: het
        do: HET bedienen
        control: HET
        opens: het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: het-ort
        why: Kleinwagen schalten nicht ein. Gilt auch für Sperrfahrten mit Halt in der Einschaltstrecke.
        at: 422-424
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: het-ohne-signal
        at: 422-424
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: frei
        basis: precaution
        finding: stoerung-halt
        at: 422-424
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Für die HET ist kein Nachweis der Sicherung angegeben, und ein Posten fehlt.
        contact: zugleiter
        basis: precaution
        finding: stoerung-halt
        next: frei-2
        at: 422-424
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
  - id: abbruch
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: warten
        stop: Stehen bleiben, die Anlage schaltet selbst aus
        why: Das dauert etwa 2 ½ Minuten. Vor der Abfahrt die ET neu bedienen, frühestens 4 Minuten nach dem letzten Einschalten.
        contact: zugleiter
        finding: abbruch
        basis: precaution
        at: 392-394, 403-407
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
      - id: ues-stand
        observe: Im Stand das ÜS der Erikastraße ansehen
        see:
          ÜS Erikastraße: blinkt weiß
        warn: Ohne ÜS oder Lampe an der ET nicht abfahren.
        secures: this
        divert: lampe
        next: ues
        'no': Blinkt nicht oder nicht zu sehen
        at: 400-402, 381-383
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          ÜL Erikastraße: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS Erikastraße: blinkt weiß
        moving: true
        fault: stoerung
        secures: this
        at: 381-383, 400-402
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        next: end
        moving: true
        at: 400-405
      - id: halt
        stop: Nicht abfahren
        why: Die 2 Minuten sind wieder um. Neu einschalten, frühestens 4 Minuten nach dem letzten Mal.
        contact: zugleiter
        at: 403-407
  - id: stoerung
    kind: fault
    title: ÜS blinkt nicht
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        warn: 'Vom Bahnsteig her liegt die Grüne Straße davor: Sie braucht ihre eigene Sicherung.'
        basis: precaution
        finding: stoerung-halt
        at: 441, 520-529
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
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

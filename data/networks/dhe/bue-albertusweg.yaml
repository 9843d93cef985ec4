name: BÜ Albertusweg
kind: crossing
aliases: ['km 1,382']
district: Anschlussbahn Adelheide
place: Albertusweg
track: Anschlussbahn Annenheide – Adelheide
km: 1,382
at: 721-722, 809
passages: 721-745, 866-868, 1127-1140, 1157-1172
facts:
  - label: Sicherung
    value: Lichtzeichen, zuggesteuert; aus den Anschlüssen mit ET oder RS
    securing: lights
    at: 722-724, 731-735
  - label: Bauart
    value: EBÜT vB-Lz-ÜS mit Fußgängerakustik
    topic: other
    at: 722-725
  - label: Einschaltstrecke
    value: verkürzt
    topic: other
    at: 866-868
restrictions:
  - kind: info
    topic: other
    text: Bei Fahrten zu DHL über die EOW 1 bleibt die Anlage aus. Hier ist dann nichts zu bedienen
    at: 726-728
  - kind: info
    topic: other
    text: Bei der Einfahrt zu DHL von Adelheide her, ohne Wenden, geht die Anlage automatisch an und aus
    finding: dhl-von-adelheide
    at: 729-731, 1129-1138
  - kind: while_faulty
    text: Vor jedem Befahren durch Posten sichern
    goto: stoerung
    faults: [stoerung, stoerung-bue]
    at: 862-863, 1139-1140
neighbours:
  - card: weiche-eow-2
    where: etwa 10 m vor dem BÜ
    at: 1085-1086
  - card: anschluss-dhl
    where: mündet vor dem BÜ ein
    at: 1083-1086
  - card: anschluss-stumpfgleis
    where: mit ET an der Weiche 6
    at: 739-744
controls:
  ET an Weiche 6:
    title: Einschalttaste für die Rückfahrt vom Stumpfgleis
    place: in Höhe der Weiche 6
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 743-744, 433-435
  RS:
    title: Rangierschalter des BÜ Albertusweg
    place: am Schalthaus
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    position: hut
    at: 735-738, 433-435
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
  ÜS:
    type: signal
    article: das
    title: Überwachungssignal
    at: 381-386
  BÜ:
    type: state
    article: der
    title: Bahnübergang
    at: 420-424
  Überwachungslampe:
    type: lamp
    article: die
    title: Überwachungslampe
    place: im Gehäuse der ET
    at: 400-402, 410-412
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
  - see:
      Überwachungslampe: leuchtet
    at: 400-402, 410-412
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
  - id: befahren
    kind: move
    title: Durchfahrt, beide Richtungen
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Der Kontakt an der Rautentafel schaltet ein.
        secures: this
        at: 381-386, 860-861
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        max_speed: 20 km/h
        how: Die Anlage schaltet selbst aus.
        at: 723-724, 867-868
  - id: ausfahrt-dhl
    same_as: weiche-eow-2/ausfahrt-adelheide
    title: Aus dem Anschluss DHL Richtung Adelheide (ET)
  - id: einfahrt-dhl
    same_as: weiche-eow-2/einfahrt-eow-2
    title: Aus Annenheide über den BÜ und zurück zu DHL (RS)
  - id: stumpfgleis-hin
    kind: move
    title: Zum Stumpfgleis Stadt / DHL, nur aus Annenheide
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Der Kontakt an der Rautentafel schaltet ein.
        secures: this
        at: 381-386, 860-861
      - id: fahrt
        proceed: BÜ Albertusweg befahren
        moving: true
        max_speed: 20 km/h
        how: Die Anlage schaltet selbst aus.
        warn: Mit Triebfahrzeug höchstens 80 m lang. Den Einschaltkontakt der Gegenrichtung nicht befahren.
        at: 739-745, 867-868
  - id: stumpfgleis-zurueck
    kind: move
    title: Rückfahrt vom Stumpfgleis Stadt / DHL (ET)
    to: Annenheide
    steps:
      - id: et
        do: ET an Weiche 6 bedienen
        control: ET an Weiche 6
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 743-745, 406-407
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: this
        divert: lampe
        next: fahrt
        at: 400-402, 381-386
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: fahrt
        proceed: BÜ Albertusweg befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        max_speed: 20 km/h
        at: 400-405, 867-868
  - id: rangieren
    kind: move
    title: Über den BÜ rangieren (RS)
    steps:
      - id: ein
        do: RS einschalten
        control: RS
        opens: rs
        at: 735-738
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: this
        fault: stoerung
        at: 410-412, 381-386
      - id: fahrt
        proceed: Über den BÜ rangieren
        max_speed: 20 km/h
        how: Der BÜ bleibt gesichert, bis der RS zurückgeschaltet wird. Danach sofort zurückschalten.
        at: 410-416, 867-868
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
        max_speed: 20 km/h
        next: frei
        basis: precaution
        finding: stoerung-halt
        at: 422-424, 867-868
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
      - id: womit
        choose: Womit wurde der BÜ eingeschaltet?
        options:
          - text: Mit dem RS
            next: rs-aus
          - text: Mit der ET oder durch die Fahrt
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
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        divert: raeumen
        next: rs-aus
        at: 735-738, 1168-1170
      - id: raeumen
        do: BÜ und Schleifen ganz räumen
        at: 735-738, 1168-1170
      - id: frei-2
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        wait_for: other_move
        at: 735-738, 1168-1170
      - id: rs-aus
        do: RS zurückschalten, Schlüssel abziehen
        control: RS
        revokes: true
        closes: rs
        how: Gleich nach dem Rangieren, auch in längeren Pausen.
        why: Die Straße soll nur kurz gesperrt sein.
        at: 735-738, 412-416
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
        do: ET an Weiche 6 erneut bedienen
        control: ET an Weiche 6
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        at: 403-407, 743-744
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: this
        divert: lampe
        next: fahrt
        at: 400-402, 381-386
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: fahrt
        proceed: BÜ Albertusweg befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        max_speed: 20 km/h
        next: end
        at: 400-405, 867-868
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
        how: Vor jedem Befahren, auch auf der Rückfahrt.
        unstaffed: halt
        at: 862-863, 1139-1140
      - id: fahrt
        proceed: BÜ Albertusweg befahren
        check: 'Vorsorglich: Gefahrenraum frei?'
        max_speed: 20 km/h
        next: frei
        finding: stoerung-halt
        warn: Wer über die EOW 2 bei DHL ein- oder ausfährt, braucht ihre Rechtslage.
        at: 862-863, 1139-1140, 867-868, 1134-1136, 1163-1164
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        next: frei-2
        at: 862-863, 1139-1140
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
        do: RS zurückschalten, Schlüssel abziehen
        only_if: der RS eingeschaltet ist und alle Schaltschleifen frei sind
        control: RS
        revokes: true
        closes: rs
        why: Sonst bleibt die Anlage an.
        at: 412-416, 735-738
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
  - id: stoerung-eow-2
    same_as: weiche-eow-2/stoerung
  - id: stoerung-bue
    same_as: weiche-eow-2/stoerung-bue
    title: BÜ gestört, Fahrt über die EOW 2

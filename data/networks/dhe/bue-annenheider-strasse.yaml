name: BÜ Annenheider Straße
kind: crossing
aliases: ['km 3,748']
district: Delmenhorst
place: Annenheider Straße
track: Strecke Delmenhorst – Harpstedt
km: 3,748
at: 463-465, 588-589
passages: 588-612, 850-855, 889-896
facts:
  - label: Sicherung
    value: Lichtanlage, zuggesteuert; aus dem Bahnhof Annenheide mit ET oder RT
    securing: lights
    finding: annenheider-bauart
    at: 589-600, 601, 604-606
  - label: Bauart
    value: laut Übersicht BUES 2000-LZH/F-ÜS, laut Beschreibung Blinklichtanlage
    topic: other
    at: 463-465, 589
restrictions:
  - kind: speed
    speed: 30 km/h
    caption: Strecke
    moves: [befahren, abfahrt]
    text: 'Strecke: {speed}'
    at: 188
neighbours:
  - card: weiche-annenheide
    where: vom Bahnhof aus hinter dem BÜ
    at: 604-605
  - card: bahnhof-annenheide
    where: am BÜ
    at: 593-601
controls:
  ET:
    title: Einschalttaste
    place: neben dem Schaltkasten am Empfangsgebäude
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 610-611, 433-435
  AT:
    title: Ausschalttaste
    place: neben dem Schaltkasten am Empfangsgebäude
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 610-611, 433-435
  RT:
    title: Rangiertaste
    place: neben dem Schaltkasten am Empfangsgebäude
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 610-611, 433-435
  UT:
    title: Unwirksamkeitstaste, auch US genannt
    place: in Höhe des Einschaltkontaktes Richtung Delmenhorst/Adelheide
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 594, 609-610, 433-435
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
  Anschlussweiche:
    title: Handweiche mit Schloss
    place: km 3,742
    key: nicht angegeben
    at: 776-777, 850-851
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
    place: an der ET oder RT
    at: 400-402, 410-412
  Weiche:
    type: state
    article: die
    title: Lage der Anschlussweiche
    at: 850-851, 894
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
  - see:
      Überwachungslampe: leuchtet
    at: 400-402, 410-412
items:
  ut:
    text: 'UT bedient: BÜ Annenheider Straße vor dem Befahren mit ET oder RT einschalten'
    close: ET oder RT bedient
    closed_by: abfahrt
    at: 593-601
  rt:
    text: RT ist eingeschaltet, der BÜ bleibt gesperrt
    close: RT zurückgeschaltet
    closed_by: rt-aus
    at: 412-416
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: befahren
    kind: move
    title: Durchfahrt, oder Richtung Harpstedt mit Halt
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 590
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 590, 602-603
  - id: ut
    kind: move
    title: 'UT am Kontakt aus Harpstedt: Halt im Bahnhof oder Rangieren'
    steps:
      - id: ut
        do: UT vor dem Einschaltkontakt bedienen
        control: UT
        warn: Der BÜ schaltet nicht ein. Vor dem Befahren ET oder RT bedienen.
        finding: annenheide-ut-us
        opens: ut
        at: 593-594, 598-599
  - id: abfahrt
    kind: move
    title: Abfahrt Richtung Delmenhorst (ET)
    from: Bf Annenheide
    to: Delmenhorst
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        closes: ut
        at: 595-597, 406-407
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
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        at: 400-405
  - id: nach-adelheide
    kind: move
    title: Abfahrt Richtung Adelheide (ET)
    from: Bf Annenheide
    to: Adelheide
    steps:
      - id: weiche
        do: Anschlussweiche aufschließen, in Linkslage stellen
        opens: weiche-annenheide/links
        how: Vor der Abfahrt im Bahnhof. Sie liegt hinter dem BÜ.
        control: Anschlussweiche
        at: 850-851, 605
      - id: lage
        observe: Lage der Weiche ansehen
        see:
          Weiche: Linkslage
        fault: stoerung-weiche
        secures: weiche-annenheide
        'yes': Weiche liegt links
        'no': Weiche liegt nicht links
        basis: precaution
        finding: handanlagen-blick
        at: 850-851
      - id: et
        do: ET bedienen
        control: ET
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        closes: ut
        at: 605, 851-853, 406-407
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        warn: Es kommt erst nach ca. 25 Sekunden.
        why: Die Anrückstrecke fehlt.
        secures: this
        divert: lampe
        next: fahrt
        at: 854-855, 400-402, 381-386
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: fahrt
        proceed: BÜ und Weiche befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        max_speed: 25 km/h
        warn: 'Geschoben: Der Rangierleiter besetzt die Spitze.'
        passes: [this, weiche-annenheide]
        at: 400-405, 848, 849-850
      - id: gerade
        do: Anschlussweiche gerade stellen und verschließen
        closes: weiche-annenheide/links
        only_if: der Zugleiter nicht bestätigt hat, dass sonst niemand fährt
        how: Sonst darf sie bis zur Rückkehr links bleiben.
        at: 856-859
  - id: von-adelheide
    kind: move
    title: Von Adelheide in den Bahnhof
    from: Adelheide
    to: Bf Annenheide
    steps:
      - id: trapez
        do: An der Trapeztafel vor Annenheide halten
        only_if: weitere Fahrten im Netz sind oder sein können
        at: 889-890
      - id: zustimmung
        call: Weisung und Zustimmung des Zugleiters einholen
        contact: zugleiter
        asks: true
        refused: warten
        how: Über Zugfunk, vor dem Einschaltkontakt an der Rautentafel.
        finding: annenheide-zustimmung
        at: 890-893
      - id: kontakt
        do: Einschaltkontakt an der Rautentafel befahren
        automatic: true
        moving: true
        at: 892-893
      - id: lage
        observe: Lage der Anschlussweiche beachten
        see:
          Weiche: Linkslage
        secures: weiche-annenheide
        divert: stellen
        moving: true
        'yes': Weiche liegt links
        'no': Weiche liegt nicht links
        warn: 'Liegt sie nicht links: vor der Weiche halten.'
        opens: weiche-annenheide/links
        at: 894, 850-851
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        secures: this
        at: 381-386, 892-893
      - id: fahrt
        proceed: Weiche und BÜ befahren
        passes: [this, weiche-annenheide]
        moving: true
        max_speed: 25 km/h
        warn: 'Geschoben: Der Rangierleiter besetzt die Spitze.'
        next: gerade
        at: 607-608, 848-850, 888
      - id: stellen
        do: Vor der Weiche halten, aufschließen, in Linkslage stellen
        control: Anschlussweiche
        opens: weiche-annenheide/links
        warn: Der BÜ schaltet etwa 2 ½ Minuten nach dem Kontakt von selbst aus.
        at: 850-851, 888, 392-394
      - id: lage-2
        observe: Lage der Weiche ansehen
        see:
          Weiche: Linkslage
        secures: weiche-annenheide
        fault: stoerung-weiche
        'yes': Weiche liegt links
        'no': Weiche liegt nicht links
        at: 894, 850-851
      - id: ues-stand
        observe: Nach dem Halt das ÜS neu ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        divert: et
        'no': Blinkt nicht oder nicht zu sehen
        why: Der BÜ kann inzwischen ausgeschaltet haben.
        at: 381-386, 392-394
      - id: fahrt-stand
        proceed: Weiche und BÜ befahren
        passes: [this, weiche-annenheide]
        max_speed: 25 km/h
        warn: 'Gleich fahren, sonst das ÜS neu ansehen. Geschoben: Der Rangierleiter besetzt die Spitze.'
        next: gerade
        at: 392-394, 607-608, 848-850, 888
      - id: et
        do: BÜ mit der ET neu einschalten
        control: ET
        not_before: 4 min
        since: seit dem Befahren des Einschaltkontaktes
        basis: precaution
        finding: annenheide-neu-einschalten
        at: 403-407, 425-427
      - id: ues-et
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: this
        divert: lampe
        next: fahrt-et
        at: 400-402, 381-386
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 400-402
      - id: fahrt-et
        proceed: Weiche und BÜ befahren
        passes: [this, weiche-annenheide]
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        max_speed: 25 km/h
        warn: 'Geschoben: Der Rangierleiter besetzt die Spitze.'
        at: 400-405, 848-850, 888
      - id: gerade
        do: Anschlussweiche gerade stellen und verschließen
        closes: weiche-annenheide/links
        next: end
        at: 895-896
      - id: warten
        stop: Nicht in den Bahnhof einfahren
        why: Der Zugleiter hat nicht zugestimmt.
        contact: zugleiter
        at: 889-893
  - id: rangieren
    kind: move
    title: Über den BÜ rangieren (RT)
    steps:
      - id: ein
        do: RT einschalten
        control: RT
        opens: rt
        how: Unmittelbar vor dem BÜ.
        warn: Auch mit RT nie auf dem BÜ halten.
        finding: annenheide-rt-ort
        closes: ut
        at: 600-601, 612
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: this
        divert: lampe
        next: fahrt
        at: 410-412, 381-386
      - id: lampe
        observe: Überwachungslampe an der RT ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        fault: stoerung
        'no': Dunkel oder keine Lampe
        at: 410-412
      - id: fahrt
        proceed: Über den BÜ rangieren
        how: Der BÜ bleibt gesichert, bis die RT zurückgeschaltet wird. Danach sofort zurückschalten.
        at: 410-416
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
      - id: womit
        choose: Womit wurde der BÜ eingeschaltet?
        options:
          - text: Mit der RT
            next: rt-aus
          - text: Mit der ET oder durch die Fahrt
            next: frei
        at: 399-400, 409-416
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
        do: AT bedienen
        control: AT
        warn: Vor der Weiterfahrt muss der BÜ neu gesichert werden.
        at: 425-427, 610-611
  - id: rt-aus
    kind: close
    title: RT zurückschalten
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
        next: rt-aus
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
      - id: rt-aus
        do: RT zurückschalten
        control: RT
        revokes: true
        closes: rt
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
  - id: zu-spaet
    kind: part
    title: 'Abfahrt verzögert: neu einschalten'
    steps:
      - id: et
        do: ET erneut bedienen
        control: ET
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        at: 403-407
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
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        next: end
        warn: 'Von und nach Adelheide: höchstens 25 km/h, die Lage der Anschlussweiche beachten und sie danach zurückstellen.'
        at: 400-405, 848-859, 894-896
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
        warn: 'Von und nach Adelheide: höchstens 25 km/h, die Lage der Anschlussweiche beachten und sie danach zurückstellen.'
        at: 441, 848-859, 894-896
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
        next: rt-zurueck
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
      - id: rt-zurueck
        do: RT zurückschalten
        only_if: die RT eingeschaltet ist
        control: RT
        revokes: true
        closes: rt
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
        warn: 'Ist die RT noch eingeschaltet, bleibt die Anlage an: zuerst zurückschalten.'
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
        warn: 'Ist die RT noch eingeschaltet, bleibt die Anlage an: zuerst zurückschalten.'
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
  - id: stoerung-weiche
    kind: fault
    title: Anschlussweiche lässt sich nicht stellen
    about: [weiche-annenheide]
    steps:
      - id: halt
        stop: Nicht weiterfahren
        why: Der Fahrweg ist nicht sicher.
        contact: zugleiter
        basis: precaution
        finding: handanlagen-stoerung
        at: 838-839
      - id: melden
        call: Unregelmäßigkeit unverzüglich melden
        contact: zugleiter
        who: Rangierleiter
        at: 838-839

name: BÜ Zur Malsch
kind: crossing
aliases: [K 112, Heiligenrode, 'km 10,496']
district: Stuhr
place: Zur Malsch (K 112), Stuhr-Heiligenrode
track: Strecke Delmenhorst – Harpstedt
km: 10,496
at: 471, 654-655
passages: 654-667
facts:
  - label: Sicherung
    value: Blinklicht, zuggesteuert; nach Halt Richtung Harpstedt mit ET
    securing: lights
    at: 655-662
  - label: Bauart
    value: LO1/57 BÜ-BÜ
    topic: other
    at: 471
neighbours:
  - card: bahnhof-heiligenrode
    where: Tasten am Empfangsgebäude
    at: 659-664
controls:
  ET:
    title: Einschalttaste
    place: am Empfangsgebäude Heiligenrode
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 663-664, 433-435
  AT:
    title: Ausschalttaste
    place: am Empfangsgebäude Heiligenrode
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 663-664, 433-435
  RT:
    title: Rangiertaste
    place: am Empfangsgebäude Heiligenrode
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 663-664, 433-435
  US:
    title: Unwirksamschaltung des Einschaltkontakts
    place: in Höhe des Einschaltkontaktes Richtung Harpstedt
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 660-663, 433-435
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
    place: an der ET oder RT
    at: 400-402, 410-412
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
  - see:
      Überwachungslampe: leuchtet
    at: 400-402, 410-412
items:
  rt:
    text: RT ist eingeschaltet, der BÜ bleibt gesperrt
    close: RT zurückgeschaltet
    closed_by: rt-aus
    at: 412-416
  aus:
    text: 'AT bedient: BÜ Zur Malsch vor der Weiterfahrt mit ET einschalten'
    close: ET bedient
    closed_by: abfahrt
    at: 660-662
  us:
    text: 'US geschaltet: Einschaltkontakt Richtung Harpstedt wirkt nicht'
    close: Einschaltkontakt wieder wirksam
    closed_by: us-zurueck
    at: 659-660
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: befahren
    kind: move
    title: Durchfahrt, oder Richtung Delmenhorst mit Halt
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 656-657
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 656-657
  - id: halt-richtung-harpstedt
    kind: move
    title: 'Richtung Harpstedt: Halt am Bahnsteig (AT)'
    steps:
      - id: at
        do: Nach dem Halt am Bahnsteig AT bedienen
        control: AT
        opens: aus
        warn: Der BÜ ist dann ungesichert. Vor der Weiterfahrt ET bedienen.
        at: 660-662
  - id: abfahrt
    kind: move
    title: 'Richtung Harpstedt: Weiterfahrt (ET)'
    from: Bf Heiligenrode
    to: Harpstedt
    steps:
      - id: et
        do: ET bedienen
        control: ET
        closes: aus
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        finding: et-nach-at
        at: 661-662, 406-407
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
  - id: rangieren-us
    kind: move
    title: 'Richtung Harpstedt: Einfahrt zum Rangieren (US)'
    steps:
      - id: us
        do: US vor dem Einschaltkontakt schalten
        control: US
        opens: us
        warn: Der BÜ schaltet nicht ein. Vor dem Befahren ET oder RT bedienen.
        at: 659-660
  - id: rangieren
    kind: move
    title: Über den BÜ rangieren (RT)
    steps:
      - id: ein
        do: RT einschalten
        control: RT
        opens: rt
        at: 666-667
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
        at: 660-662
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
  - id: us-zurueck
    kind: close
    title: US zurücknehmen
    steps:
      - id: us
        do: US zurücknehmen
        control: US
        closes: us
        basis: precaution
        finding: malsch-us
        how: Ist er nicht mehr geschaltet, ist nichts zu tun.
        at: 659-660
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

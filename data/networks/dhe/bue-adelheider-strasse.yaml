name: BÜ Adelheider Straße
kind: crossing
aliases: ['km 3,485', 'km 3,480']
district: Anschlussbahn Adelheide
place: Adelheider Straße
track: Anschlussbahn Annenheide – Adelheide
km: 3,480
at: 746-747, 820
passages: 746-748
facts:
  - label: Sicherung
    value: Blinklicht, zuggesteuert
    securing: lights
    at: 747-748
  - label: Bauart
    value: Lo 1/57
    topic: other
    at: 820
controls:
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
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
items:
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren, beide Richtungen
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
        max_speed: 25 km/h
        how: Die Anlage schaltet selbst aus.
        at: 748, 848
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
        at: 862-863
      - id: fahrt
        proceed: BÜ befahren
        check: 'Vorsorglich: Gefahrenraum frei?'
        next: frei
        finding: stoerung-halt
        at: 862-863
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        next: frei-2
        at: 862-863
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

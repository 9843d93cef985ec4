name: BÜ Uferweg
kind: crossing
aliases: ['km 1,314', 'km 1,310']
district: Delmenhorst
place: Uferweg
track: Strecke Delmenhorst – Harpstedt
km: 1,310
at: 458, 535-536
passages: 532-537
facts:
  - label: Sicherung
    value: Blinklicht, zuggesteuert
    securing: lights
    at: 536-537
  - label: Bauart
    value: LO1/57
    topic: other
    at: 458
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
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 537
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 537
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

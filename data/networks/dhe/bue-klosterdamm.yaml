name: BÜ Klosterdamm
kind: crossing
aliases: ['km 1,615']
district: Delmenhorst
place: Klosterdamm
track: Strecke Delmenhorst – Harpstedt
km: 1,615
at: 459, 538-539
passages: 538-558
facts:
  - label: Sicherung
    value: Lichtzeichen, zuggesteuert über Achssensoren
    securing: lights
    at: 539-541
  - label: Bauart
    value: BUES 2000-Lz-ÜS
    topic: other
    at: 459
controls:
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 555-556, 433-435
  HET:
    title: Hilfseinschalttaste
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 550-553, 433-435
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
    at: 557-558
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die Taste wirkt auch mit einem Zug auf dem BÜ.
    at: 557-558
items:
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der AT ausgeschaltet
    closed_by: het-aus
    at: 420-424, 555-556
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
        at: 381-386, 540-541
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 540-541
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
        do: HET bedienen und Ausschaltsensor befahren
        control: HET
        opens: het
        warn: Nicht auf die Straße fahren. Das ÜS gibt nach HET nicht frei.
        why: Kleinwagen schalten nicht ein. Gilt auch für Sperrfahrten mit Halt in der Einschaltstrecke.
        at: 422-424, 550-553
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
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 557-558
      - id: raeumen
        do: BÜ ganz räumen
        at: 557-558
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 557-558
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 555-556
  - id: abbruch
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 557-558
      - id: raeumen
        do: BÜ ganz räumen
        at: 557-558
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 557-558
      - id: aus
        do: AT bedienen
        control: AT
        warn: Vor der Weiterfahrt muss der BÜ neu gesichert werden.
        at: 555-556
  - id: het-aus
    kind: close
    title: Nach HET wieder ausschalten
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 557-558
      - id: raeumen
        do: BÜ ganz räumen
        at: 557-558
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 557-558
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 555-556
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
        do: HET bedienen und Ausschaltsensor befahren
        control: HET
        opens: het
        warn: Nicht auf die Straße fahren. Das ÜS gibt nach HET nicht frei.
        at: 550-553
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
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 557-558
      - id: raeumen
        do: BÜ ganz räumen
        at: 557-558
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 557-558
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 555-556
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
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 557-558
      - id: raeumen
        do: BÜ ganz räumen
        at: 557-558
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die AT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 557-558
      - id: aus
        do: AT bedienen
        control: AT
        finding: at-oder-hat
        at: 555-556
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

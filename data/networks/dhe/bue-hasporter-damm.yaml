name: BÜ Hasporter Damm
kind: crossing
aliases: [Hasporterdamm, Anlage 1 Hasporter Damm, 'km 2,095']
district: Delmenhorst
place: Hasporter Damm
track: Strecke Delmenhorst – Harpstedt
km: 2,095
at: 460, 559-561
passages: 559-584
facts:
  - label: Sicherung
    value: Lichtzeichen mit Halbschranken, zuggesteuert
    securing: barriers
    at: 560, 564-567
  - label: Bauart
    value: EBÜT-vB-LzH mit 4 Fußgängerakustiken
    topic: other
    at: 460, 490
neighbours:
  - card: bue-am-stadion
    where: nächster BÜ Richtung Harpstedt
    at: 460-461
controls:
  UT:
    title: Unwirksamkeitstaste für den BÜ Am Stadion
    place: vor dem Einschaltkontakt, in Höhe des neuen Bahnsteigs
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 568-569, 433-435
  HAT:
    title: Hilfsausschalttaste (HAT1 oder HAT 2)
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 581-584, 433-435
  HET:
    title: Hilfseinschalttaste
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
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
    at: 581-584
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die Taste wirkt auch mit einem Zug auf dem BÜ.
    at: 581-584
items:
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: befahren
    kind: move
    title: Ohne Halt am Bahnsteig, beide Richtungen
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 564-565
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 564-565
  - id: halt-richtung-harpstedt
    kind: move
    title: Richtung Harpstedt mit Halt am Bahnsteig
    steps:
      - id: kontakt
        do: Die Fahrt schaltet den Hasporter Damm ein
        automatic: true
        moving: true
        at: 566-567
      - id: halt-ut
        do: Vor dem Einschaltkontakt für Am Stadion halten
        how: In Höhe des neuen Bahnsteigs, noch vor dem BÜ Hasporter Damm.
        at: 568-569
      - id: ut
        do: UT bedienen
        control: UT
        opens: bue-am-stadion/ut
        warn: Der BÜ Am Stadion schaltet jetzt nicht ein.
        at: 568-569
      - id: ues
        observe: ÜS Hasporter Damm ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        fault: stoerung
        finding: hasporter-ues
        at: 381-386, 567
      - id: fahrt
        proceed: BÜ Hasporter Damm befahren
        at: 570-571
      - id: bahnsteig
        do: Am alten Bahnsteig halten, Schleifen freifahren
        warn: Vor der Weiterfahrt den BÜ Am Stadion mit der ET einschalten.
        at: 570-573
  - id: halt-richtung-delmenhorst
    kind: move
    title: Richtung Delmenhorst mit Halt am Bahnsteig
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 577-578
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 577-578
      - id: bahnsteig
        do: Erst hinter den Ausschaltschleifen halten
        how: Sie liegen direkt hinter dem BÜ und müssen frei sein.
        moving: true
        at: 578-580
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
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 581-584
      - id: raeumen
        do: BÜ ganz räumen
        at: 581-584
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 581-584
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        finding: hat1-hat2
        at: 420-424
  - id: abbruch
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 581-584
      - id: raeumen
        do: BÜ ganz räumen
        at: 581-584
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 581-584
      - id: aus
        do: HAT bedienen
        control: HAT
        warn: Vor der Weiterfahrt muss der BÜ neu gesichert werden.
        finding: hat1-hat2
        at: 581-584
  - id: het-aus
    kind: close
    title: Nach HET wieder ausschalten
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 581-584
      - id: raeumen
        do: BÜ ganz räumen
        at: 581-584
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 581-584
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        finding: hat1-hat2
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
        warn: 'Wurde die UT bedient: den BÜ Am Stadion vor der Weiterfahrt mit ET einschalten.'
        at: 441, 568-573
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
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 581-584
      - id: raeumen
        do: BÜ ganz räumen
        at: 581-584
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 581-584
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        finding: hat1-hat2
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
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 581-584
      - id: raeumen
        do: BÜ ganz räumen
        at: 581-584
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        warn: Die HAT wirkt auch mit einem Zug auf dem BÜ.
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 581-584
      - id: aus
        do: HAT bedienen
        control: HAT
        finding: hat1-hat2
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

name: BÜ Am Stadion
kind: crossing
aliases: [Anlage 2 Am Stadion, 'km 2,400']
district: Delmenhorst
place: Am Stadion
track: Strecke Delmenhorst – Harpstedt
km: 2,400
at: 461, 562-563
passages: 562-584
facts:
  - label: Sicherung
    value: Blinklicht, zuggesteuert; nach Halt Richtung Harpstedt mit ET
    securing: lights
    at: 563-573
  - label: Bauart
    value: EBÜT-vB-Bli-ÜS
    topic: other
    at: 461
restrictions:
  - kind: duty
    topic: crossing
    moves: [befahren, sperrfahrt]
    text: 'Halt Richtung Delmenhorst: Schleifen hinter dem Hasporter Damm freifahren'
    at: 577-580
neighbours:
  - card: bue-hasporter-damm
    where: nächster BÜ Richtung Delmenhorst
    at: 460-461
controls:
  UT:
    title: Unwirksamkeitstaste für den BÜ Am Stadion
    place: vor dem Einschaltkontakt, in Höhe des neuen Bahnsteigs
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 568-569, 433-435
    revokes: true
  ET:
    title: Einschalttaste
    place: am Standort des ÜS
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 572-573, 433-435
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
  ut:
    text: 'UT bedient: BÜ Am Stadion vor der Weiterfahrt mit ET einschalten'
    close: ET bedient
    closed_by: abfahrt
    at: 568-573
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: befahren
    kind: move
    title: Ohne Halt, oder Richtung Delmenhorst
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
        at: 564-565, 577-578
  - id: halt-richtung-harpstedt
    kind: move
    title: 'Richtung Harpstedt: vor dem Halt am Bahnsteig (UT)'
    steps:
      - id: halt-ut
        do: Vor dem Einschaltkontakt für Am Stadion halten
        how: In Höhe des neuen Bahnsteigs, noch vor dem BÜ Hasporter Damm.
        at: 568-569
      - id: ut
        do: UT bedienen
        control: UT
        opens: ut
        warn: Der BÜ Am Stadion schaltet jetzt nicht ein.
        how: Danach über den BÜ Hasporter Damm, wenn sein ÜS blinkt, bis zum alten Bahnsteig. Die Schleifen freifahren.
        at: 568-571, 381-386
  - id: abfahrt
    kind: move
    title: 'Richtung Harpstedt: Abfahrt vom Bahnsteig (ET)'
    from: alter Bahnsteig
    to: Harpstedt
    steps:
      - id: et
        do: ET bedienen
        control: ET
        closes: ut
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 572-573, 406-407
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        fault: stoerung
        how: Es kommt erst nach ca. 10 Sekunden.
        why: Die Einschaltstrecke ist verkürzt.
        at: 572-575, 381-383
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        at: 574-576, 403-405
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
        secures: this
        fault: stoerung
        how: Es kommt erst nach ca. 10 Sekunden.
        why: Die Einschaltstrecke ist verkürzt.
        at: 572-575, 381-383
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        next: end
        at: 574-576, 403-405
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

name: BÜ Am Großen Heerweg
kind: crossing
aliases: [Stelle, Großer Heerweg, 'km 6,534']
district: Stuhr
place: Am Großen Heerweg, Stuhr-Stelle
track: Strecke Delmenhorst – Harpstedt
km: 6,534
at: 466-468, 613-614
passages: 613-643
facts:
  - label: Sicherung
    value: Lichtzeichen mit Halbschranken, zuggesteuert über Achssensoren
    securing: barriers
    at: 614-616
  - label: Bauart
    value: BUES 2000-LZH/F-ÜS
    topic: other
    at: 466-468
controls:
  UT2:
    title: Unwirksamkeitstaste
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 625-628, 433-435
  ET2:
    title: Einschalttaste
    place: am Bahnsteig
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 629-631, 433-435
  ET:
    title: Automatik-ET, aus Richtung Harpstedt
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 632-638, 433-435
  HET:
    title: Automatik-HET, aus Richtung Delmenhorst
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 632-636, 433-435
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 640-641, 433-435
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
    at: 642-643
  Überwachungslampe:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der ET
    at: 400-402, 410-412
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
  - see:
      Überwachungslampe: leuchtet
    at: 400-402, 410-412
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die Taste wirkt auch mit einem Zug auf dem BÜ.
    at: 642-643
items:
  ut:
    text: 'UT2 bedient: BÜ vor der Weiterfahrt mit ET2 einschalten'
    close: ET2 bedient
    closed_by: abfahrt
    at: 625-631
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der AT ausgeschaltet
    closed_by: het-aus
    at: 420-424, 640-641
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
        at: 381-386, 615-616
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 615-616
  - id: ut
    kind: move
    title: 'Richtung Delmenhorst: vor einem Halt (UT2)'
    steps:
      - id: ut
        do: UT2 vor dem Einschaltachssensor bedienen
        control: UT2
        how: Der Sensor bleibt 120 Sekunden unwirksam, höchstens bis er befahren ist.
        warn: Der BÜ schaltet nicht ein. Die ÜL2 zeigt keine Sicherung an.
        opens: ut
        at: 625-628
  - id: abfahrt
    kind: move
    title: 'Richtung Delmenhorst: Abfahrt vom Bahnsteig (ET2)'
    steps:
      - id: et
        do: ET2 bedienen
        control: ET2
        closes: ut
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 629-631, 406-407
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
  - id: sperrfahrt
    kind: move
    title: Kleinwagen, Sperrfahrt mit Halt (HET)
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: stoerung-halt
        at: 422-424
      - id: richtung
        choose: Woher kommt die Fahrt?
        options:
          - {text: Aus Richtung Delmenhorst, next: het}
          - {text: Aus Richtung Harpstedt, next: et}
        at: 633-638
      - id: et
        do: ET bedienen und Ausschaltsensor befahren
        control: ET
        opens: het
        warn: Nicht auf die Straße fahren.
        why: Kleinwagen schalten nicht ein. Gilt auch für Sperrfahrten mit Halt in der Einschaltstrecke.
        next: posten
        at: 422-424, 633-638
      - id: het
        do: HET bedienen und Ausschaltsensor befahren
        control: HET
        opens: het
        warn: Nicht auf die Straße fahren. Das ÜS gibt nach HET nicht frei.
        why: Kleinwagen schalten nicht ein. Gilt auch für Sperrfahrten mit Halt in der Einschaltstrecke.
        at: 422-424, 633-638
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
        at: 642-643
      - id: raeumen
        do: BÜ ganz räumen
        at: 642-643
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
        at: 642-643
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 640-641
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
        at: 642-643
      - id: raeumen
        do: BÜ ganz räumen
        at: 642-643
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
        at: 642-643
      - id: aus
        do: AT bedienen
        control: AT
        warn: Vor der Weiterfahrt muss der BÜ neu gesichert werden.
        at: 640-641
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
        at: 642-643
      - id: raeumen
        do: BÜ ganz räumen
        at: 642-643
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
        at: 642-643
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 640-641
  - id: zu-spaet
    kind: part
    title: 'Abfahrt verzögert: neu einschalten'
    steps:
      - id: et
        do: ET2 erneut bedienen
        control: ET2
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
      - id: richtung
        choose: 'Hilfseinschaltung, dann Signal oder Posten: Woher kommt die Fahrt?'
        options:
          - text: Aus Richtung Delmenhorst
            next: het
          - text: Aus Richtung Harpstedt
            next: auto-et
        at: 636-638
      - id: auto-et
        do: ET bedienen und Ausschaltsensor befahren
        control: ET
        warn: Nicht auf die Straße fahren. Eine ET frühestens 4 Minuten nach dem letzten Einschalten bedienen.
        finding: auto-et-frist
        at: 636-638, 406-407
      - id: auto-ues
        observe: ÜS oder ÜSW ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        fault: posten-et
        at: 636-638, 381-386
      - id: auto-fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: auto-et
        late: posten-et
        next: melden
        check: 'Vorsorglich: Gefahrenraum frei?'
        finding: auto-et-frist
        at: 400-405
      - id: posten-et
        flag: BÜ durch Posten sichern
        unstaffed: halt
        next: fahrt
        basis: precaution
        finding: stoerung-fv-ne
        at: 441
      - id: het
        do: HET bedienen und Ausschaltsensor befahren
        control: HET
        opens: het
        warn: Nicht auf die Straße fahren. Das ÜS gibt nach HET nicht frei.
        at: 633-636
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
        at: 642-643
      - id: raeumen
        do: BÜ ganz räumen
        at: 642-643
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
        at: 642-643
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 640-641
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
        at: 642-643
      - id: raeumen
        do: BÜ ganz räumen
        at: 642-643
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
        at: 642-643
      - id: aus
        do: AT bedienen
        control: AT
        finding: at-oder-hat
        at: 640-641
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

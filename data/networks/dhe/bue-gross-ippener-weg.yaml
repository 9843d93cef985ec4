name: BÜ Groß Ippener Weg
kind: crossing
aliases: [Kirchseelte, 'km 13,973']
district: Kirchseelte bis Harpstedt
place: Groß Ippener Weg, Kirchseelte
track: Strecke Delmenhorst – Harpstedt
km: 13,973
at: 475-479, 671-673
passages: 671-703
facts:
  - label: Sicherung
    value: Lichtzeichen mit Halbschranken und Akustik, zuggesteuert
    securing: barriers
    at: 672-676
  - label: Bauart
    value: BUES 2000-LZH/F-ÜS
    topic: other
    at: 475-479
controls:
  UT1:
    title: Unwirksamkeitstaste
    place: am Sensor As1
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 685, 433-435
  ET1:
    title: Einschalttaste
    place: am Bahnsteig
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 688, 433-435
  Auto ET:
    title: Automatik-ET
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 697-703, 433-435
  HET:
    title: Auto HET, aus Richtung Delmenhorst
    place: am BÜ
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 697-701, 433-435
  AT:
    title: Ausschalttaste
    place: im Gehäuse der ET
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    revokes: true
    at: 693-694, 433-435
indicators:
  ÜS:
    type: signal
    article: das
    title: Überwachungssignal
    at: 381-386
  ÜS1:
    type: signal
    article: das
    title: Überwachungssignal 1
    at: 688-690, 702-703
  Lampe der UT:
    type: lamp
    article: die
    title: 'Überwachungslampe der UT: zeigt keine Sicherung'
    place: im Gehäuse der UT
    at: 686-687
  BÜ:
    type: state
    article: der
    title: Bahnübergang
    at: 693-696
  Überwachungslampe:
    type: lamp
    article: die
    title: Überwachungslampe
    place: in der ET
    at: 400-402, 410-412
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
  - see:
      Überwachungslampe: leuchtet
    at: 400-402, 410-412
  - see:
      ÜS1: blinkt weiß
    at: 688-690, 702-703, 381-386
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die Taste wirkt auch mit einem Zug auf dem BÜ.
    at: 693-696
items:
  ut:
    text: 'UT1 bedient: BÜ vor der Weiterfahrt mit ET1 einschalten'
    close: ET1 bedient
    closed_by: abfahrt
    at: 684-688
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der AT ausgeschaltet
    closed_by: het-aus
    at: 420-424, 693-694
procedures:
  - id: befahren
    kind: move
    title: Ohne Halt, beide Richtungen
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 674-682
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        how: Die Anlage schaltet selbst aus.
        at: 674-682
  - id: ut
    kind: move
    title: Halt am Bahnsteig vor dem BÜ (UT1)
    steps:
      - id: ut
        do: UT1 vor dem Einschaltsensor bedienen
        control: UT1
        opens: ut
        why: Der Haltepunkt liegt in der Einschaltstrecke.
        at: 684-685
      - id: ut-lampe
        observe: Lampe im Gehäuse der UT ansehen
        see:
          Lampe der UT: leuchtet
        warn: 'Sie zeigt nur: Der BÜ schaltet nicht ein. Vor der Weiterfahrt ET1 bedienen.'
        fault: ut-dunkel
        basis: precaution
        finding: ippener-ut
        at: 686-687
  - id: abfahrt
    kind: move
    title: Abfahrt vom Bahnsteig vor dem BÜ (ET1)
    steps:
      - id: et
        do: ET1 bedienen
        control: ET1
        closes: ut
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 688, 406-407
      - id: ues
        observe: ÜS1 ansehen
        see:
          ÜS1: blinkt weiß
        how: Es kommt erst nach einer Verzögerung. Der ÜSW1 gilt ebenso.
        secures: this
        divert: lampe
        next: fahrt
        at: 688-690, 381-386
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
  - id: halt-hinter
    kind: move
    title: Halt am Bahnsteig hinter dem BÜ (AT)
    steps:
      - id: ues
        observe: ÜS beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung
        how: Die Fahrt schaltet die Anlage selbst ein.
        secures: this
        at: 381-386, 674-682
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 674-682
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
        at: 693-696
      - id: raeumen
        do: BÜ ganz räumen
        at: 693-696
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
        at: 693-696
      - id: aus
        do: AT bedienen
        control: AT
        why: Der Haltepunkt liegt in der Ausschaltstrecke.
        at: 693-694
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
        how: Die Auto HET gilt aus Richtung Delmenhorst. Für die Auto ET ist keine Richtung angegeben.
        why: Kleinwagen schalten nicht ein. Gilt auch für Sperrfahrten mit Halt in der Einschaltstrecke.
        at: 422-424, 697-703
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
        at: 693-696
      - id: raeumen
        do: BÜ ganz räumen
        at: 693-696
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
        at: 693-696
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 693-694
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
        at: 693-696
      - id: raeumen
        do: BÜ ganz räumen
        at: 693-696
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
        at: 693-696
      - id: aus
        do: AT bedienen
        control: AT
        warn: Vor der Weiterfahrt muss der BÜ neu gesichert werden.
        at: 693-696, 425-427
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
        at: 693-696
      - id: raeumen
        do: BÜ ganz räumen
        at: 693-696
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
        at: 693-696
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 693-694
  - id: zu-spaet
    kind: part
    title: 'Abfahrt verzögert: neu einschalten'
    steps:
      - id: et
        do: ET1 erneut bedienen
        control: ET1
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        at: 403-407
      - id: ues
        observe: ÜS1 ansehen
        see:
          ÜS1: blinkt weiß
        how: Es kommt erst nach einer Verzögerung. Der ÜSW1 gilt ebenso.
        secures: this
        divert: lampe
        next: fahrt
        at: 688-690, 381-386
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
        at: 697-703
      - id: auto-et
        do: Auto ET bedienen und Ausschaltsensor befahren
        control: Auto ET
        warn: Nicht auf die Straße fahren. Eine ET frühestens 4 Minuten nach dem letzten Einschalten bedienen.
        finding: ippener-richtung
        at: 697-703, 406-407
      - id: auto-ues
        observe: ÜS1 oder ÜSW1 ansehen
        see:
          ÜS1: blinkt weiß
        secures: this
        fault: posten-et
        at: 697-703, 381-386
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
        at: 697-701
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
        at: 693-696
      - id: raeumen
        do: BÜ ganz räumen
        at: 693-696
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
        at: 693-696
      - id: aus
        do: AT bedienen
        control: AT
        closes: het
        finding: at-oder-hat
        at: 693-694
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443
  - id: ut-dunkel
    kind: fault
    title: Lampe der UT bleibt dunkel
    steps:
      - id: rechnen
        do: Damit rechnen, dass der Zug den BÜ einschaltet
        warn: Nach dem Halt nur fahren, wenn das ÜS1 blinkt oder ein Posten sichert.
        basis: precaution
        finding: ippener-ut
        at: 684-687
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
        at: 693-696
      - id: raeumen
        do: BÜ ganz räumen
        at: 693-696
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
        at: 693-696
      - id: aus
        do: AT bedienen
        control: AT
        finding: at-oder-hat
        at: 693-694
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

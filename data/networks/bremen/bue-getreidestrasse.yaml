name: BÜ Getreidestraße
kind: crossing
aliases: [Getreidestraße, Ü4t, Ü 4t]
district: Überseestadt
place: Getreidestraße
track: Gleise 141, 142
at: 1835, 2499, 3628-3630
passages: 2264-2294, 3626-3694
facts:
  - label: Einschaltung
    topic: crossing
    value: Gleis 141 selbsttätig, Gleis 142 nur mit RS
    at: 3657-3661, 3683
  - label: Sicherung
    value: Lichtzeichen; mit der Straßenampel gekoppelt (BÜSTRA)
    securing: lights
    at: 3632-3636
  - label: Ablauf
    topic: crossing
    value: Alle Lichtzeichen rot nach 23 s
    at: 3648-3652
  - label: Ausschaltung
    topic: crossing
    value: Gleis 141 selbsttätig; nach RS nur mit dem RS
    at: 3675, 3681-3683
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2290-2293
controls:
  ET1:
    title: Einschalttaste
    place: Gleis 141, am BÜ vom Inlandshafen
    position: before
    key: DB 21
    at: 3663-3665
  ET2:
    title: Einschalttaste
    place: Gleis 141, am BÜ von der Überseestadt
    position: before
    key: DB 21
    at: 3667-3668
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 3670-3671
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 3676-3678
indicators:
  ÜL ET1:
    type: lamp
    title: Überwachungslampe
    place: an der ET1
    article: die
    at: 3666
  ÜL ET2:
    type: lamp
    title: Überwachungslampe
    place: an der ET2
    article: die
    at: 3669
  ÜS1-BÜ8:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3659
  ÜS2-BÜ8:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3662
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 3672
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3677
secured_when:
  - see: {ÜS1-BÜ8: Bü 1}
    at: 3659
  - see: {ÜS2-BÜ8: Bü 1}
    at: 3662
  - see: {ÜL RS: blinkt}
    at: 3672
  - see: {ÜL ET1: blinkt}
    at: 3666
  - see: {ÜL ET2: blinkt}
    at: 3669
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3677, 3679
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 3681
procedures:
  - id: gleis-141-ueberseestadt
    kind: move
    title: Gleis 141 zur Überseestadt
    from: Inlandshafen
    to: Überseestadt
    track: Gleis 141
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3658
      - id: signal
        observe: ÜS1-BÜ8 beobachten
        see: {ÜS1-BÜ8: Bü 1}
        secures: this
        fault: ersatz-et1
        moving: true
        at: 3659
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3659
  - id: gleis-141-inlandshafen
    kind: move
    title: Gleis 141 zum Inlandshafen
    from: Überseestadt
    to: Inlandshafen
    track: Gleis 141
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3661
      - id: signal
        observe: ÜS2-BÜ8 beobachten
        see: {ÜS2-BÜ8: Bü 1}
        secures: this
        fault: ersatz-et2
        moving: true
        at: 3662
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3662
  - id: gleis-142
    kind: move
    title: Gleis 142, beide Richtungen (RS)
    track: Gleis 142
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        why: Für Gleis 142 gibt es keine gleisbezogene Ein- und Ausschaltung.
        at: 3670-3671, 3683
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten-gleis-142
        at: 3672
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 3672, 3681
      - id: rs-aus
        do: Nach der Fahrt RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        warn: Damit endet die Sicherung.
        at: 3681, 3683
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        at: 3670-3671
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten
        at: 3672
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 3672, 3681
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Gleis 141 zur Überseestadt: Bü 0 nach Schleife', next: ersatz-et1, usual: true}
          - {text: 'Gleis 141 zum Inlandshafen: Bü 0 nach Schleife', next: ersatz-et2}
          - {text: 'Gleis 142, andere Störung, oder ET ohne Erfolg', next: posten}
        at: 3665, 3668, 3685, 3683
  - id: ersatz-et1
    kind: part
    title: 'Gleis 141: mit ET1 einschalten'
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3665
      - id: et
        do: ET1 bedienen
        control: ET1
        at: 3665
      - id: signal
        observe: ÜL der ET1 ansehen
        see: {ÜL ET1: blinkt}
        secures: this
        fault: posten
        at: 3666
      - id: fahrt
        proceed: BÜ befahren
        at: 3666
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3665, 3688
  - id: ersatz-et2
    kind: part
    title: 'Gleis 141: mit ET2 einschalten'
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3668
      - id: et
        do: ET2 bedienen
        control: ET2
        at: 3668
      - id: signal
        observe: ÜL der ET2 ansehen
        see: {ÜL ET2: blinkt}
        secures: this
        fault: posten
        at: 3669
      - id: fahrt
        proceed: BÜ befahren
        at: 3669
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3668, 3688
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3685, 3687
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2290-2293}
        unstaffed: kein-posten
        at: 3687
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        warn: Ist der RS eingeschaltet, ihn nach der Fahrt zurückdrehen und den Schlüssel entnehmen.
        at: 3687, 3681-3683
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2290, 3687
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3688
  - id: posten-gleis-142
    kind: part
    title: ÜL am RS blinkt nicht
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3685, 3687
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2290-2293}
        unstaffed: kein-posten
        at: 3687
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: rs-zurueck
        basis: general
        rule: ril-408-4816
        at: 3687
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2290, 3687
      - id: rs-zurueck
        do: RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        at: 3681-3683
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3688
  - id: schaltet-nicht-aus
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        how: Steckt der Schlüssel noch im Rangierschalter, bleibt die Anlage planmäßig eingeschaltet.
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3677, 3679, 3681
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3677, 3679, 3681
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3677, 3679, 3681
      - id: aus
        do: AT bedienen
        control: AT
        at: 3676-3678, 3679, 3686
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3688
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 3676-3678, 3681
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3677, 3679
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3677, 3679
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3677, 3679
      - id: aus
        do: AT bedienen
        control: AT
        at: 3676-3678, 3679
  - id: rs-aus
    kind: close
    title: RS ausschalten
    steps:
      - id: rs
        do: RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        warn: Damit endet die Sicherung.
        at: 3681

name: BÜ Goosestraße II
kind: crossing
aliases: [Goosestraße II, Goosestraße 2, Gosestraße II, Gustav-Böhrnsen-Straße, Ü2t, Ü3t, Ü 2t, Ü 3t]
district: Überseestadt
place: Goosestraße / Gustav-Böhrnsen-Straße (Ü2t) und Getreidestraße (Ü3t)
track: Gleis 33
at: 1834, 2240-2245, 2497-2498, 3562-3564
passages: 2236-2263, 3560-3625
facts:
  - label: Roter Sperrmelder
    topic: crossing
    value: 'Keine Störung: warten, Goosestraße I oder Ludwig-Plate-Straße ist eingeschaltet'
    at: 3589
  - label: Einschaltung
    topic: crossing
    value: Nur mit ET, bei dunklem Sperrmelder
    at: 3588, 3596-3597
  - label: Sicherung
    value: Lichtzeichen; mit der Straßenampel gekoppelt (BÜSTRA)
    securing: lights
    finding: t-goose-ii-schranken
    at: 3566-3570
  - label: Ablauf
    topic: crossing
    value: Alle Lichtzeichen rot nach 42 s
    at: 3581-3585
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren
    at: 3610
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2257-2262
restrictions:
  - kind: duty
    topic: crossing
    text: Aus beiden Richtungen vor dem BÜ anhalten
    at: 3595, 3602
neighbours:
  - card: bue-goosestrasse-i
    where: gleiche Straßenampel, nie zugleich eingeschaltet
    at: 3589-3591
  - card: bue-ludwig-plate-strasse
    where: dessen ET1a sperrt diesen BÜ
    at: 3589
controls:
  ET1:
    title: Einschalttaste
    place: vor dem BÜ, vom Inlandshafen
    position: before
    key: DB 21
    at: 3594-3597
  ET2:
    title: Einschalttaste
    place: vor dem BÜ, aus Gleis 33
    position: before
    key: DB 21
    at: 3601-3604
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 3611-3613
indicators:
  ÜS1-BÜ7:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3598
  SpM ET1:
    type: lamp
    title: Roter Sperrmelder
    place: über der ET1
    article: der
    at: 3595-3596
  ÜS2-BÜ7:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3605
  SpM ET2:
    type: lamp
    title: Roter Sperrmelder
    place: über der ET2
    article: der
    at: 3602-3603
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3612
secured_when:
  - see: {ÜS1-BÜ7: Bü 1}
    at: 3598
  - see: {ÜS2-BÜ7: Bü 1}
    at: 3605
preconditions:
  - before: ET1
    needs: spm-dunkel
    text: ET1 wirkt nur bei dunklem Sperrmelder
    why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
    at: 3589-3591, 3595-3596
  - before: ET2
    needs: spm-dunkel
    text: ET2 wirkt nur bei dunklem Sperrmelder
    why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
    at: 3589-3591, 3602-3603
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3612, 3614
findings:
  - id: t-goose-ii-schranken
    kind: contradiction
    text: 'Goosestraße II: Das Störungsblatt führt gestörte Schrankenbäume auf, die Anlage hat laut Anweisung keine.'
    readings:
      - text: 'Anlage 4b: Zeile für Schrankenbäume'
        at: 2257-2260
      - text: 'Anweisung: nur Lichtzeichen'
        at: 3566-3576
    follows: Die Karte nennt keine Schranken. Die Zahl der Posten ist in jedem Fall 2.
    crew: Nur das Störungsblatt nennt für die Goosestraße II auch Schranken.
procedures:
  - id: nach-gleis-33
    kind: move
    title: Vom Inlandshafen nach Gleis 33
    track: Gleis 33
    steps:
      - id: spm
        observe: Sperrmelder über der ET1 ansehen
        see: {SpM ET1: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße I oder Ludwig-Plate-Straße ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3589-3591, 3595-3596
        how: Vorher vor dem BÜ anhalten.
      - id: et
        do: Anhalten, ET1 bedienen
        control: ET1
        how: Sperrt alle Tasten der Goosestraße I und die ET1a der Ludwig-Plate-Straße.
        at: 3597, 3600
      - id: signal
        observe: ÜS1-BÜ7 ansehen
        see: {ÜS1-BÜ7: Bü 1}
        secures: this
        fault: stoerung
        how: Zusätzlich blinkt die ÜL der ET1.
        at: 3598
      - id: fahrt
        proceed: BÜ befahren
        at: 3598
  - id: richtung-inlandshafen
    kind: move
    title: Aus Gleis 33 zum Inlandshafen
    track: Gleis 33
    steps:
      - id: spm
        observe: Sperrmelder über der ET2 ansehen
        see: {SpM ET2: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße I oder Ludwig-Plate-Straße ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3589-3591, 3602-3603
        how: Vorher vor dem BÜ anhalten.
      - id: et
        do: Anhalten, ET2 bedienen
        control: ET2
        how: Sperrt alle Tasten der Goosestraße I und die ET1a der Ludwig-Plate-Straße.
        at: 3604, 3607
      - id: signal
        observe: ÜS2-BÜ7 ansehen
        see: {ÜS2-BÜ7: Bü 1}
        secures: this
        fault: stoerung
        how: Zusätzlich blinkt die ÜL der ET2.
        at: 3605
      - id: fahrt
        proceed: BÜ befahren
        at: 3605
  - id: stoerung
    kind: fault
    title: Signal bleibt auf Bü 0
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        warn: 'Ein roter Sperrmelder ist keine Störung: warten.'
        at: 3616, 3618, 3589
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2257-2262}
        unstaffed: kein-posten
        finding: t-doppel-bue
        at: 3618
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3618
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2257, 3618
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3619
  - id: schaltet-nicht-aus
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3612, 3614
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3612, 3614
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3612, 3614
      - id: aus
        do: AT bedienen
        control: AT
        at: 3611-3613, 3614, 3617
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3619
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3612, 3614
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3612, 3614
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3612, 3614
      - id: aus
        do: AT bedienen
        control: AT
        at: 3611-3613, 3614

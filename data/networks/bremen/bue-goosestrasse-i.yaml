name: BÜ Goosestraße I
kind: crossing
aliases: [Goosestraße I, Goosestraße 1, Gosestraße I, Gustav-Böhrnsen-Straße, Ü1t, Ü 1t]
district: Überseestadt
place: Goosestraße / Gustav-Böhrnsen-Straße
track: Gleise 141, 32
at: 1833, 2214-2217, 2496, 3471-3473
passages: 2210-2235, 3469-3559
facts:
  - label: Roter Sperrmelder
    topic: crossing
    value: 'Keine Störung: warten, die Goosestraße II ist eingeschaltet'
    at: 3501
  - label: Einschaltung
    topic: crossing
    value: Aus Gleis 434 und 141 selbsttätig, sonst mit ET
    at: 3506-3507, 3511-3512, 3518-3525
  - label: Sicherung
    value: Lichtzeichen und Schranken; mit der Straßenampel gekoppelt (BÜSTRA)
    securing: barriers
    finding: t-goose-i-schranken
    at: 3477-3479, 3497-3498
  - label: Ablauf
    topic: crossing
    value: Schranken unten nach 46 s
    at: 3493-3498
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 3542, 3548
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2229-2234
restrictions:
  - kind: duty
    topic: crossing
    moves: [gleis-142-inlandshafen, gleis-32-inlandshafen]
    text: Vor dem BÜ anhalten
    at: 3525, 3532
neighbours:
  - card: bue-ludwig-plate-strasse
    where: folgt in Richtung Inlandshafen
    at: 3515
  - card: bue-goosestrasse-ii
    where: gleiche Straßenampel, nie zugleich eingeschaltet
    at: 3501-3503
controls:
  ET1:
    title: Einschalttaste
    place: vor dem BÜ, aus Gleis 434/415
    position: before
    key: DB 21
    at: 3518-3522
  ET2:
    title: Einschalttaste
    place: vor dem BÜ, aus Gleis 141/142
    position: before
    key: DB 21
    at: 3524-3527
  ET1b:
    title: Einschalttaste
    place: vor dem BÜ, aus Gleis 32
    position: before
    key: DB 21
    at: 3531-3534
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 3538-3539
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 3543-3545
indicators:
  ÜS1-BÜ6:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3508
  ÜSW1-BÜ6:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3508
  ÜS2-BÜ6:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3513
  ÜSW2-BÜ6:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3513
  ÜS1b-BÜ6:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3535
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 3539
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3544
  SpM ET1:
    type: lamp
    title: Roter Sperrmelder
    place: über der ET1
    article: der
    at: 3521
  SpM ET2:
    type: lamp
    title: Roter Sperrmelder
    place: über der ET2
    article: der
    at: 3526
  SpM ET1b:
    type: lamp
    title: Roter Sperrmelder
    place: über der ET1b
    article: der
    at: 3532-3533
secured_when:
  - see: {ÜS1-BÜ6: Bü 1, ÜSW1-BÜ6: Bü 1}
    at: 3508
  - see: {ÜS2-BÜ6: Bü 1, ÜSW2-BÜ6: Bü 1}
    at: 3513, 3516-3517
  - see: {ÜSW1-BÜ6: Bü 1}
    at: 3523
  - see: {ÜSW2-BÜ6: Bü 1}
    at: 3528
  - see: {ÜS1b-BÜ6: Bü 1}
    at: 3535
  - see: {ÜL RS: blinkt}
    at: 3539
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3544, 3546
  - before: ET1
    needs: weiche-233
    text: Erst Weiche 233, dann einschalten
    at: 3520
  - before: ET1
    needs: spm-dunkel
    text: ET1 wirkt nur bei dunklem Sperrmelder
    why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
    at: 3501-3503, 3521
  - before: ET2
    needs: spm-dunkel
    text: ET2 wirkt nur bei dunklem Sperrmelder
    why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
    at: 3501-3503, 3525-3526
  - before: ET1b
    needs: spm-dunkel
    text: ET1b wirkt nur bei dunklem Sperrmelder
    why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
    at: 3501-3503, 3532-3533
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 3548
findings:
  - id: t-goose-i-schranken
    kind: contradiction
    text: 'Goosestraße I: Bauart und Bestandteile der Anweisung nennen keine Schranken, ihr Ablauf und Anlage 4d schon. Im Ablauf senken sich sechs Bäume, unten an kommen acht; die Lichtzeichen ab S11 gleichen denen der Goosestraße II.'
    readings:
      - text: Bauart Lz, ohne Schranken
        at: 1058, 3475-3479
      - text: Bauart LzH/F; Bäume A1 bis A6 und A1 bis A8
        at: 2496, 3494-3498
    follows: Die Karte nennt Schranken. Nachweis der Sicherung ist allein das Signal.
    crew: Nicht alle Angaben zur Goosestraße I nennen Schranken. Schranken sind kein Nachweis der Sicherung.
procedures:
  - id: gleis-434-ueberseestadt
    kind: move
    title: Aus Gleis 434 zur Überseestadt (Schleife)
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Schleife wirkt nur, wenn am BÜ Ludwig-Plate-Straße die ET1a bedient wurde.
        at: 3507, 3510
      - id: signal
        observe: ÜS1-BÜ6 und ÜSW1-BÜ6 beobachten
        see: {ÜS1-BÜ6: Bü 1, ÜSW1-BÜ6: Bü 1}
        secures: this
        fault: ersatz-et1
        moving: true
        at: 3508
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3508
  - id: gleis-141-inlandshafen
    kind: move
    title: Aus Gleis 141 zum Inlandshafen (Schleife)
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Schleife wirkt nicht, solange der BÜ Goosestraße II eingeschaltet ist.
        at: 3512, 3516
      - id: signal
        observe: ÜS2-BÜ6 und ÜSW2-BÜ6 beobachten
        see: {ÜS2-BÜ6: Bü 1, ÜSW2-BÜ6: Bü 1}
        secures: this
        divert: ersatz-et2
        moving: true
        at: 3513, 3516-3517
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        max_speed: 20 km/h
        at: 3513-3515
  - id: et1-ueberseestadt
    kind: move
    title: Aus Gleis 434/415 zur Überseestadt (ET1)
    steps:
      - id: weiche
        do: Vor dem BÜ halten, prüfen, ob Weiche 233 für den Fahrweg liegt
        sets: weiche-233
        finding: weiche-233
        at: 3519-3520, 247
      - id: spm
        observe: Sperrmelder über der ET1 ansehen
        see: {SpM ET1: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3501-3503, 3521
      - id: et
        do: ET1 bedienen
        control: ET1
        at: 3522
      - id: signal
        observe: ÜSW1-BÜ6 ansehen
        see: {ÜSW1-BÜ6: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.
        at: 3523
      - id: fahrt
        proceed: BÜ befahren
        at: 3523
  - id: gleis-142-inlandshafen
    kind: move
    title: Aus Gleis 142 zum Inlandshafen (ET2)
    steps:
      - id: spm
        observe: Sperrmelder über der ET2 ansehen
        see: {SpM ET2: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3501-3503, 3525-3526
        how: Vorher vor dem BÜ anhalten.
      - id: et
        do: Anhalten, ET2 bedienen
        control: ET2
        at: 3527
      - id: signal
        observe: ÜSW2-BÜ6 ansehen
        see: {ÜSW2-BÜ6: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.
        at: 3528
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        at: 3528-3530
  - id: gleis-32-inlandshafen
    kind: move
    title: Aus Gleis 32 (gesperrt) zum Inlandshafen
    steps:
      - id: freigabe
        call: Fdl If fragen, ob Gleis 32 befahren werden darf
        contact: fdl-if
        asks: true
        refused: gesperrt
        basis: precaution
        finding: weiche-233
        at: 211, 3531
      - id: spm
        observe: Sperrmelder über der ET1b ansehen
        see: {SpM ET1b: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3501-3503, 3532-3533
        how: Vorher vor dem BÜ anhalten.
      - id: et
        do: Anhalten, ET1b bedienen
        control: ET1b
        at: 3534
      - id: signal
        observe: ÜS1b-BÜ6 ansehen
        see: {ÜS1b-BÜ6: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1b.
        at: 3535
      - id: fahrt
        proceed: BÜ befahren
        next: end
        max_speed: 20 km/h
        at: 3535-3537
      - id: gesperrt
        stop: Nicht fahren
        why: Gleis 32 ist als gesperrt geführt.
        contact: fdl-if
        at: 203-211
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        warn: Solange die Goosestraße II eingeschaltet ist, schaltet dieser BÜ nicht ein. Bei rotem Sperrmelder warten.
        at: 3538-3539, 3501
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten
        at: 3539
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird. Richtung Ludwig-Plate-Straße höchstens 20 km/h.
        at: 3539, 3548, 605, 3515
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Zur Überseestadt: Bü 0 nach der Schleife', next: ersatz-et1, usual: true}
          - {text: 'Zum Inlandshafen: Bü 0 nach der Schleife', next: stoerung-et2}
          - {text: 'Andere Störung, oder ET ohne Erfolg', next: posten}
        warn: 'Ein roter Sperrmelder ist keine Störung: warten.'
        at: 3501, 3519-3525, 3550
  - id: ersatz-et1
    kind: part
    title: Mit ET1 einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3519
      - id: weiche
        do: Prüfen, ob Weiche 233 für den Fahrweg liegt
        sets: weiche-233
        finding: weiche-233
        at: 3519-3520, 247
      - id: spm
        observe: Sperrmelder über der ET1 ansehen
        see: {SpM ET1: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3501-3503, 3521
      - id: et
        do: ET1 bedienen
        control: ET1
        at: 3522
      - id: signal
        observe: ÜSW1-BÜ6 ansehen
        see: {ÜSW1-BÜ6: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.
        at: 3523
      - id: fahrt
        proceed: BÜ befahren
        at: 3523
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3522, 3553
  - id: stoerung-et2
    kind: part
    title: 'Einschaltstörung: mit ET2 einschalten'
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3525
      - id: spm
        observe: Sperrmelder über der ET2 ansehen
        see: {SpM ET2: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3501-3503, 3526
      - id: et
        do: ET2 bedienen
        control: ET2
        at: 3527
      - id: signal
        observe: ÜSW2-BÜ6 ansehen
        see: {ÜSW2-BÜ6: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.
        at: 3528
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        at: 3528, 3530
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3527, 3553
  - id: ersatz-et2
    kind: part
    title: Mit ET2 einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3517, 3525
      - id: spm
        observe: Sperrmelder über der ET2 ansehen
        see: {SpM ET2: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3501-3503, 3526
      - id: et
        do: ET2 bedienen
        control: ET2
        at: 3527
      - id: signal
        observe: ÜSW2-BÜ6 ansehen
        see: {ÜSW2-BÜ6: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.
        at: 3528
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        at: 3528-3530
      - id: grund
        choose: War der BÜ Goosestraße II eingeschaltet?
        options:
          - {text: 'Goosestraße II war ein: keine Störung', next: end}
          - {text: 'Goosestraße II war aus, oder unklar', next: melden, usual: true}
        at: 3516-3517, 3525
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3553
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3550, 3552
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2229-2234}
        unstaffed: kein-posten
        at: 3552
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3552
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2229, 3552
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3553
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
        at: 3544, 3546, 3548
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3544, 3546, 3548
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3544, 3546, 3548
      - id: aus
        do: AT bedienen
        control: AT
        at: 3543-3545, 3546, 3551
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3553
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 3543-3545, 3548
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3544, 3546
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3544, 3546
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3544, 3546
      - id: aus
        do: AT bedienen
        control: AT
        at: 3543-3545, 3546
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
        at: 3548

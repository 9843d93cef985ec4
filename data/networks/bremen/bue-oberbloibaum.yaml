name: BÜ Oberbloibaum
kind: crossing
aliases: [Oberbloibaum, Ober-Bloibaum, I13t, I 13t, I 2]
district: Inlandshafen
place: Oberbloibaum, Gleis zu den Stahlwerken
track: Gleis 233
at: 1775, 2484, 3408-3410
passages: 3406-3468
facts:
  - label: Einschaltung
    topic: crossing
    value: Aus beiden Richtungen selbsttätig
    at: 3438-3442
  - label: Sicherung
    value: Lichtzeichen und Läutewerke
    securing: lights
    at: 3412, 3416-3424
  - label: Ablauf
    topic: crossing
    value: Bü 1 nach 34 s, Signale aus nach 90 s, Zeitüberschreitung nach 124 s
    at: 3426-3434
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren der Ausschaltsensoren
    at: 3449
  - label: Posten bei Störung
    topic: faults
    value: Anzahl nicht angegeben
    at: 3461
controls:
  HET:
    title: Hilfseinschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    at: 3444-3445
  HAT:
    title: Hilfsausschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    revokes: true
    at: 3420, 3451
indicators:
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3453
  ÜS1:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3422
  ÜS2:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3422
  ÜSW2:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3422
secured_when:
  - see: {ÜS2: Bü 1, ÜSW2: Bü 1}
    at: 3426-3430, 3440
  - see: {ÜS1: Bü 1}
    at: 3426-3430, 3443
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3453
findings:
  - id: t-oberbloibaum-sensoren
    kind: contradiction
    text: 'Oberbloibaum: Die Ausschaltsensoren sind verschieden benannt.'
    readings:
      - text: 'Bestandteile: S1/S13'
        at: 3421
      - text: 'Ausschaltung: S3/S13'
        at: 3449
    follows: Die Karte nennt keine Nummer; der Bedientext spricht für S3/S13.
  - id: t-oberbloibaum-stand
    kind: contradiction
    text: 'Oberbloibaum: Verzeichnis und Anweisung tragen verschiedene Daten. Bitte prüfen, ob die gültige Fassung beiliegt.'
    readings:
      - text: 'Verzeichnis: Stand 29.02.2024'
        at: 2623
      - text: 'Anweisung: aufgestellt am 25.04.2023'
        at: 3464
    follows: Die Karte folgt der beiliegenden Anweisung.
procedures:
  - id: richtung-stahlwerke
    kind: move
    title: Vom Inlandshafen zu den Stahlwerken
    track: Gleis 233
    steps:
      - id: schleife
        do: Einschaltsensoren Fs 2/12 befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3439
      - id: signal
        observe: ÜS2 und ÜSW2 beobachten
        see: {ÜS2: Bü 1, ÜSW2: Bü 1}
        secures: this
        fault: stoerung
        moving: true
        how: Bü 1 kommt 34 s nach dem Einschalten.
        at: 3426-3430, 3440
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        deadline: 90 s
        deadline_from: ab dem Befahren der Einschaltsensoren
        counted_from: schleife
        late: zeitueberschreitung
        max_speed: 20 km/h
        at: 3414, 3426-3433, 3440
  - id: richtung-inlandshafen
    kind: move
    title: Von den Stahlwerken zum Inlandshafen
    track: Gleis 233
    steps:
      - id: schleife
        do: Einschaltsensoren Fs 1/11 befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3442
      - id: signal
        observe: ÜS1 beobachten
        see: {ÜS1: Bü 1}
        secures: this
        fault: stoerung
        moving: true
        how: Bü 1 kommt 34 s nach dem Einschalten.
        at: 3426-3430, 3443
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        deadline: 90 s
        deadline_from: ab dem Befahren der Einschaltsensoren
        counted_from: schleife
        late: zeitueberschreitung
        max_speed: 20 km/h
        at: 3414, 3426-3433, 3443
  - id: stoerung
    kind: fault
    title: Signal bleibt auf Bü 0
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3460, 3461
      - id: fall
        choose: Hat die Anlage eingeschaltet?
        options:
          - {text: Lichtzeichen sind dunkel, next: het, usual: true}
          - {text: 'Lichtzeichen sind an, oder nicht zu erkennen', next: posten/posten}
        at: 3445, 3460
  - id: het
    kind: part
    title: Hilfseinschaltung mit HET
    steps:
      - id: het
        do: HET bedienen
        control: HET
        warn: Nach der Hilfseinschaltung erscheint kein Bü 1.
        at: 3445, 3446
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        how: Die Zahl der Posten ist nicht angegeben. Im Zweifel den Fdl If fragen.
        at: 3446, 3461
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3461
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 3461
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HET hat gewirkt / nicht gewirkt.
        at: 3462
  - id: zeitueberschreitung
    kind: fault
    title: Bü 1 ist wieder erloschen
    steps:
      - id: fall
        choose: Anhalten. Soll der BÜ noch befahren werden?
        how: Die Anlage bleibt eingeschaltet, gibt die Fahrt aber nicht mehr frei.
        options:
          - {text: Mit Posten fahren, next: sichern, usual: true}
          - {text: Die Fahrt entfällt, next: frei}
        at: 3433, 3455-3458
      - id: sichern
        flag: BÜ durch Posten sichern
        unstaffed: kein-posten
        basis: precaution
        finding: t-zeit-ohne-posten
        how: Die Zahl der Posten ist nicht angegeben. Im Zweifel den Fdl If fragen.
        at: 3455-3458
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3461
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        next: melden
        at: 3461
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3453
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3453
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3453
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3433, 3451, 3453, 3455-3458
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die Anlage ist wieder aus / noch an.
        basis: precaution
        finding: t-zeit-melden
        at: 3462
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: kein-posten
        finding: t-posten-i12t-i13t
        at: 3461
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3461
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 3461
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3462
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
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3453
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3453
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3453
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3451, 3453, 3455-3457
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3462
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
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3453
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3453
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3453
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3451, 3453

name: BÜ Strabag
kind: crossing
aliases: [Strabag, I12t, I 12t]
district: Inlandshafen
place: Strabag, Gleis zu den Stahlwerken
track: Gleis 233
at: 2483, 3345-3347
passages: 3343-3405
facts:
  - label: Einschaltung
    topic: crossing
    value: Aus beiden Richtungen selbsttätig
    at: 3375-3379
  - label: Sicherung
    value: Lichtzeichen und Läutewerke
    securing: lights
    at: 3349, 3353-3361
  - label: Ablauf
    topic: crossing
    value: Bü 1 nach 34 s, Signale aus nach 90 s, Zeitüberschreitung nach 124 s
    at: 3363-3371
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren der Ausschaltsensoren
    at: 3386
  - label: Posten bei Störung
    topic: faults
    value: Anzahl nicht angegeben
    at: 3398
controls:
  HET:
    title: Hilfseinschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    at: 3381-3382
  HAT:
    title: Hilfsausschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    revokes: true
    at: 3357, 3388
indicators:
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3390
  ÜS1:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3359
  ÜS2:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3359
  ÜSW1:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3359
secured_when:
  - see: {ÜS2: Bü 1}
    at: 3363-3367, 3377
  - see: {ÜS1: Bü 1, ÜSW1: Bü 1}
    at: 3363-3367, 3380
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3390
findings:
  - id: t-strabag-firma
    kind: contradiction
    text: 'Strabag: Die Anweisung verortet die vorleuchtenden Lichtzeichen an der Einfahrt der Firma Oberbloibaum, wortgleich mit deren Anweisung. Bitte prüfen, ob weitere Werte übernommen wurden.'
    readings:
      - text: Die Anweisung gilt für den BÜ Strabag
        at: 3347
      - text: Die Lichtzeichen stehen bei Oberbloibaum
        at: 3355, 3418
    follows: Die Karte nennt den Standort dieser Lichtzeichen nicht.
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
        at: 3376
      - id: signal
        observe: ÜS2 beobachten
        see: {ÜS2: Bü 1}
        secures: this
        fault: stoerung
        moving: true
        how: Bü 1 kommt 34 s nach dem Einschalten.
        at: 3363-3367, 3377
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        deadline: 90 s
        deadline_from: ab dem Befahren der Einschaltsensoren
        counted_from: schleife
        late: zeitueberschreitung
        max_speed: 20 km/h
        at: 3351, 3363-3370, 3377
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
        at: 3379
      - id: signal
        observe: ÜS1 und ÜSW1 beobachten
        see: {ÜS1: Bü 1, ÜSW1: Bü 1}
        secures: this
        fault: stoerung
        moving: true
        how: Bü 1 kommt 34 s nach dem Einschalten.
        at: 3363-3367, 3380
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        deadline: 90 s
        deadline_from: ab dem Befahren der Einschaltsensoren
        counted_from: schleife
        late: zeitueberschreitung
        max_speed: 20 km/h
        at: 3351, 3363-3370, 3380
  - id: stoerung
    kind: fault
    title: Signal bleibt auf Bü 0
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3397, 3398
      - id: fall
        choose: Hat die Anlage eingeschaltet?
        options:
          - {text: Lichtzeichen sind dunkel, next: het, usual: true}
          - {text: 'Lichtzeichen sind an, oder nicht zu erkennen', next: posten/posten}
        at: 3382, 3397
  - id: het
    kind: part
    title: Hilfseinschaltung mit HET
    steps:
      - id: het
        do: HET bedienen
        control: HET
        warn: Nach der Hilfseinschaltung erscheint kein Bü 1.
        at: 3382, 3383
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        how: Die Zahl der Posten ist nicht angegeben. Im Zweifel den Fdl If fragen.
        at: 3383, 3398
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3398
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 3398
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HET hat gewirkt / nicht gewirkt.
        at: 3399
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
        at: 3370, 3392-3395
      - id: sichern
        flag: BÜ durch Posten sichern
        unstaffed: kein-posten
        basis: precaution
        finding: t-zeit-ohne-posten
        how: Die Zahl der Posten ist nicht angegeben. Im Zweifel den Fdl If fragen.
        at: 3392-3395
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3398
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        next: melden
        at: 3398
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3390
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3390
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3390
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3370, 3388, 3390, 3392-3395
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die Anlage ist wieder aus / noch an.
        basis: precaution
        finding: t-zeit-melden
        at: 3399
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: kein-posten
        finding: t-posten-i12t-i13t
        at: 3398
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3398
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 3398
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3399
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
        at: 3390
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3390
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3390
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3388, 3390, 3392-3394
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3399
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
        at: 3390
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3390
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3390
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3388, 3390

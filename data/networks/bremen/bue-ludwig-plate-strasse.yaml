name: BÜ Ludwig-Plate-Straße
kind: crossing
aliases: [Ludwig-Plate-Straße, I11t, I 11t]
district: Inlandshafen
place: Ludwig-Plate-Straße
track: Gleise 415, 434
at: 2482, 3264-3266
passages: 2181-2209, 3262-3342
facts:
  - label: Roter Sperrmelder
    topic: crossing
    value: 'Keine Störung: warten, die Goosestraße II ist eingeschaltet'
    at: 3295
  - label: Einschaltung
    topic: crossing
    value: Im Gleis 434 zum Inlandshafen selbsttätig, sonst mit ET
    at: 3299-3301, 3308-3314, 3318-3319
  - label: Sicherung
    value: Lichtzeichen, Halbschranken, Schranken am Geh- und Radweg
    securing: barriers
    at: 3268-3272
  - label: Ablauf
    topic: crossing
    value: Schranken unten nach 26 s
    at: 3288-3292
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 3325, 3331
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2203-2208
  - label: Gefälle
    gradient: 8,55 ‰
    value: 'Gleise 412 bis 414: bis {gradient} von Weiche 461 bis zum BÜ Ludwig-Plate-Straße'
    at: 293, 298-300
restrictions:
  - kind: duty
    topic: crossing
    moves: [gleis-434-ueberseestadt]
    text: Vor dem BÜ an der ET1a anhalten
    at: 3311-3314
neighbours:
  - card: bue-goosestrasse-i
    where: folgt im Gleis 434 in Richtung Überseestadt
    at: 3311-3317
  - card: bue-goosestrasse-ii
    where: sperrt die ET1a, solange er eingeschaltet ist
    at: 3295
controls:
  ET1a:
    title: Einschalttaste
    place: Gleis 434, vor dem BÜ in Richtung Überseestadt
    position: before
    key: DB 21
    at: 3311-3314
  ET2a:
    title: Einschalttaste
    place: Gleis 434, vor dem ÜSW2a
    position: before
    key: DB 21
    at: 3304-3306
  ET1b:
    title: Einschalttaste
    place: Gleis 415, vor dem BÜ in Richtung Inlandshafen
    position: before
    key: DB 21
    at: 3308-3309
  ET2b:
    title: Einschalttaste
    place: Gleis 415, vor dem BÜ in Richtung Überseestadt
    position: before
    key: DB 21
    at: 3318-3319
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 3321-3322
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 3326-3328
indicators:
  ÜL ET1b:
    type: lamp
    title: Überwachungslampe
    place: an der ET1b
    article: die
    at: 3310
  ÜL ET2b:
    type: lamp
    title: Überwachungslampe
    place: an der ET2b
    article: die
    at: 3320
  ÜS1a:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3315
  ÜS2a:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3302
  ÜSW2a:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3302
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 3322
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3327
  SpM:
    type: lamp
    title: Roter Sperrmelder
    place: über der ET1a
    article: der
    at: 3312-3313
secured_when:
  - see: {ÜS1a: Bü 1}
    at: 3315
  - see: {ÜS2a: Bü 1, ÜSW2a: Bü 1}
    at: 3302
  - see: {ÜL ET2b: blinkt}
    at: 3320
  - see: {ÜL ET1b: blinkt}
    at: 3310
  - see: {ÜL RS: blinkt}
    at: 3322
  - see: {ÜSW2a: Bü 1}
    at: 3307
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3327, 3329
  - before: ET1a
    needs: spm-dunkel
    text: ET1a wirkt nur bei dunklem Sperrmelder
    why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
    at: 3295-3297, 3312-3313
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 3331
findings:
  - id: t-ludwig-plate-bezirk
    kind: contradiction
    text: 'Ludwig-Plate-Straße: Der BÜ fehlt in Anlage 4a und ist sonst zwei verschiedenen Bezirken zugeordnet.'
    readings:
      - text: 'Anlage 4b: Rangierbezirk Überseestadt'
        at: 2186-2191
      - text: 'Anlage 4d und Anweisung: Bf Inlandshafen'
        at: 2470, 2482, 3266
      - text: Anlage 4a führt ihn in keinem der Bezirke
        at: 1763-1772, 1832-1841
    follows: Die Karte folgt der jüngeren Anlage 4d und der Anweisung.
  - id: t-ludwig-plate-buestra
    kind: contradiction
    text: 'Ludwig-Plate-Straße: Die Bauart nennt teils eine Kopplung mit der Straßenampel (BÜSTRA), Bestandteile und Ablauf kennen keine.'
    readings:
      - text: 'Anlage 2 und Titel der Anweisung: mit BÜSTRA'
        at: 1057, 3263, 3268
      - text: 'Anlagen 4b und 4d: ohne'
        at: 2203, 2482
    follows: Die Karte nennt keine Kopplung. Die Bedienung ändert sich nicht.
procedures:
  - id: gleis-434-ueberseestadt
    kind: move
    title: Gleis 434 zur Überseestadt
    from: Inlandshafen
    to: Überseestadt
    track: Gleis 434
    steps:
      - id: spm
        observe: Sperrmelder über der ET1a ansehen
        see: {SpM: dunkel}
        sets: spm-dunkel
        wait: 'Keine Störung: Goosestraße II ist eingeschaltet.'
        wait_for: other_move
        why: Goosestraße I und II brauchen verschiedene Programme derselben Straßenampel und dürfen nie zugleich eingeschaltet sein.
        'no': Leuchtet rot
        at: 3295-3297, 3312-3313
        how: Vorher an der Einschalttaste anhalten.
      - id: et
        do: Anhalten, ET1a bedienen
        control: ET1a
        how: Sperrt die Tasten der Goosestraße II und macht die Schleife der Goosestraße I wirksam.
        at: 3314, 3317, 3510
      - id: signal
        observe: ÜS1a ansehen
        see: {ÜS1a: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1a.
        at: 3315
      - id: fahrt
        proceed: BÜ befahren
        at: 3315
  - id: gleis-434-inlandshafen
    kind: move
    title: Gleis 434 zum Inlandshafen
    from: Überseestadt
    to: Inlandshafen
    track: Gleis 434
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3300-3301
      - id: signal
        observe: ÜS2a und ÜSW2a beobachten
        see: {ÜS2a: Bü 1, ÜSW2a: Bü 1}
        secures: this
        fault: ersatz-et2a
        moving: true
        at: 3302
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        max_speed: 20 km/h
        how: Im Gefälle der Gleise 412 bis 414, zwischen BÜ und Weiche 461, nur 15 km/h.
        at: 3300-3302, 298-300, 629-630
  - id: gleis-415-ueberseestadt
    kind: move
    title: Gleis 415 zur Überseestadt
    from: Inlandshafen
    to: Überseestadt
    track: Gleis 415
    steps:
      - id: et
        do: Anhalten, ET2b bedienen
        control: ET2b
        at: 3319
      - id: signal
        observe: ÜL der ET2b ansehen
        see: {ÜL ET2b: blinkt}
        secures: this
        fault: posten
        at: 3320
      - id: fahrt
        proceed: BÜ befahren
        at: 3320
  - id: gleis-415-inlandshafen
    kind: move
    title: Gleis 415 zum Inlandshafen
    from: Überseestadt
    to: Inlandshafen
    track: Gleis 415
    steps:
      - id: et
        do: Anhalten, ET1b bedienen
        control: ET1b
        at: 3309
      - id: signal
        observe: ÜL der ET1b ansehen
        see: {ÜL ET1b: blinkt}
        secures: this
        fault: posten
        at: 3310
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        how: Im Gefälle der Gleise 412 bis 414, zwischen BÜ und Weiche 461, nur 15 km/h.
        at: 605, 3310, 298-300, 629-630
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        at: 3321-3322
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten
        at: 3322
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird. Richtung Inlandshafen höchstens 20 km/h, im Gefälle der Gleise 412 bis 414 nur 15 km/h.
        at: 3322, 3331, 605, 298-300, 629-630
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Gleis 434 zum Inlandshafen: Bü 0 nach Schleife', next: ersatz-et2a}
          - {text: 'Andere Störung, oder ET ohne Erfolg', next: posten, usual: true}
        warn: 'Ein roter Sperrmelder ist keine Störung: warten.'
        at: 3295, 3305, 3333
  - id: ersatz-et2a
    kind: part
    title: Mit ET2a einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3305-3306, 3335
      - id: et
        do: ET2a bedienen
        control: ET2a
        at: 3305-3306
      - id: signal
        observe: ÜSW2a ansehen
        see: {ÜSW2a: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2a.
        at: 3307
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        how: Im Gefälle der Gleise 412 bis 414, zwischen BÜ und Weiche 461, nur 15 km/h.
        at: 3300, 3307, 298-300, 629-630
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3305-3306, 3336
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3333, 3335
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2203-2208}
        unstaffed: kein-posten
        at: 3335
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3335
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2203, 3335
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3336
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
        at: 3327, 3329, 3331
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3327, 3329, 3331
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3327, 3329, 3331
      - id: aus
        do: AT bedienen
        control: AT
        at: 3326-3328, 3329, 3334
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3336
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 3326-3328, 3331
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3327, 3329
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3327, 3329
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3327, 3329
      - id: aus
        do: AT bedienen
        control: AT
        at: 3326-3328, 3329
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
        at: 3331

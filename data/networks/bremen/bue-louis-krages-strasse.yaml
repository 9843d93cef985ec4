name: BÜ Louis-Krages-Straße
kind: crossing
aliases: [Louis-Krages-Straße, I9t, I 9t]
district: Inlandshafen
place: Louis-Krages-Straße
track: zwischen Gleis 401 und Gleis 500
at: 1771, 2480, 3122-3124
passages: 2123-2151, 3120-3191
facts:
  - label: Einschaltung
    topic: crossing
    value: Aus Gleis 401 selbsttätig, aus Gleis 500 nach Halt mit AUTO-ET
    at: 3158-3161
  - label: Sicherung
    value: Lichtzeichen, Halbschranken, Schranken am Geh- und Radweg
    securing: barriers
    at: 3126-3130
  - label: Ablauf
    topic: crossing
    value: Bü 1 am ÜS2 nach 20 s, am ÜS1 nach 46 s
    at: 3140-3147
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren der Schleifen FS 3 und FS 13
    at: 3154, 3171
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2145-2150
  - label: Gefälle
    gradient: 10 ‰
    value: 'Gleis 500: bis {gradient} von Weiche 433 bis Kap Horn'
    at: 293, 301
restrictions:
  - kind: info
    topic: faults
    text: Bü 1 erlischt 110 s (aus Gleis 401) oder 180 s (aus Gleis 500) nach dem Einschalten
    at: 3153
controls:
  AUTO-ET:
    title: Automatische Einschaltung, Schleife FS 3
    place: vor dem BÜ, aus Gleis 500
    position: before
    key: keiner
    at: 3160-3161
  AUTO-HET:
    title: Automatische Hilfseinschaltung, Schleife FS 13
    place: vor dem BÜ, aus Gleis 401
    position: before
    key: keiner
    at: 3163-3165
  HET:
    title: Hilfseinschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    at: 855, 3167-3168
  HAT:
    title: Hilfsausschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    revokes: true
    at: 855, 3173
  UT2:
    title: Unwirksamkeitstaste
    place: etwa 10 m vor der Einschaltstrecke FS 2/12
    key: DB 21
    at: 3177-3178
indicators:
  ÜS2:
    type: signal
    title: Überwachungssignal
    place: aus Gleis 401
    article: das
    at: 3157-3159
  ÜS1:
    type: signal
    title: Überwachungssignal
    place: aus Gleis 500
    article: das
    at: 3160-3162
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3175
  ÜL2:
    type: lamp
    title: Überwachungslampe der Unwirksamkeitstaste
    article: die
    at: 3179
secured_when:
  - see: {ÜS2: Bü 1}
    at: 3159
  - see: {ÜS1: Bü 1}
    at: 3144-3147, 3162
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3175
findings:
  - id: t-krages-het-aus
    kind: gap
    text: 'Louis-Krages-Straße: Die selbsttätige Ausschaltung ist nur für die Einschaltung durch Fahrzeuge oder AUTO-HET beschrieben, nicht für die Taste HET.'
    readings:
      - text: Die HET fehlt in der Aufzählung
        at: 3168, 3171
    follows: Die Karte lässt nach der Fahrt auf die Ausschaltung achten.
    crew: Nach der Fahrt nachsehen, ob die Anlage ausschaltet. Sonst bei freiem BÜ die HAT bedienen.
  - id: t-krages-ablauf
    kind: extraction
    text: 'Louis-Krages-Straße: In der Ablauftabelle steht die Zeile 40 s vor der Zeile 20 s. Das ÜS2 gäbe demnach frei, bevor sich die Schranken senken. Bitte am Original prüfen.'
    readings:
      - text: Zeilenfolge 15, 40, 20, 46
        at: 3143-3147
    follows: Die Karte übernimmt die Zeiten, wie sie in ihren Zeilen stehen.
procedures:
  - id: von-gleis-401
    kind: move
    title: Aus Gleis 401 nach Gleis 500
    steps:
      - id: schleife
        do: Einschaltschleifen FS 2 und FS 12 befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3158
      - id: signal
        observe: ÜS2 beobachten
        see: {ÜS2: Bü 1}
        secures: this
        fault: auto-het
        moving: true
        at: 3159
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        deadline: 110 s
        deadline_from: ab dem Befahren der Einschaltschleifen
        counted_from: schleife
        late: zeitueberschreitung
        max_speed: 15 km/h
        at: 3153, 3159, 301, 629-630
  - id: von-gleis-500
    kind: move
    title: Aus Gleis 500 nach Gleis 401
    steps:
      - id: auto-et
        do: Vor dem BÜ halten, Schleife FS 3 befahren
        control: AUTO-ET
        how: Nach dem Halt vor dem BÜ schaltet die AUTO-ET über diese Schleife ein.
        at: 3160-3161
      - id: signal
        observe: ÜS1 ansehen
        see: {ÜS1: Bü 1}
        secures: this
        fault: von-500
        how: Bü 1 kommt nach 46 s.
        at: 3144-3147, 3162
      - id: fahrt
        proceed: BÜ befahren
        deadline: 180 s
        deadline_from: ab dem Einschalten
        counted_from: auto-et
        late: zeitueberschreitung
        max_speed: 15 km/h
        at: 3153, 3162, 301, 629-630
  - id: rangieren-ut
    kind: move
    title: In die Einschaltstrecke rangieren (UT2)
    from: Gleis 401
    steps:
      - id: ut
        do: Anhalten, UT2 bedienen
        control: UT2
        at: 3177
      - id: ut-lampe
        observe: ÜL2 ansehen
        see: {ÜL2: leuchtet}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        at: 3179-3180
      - id: schleife
        do: Einschaltstrecke innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste.
        warn: 'Geht es doch zum BÜ weiter: davor anhalten und mit AUTO-HET einschalten.'
        at: 3179-3180
  - id: nach-ut
    kind: move
    title: Aus Gleis 401, nach UT2 doch über den BÜ
    from: Gleis 401
    to: Gleis 500
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3164, 3180
      - id: auto-het
        do: Mit der Spitze auf Schleife FS 13 stehen bleiben
        control: AUTO-HET
        how: Warten, bis die AUTO-HET den BÜ eingeschaltet hat.
        warn: Am ÜS2 erscheint dabei kein Bü 1.
        at: 3163-3166
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2145-2150}
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        at: 3166, 3184
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: end
        basis: general
        rule: ril-408-4816
        at: 3184
      - id: kein-posten
        stop: Halten und den Fdl If fragen
        why: Nach der AUTO-HET zeigt nichts an, dass der BÜ gesichert ist, und die Posten fehlen.
        contact: fdl-if
        basis: precaution
        finding: t-het
        at: 2145, 3184
      - id: fdl
        call: Fdl If verständigen
        contact: fdl-if
        basis: precaution
        finding: t-het
        at: 3166, 3185
  - id: stoerung
    kind: fault
    title: Signal bleibt auf Bü 0
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Aus Gleis 401: ÜS2 zeigt Bü 0', next: auto-het, usual: true}
          - {text: 'Aus Gleis 500, oder AUTO-HET ohne Erfolg', next: von-500}
          - {text: Andere Störung, next: posten}
        at: 3164, 3168, 3182
  - id: auto-het
    kind: part
    title: Hilfseinschaltung mit AUTO-HET
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3164, 3180
      - id: auto-het
        do: Mit der Spitze auf Schleife FS 13 stehen bleiben
        control: AUTO-HET
        how: Warten, bis die AUTO-HET den BÜ eingeschaltet hat.
        warn: Am ÜS2 erscheint dabei kein Bü 1.
        at: 3163-3166
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2145-2150}
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        at: 3166, 3184
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3184
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2145, 3184
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AUTO-HET hat eingeschaltet / nicht eingeschaltet.
        at: 3185
  - id: von-500
    kind: part
    title: Einschaltung prüfen
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3182, 3184
      - id: fall
        choose: Hat die Anlage eingeschaltet?
        options:
          - {text: Lichtzeichen sind dunkel, next: het, usual: true}
          - {text: 'Lichtzeichen sind an, oder nicht zu erkennen', next: posten/posten}
        at: 3168, 3182
  - id: het
    kind: part
    title: Hilfseinschaltung mit HET
    steps:
      - id: het
        do: HET bedienen
        control: HET
        warn: Nach der Hilfseinschaltung erscheint kein Bü 1.
        at: 3168, 3169
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2145-2150}
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        at: 3169, 3184
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3184
        finding: t-krages-het-aus
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2145, 3184
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HET hat gewirkt / nicht gewirkt.
        at: 3185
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
        at: 3153-3154
      - id: sichern
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2145-2150}
        unstaffed: kein-posten
        basis: precaution
        finding: t-zeit-ohne-posten
        at: 3153-3154
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3184
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        next: melden
        at: 2145, 3184
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3175
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3175
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3175
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3153-3154, 3173, 3175
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die Anlage ist wieder aus / noch an.
        basis: precaution
        finding: t-zeit-melden
        at: 3185
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3182, 3184
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2145-2150}
        unstaffed: kein-posten
        at: 3184
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3184
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2145, 3184
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3185
  - id: ut-dunkel
    kind: fault
    title: Lampe der UT bleibt dunkel
    steps:
      - id: halt
        stop: Einschaltschleife nicht befahren
        why: Die Schleife kann noch wirksam sein und den BÜ einschalten.
        contact: fdl-if
        basis: precaution
        finding: t-ut-dunkel
        at: 3179, 3182
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Wie sollen wir weiter vorgehen?
        at: 3185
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
        at: 3175
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3175
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3175
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3173, 3175, 3183
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3185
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
        at: 3175
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3175
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3175
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3173, 3175

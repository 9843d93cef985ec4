name: BÜ Kap-Horn-Straße
kind: crossing
aliases: [Kap-Horn-Straße, Kap Horn, I10t, I 10t]
district: Inlandshafen
place: Kap-Horn-Straße
track: Gleis 500
at: 1772, 2481, 3194-3196
passages: 2152-2180, 3192-3261
facts:
  - label: Einschaltung
    topic: crossing
    value: 'Auto-ET: bis an das Schild fahren und davor halten'
    at: 3221-3222, 3226-3227
  - label: Sicherung
    value: Lichtzeichen mit Quittierungssignalen (QS)
    securing: lights
    at: 3198-3205
  - label: Ablauf
    topic: crossing
    value: QS blinkt nach 21 s, Zeitüberschreitung nach 111 s
    at: 3211-3215
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren beider Schleifen
    at: 3218, 3236
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2172-2177
  - label: Gefälle
    gradient: 10 ‰
    value: 'Gleis 500: bis {gradient} von Weiche 433 bis Kap Horn'
    at: 293, 301
controls:
  Auto ET:
    title: Automatische Einschaltung
    place: Schild vor dem BÜ, in beiden Richtungen
    position: before
    key: keiner
    at: 3221-3222, 3226-3227
  HET:
    title: Hilfseinschalttaste
    place: am BÜ
    key: DB 21
    at: 3231
  HAT:
    title: Hilfsausschalttaste
    place: am Betonschalthaus
    position: hut
    key: DB 21
    revokes: true
    at: 3239
  UT2.2:
    title: Unwirksamkeitstaste für die Fahrt in den Anschluss
    key: DB 21
    at: 3242-3243
  UT2.1:
    title: Unwirksamkeitstaste für die Fahrt aus dem Anschluss
    key: DB 21
    at: 3242-3243
indicators:
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3238
  QS1:
    type: lamp
    title: Quittierungssignal
    place: aus Gleis 500
    article: das
    at: 3220-3223
  QS2:
    type: lamp
    title: Quittierungssignal
    place: aus Gleis 505
    article: das
    at: 3225-3228
  ÜL2.2:
    type: state
    title: Überwachungslampe der Unwirksamkeitstaste
    article: die
    at: 3207-3208, 3244
  ÜL2.1:
    type: state
    title: Überwachungslampe der Unwirksamkeitstaste
    article: die
    at: 3207-3208, 3244
secured_when:
  - see: {QS1: blinkt}
    at: 3211-3214, 3223
  - see: {QS2: blinkt}
    at: 3211-3214, 3228
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3238, 3240
findings:
  - id: t-kap-horn-ut
    kind: gap
    text: 'Kap-Horn-Straße: Für UT2.1 und UT2.2 fehlen der Standort und das Lampenbild, das die Unwirksamkeit anzeigt.'
    readings:
      - text: Die ÜL ist in Grundstellung dunkel und zeigt die Unwirksamkeit an
        at: 3207-3208, 3242-3244
    follows: Die Karte verlangt, dass die Lampe der bedienten Taste angeht.
    crew: Ob die Lampe der UT leuchtet oder blinkt, ist offen. Dunkel darf sie nicht bleiben.
  - id: t-kap-horn-namen
    kind: contradiction
    text: 'Kap-Horn-Straße: Die Quittierungssignale heißen einmal Q1 und Q2, sonst QS1 und QS2. Verzeichnis und Anweisung tragen außerdem verschiedene Daten.'
    readings:
      - text: 'Ablauftabelle: Q1, Q2; Verzeichnis: 08.12.2020'
        at: 2620, 3214
      - text: 'Bedientext: QS1, QS2; aufgestellt am 11.12.2020'
        at: 3223, 3228, 3257
    follows: Die Karte folgt dem Bedientext.
procedures:
  - id: richtung-industriehafen
    kind: move
    title: Aus Gleis 500 zum Industriehafen A (Gleis 505)
    from: Inlandshafen, Gleis 500
    to: Industriehafen A, Gleis 505
    steps:
      - id: auto-et
        do: Bis an das Schild „Auto ET“ fahren, davor halten
        control: Auto ET
        how: Die Schleife FS 3 schaltet die Anlage ein.
        at: 3221-3222
      - id: signal
        observe: QS1 ansehen
        see: {QS1: blinkt}
        secures: this
        fault: stoerung
        how: Blinkt 21 s nach dem Einschalten.
        at: 3211-3214, 3223
      - id: fahrt
        proceed: BÜ und Ausschaltschleifen befahren
        deadline: 90 s
        deadline_from: ab dem ersten Blinken des QS1
        late: zeitueberschreitung
        max_speed: 15 km/h
        at: 3223-3224, 3246, 301, 629-630
  - id: richtung-inlandshafen
    kind: move
    title: Aus Gleis 505 zum Inlandshafen (Gleis 500)
    from: Industriehafen A, Gleis 505
    to: Inlandshafen, Gleis 500
    steps:
      - id: auto-et
        do: Bis an das Schild „Auto ET“ fahren, davor halten
        control: Auto ET
        how: Die Schleife FS 13 schaltet die Anlage ein.
        at: 3226-3227
      - id: signal
        observe: QS2 ansehen
        see: {QS2: blinkt}
        secures: this
        fault: stoerung
        how: Blinkt 21 s nach dem Einschalten.
        at: 3211-3214, 3228
      - id: fahrt
        proceed: BÜ und Ausschaltschleifen befahren
        deadline: 90 s
        deadline_from: ab dem ersten Blinken des QS2
        late: zeitueberschreitung
        max_speed: 15 km/h
        at: 3228-3229, 3246, 301, 629-630
  - id: in-anschluss-kloeckner
    kind: move
    title: Aus Gleis 505 in den Anschluss Klöckner
    steps:
      - id: ut
        do: UT2.2 bedienen
        control: UT2.2
        why: Sonst schaltet die Fahrt über Weiche KLE1 den BÜ ein.
        at: 3242-3243
      - id: ut-lampe
        observe: ÜL2.2 ansehen
        see: {ÜL2.2: an}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        finding: t-kap-horn-ut
        'yes': Lampe ist an
        'no': Bleibt dunkel
        at: 3207-3208, 3244
      - id: schleife
        do: Schleife FS13 innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste.
        at: 3244
  - id: aus-anschluss-kloeckner
    kind: move
    title: Aus dem Anschluss Klöckner nach Gleis 505
    steps:
      - id: ut
        do: UT2.1 bedienen
        control: UT2.1
        why: Sonst schaltet die Fahrt über Weiche KLE1 den BÜ ein.
        at: 3242-3243
      - id: ut-lampe
        observe: ÜL2.1 ansehen
        see: {ÜL2.1: an}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        finding: t-kap-horn-ut
        'yes': Lampe ist an
        'no': Bleibt dunkel
        at: 3207-3208, 3244
      - id: schleife
        do: Schleife FS13 innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste.
        at: 3244
  - id: bauarbeiten
    kind: move
    title: Mit HET einschalten
    when: works
    steps:
      - id: het
        do: HET bedienen
        control: HET
        warn: Die HET hat keine Lampe, und das QS bleibt dunkel.
        at: 3231-3232
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2172-2177}
        unstaffed: kein-posten
        why: Die Hilfseinschaltung gibt keine Signalfreigabe.
        at: 3232-3233
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: end
        basis: general
        rule: ril-408-4816
        at: 3233
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2172, 3233
  - id: stoerung
    kind: fault
    title: QS bleibt dunkel
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3252, 3254
      - id: fall
        choose: Hat die Anlage eingeschaltet?
        options:
          - {text: Lichtzeichen sind dunkel, next: het, usual: true}
          - {text: 'Lichtzeichen sind an, oder nicht zu erkennen', next: posten/posten}
        at: 3231, 3252
  - id: het
    kind: part
    title: Hilfseinschaltung mit HET
    steps:
      - id: het
        do: HET bedienen
        control: HET
        warn: Die HET hat keine Lampe, und das QS bleibt dunkel.
        at: 3231-3232
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2172-2177}
        unstaffed: kein-posten
        why: Die Hilfseinschaltung gibt keine Signalfreigabe.
        at: 3232-3233
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3233
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2172, 3233
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3255
  - id: zeitueberschreitung
    kind: fault
    title: 90 s überschritten, QS wieder dunkel
    steps:
      - id: fall
        choose: Anhalten. Soll der BÜ noch befahren werden?
        how: Die Anlage bleibt eingeschaltet, gibt die Fahrt aber nicht mehr frei.
        options:
          - {text: Mit Posten fahren, next: sichern, usual: true}
          - {text: Die Fahrt entfällt, next: frei}
        at: 3246-3250
      - id: sichern
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2172-2177}
        unstaffed: kein-posten
        at: 3248
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3254
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        next: melden
        at: 2172, 3254
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3238, 3240
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3238, 3240
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3238, 3240
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3239, 3240, 3246-3250
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die Anlage ist wieder aus / noch an.
        basis: precaution
        finding: t-zeit-melden
        at: 3255
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2172-2177}
        unstaffed: kein-posten
        at: 3254
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3254
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2172, 3254
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3255
  - id: ut-dunkel
    kind: fault
    title: Lampe der UT bleibt dunkel
    about: this
    steps:
      - id: halt
        stop: Einschaltschleife nicht befahren
        why: Die Schleife kann noch wirksam sein und den BÜ einschalten.
        contact: fdl-if
        basis: precaution
        finding: t-ut-dunkel
        at: 3244
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Wie sollen wir weiter vorgehen?
        at: 3255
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
        at: 3238, 3240
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3238, 3240
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3238, 3240
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3239, 3240, 3253
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3255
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
        at: 3238, 3240
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3238, 3240
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3238, 3240
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3239, 3240

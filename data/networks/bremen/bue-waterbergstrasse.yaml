name: BÜ Waterbergstraße
kind: crossing
aliases: [Waterbergstraße, I7t, I8t, I 7t, I 8t]
district: Inlandshafen
place: Waterbergstraße
track: zwischen den Weichen 317 und 318, Gleise 155, 156
at: 1769, 2478-2479, 2994-2997
passages: 2067-2094, 2990-3119
facts:
  - label: Einschaltung
    topic: crossing
    value: Mit ET, zusammen mit dem BÜ Hafenrandstraße
    at: 3058-3059, 3064
  - label: Sicherung
    value: Lichtzeichen, Halbschranken, Schranken am Geh- und Radweg
    securing: barriers
    at: 2996-3005
  - label: Ablauf
    topic: crossing
    value: Signalfreigabe nach 30 s, Zeitüberschreitung nach 240 s
    at: 3028-3034
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 3092-3094
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2088-2093
neighbours:
  - card: bue-hafenrandstrasse
    where: in Richtung Unterbahnhof, technisch abhängig
    at: 2996-3000, 3039, 3055-3064
controls:
  HET.II:
    title: Hilfseinschalttaste
    place: am Betonhaus
    position: hut
    key: DB 21
    at: 855, 3009-3010, 3088
  HAT.II:
    title: Hilfsausschalttaste
    place: am Betonhaus
    position: hut
    key: DB 21
    revokes: true
    at: 855, 3009-3010, 3096-3098
indicators:
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3100
secured_when:
  - see: {ÜS2.I+II: Bü 1}
    at: 3039, 3060
  - see: {ÜS1a.I+II: Bü 1}
    at: 3039, 3066
  - see: {ÜL RS1.I+II: blinkt}
    at: 3086
  - see: {ÜL RS2.I+II: blinkt}
    at: 3086
preconditions:
  - before: HAT.II
    needs: frei
    text: Vor der HAT.II prüfen, ob der BÜ frei ist
    why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3099, 3100
procedures:
  - id: von-gleis-155-156
    same_as: bue-hafenrandstrasse/von-gleis-155-156
  - id: nach-gleis-155-156
    same_as: bue-hafenrandstrasse/nach-gleis-155-156
  - id: anschluss-nach-gleis-155-156
    same_as: bue-hafenrandstrasse/anschluss-nach-gleis-155-156
  - id: rangieren-rs1
    same_as: bue-hafenrandstrasse/rangieren-rs1
  - id: rangieren-rs2
    same_as: bue-hafenrandstrasse/rangieren-rs2
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: Die Fahrt führt über beide BÜ, next: beide, usual: true}
          - {text: Nur dieser BÜ ist zu sichern, next: einzeln}
        at: 3049, 3088, 3109
  - id: einzeln
    kind: part
    title: Nur diesen BÜ sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3109, 3111
      - id: fall
        choose: Hat die Anlage eingeschaltet?
        options:
          - {text: Lichtzeichen sind dunkel, next: het, usual: true}
          - {text: 'Lichtzeichen sind an, oder nicht zu erkennen', next: posten/posten}
        at: 3088, 3109
  - id: het
    kind: part
    title: Hilfseinschaltung mit HET
    steps:
      - id: het
        do: HET.II bedienen
        control: HET.II
        warn: Nach der Hilfseinschaltung erscheint kein Bü 1.
        at: 3088, 3089
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2088-2093}
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        at: 3089, 3111
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Die Hafenrandstraße braucht ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2088, 3111
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HET hat gewirkt / nicht gewirkt.
        at: 3112
  - id: zeitueberschreitung
    kind: fault
    title: Bü 1 ist wieder erloschen
    steps:
      - id: fall
        choose: Anhalten. Soll der BÜ noch befahren werden?
        how: Die Anlage bleibt eingeschaltet, gibt die Fahrt aber nicht mehr frei.
        options:
          - {text: Mit Posten über beide BÜ, next: beide, usual: true}
          - {text: Mit Posten nur über diesen BÜ, next: sichern}
          - {text: Die Fahrt entfällt, next: frei}
        at: 3102-3107
      - id: sichern
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2088-2093}
        unstaffed: kein-posten
        finding: t-ril-4818
        at: 3105
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Die Hafenrandstraße braucht ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        next: melden
        at: 2088, 3111
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT.II noch nicht bedienen.
        at: 3099, 3100
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: aus
        do: HAT.II bedienen
        control: HAT.II
        at: 3096-3098, 3099, 3102-3107
      - id: nachbar
        do: BÜ Hafenrandstraße ausschalten
        only_if: BÜ Hafenrandstraße mit eingeschaltet wurde
        how: Dafür je nach Gleis HATa.I oder HATb.I am Betonhaus bedienen.
        warn: Vorher prüfen, ob auch dieser BÜ frei von Fahrzeugen ist.
        why: Jeder BÜ hat seine eigene Hilfsausschalttaste. Ohne Fahrt bleiben seine Schranken sonst zu.
        at: 3009-3010, 3096-3107
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die Anlage ist wieder aus / noch an.
        basis: precaution
        finding: t-zeit-melden
        at: 3112
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2088-2093}
        unstaffed: kein-posten
        at: 3111
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Die Hafenrandstraße braucht ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2088, 3111
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3112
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
        why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3094, 3099, 3100
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT.II noch nicht bedienen.
        at: 3094, 3099, 3100
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3094, 3099, 3100
      - id: aus
        do: HAT.II bedienen
        control: HAT.II
        at: 3096-3098, 3099, 3110
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT.II hat gewirkt / nicht gewirkt.
        at: 3112
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit RS1.I+II, next: rs1-aus}
          - {text: Mit RS2.I+II, next: rs2-aus}
        at: 3094, 3096-3098
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT.II noch nicht bedienen.
        at: 3099, 3100
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT.II schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: aus
        do: HAT.II bedienen
        control: HAT.II
        at: 3096-3098, 3099
      - id: nachbar
        do: BÜ Hafenrandstraße ausschalten
        only_if: BÜ Hafenrandstraße mit eingeschaltet wurde
        how: Dafür je nach Gleis HATa.I oder HATb.I am Betonhaus bedienen.
        warn: Vorher prüfen, ob auch dieser BÜ frei von Fahrzeugen ist.
        why: Jeder BÜ hat seine eigene Hilfsausschalttaste. Ohne Fahrt bleiben seine Schranken sonst zu.
        at: 3009-3010, 3096-3107
  - id: rs1-aus
    same_as: bue-hafenrandstrasse/rs1-aus
  - id: rs2-aus
    same_as: bue-hafenrandstrasse/rs2-aus

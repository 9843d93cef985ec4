name: $name
kind: crossing
aliases: $aliases
district: $district
place: $place
track: $track
status: $status
at: $at
facts:
  - label: Sicherung
    value: Keine Technik. Das Rangierpersonal sichert durch Posten.
    securing: posten
    finding: posten-absatz
    at: 641, $securing_at
  - label: Art
    topic: other
    value: $use
    at: $at
  - label: Beleuchtung
    topic: lighting
    value: $light
    at: $at
  - label: Name in Anlage 4a
    topic: other
    value: $old_name
    at: $old_at
restrictions:
  - kind: info
    topic: other
    text: $note
    finding: $note_finding
    at: $note_at
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 641
      - id: posten
        flag: BÜ durch Posten sichern
        who: Tf oder Rangierer
        unstaffed: halt
        at: 641, $flag_at
      - id: fahrt
        proceed: Zp 1 geben, dann BÜ befahren
        how: Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen. Die örtliche Höchstgeschwindigkeit gilt weiter.
        max_speed: Schrittgeschwindigkeit
        basis: general
        rule: ril-408-4816
        next: end
        at: 641
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        basis: precaution
        finding: bue-ohne-posten
        at: 641

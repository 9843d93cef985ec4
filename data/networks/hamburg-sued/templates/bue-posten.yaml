name: $name
kind: crossing
aliases: $aliases
district: $district
place: $place
track: $track
at: $heading_at, $at
passages: $at
facts:
  - label: Sicherung
    value: Posten, gezogen wie geschoben
    securing: posten
    at: $at, 1874-1875
  - label: Kennzeichnung
    topic: other
    value: BÜ-Tafel, möglich mit Schild „Weiterfahrt nach Sicherung“
    at: 1149-1151, 1161-1162
procedures:
  - id: befahren
    kind: move
    title: BÜ mit Posten befahren
    steps:
      - id: posten
        flag: Vor dem BÜ halten, durch Posten sichern
        unstaffed: halt
        at: $at, 1874-1875
      - id: fahrt
        proceed: BÜ befahren
        next: end
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz hinüber, mit zulässiger Geschwindigkeit räumen.
        warn: $clearing
        at: $proceed_at
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: $contact
        at: $at, 1874-1875
  - id: stoerung
    kind: fault
    title: Unregelmäßigkeit am BÜ
    steps:
      - id: melden
        call: Gefahr abwehren, dann umgehend melden
        contact: $contact
        at: 870-873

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
    value: durch Abschluss
    securing: closure
    at: $at
indicators:
  Abschluss:
    type: state
    article: der
    title: Abschluss der Zufahrt
    at: $at
secured_when:
  - see:
      Abschluss: geschlossen
    at: $at, 1139-1141
procedures:
  - id: gezogen
    kind: move
    title: 'Gezogen: Abschluss prüfen'
    steps:
      - id: abschluss
        observe: Abschluss ansehen
        see:
          Abschluss: geschlossen
        secures: this
        fault: offen
        'yes': Abschluss ist geschlossen
        'no': Abschluss ist offen
        moving: true
        at: $at, 1139-1141
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz hinüber, mit zulässiger Geschwindigkeit räumen.
        at: 1144-1146
  - id: geschoben
    kind: move
    when: pushed
    title: 'Geschoben: Posten'
    steps:
      - id: abschluss
        observe: Abschluss ansehen
        see:
          Abschluss: geschlossen
        fault: offen
        'yes': Abschluss ist geschlossen
        'no': Abschluss ist offen
        at: $at, 1139-1141
      - id: posten
        flag: Vor dem BÜ halten, durch Posten sichern
        unstaffed: halt
        at: 1142-1143, 1147-1148
      - id: fahrt
        proceed: BÜ befahren
        next: end
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz hinüber, mit zulässiger Geschwindigkeit räumen.
        at: 1144-1146
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: $contact
        at: 1142-1143, 1147-1148
  - id: offen
    kind: fault
    title: Abschluss steht offen
    steps:
      - id: gefahr
        do: Vor dem BÜ halten
        warn: 'Droht Gefahr: auch andere gefährdete Fahrten anhalten.'
        at: 325-328, 1139-1140
      - id: melden
        call: Offenen Abschluss umgehend melden
        contact: $contact
        at: 1139-1141, 1876-1878
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        at: 1139-1141, 1876-1878
      - id: fahrt
        proceed: BÜ befahren
        next: end
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz hinüber, mit zulässiger Geschwindigkeit räumen.
        at: 1144-1146
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: $contact
        at: 1139-1141, 1876-1878

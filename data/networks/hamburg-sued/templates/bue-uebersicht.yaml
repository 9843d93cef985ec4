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
    value: gezogen durch Übersicht, mit Umlaufsperre
    securing: sight
    at: $at, 1155-1156
  - label: Kennzeichnung
    topic: other
    value: BÜ-Tafel
    at: 1155-1156
indicators:
  Übersicht:
    type: state
    article: die
    title: Sicht des Straßenverkehrs auf das Gleis
    at: 1155-1160
secured_when:
  - see:
      Übersicht: frei
    at: $at, 1155-1156
procedures:
  - id: gezogen
    kind: move
    title: 'Gezogen: Übersicht'
    steps:
      - id: sicht
        observe: Auf den BÜ und seine Zufahrten sehen
        see:
          Übersicht: frei
        warn: Gilt nur für gezogene Fahrten.
        secures: this
        divert: geschoben
        'yes': Übersicht ist frei
        'no': Sicht verdeckt
        moving: true
        basis: precaution
        finding: netz-uebersicht
        at: $at, 1155-1160
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz hinüber, mit zulässiger Geschwindigkeit räumen.
        at: 1144-1146
  - id: geschoben
    kind: move
    when: pushed
    title: 'Geschoben oder ohne Übersicht: Posten'
    steps:
      - id: posten
        flag: Vor dem BÜ halten, durch Posten sichern
        unstaffed: halt
        at: $at, 1147-1148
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
        at: $at, 1147-1148
  - id: stoerung
    kind: fault
    title: Unregelmäßigkeit am BÜ
    steps:
      - id: melden
        call: Gefahr abwehren, dann umgehend melden
        contact: $contact
        at: 870-873

name: $name
kind: gate
aliases: $aliases
district: $district
place: $place
at: $at
passages: $at
report_to: [$contact, netzko]
facts:
  - label: Bauart
    topic: other
    value: $type
    at: $at
  - label: Schließung
    topic: other
    value: $closing
    at: 4353-4359
  - label: In der Sturmflutkarte
    topic: other
    value: $letter
    at: $at
neighbours:
  - card: $neighbour
    where: $neighbour_where
    at: $at
  - card: $track
    where: führt durch das Tor
    at: $at
  - card: $track2
    where: führt durch das Tor
    at: $at
indicators:
  Tor:
    type: state
    article: das
    title: Hochwasserschutzeinrichtung
    at: 940-943
secured_when:
  - see:
      Tor: ganz offen, niemand arbeitet daran
    at: 940-941, 1020-1023
procedures:
  - id: durchfahren
    kind: move
    title: Durchfahren
    steps:
      - id: tor
        observe: Tor ansehen
        see:
          Tor: ganz offen, niemand arbeitet daran
        secures: this
        divert: halt
        'yes': Tor ist offen, niemand arbeitet daran
        'no': Tor nicht ganz offen, oder Arbeiten daran
        moving: true
        at: 940-941, 1020-1023
      - id: fahrt
        proceed: Durchfahren
        moving: true
        next: end
        at: 940-941, 1020-1023
      - id: halt
        stop: Mit Abstand vor dem Tor halten
        why: Das Tor ist geschlossen oder wird gerade geschlossen.
        contact: $contact
        finding: netz-hochwassertor
        at: 940-941

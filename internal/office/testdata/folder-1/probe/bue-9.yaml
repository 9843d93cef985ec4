name: BÜ 9
kind: crossing
at: 27-28
controls:
  ET:
    key: Vierkant
    at: 27-28
indicators:
  ÜS:
    type: signal
    article: das
    at: 27-28
secured_when:
  - see:
      ÜS: Bü 1
    at: 27-28
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: einschalten
        do: ET bedienen
        control: ET
        at: 27-28
      - id: ansehen
        observe: ÜS ansehen
        see:
          ÜS: Bü 1
        within: 40 s
        secures: this
        fault: stoerung
        at: 27-28
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 5 km/h
        at: 27-28
  - id: stoerung
    kind: fault
    title: ÜS zeigt nicht „Bü 1“
    steps:
      - id: halt
        stop: BÜ 9 nicht befahren
        contact: leitstelle
        basis: precaution
        finding: bue-9-stoerung
        at: 27-28
      - id: melden
        call: Störung melden
        contact: leitstelle
        basis: precaution
        finding: bue-9-stoerung
        at: 27-28
findings:
  - id: bue-9-stoerung
    kind: gap
    text: 'BÜ 9: Die Unterlage sagt nicht, was bei einer Störung gilt.'
    readings:
      - text: Die Stelle beschreibt nur den Regelfall
        at: 27-28
    follows: Die Karte lässt vorsichtshalber halten und melden.

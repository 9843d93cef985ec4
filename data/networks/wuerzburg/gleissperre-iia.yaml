name: Gleissperre IIa
kind: derailer
aliases: [Gs IIa, Gs 2a, Gleissperre 2a]
district: Hafenbecken Süd
place: vor der Weiche 448
at: 96-97, 113-116
passages: 96-97, 112-119, 126
facts:
  - label: Grundstellung
    value: abliegend, verschlossen
    topic: normal_position
    at: 96-97
  - label: Aufgelegt
    value: wenn in den Gleisen 135 bis 137 Wagen stehen
    topic: parking
    at: 114-115
  - label: Schlüssel
    value: nicht angegeben
    topic: keys
    at: 96-97
restrictions:
  - kind: hazard
    topic: signal
    text: 'Liegt sie auf, bleibt Ls 1 auf Sh 0 und Lo 1 dunkel: keine Störung'
    at: 90, 112-116, 126
  - kind: duty
    topic: crossing
    text: Beim Einschalten der BÜ den Schienenstromschließer vor der Gs IIa frei halten
    at: 60-62, 117-119
neighbours:
  - card: bue-i
    where: Richtung Weiche 408
    at: 117-119
  - card: bue-ii
    where: Richtung Weiche 408
    at: 117-119
indicators:
  Gs IIa:
    type: state
    title: Gleissperre IIa
    place: vor der Weiche 448
    at: 96-97, 113-116
secured_when:
  - see:
      Gs IIa: abgelegt
    at: 113-116
items:
  abgelegt:
    text: Gs IIa war aufgelegt und ist jetzt abgelegt
    close: Gs IIa wieder verschlossen, bei stehenden Wagen aufgelegt
    closed_by: verschliessen
    at: 96-97, 114-116
procedures:
  - id: befahren
    kind: move
    title: Gleissperre befahren
    steps:
      - id: lage
        observe: Gleissperre IIa ansehen
        see:
          Gs IIa: abgelegt
        secures: this
        divert: ablegen
        next: fahrt
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 96-97, 113-116
      - id: ablegen
        do: Gs IIa aufschließen und ablegen
        warn: Die Gleise 135 bis 137 sind mit Wagen belegt.
        opens: abgelegt
        finding: gs-bedienung
        at: 114-116
      - id: nochmal
        observe: Gleissperre IIa ansehen
        see:
          Gs IIa: abgelegt
        secures: this
        fault: stoerung
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 113-116
      - id: fahrt
        proceed: Gleissperre befahren
        warn: BÜ I und BÜ II sind damit nicht gesichert.
        at: 110-116, 121-126
  - id: verschliessen
    kind: close
    title: Gleissperre wieder verschließen
    steps:
      - id: wagen
        choose: Bleiben Wagen in den Gleisen 135 bis 137?
        options:
          - text: Wagen bleiben stehen
            next: auflegen
          - text: Die Gleise sind leer
            next: abliegend
        at: 114-115
      - id: auflegen
        do: Gs IIa auflegen und verschließen
        warn: 'Erst nach der Fahrt über die BÜ: Aufgelegt lässt sie Lo 1 dunkel.'
        closes: abgelegt
        next: end
        basis: precaution
        finding: gs-bedienung
        at: 114-116, 126
      - id: abliegend
        do: Gs IIa abliegend verschließen
        closes: abgelegt
        at: 96-97
  - id: stoerung
    kind: fault
    title: Gleissperre lässt sich nicht ablegen
    steps:
      - id: halt
        stop: Gleissperre nicht befahren
        why: Die Gleissperre ist nicht abgelegt.
        contact: whg
        basis: precaution
        finding: gs-bedienung
        at: 114-116
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        at: 218-222
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223

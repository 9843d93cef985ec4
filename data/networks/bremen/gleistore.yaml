name: Tore und Gitter über Gleisen
kind: gate
aliases: [Gleistor, Tor, Torabschluss, Gitter]
district: Allgemein
at: 606-609
passages: 606-609
facts:
  - label: Gilt für
    topic: other
    value: Jedes Tor und Gitter, das das Rangierpersonal öffnet oder schließt
    at: 607
  - label: Schlüssel
    topic: keys
    value: nicht angegeben
    at: 607-608
indicators:
  Torflügel: {type: state, article: plural, at: 608}
secured_when:
  - {see: {Torflügel: geöffnet und gesichert}, at: 608}
procedures:
  - id: durchfahren
    kind: move
    title: Tor durchfahren
    steps:
      - id: oeffnen
        do: Tor öffnen
        warn: Nur mit Schrittgeschwindigkeit heranfahren.
        at: 607
      - id: sichern
        do: Torflügel anschließen oder feststellen
        why: Die Flügel dürfen nicht von selbst zuschlagen.
        at: 608
      - id: pruefen
        observe: Torflügel ansehen
        see: {Torflügel: geöffnet und gesichert}
        secures: this
        fault: stoerung
        yes: Tor ist offen, Flügel sind fest
        no: Tor nicht offen oder Flügel lose
        at: 608-609
      - id: fahrt
        proceed: Tor durchfahren
        at: 608
  - id: stoerung
    kind: fault
    title: Torsicherung defekt oder fehlt
    steps:
      - id: melden
        call: Mangel umgehend melden
        contact: fdl-if
        say: Tor …, die Sicherung ist defekt / fehlt.
        at: 609
      - id: halt
        stop: Nicht durchfahren, solange ein Flügel ungesichert ist
        why: Bei der Durchfahrt müssen die Flügel gesichert sein.
        contact: fdl-if
        at: 608-609

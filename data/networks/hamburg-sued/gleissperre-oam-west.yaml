name: Gleissperre OAM West
kind: derailer
aliases: [Gs OAM, OAM Baustoffe, Anschluss 280]
district: Peute
place: Gleis OAM, westliches Gleisende
track: OAM
at: 2184-2190, 2191, 1476-1478
passages: 2191
report_to: [fdl-hsf]
facts:
  - label: Grundstellung
    topic: normal_position
    value: abliegend
    at: 2191
  - label: Auswurfrichtung
    topic: other
    value: rechts
    at: 2186-2189, 2191
  - label: Schlüssel
    topic: keys
    value: nicht angegeben
    at: 2191
neighbours:
  - card: gleissperre-oam-ost
    where: am anderen Gleisende
    at: 2191-2192
indicators:
  Gleissperre:
    type: state
    article: die
    title: Gleissperre OAM West
    at: 2184-2185, 2191
secured_when:
  - see: {Gleissperre: abliegend}
    at: 2191
procedures:
  - id: befahren
    kind: move
    title: Gleissperre befahren
    steps:
      - id: lage
        observe: Gleissperre ansehen
        see: {Gleissperre: abliegend}
        yes: Gleissperre liegt ab
        no: Gleissperre liegt auf
        secures: this
        divert: halt
        basis: precaution
        finding: oam-gleissperren
        at: 2191
      - id: fahrt
        proceed: Gleissperre befahren
        next: end
        basis: precaution
        finding: oam-gleissperren
        at: 2191
      - id: halt
        stop: Vor der Gleissperre halten
        why: Die Gleissperre liegt nicht in Grundstellung. Wer sie ablegen darf, ist nicht angegeben.
        contact: fdl-hsf
        basis: precaution
        finding: oam-gleissperren
        at: 2191
  - id: stoerung
    kind: fault
    title: Gleissperre gestört
    steps:
      - id: halt
        stop: Gleissperre nicht befahren
        why: Ihre Lage ist nicht sicher.
        contact: fdl-hsf
        basis: precaution
        finding: oam-gleissperren
        at: 2191
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        say: Die Gleissperre liegt auf / ab.
        at: 796-807

name: Gleissperre OAM Ost
kind: derailer
aliases: [Gs OAM, OAM Baustoffe, Anschluss 280]
district: Peute
place: Gleis OAM, östliches Gleisende
track: OAM
at: 2184-2190, 2192, 1476-1478
passages: 2192
report_to: [fdl-hsf]
facts:
  - label: Grundstellung
    topic: normal_position
    value: abliegend
    at: 2192
  - label: Auswurfrichtung
    topic: other
    value: links
    at: 2186-2189, 2192
  - label: Schlüssel
    topic: keys
    value: nicht angegeben
    at: 2192
neighbours:
  - card: gleissperre-oam-west
    where: am anderen Gleisende
    at: 2191-2192
indicators:
  Gleissperre:
    type: state
    article: die
    title: Gleissperre OAM Ost
    at: 2184-2185, 2192
secured_when:
  - see: {Gleissperre: abliegend}
    at: 2192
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
        at: 2192
      - id: fahrt
        proceed: Gleissperre befahren
        next: end
        basis: precaution
        finding: oam-gleissperren
        at: 2192
      - id: halt
        stop: Vor der Gleissperre halten
        why: Die Gleissperre liegt nicht in Grundstellung. Wer sie ablegen darf, ist nicht angegeben.
        contact: fdl-hsf
        basis: precaution
        finding: oam-gleissperren
        at: 2192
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
        at: 2192
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        say: Die Gleissperre liegt auf / ab.
        at: 796-807

name: BÜ km 0,240
kind: crossing
aliases: ['Weidezufahrt km 0,240']
district: Anschlussbahn Adelheide
place: Privatweg (Weidezufahrt), km 0,240 der Anschlussbahn Adelheide
track: Anschlussbahn Annenheide – Adelheide
km: 0,240
at: 802
passages: 802
facts:
  - label: Sicherung
    value: Gatter, keine Technik
    securing: closure
    at: 802
  - label: Weg
    value: Privatweg, Weidezufahrt
    topic: other
    at: 802
indicators:
  Gatter:
    type: state
    article: plural
    title: Gatter
    at: 802
  Weg:
    type: state
    article: der
    title: Weg am BÜ
    at: 802
secured_when:
  - see:
      Gatter: geschlossen
      Weg: frei
    at: 802
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren, beide Richtungen
    steps:
      - id: sicht
        observe: Gatter und Weg beobachten
        see:
          Gatter: geschlossen
          Weg: frei
        secures: this
        moving: true
        divert: unklar
        'yes': Gatter zu, Weg frei
        'no': Offen oder nicht frei
        basis: precaution
        finding: gatter-sicherung
        at: 802
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 25 km/h
        moving: true
        at: 802, 846-848
  - id: unklar
    kind: part
    title: Gatter offen oder Weg nicht frei
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: gatter-sicherung
        at: 802
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: gatter-sicherung
        at: 802
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: end
        basis: precaution
        finding: gatter-sicherung
        at: 802
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: gatter-sicherung
        at: 802

name: BÜ km 2,625
kind: crossing
aliases: ['Weidezufahrt km 2,625']
district: Anschlussbahn Adelheide
place: Privatweg (Weidezufahrt), km 2,625 der Anschlussbahn Adelheide
track: Anschlussbahn Annenheide – Adelheide
km: 2,625
at: 817
passages: 817
facts:
  - label: Sicherung
    value: Gatter, keine Technik
    securing: closure
    at: 817
  - label: Weg
    value: Privatweg, Weidezufahrt
    topic: other
    at: 817
indicators:
  Gatter:
    type: state
    article: plural
    title: Gatter
    at: 817
  Weg:
    type: state
    article: der
    title: Weg am BÜ
    at: 817
secured_when:
  - see:
      Gatter: geschlossen
      Weg: frei
    at: 817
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
        at: 817
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 25 km/h
        moving: true
        at: 817, 846-848
  - id: unklar
    kind: part
    title: Gatter offen oder Weg nicht frei
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: gatter-sicherung
        at: 817
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: gatter-sicherung
        at: 817
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: end
        basis: precaution
        finding: gatter-sicherung
        at: 817
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: gatter-sicherung
        at: 817

name: BÜ km 0,420
kind: crossing
aliases: ['Weidezufahrt km 0,420']
district: Anschlussbahn Adelheide
place: Privatweg (Weidezufahrt), km 0,420 der Anschlussbahn Adelheide
track: Anschlussbahn Annenheide – Adelheide
km: 0,420
at: 804
passages: 804
facts:
  - label: Sicherung
    value: Gatter, keine Technik
    securing: closure
    at: 804
  - label: Weg
    value: Privatweg, Weidezufahrt
    topic: other
    at: 804
indicators:
  Gatter:
    type: state
    article: plural
    title: Gatter
    at: 804
  Weg:
    type: state
    article: der
    title: Weg am BÜ
    at: 804
secured_when:
  - see:
      Gatter: geschlossen
      Weg: frei
    at: 804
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
        at: 804
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 25 km/h
        moving: true
        at: 804, 846-848
  - id: unklar
    kind: part
    title: Gatter offen oder Weg nicht frei
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: gatter-sicherung
        at: 804
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: gatter-sicherung
        at: 804
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: end
        basis: precaution
        finding: gatter-sicherung
        at: 804
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: gatter-sicherung
        at: 804

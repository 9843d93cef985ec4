name: BÜ km 1,500
kind: crossing
aliases: ['Weidezufahrt km 1,500']
district: Anschlussbahn Adelheide
place: Privatweg (Weidezufahrt), km 1,500 der Anschlussbahn Adelheide
track: Anschlussbahn Annenheide – Adelheide
km: 1,500
at: 808
passages: 808
facts:
  - label: Sicherung
    value: Gatter, keine Technik
    securing: closure
    at: 808
  - label: Weg
    value: Privatweg, Weidezufahrt
    topic: other
    at: 808
indicators:
  Gatter:
    type: state
    article: plural
    title: Gatter
    at: 808
  Weg:
    type: state
    article: der
    title: Weg am BÜ
    at: 808
secured_when:
  - see:
      Gatter: geschlossen
      Weg: frei
    at: 808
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
        at: 808
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 25 km/h
        moving: true
        warn: Zum BÜ Albertusweg ab der Rautentafel nur 20 km/h.
        at: 808, 846-848, 866-868
  - id: unklar
    kind: part
    title: Gatter offen oder Weg nicht frei
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: gatter-sicherung
        at: 808
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: gatter-sicherung
        at: 808
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: end
        basis: precaution
        finding: gatter-sicherung
        warn: Zum BÜ Albertusweg ab der Rautentafel nur 20 km/h.
        at: 808, 866-868
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: gatter-sicherung
        at: 808

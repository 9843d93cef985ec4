name: BÜ km 1,612
kind: crossing
aliases: ['Gemeindeweg km 1,612']
district: Anschlussbahn Adelheide
place: Gemeindeweg, km 1,612 der Anschlussbahn Adelheide
track: Anschlussbahn Annenheide – Adelheide
km: 1,612
at: 810
passages: 810
facts:
  - label: Sicherung
    value: Andreaskreuze, keine Technik
    topic: securing
    at: 810
  - label: Weg
    value: Gemeindeweg
    topic: other
    at: 810
indicators:
  Weg:
    type: state
    article: der
    title: Weg am BÜ
    at: 810
secured_when:
  - see:
      Weg: einsehbar und frei
    at: 810
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren, beide Richtungen
    steps:
      - id: sicht
        observe: Weg nach beiden Seiten beobachten
        see:
          Weg: einsehbar und frei
        secures: this
        moving: true
        divert: unklar
        how: 'Steht eine Pfeiftafel: pfeifen. Bei zwei Punkten darunter auf halbem Weg noch einmal.'
        'yes': Einsehbar und frei
        'no': Nicht frei oder keine Sicht
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 810, 273-275
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 25 km/h
        moving: true
        warn: Zum BÜ Albertusweg ab der Rautentafel nur 20 km/h.
        at: 810, 846-848, 866-868
  - id: unklar
    kind: part
    title: Weg nicht frei oder nicht einsehbar
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 810
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 810
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: end
        basis: precaution
        finding: andreaskreuz-sicherung
        warn: Zum BÜ Albertusweg ab der Rautentafel nur 20 km/h.
        at: 810, 866-868
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 810

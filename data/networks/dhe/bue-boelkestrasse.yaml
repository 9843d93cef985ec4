name: BÜ Boelkestraße
kind: crossing
aliases: ['km 3,630']
district: Anschlussbahn Adelheide
place: Boelkestraße
track: Anschlussbahn Annenheide – Adelheide
km: 3,630
at: 821
passages: 821
facts:
  - label: Sicherung
    value: Andreaskreuze, keine Technik
    topic: securing
    at: 821
  - label: Weg
    value: Gemeindeweg
    topic: other
    at: 821
indicators:
  Weg:
    type: state
    article: der
    title: Weg am BÜ
    at: 821
secured_when:
  - see:
      Weg: einsehbar und frei
    at: 821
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
        at: 821, 273-275
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 25 km/h
        moving: true
        at: 821, 846-848
  - id: unklar
    kind: part
    title: Weg nicht frei oder nicht einsehbar
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 821
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 821
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: end
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 821
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: andreaskreuz-sicherung
        at: 821

name: BÜ im Anschluss Stadt Delmenhorst
kind: crossing
aliases: [BÜ DHL-Außenlager]
district: Nebenanschlüsse Adelheide
place: Anschlussgleis der Stadt Delmenhorst
track: Anschluss Stadt Delmenhorst
at: 1007-1008, 1020-1021
passages: 1020-1023
facts:
  - label: Sicherung
    value: 'Posten: Der Rangierleiter geht voran'
    securing: posten
    at: 1020-1021
neighbours:
  - card: anschluss-stadt-delmenhorst
    where: im Anschlussgleis
    at: 1020-1021
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren, beide Richtungen
    steps:
      - id: posten
        flag: Vorangehen und den BÜ als Posten sichern
        who: Rangierleiter
        unstaffed: halt
        at: 1020-1023
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        next: end
        at: 1020-1021, 1027
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        at: 1020-1021

name: BÜ Ü47 Stephanikirchenweide
kind: crossing
aliases: [Ü47, Ü 47]
district: Überseestadt
place: Stephanikirchenweide
track: Kr Kellogg
at: 2593
facts:
  - label: Sicherung
    value: Keine Technik. Das Rangierpersonal sichert durch Posten.
    securing: posten
    at: 641, 1915, 2593
  - label: Art
    topic: other
    value: Anschlussgleis
    at: 2593
  - label: Beleuchtung
    topic: lighting
    value: keine
    at: 2593
restrictions:
  - kind: duty
    topic: consent
    before_trip: true
    text: 'Fdl If fragen: Gleis 200, die Zufahrt, ist ganz oder teilweise stillgelegt'
    basis: precaution
    finding: bue-ue47-offen
    at: 212, 591
findings:
  - id: bue-ue47-offen
    kind: gap
    text: Ob der BÜ Ü47 am Anschluss Kellogg noch befahren wird, bleibt offen. Seine Lage zum Prellbock ist nicht angegeben, und die Anlage 10b für Bedienfahrten fehlt.
    readings:
      - text: Anlage 4d führt ihn und zählt keinen BÜ als stillgelegt
        at: 2488, 2593
      - text: Die Zufahrt zum Anschluss, Gleis 200, ist ab einem Prellbock stillgelegt
        at: 212, 591
    follows: Wie an den BÜ im Gleis 200 wird vorsorglich erst der Fdl If gefragt. Danach sichern Posten.
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 641
      - id: freigabe
        call: Fdl If fragen, ob der BÜ befahren werden darf
        contact: fdl-if
        say: 'BÜ Ü47: Ist das Gleis befahrbar, und welche Betriebsanweisung gilt?'
        asks: true
        refused: gesperrt
        basis: precaution
        finding: bue-ue47-offen
        at: 212, 591
      - id: posten
        flag: BÜ durch Posten sichern
        who: Tf oder Rangierer
        unstaffed: halt
        at: 641, 1915, 2593
      - id: fahrt
        proceed: Zp 1 geben, dann BÜ befahren
        how: Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        max_speed: Schrittgeschwindigkeit
        basis: general
        rule: ril-408-4816
        next: end
        at: 641
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        basis: precaution
        finding: bue-ohne-posten
        next: end
        at: 641
      - id: gesperrt
        stop: BÜ nicht befahren
        why: Das Gleis kann stillgelegt sein.
        contact: fdl-if
        basis: precaution
        finding: bue-ue47-offen
        at: 212, 591

name: BÜ Hansator
kind: crossing
aliases: [Hansator, Ü10t, Ü 10t, Stephanikirchenweide]
district: Überseestadt
place: Stephanikirchenweide
track: Gleis 200 (BSAG)
km: 0,120
at: 1841, 2446, 2458
passages: 2437-2464
report_to: [bsag-leitstelle]
facts:
  - label: Einschaltung
    topic: crossing
    value: nicht angegeben
    at: 591, 2458
  - label: Sicherung
    value: Technisch gesichert, Bauart RBÜT-ÜS; laut Störungsblatt mit Lichtzeichen
    topic: securing
    at: 1832, 2458-2460
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2458-2463
procedures:
  - id: befahren
    kind: move
    title: Vor einer Fahrt im Gleis 200
    track: Gleis 200
    steps:
      - id: halt
        stop: BÜ nicht ohne Klärung befahren
        why: Einschaltung und Signale sind nicht angegeben, und das Gleis ist als stillgelegt geführt.
        contact: fdl-if
        basis: precaution
        finding: t-gleis-200
        at: 212, 591
      - id: fdl
        call: Fdl If nach Befahrbarkeit und Bedienung fragen
        contact: fdl-if
        say: 'BÜ Hansator: Ist Gleis 200 befahrbar, und welche Betriebsanweisung gilt?'
        basis: precaution
        finding: t-gleis-200
        at: 212, 591
  - id: stoerung
    kind: fault
    title: Anlage gestört
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 1843
      - id: freigabe
        call: Fdl If fragen, ob Gleis 200 befahren werden darf
        contact: fdl-if
        asks: true
        refused: gesperrt
        basis: precaution
        finding: t-gleis-200
        at: 212, 591
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2458-2463}
        unstaffed: kein-posten
        finding: t-gleis-200
        at: 1843
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 1843
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: bsag-leitstelle
        next: melden
        at: 1843, 2458
      - id: gesperrt
        stop: BÜ nicht befahren
        why: Das Gleis ist als stillgelegt geführt.
        contact: fdl-if
        basis: precaution
        finding: t-gleis-200
        at: 212, 591
      - id: melden
        call: Störung melden
        contact: bsag-leitstelle
        at: 1843
        finding: t-bsag-nummer

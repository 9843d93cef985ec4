name: BÜ Eduard-Schopf-Allee
kind: crossing
aliases: [Eduard-Schopf-Allee, Ü8t, Ü 8t, Stephanitor]
district: Überseestadt
place: Eduard-Schopf-Allee
track: Gleis 200 (BSAG)
km: 0,941
at: 297, 1839, 2388, 2400
passages: 2376-2408
report_to: [bsag-leitstelle]
facts:
  - label: Einschaltung
    topic: crossing
    value: nicht angegeben
    at: 591, 2400
  - label: Sicherung
    value: Technisch gesichert, Bauart RBÜT-ÜS; laut Störungsblatt mit Lichtzeichen und Schranken
    topic: securing
    at: 1832, 2400-2404
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2400-2407
  - label: Gefälle
    gradient: 40 ‰
    value: bis {gradient} zwischen Ls2 Kellogg und dem BÜ
    at: 293, 297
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
        say: 'BÜ Eduard-Schopf-Allee: Ist Gleis 200 befahrbar, und welche Betriebsanweisung gilt?'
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
          - {count: 1, at: 2400-2407}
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
        at: 1843, 2400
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

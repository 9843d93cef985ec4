name: BÜ Brennereiweg
kind: crossing
aliases: [Brennereiweg Harpstedt]
district: Anschluss DHEF
place: Brennereiweg, Harpstedt
track: Anschluss DHEF
at: 1251, 1278
passages: 1278-1279, 1296
report_to: [oebl, ebl]
facts:
  - label: Sicherung
    value: Posten, vor jedem Befahren
    securing: posten
    at: 1278-1279
neighbours:
  - card: anschluss-dhef
    where: zwischen Anschlussweiche und Halle
    at: 1243-1245
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren, beide Richtungen
    steps:
      - id: posten
        flag: BÜ Brennereiweg durch Posten sichern
        unstaffed: halt
        at: 1278-1279, 1296
      - id: fahrt
        proceed: BÜ befahren
        next: end
        warn: Vorher Achtungssignal geben, mit größter Vorsicht fahren.
        finding: brennereiweg-bahnhof
        at: 1278-1279, 203-205
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: oebl
        at: 1278-1279

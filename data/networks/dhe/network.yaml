format: 2
name: Delmenhorst-Harpstedter Eisenbahn
operator: Delmenhorst-Harpstedter Eisenbahn (DHE)
zone: Europe/Berlin
state: NI
origin: model-transcribed
review_by: 2027-12-25
document:
  title: Sammlung betrieblicher Vorschriften (SbV) der DHE
  date: nicht angegeben
  file: dhe.txt
  sha256: 41451c8cc49913df1a5be48690955079d429638b859742dd4144267478e62924
general_rules:
  ebo-11:
    name: EBO § 11
    edition: Stand nicht angegeben
    note: Die SbV verweist auch auf FV-NE § 44 und BÜV-NE § 14. Beide sind hier nicht wiedergegeben.
  dguv-214-089:
    name: DGUV Information 214-089, Abschnitt 5.5.1
    edition: Stand nicht angegeben
    note: Empfehlung der Unfallversicherung, keine Regel der DHE.
    values: ['3,0 m']
contacts:
  zugleiter:
    name: Zugleiter Harpstedt
    role: Zugleitstelle und Unfallmeldestelle
    phones: [04244 / 9355-17]
    radio:
      channel: 149,19 MHz
      call_sign: Harfe
    note: Nicht ständig besetzt. Dann kann ein Triebfahrzeug- oder Zugführer die Aufgabe übertragen bekommen.
    at: 51-53, 227, 230-231, 246, 279-281, 940-941
  oebl:
    name: Örtlicher Betriebsleiter (öBl)
    role: Notfallmanagement, Schienenbrüche, Anschluss DHEF
    note: Die Erreichbarkeit steht im ausgehängten Bereitschaftsplan oder in der Fahrplananordnung.
    at: 190-191, 283-284, 288-290, 1269-1271
  ebl:
    name: Eisenbahnbetriebsleiter (EBL)
    role: wird bei Bedarf nach dem öBl verständigt
    at: 839-840, 1269-1271
  werkstattleiter:
    name: Werkstattleiter
    role: vertritt den öBl bei Schienenbrüchen, hat den Ersatzschlüssel für den Anschluss DHEF
    at: 190-191, 1268-1269
  fdl-df:
    name: Fdl Delmenhorst Df
    role: Fahrdienstleiter der DB im Bahnhof Delmenhorst
    radio:
      channel: 149,19 MHz
    at: 49, 85-90, 230-232
  unterhaltungsdienst:
    name: Unterhaltungsdienst der DHE
    role: Störungen der EOW
    at: 832-834, 1108
  kasernenfeldwebel:
    name: Kasernenfeldwebel
    role: vor der Einfahrt in die Kaserne anzurufen
    at: 870-871
  standortverwaltung:
    name: Standortverwaltung der Bundeswehr
    role: Unfälle im Gleisanschluss der Bundeswehr
    at: 840-842
  stadt-delmenhorst:
    name: Stadt Delmenhorst
    role: Unfälle und Unregelmäßigkeiten in ihrem Anschluss
    at: 842-845
  luers:
    name: Additiv Chemie Luers
    role: Anschlussinhaber
    at: 843-845, 955-958
report_to: [zugleiter]
districts:
  - name: Anschluss DHEF
    report_to: [oebl, ebl]
    emergency: [zugleiter, oebl]
    at: 279, 1269-1271
rules:
  - kind: duty
    topic: conduct
    before_trip: true
    text: Die Strecke nur mit Streckenkenntnis befahren
    at: 138-142
  - kind: duty
    topic: signal
    text: 'Pfeiftafel mit zwei Punkten: auf halbem Weg zum BÜ noch einmal pfeifen'
    at: 273-275
  - kind: duty
    topic: faults
    text: Einen Schienenbruch umgehend dem öBl melden, in seiner Abwesenheit dem Werkstattleiter
    at: 189-191
posten:
  - text: Rote Warnweste und Signalflagge
    finding: posten-regel
    at: 864-865, 1021-1023
  - text: Dazu eine rot abgeblendete Signallampe
    light: dark
    at: 864-865, 1021-1023
  - text: Gut sichtbar am Straßenrand, am Andreaskreuz, mindestens 3,0 m von der Gleismitte
    basis: general
    rule: dguv-214-089
    at: 862-863
  - text: Die Straße erst bei großer Lücke oder stehendem Verkehr betreten
    basis: general
    rule: dguv-214-089
    at: 862-863
  - text: 'Erst „Anhalten“: ein Arm senkrecht hoch'
    arm: up
    basis: general
    rule: dguv-214-089
    at: 862-863
  - text: 'Dann „Halt“: ein Arm oder beide seitlich ausgestreckt'
    arm: out
    basis: general
    rule: dguv-214-089
    at: 862-863
  - text: 'Mehrere Richtungen: Steht das erste Fahrzeug, den Fahrer warten lassen, dann die nächste'
    basis: general
    rule: dguv-214-089
    at: 862-863
  - text: Verkehr anhalten, bis das erste Fahrzeug etwa die Straßenmitte erreicht
    basis: general
    rule: ebo-11
    at: 862-863
emergency:
  steps:
    - text: Fahrt anhalten und die eigene Sicherheit beachten
      basis: precaution
      finding: unfallmeldetafeln
      at: 286-290
    - text: Über Funk den Zugleiter („Harfe“) rufen. Unfall- und Gefahrenmeldungen gehen allen Gesprächen vor
      at: 235-236, 246, 279
    - text: 'Ohne Funk: andere Funkstelle, Telefon oder Handy nehmen'
      at: 247-248
    - text: 'Allein und in Not: die große rote Notruftaste am PNS-Gerät drücken'
      at: 291-292, 306-311
    - text: Ist die Zugleitung einem Triebfahrzeug- oder Zugführer übertragen, ist er die Unfallmeldestelle
      at: 279-281
    - text: Nach den Unfallmeldetafeln I bis III vorgehen
      at: 288-290
    - text: 'Unfall am BÜ mit Lichtanlage: möglichst sofort bahnfremde Zeugen für das rote Licht suchen'
      at: 445-448
    - text: 'Unfall auf der Anschlussbahn Adelheide: Auch die Standortverwaltung muss es umgehend erfahren, in den Anschlüssen der Stadt und von Luers auch der Anschließer'
      at: 838-845
    - text: 'Unfall im Anschluss DHEF: unverzüglich dem öBl melden, wenn nötig auch dem EBL'
      finding: dhef-meldeweg
      at: 1264-1271
  contacts: [zugleiter, oebl]
  at_once:
    - text: Fahrt anhalten
      basis: precaution
      finding: unfallmeldetafeln
      at: 286-290
    - text: 'Funk: „Harfe“ rufen'
      how: Zugleiter, 149,19 MHz. Im Anschluss DHEF auch den öBl
      at: 230-231, 235-236, 246, 279, 1264-1271
  events:
    - kind: collision
      steps:
        - text: Dem Zugleiter melden
          how: Funk „Harfe“, sonst Telefon
          at: 246-248, 279
        - text: 'Am BÜ mit Lichtanlage: sofort bahnfremde Zeugen suchen'
          how: Sie sollen das rote Licht bestätigen. Es erlischt 15 Sekunden nach dem Kontakt.
          at: 445-448
        - text: Nach den Unfallmeldetafeln I bis III vorgehen
          at: 288-290
        - text: Standortverwaltung verständigen
          how: Bei Luers und im Anschluss der Stadt auch den Anschließer
          districts: [Anschlussbahn Adelheide, Nebenanschlüsse Adelheide]
          at: 838-845
        - text: Dem öBl melden, wenn nötig auch dem EBL
          districts: [Anschluss DHEF]
          at: 1269-1271

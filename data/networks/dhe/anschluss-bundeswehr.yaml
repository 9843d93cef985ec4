name: Anschluss Bundeswehr Adelheide
kind: siding
aliases: [Kaserne Adelheide, Kasernenbereich, Anschlussbahn Annenheide – Adelheide, Strecke 3, 'km 3,742']
district: Anschlussbahn Adelheide
place: Kaserne Delmenhorst-Adelheide
track: Anschlussbahn Annenheide – Adelheide
at: 764-768, 776-779
passages: 764-901
facts:
  - label: Fahrten
    value: nur Rangierfahrten, vom Bahnhof Annenheide aus
    topic: other
    at: 846-848
  - label: Abzweig
    value: in km 3,742 der Strecke; die Anschlussbahn zählt ihre km neu
    topic: other
    at: 776-779, 793
  - label: Gesamtlänge
    value: 5270 Meter
    topic: other
    at: 782
  - label: Gleise
    value: Zuführungsgleis, Umfahrungsgleis, Ladegleise in der Kaserne
    topic: other
    at: 780-781
  - label: Weichen
    value: bis zum Kasernentor gerade und verschlossen, außer Weiche 3
    topic: other
    at: 828-829
  - label: Neigung
    value: steigt von km 0,712 bis 3,460 mit 1:800 bis 1:560 (bis etwa {gradient}), von km 4,100 bis 4,860 mit 1:845
    gradient: 1,8 ‰
    at: 793-799
  - label: Bögen
    value: Halbmesser mindestens 190 Meter
    topic: curve
    at: 791
restrictions:
  - kind: duty
    topic: gate
    text: Vor dem Kasernentor halten, Kasernenfeldwebel anrufen
    at: 869-871
  - kind: duty
    topic: gate
    text: Kasernentor nach der Durchfahrt sofort verschließen
    at: 872-874
  - kind: hazard
    topic: moving
    text: Das Gleis endet in km 5,270 an klappbaren Gleissperren
    at: 778-779
  - kind: info
    topic: other
    text: Für die Rückfahrt gelten dieselben Regeln sinngemäß
    at: 887-888
  - kind: duty
    topic: faults
    text: Fällt eine BÜ-Anlage aus, den BÜ vor jedem Befahren durch Posten sichern
    at: 862-863
neighbours:
  - card: weiche-annenheide
    where: Abzweig im Bahnhof Annenheide
    at: 776-777
  - card: weiche-3
    where: auf dem Weg zur Kaserne
    at: 828-831
  - card: tor-kaserne
    where: km 4,115
    at: 823
  - card: gleissperre-kaserne
    where: Gleisende
    at: 778-779
needs_no_securing:
  text: Vor dem Rangieren sind die Personen an, in und auf den Wagen zu warnen
  at: 878-881
preconditions:
  - before: proceed
    needs: gewarnt
    text: Erst die Personen an den Wagen warnen
    at: 878-880
procedures:
  - id: rangieren
    kind: move
    title: In der Kaserne rangieren
    steps:
      - id: warnen
        do: Personen an, in und auf den Wagen warnen
        who: Rangierleiter
        how: Wenn nötig, aussteigen lassen.
        sets: gewarnt
        at: 878-880
      - id: fahrt
        proceed: Besonders vorsichtig rangieren
        warn: Nicht abstoßen.
        at: 881-882
      - id: sichern
        do: Abgestellte Fahrzeuge sichern
        how: Mit Handbremse oder Radvorleger.
        at: 885-886
  - id: stoerung
    kind: fault
    title: Unfall oder Unregelmäßigkeit
    steps:
      - id: melden
        call: Unverzüglich dem Zugleiter melden
        contact: zugleiter
        who: Rangierleiter
        why: Der Zugleiter verständigt den örtlichen Betriebsleiter.
        at: 838-840
      - id: unfall
        choose: War es ein Unfall?
        options:
          - text: Es war ein Unfall
            next: standort
          - text: Kein Unfall
            next: end
        at: 840-842
      - id: standort
        call: Standortverwaltung verständigen
        contact: standortverwaltung
        substitute: zugleiter
        finding: rufnummern
        at: 840-842

name: Anschluss DHL
kind: siding
aliases: [DHL Logistics, Gewerbeimmobilien & Verwaltungsgesellschaft, Verladeanlage DHL]
district: Nebenanschlüsse Adelheide
place: DHL Logistics, beim BÜ Albertusweg
track: Anschluss DHL
km: 1,125
at: 1071-1075
passages: 1070-1172
facts:
  - label: Zufahrt
    value: EOW 1 in km 1,125, EOW 2 in km 1,375
    topic: other
    at: 1083-1086
  - label: Nutzlänge
    value: '{length}, ein Gleis'
    length: 160 m
    at: 1086-1091
  - label: Neigung
    value: waagerecht
    topic: gradient
    at: 1092
  - label: Bögen
    value: Halbmesser 150 m
    topic: curve
    at: 1095
restrictions:
  - kind: hazard
    topic: clearance
    text: Profil an der Rampe eingeschränkt; ihre Osttür muss zu sein
    at: 1096-1097, 1177-1178
  - kind: info
    topic: loading
    text: Die Seilzuganlage bedient nur unterwiesenes Personal des Anschließers. Es sichert danach die Wagen und löst das Seil
    at: 1214-1219
neighbours:
  - card: weiche-eow-1
    where: Seite Annenheide
    at: 1083-1084
  - card: weiche-eow-2
    where: Seite Adelheide
    at: 1085-1086
  - card: bue-albertusweg
    where: hinter der EOW 2
    at: 1085-1086
procedures:
  - id: einfahrt-eow-1
    same_as: weiche-eow-1/einfahrt-eow-1
  - id: ausfahrt-eow-1
    same_as: weiche-eow-1/ausfahrt-eow-1
  - id: einfahrt-eow-2
    same_as: weiche-eow-2/einfahrt-eow-2
  - id: ausfahrt-adelheide
    same_as: weiche-eow-2/ausfahrt-adelheide
  - id: ausfahrt-ueber-bue
    same_as: weiche-eow-2/ausfahrt-ueber-bue
  - id: abbruch
    same_as: weiche-eow-2/abbruch
  - id: stoerung-eow-1
    same_as: weiche-eow-1/stoerung
  - id: stoerung-eow-2
    same_as: weiche-eow-2/stoerung
  - id: stoerung-bue
    same_as: weiche-eow-2/stoerung-bue
  - id: unfall
    kind: fault
    title: Unfall oder Unregelmäßigkeit
    steps:
      - id: melden
        call: Unverzüglich dem Zugleiter melden
        contact: zugleiter
        who: Rangierleiter
        why: Der Zugleiter verständigt den örtlichen Betriebsleiter, dieser den Anschließer.
        at: 1109-1113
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

- id: ladegleise
  kind: speed
  speed: 5 km/h
  caption: im Ladegleis
  text: In Ladegleisen höchstens {speed}
  at: 593-596
  scope:
    kinds: [siding]
    cards: [bue-ue29, bue-ue32, bue-ue41, geschwindigkeiten, weiche-b1, weiche-b9..weiche-b11, weiche-f1, weiche-rm1]
    except: [ladestelle-gleis-19]
    at: 249, 276-278, 281-289, 1907, 2573, 2581, 4736
- id: heranschieben
  kind: speed
  speed: 10 km/h
  caption: zum Ablaufberg
  text: An den Ablaufberg mit höchstens {speed} heranschieben (Ortsbedienung)
  at: 593, 604
  scope:
    cards: [ablaufberg, dienstweg-i4d, geschwindigkeiten, gleis-17, gleis-88]
    at: 162-164, 2605
- id: abdruecken
  kind: speed
  speed: 5 km/h
  caption: beim Abdrücken
  text: Abdrücken mit {speed} (1,3 bis 1,5 m/s)
  at: 593, 598
  scope:
    like: [heranschieben]
- id: gleiswaage
  kind: speed
  speed: 5 km/h
  caption: Gleiswaage
  text: Über die Gleiswaage im Gleis 32 höchstens {speed}
  at: 593, 597
  scope:
    cards: [geschwindigkeiten, gleis-32-inlandshafen]
- id: gleis-148
  kind: speed
  speed: 10 km/h
  caption: Gleis 148
  text: 'Gleis 148: von BÜ Ü13 bis zum Prellbock höchstens {speed}'
  at: 593, 600
  scope:
    stretches: [gleis-148]
    cards: [geschwindigkeiten, ortsstellbereich-ueberseestadt]
    except: [bue-emder-strasse, bue-ue20, gleis-149-ueberseestadt]
    at: 2564, 3760
- id: gleis-148-ladungsverkehr
  kind: speed
  speed: 5 km/h
  caption: Ü16 bis Ü18
  text: 'Gleis 148: zwischen BÜ Ü16 und Ü18 höchstens {speed} (Ladungsverkehr)'
  at: 593, 599
  scope:
    cards: [bue-ue16, bue-ue17-1, bue-ue17-2, bue-ue18, geschwindigkeiten, gleis-148-ueberseestadt, ortsstellbereich-ueberseestadt]
    at: 2560-2561
- id: gleis-8
  kind: speed
  speed: 10 km/h
  caption: ab Weiche 71
  text: 'Gleis 8: von Weiche 71 bis zum Gleisabschluss höchstens {speed}'
  finding: gleis-8
  at: 593, 601
  scope:
    cards: [geschwindigkeiten, gleis-8-ueberseestadt, ortsstellbereich-ueberseestadt, weiche-71-gva]
- id: fabrikenufer
  kind: speed
  speed: 10 km/h
  caption: Gleise 21/221/222
  text: 'Gleise 21, 221, 222: von Weiche 60 bis einschließlich F1/F2 höchstens {speed}'
  at: 593, 602
  scope:
    stretches: [fabrikenufer]
    cards: [bue-ueberseetor-1, geschwindigkeiten, ortsstellbereich-ueberseestadt]
    except: [bue-ue29, bue-ue32, bue-ue41, bue-ue44]
    at: 1907, 2573, 2581, 2590
- id: ueberseetor
  kind: speed
  speed: 10 km/h
  caption: zum Inlandshafen
  text: 'Gleis 20 zum Inlandshafen: vom Lf 4 bis zum Ende des BÜ Überseetor 1 höchstens {speed}'
  at: 593, 603, 3854, 3889, 3898
  scope:
    cards: [bue-ueberseetor-1, geschwindigkeiten, gleis-20-ueberseestadt, ortsstellbereich-ueberseestadt]
- id: goosestrasse
  kind: speed
  speed: 20 km/h
  caption: zum Inlandshafen
  text: Vom BÜ Goosestraße I bis zum Ende des BÜ Ludwig-Plate-Straße höchstens {speed}
  at: 605, 3300, 3515, 3530, 3537
  scope:
    cards: [bue-goosestrasse-i, bue-ludwig-plate-strasse, geschwindigkeiten, gleis-415, gleis-434, ortsstellbereich-ueberseestadt, weiche-234-gva]
    at: 3266, 3301
- id: gleis-233
  kind: speed
  speed: 20 km/h
  caption: Gleis 233
  text: Im Gleis 233 höchstens {speed}
  finding: t-gleis-233-20
  at: 3351, 3414
  scope:
    stretches: [gleis-233]
    cards: [geschwindigkeiten, ortsstellbereich-unterer-bahnhof]
- id: einfahrt-7-8
  kind: speed
  when: train
  speed: 30 km/h
  caption: Einfahrt
  text: Einfahrt auf Hp 2 am Signal A mit höchstens {speed} (Zs 3, Kennziffer 3)
  at: 1102-1104
  scope:
    cards: [gleis-7-inlandshafen, gleis-8-inlandshafen]

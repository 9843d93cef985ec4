name: Ladegleis ROS775
kind: track
aliases: [Gleis ROS775, Freiladegleis Roß, Ladestelle Roß]
district: Roß
place: Ortsstellbereich Roß
track: ROS775
at: 554-555, 1845, 4238-4239
passages: 553-556, 1845, 4237-4306
report_to: [ww-hsw]
facts:
  - label: Schlüssel
    topic: keys
    value: für die Weiche ROS050W beim Ww Hsw anmelden und am Stw Hsw abholen
    at: 4242-4244, 4261-4263, 4274-4275
  - label: Nutzlänge
    length: 416 m
    at: 1845
  - label: Verwendung
    topic: other
    value: Ladegleis, Zusatzanlage nach 408.4813
    at: 1845, 4253-4254
restrictions:
  - kind: info
    topic: length
    text: Die Unterlage nennt an anderer Stelle etwa 443 m
    finding: ros775-laenge
    at: 554-555, 1845, 4239
  - kind: info
    topic: loading
    text: Laden ist hier erlaubt. Straßenfahrzeuge können das Gleis nicht befahren.
    at: 554-556, 1425-1427
neighbours:
  - card: weiche-ros050w
    where: Zugangsweiche
    at: 4276-4277
  - card: gleissperre-ros775
    where: im Gleis
    at: 4247
findings:
  - id: ros775-laenge
    kind: contradiction
    text: Für das Ladegleis stehen zwei nutzbare Längen.
    readings:
      - text: Textteil und Anweisung nennen etwa 443 m.
        at: 554-555, 4238-4239
      - text: Das Gleisverzeichnis nennt 416 m.
        at: 1845
    follows: 'Die Karte nennt 416 m: Das Gleisverzeichnis ist neuer als die Anweisung und der Wert der kleinere.'
    crew: Für das Ladegleis sind zwei Längen genannt. Mit 416 m rechnen.
same_procedures_as: weiche-ros050w

# yaml-language-server: $schema=schema/network.schema.json
# Ein frei erfundenes Netz zum Lernen und Abschreiben. "at" nennt die Zeilen in sources/beispielbahn.txt.
format: 2
# Die Kennung steht auf jedem Schild und ändert sich nie.
id: probe
name: Beispielbahn (erfunden)
operator: Beispielbahn GmbH (erfunden)
zone: Europe/Berlin
state: HH
origin: operator
# Vor jedem neuen Paket um eins erhöhen.
edition: 1
document:
  title: Bedienungsanweisung der Beispielbahn
  date: 2027-03-01
  file: neu.txt
  sha256: aae614d5ca6cbe73a871fa753c9ce17b113387f31ef9dba1ad26d705658c585a
contacts:
  leitstelle:
    name: Leitstelle Beispielbahn
    phones: [040 66969 100]
    at: 7
report_to: [leitstelle]
# Was für jede Fahrt gilt. Regeln für bestimmte Anlagen stehen in rules/.
rules:
  - kind: speed
    speed: 10 km/h
    text: Höchstens {speed}
    at: 7-8
posten:
  - text: Gut sichtbar auf die Straße, Verkehr anhalten
    at: 10
  - text: Mit rot leuchtender Handlampe
    light: dark
    at: 10-11
emergency:
  steps:
    - text: Sofort halten, Leitstelle rufen
      at: 9
  contacts: [leitstelle]
  at_once:
    - text: Fahrt anhalten
      at: 9

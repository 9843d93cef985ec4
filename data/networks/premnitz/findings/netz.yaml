- id: keine-anzeige
  kind: gap
  cards: [bue-1, bue-30]
  text: Für BÜ 1 und BÜ 30 fehlt, woran das Personal die Sicherung erkennt. Signal oder Lampe und das Sollbild sind zu ergänzen.
  readings:
    - text: 'BÜ 1: nur Bauform und Einschalttasten'
      at: 10-14
    - text: 'BÜ 30: nur Bauform und Einschalttasten'
      at: 190-193
  follows: Die Karten werten das Einschalten nicht als Sicherung und verlangen vorsorglich einen Posten.
  crew: Verlangt ist nur die Taste. Eine Anzeige für „gesichert“ ist nicht genannt.
- id: keine-stoerungsregel
  kind: gap
  cards: [bue-1, bue-30]
  text: Für BÜ 1 und BÜ 30 ist nur die Meldung einer Störung geregelt, nicht das Befahren des gestörten BÜ.
  readings:
    - text: 'BÜ 1: nur die Meldung'
      at: 15-18
    - text: 'BÜ 30: nur die Meldung'
      at: 194-197
  follows: Die Karten verlangen vorsorglich einen Posten, wie ihn derselbe Anhang für die anderen BÜ beschreibt.
  crew: Ein Störungsverfahren ist hier nicht angegeben. Der Posten ist unsere Vorsichtsmaßnahme.
- id: ausschalten
  kind: gap
  cards: [bue-1, bue-3, bue-6, bue-16, bue-17, bue-30]
  text: Für keinen BÜ ist geregelt, wie er ohne Fahrt oder bei versagender Ausschaltung ausgeschaltet wird. Für BÜ 1 und BÜ 30 fehlt auch die reguläre Ausschaltung.
  readings:
    - text: BÜ 3 schaltet nur durch die Fahrt aus
      at: 61-62
    - text: BÜ 16 ebenso
      at: 233-234
    - text: BÜ 1 nennt nur das Einschalten
      at: 13-14
  follows: Die Karten nennen keine Taste und lassen den eingeschalteten BÜ melden.
  crew: Eine Ausschalttaste ist nicht angegeben.
- id: dss-bue-3
  kind: contradiction
  cards: [bue-3]
  text: Der Einschaltkontakt an der Weiche W 1 hat zwei Nummern und zwei Lagen. DSS 4 dient außerdem zum Ausschalten.
  readings:
    - text: DSS 4, vor der Weichenspitze
      at: 64-66
    - text: DSS 2, in der Weiche
      at: 80-84
    - text: DSS 4 schaltet aus
      at: 61-62, 77-78
  follows: Die Karte nennt für die Fahrt zum Bahnhof keine Nummer, sondern die Rautentafel. Bei der UT 2 bleibt sie bei DSS 2.
- id: ut-stoerung
  kind: gap
  cards: [bue-3]
  text: Es fehlt, was gilt, wenn die ÜL 2 nicht aufleuchtet oder nicht erlischt. Auch der Standort der ET 2 fehlt.
  readings:
    - text: Nur der Regelfall ist beschrieben
      at: 83-93
  follows: Die Karte lässt vorsorglich anhalten und melden.
  crew: Für diese Störung ist kein Verfahren angegeben.
- id: richtung-bue-16
  kind: contradiction
  cards: [bue-16]
  text: Inhaltsverzeichnis und Überschriften ordnen die Übergabegruppe entgegengesetzten Richtungen zu. Das Verzeichnis gleicht dem des BÜ 6.
  readings:
    - text: 'Verzeichnis: Nr. 1 führt in die Übergabegruppe, Nr. 2 aus ihr heraus'
      at: 221-222
    - text: 'Überschrift: Nr. 2 führt zur Übergabegruppe'
      at: 225, 235
  follows: Die Karte folgt den Überschriften des Bedientextes.
  crew: Die Richtungsangaben widersprechen sich. Die Taste auf der eigenen Seite des BÜ bedienen.
- id: et-bue-17
  kind: contradiction
  cards: [bue-17]
  text: Beide Richtungen nennen eine ET 1, aber an verschiedenen Orten. Die Beschriftung ist vor Ort zu prüfen.
  readings:
    - text: Links, über der Straße am Signal 4
      at: 287-288
    - text: Rechts vom Gleis
      at: 297-298
  follows: Die Karte nennt beide Male ET 1, mit dem Ort der jeweiligen Richtung.
  crew: Die Unterlage nennt die Tasten beider Richtungen ET 1. Nach dem Ort gehen.
- id: nummer-vistrastrasse
  kind: contradiction
  cards: [bue-16, bue-17]
  text: Die Anleitung des BÜ 17 gibt der Vistrastraße einmal die Nummer 17 und einmal die 16.
  readings:
    - text: Vistrastraße als BÜ 17
      at: 281, 285
    - text: Vistrastraße als BÜ 16, Wolprylastraße als BÜ 17
      at: 269, 295
  follows: 'Die Karten folgen den Titeln der Anleitungen: BÜ 16 Vistrastraße, BÜ 17 Wolprylastraße.'
- id: vistrastrasse
  kind: gap
  cards: [bue-16, bue-30]
  text: Zwei BÜ mit verschiedener Technik heißen Vistrastraße. Gleis und Kilometer fehlen bei beiden.
  readings:
    - text: BÜ 30
      at: 184, 190-193
    - text: BÜ 16
      at: 209, 226-231
  follows: Es gibt zwei Karten, unterschieden nach der Nummer.
  crew: Zwei BÜ heißen Vistrastraße. Auf die Nummer achten.
- id: schluessel
  kind: gap
  cards: [bue-1, bue-3, bue-6, bue-16, bue-17, bue-30]
  text: Es fehlt, ob die Einschalttasten einen Schlüssel brauchen und welcher in die UT 2 passt.
  readings:
    - text: 'UT 2: Schlüssel ohne Bezeichnung'
      at: 84-86
    - text: Einschalttaste ohne Angabe
      at: 227-229
  follows: Die Karten sagen „nicht angegeben“.
- id: kontrolllampe
  kind: gap
  cards: [bue-16, bue-17]
  text: Ort und Farbe der Kontrolllampe und die Dauer der Räumzeit fehlen. So bleibt offen, ab wann eine Störung vorliegt.
  readings:
    - text: BÜ 16
      at: 229-231
    - text: BÜ 17
      at: 289-291
  follows: Die Karten verlangen, dass die Lampe leuchtet, ohne Farbe und Wartezeit.
- id: geschwindigkeit
  kind: gap
  cards: [bue-3, bue-6]
  text: Eine Höchstgeschwindigkeit steht nur beim BÜ 3. Beim ebenfalls vom Fahrzeug eingeschalteten BÜ 6 fehlt sie.
  readings:
    - text: 'BÜ 3: 20 km/h'
      at: 59-60
    - text: 'BÜ 6: keine Angabe'
      at: 139-148
  follows: Nur die Karte des BÜ 3 nennt eine Geschwindigkeit.
- id: geschwindigkeit-posten
  kind: gap
  cards: [bue-3]
  text: Die Höchstgeschwindigkeit steht nur bei der Fahrt mit wirkender Anlage. Für die Fahrt mit Posten fehlt eine Angabe.
  readings:
    - text: 'Wirkende Anlage: 20 km/h'
      at: 59-60, 75-76
    - text: 'Mit Posten: keine Angabe, er darf ab Straßenmitte aufsteigen'
      at: 99-104
  follows: Die Karte nennt 20 km/h nur für die wirkende Anlage und rät mit Posten zu langsamer Fahrt.
  crew: 'Mit Posten ist keine Geschwindigkeit angegeben. Unser Rat: langsam fahren, nie schneller als sonst.'
- id: posten-dunkelheit
  kind: gap
  text: Für den Posten ist nur die Flagge genannt. Ein Signalmittel für die Dunkelheit fehlt.
  readings:
    - text: Weste, Zeichen und Flagge
      at: 100-104
  follows: Die Karten nennen die rote Handlampe, als Empfehlung der DGUV.
- id: notfall
  kind: gap
  text: Der Anhang regelt nur Störungsmeldungen, kein Verhalten bei Unfall oder Gefahr.
  readings:
    - text: Meldestellen für Störungen
      at: 15-26
  follows: Der Notruf lässt vorsorglich anhalten und nennt dieselben Meldestellen.
- id: gleistore
  kind: gap
  text: Der Titel kündigt Gleistore an, der Text enthält keines. Auch Herausgeber und Stand des Anhangs fehlen.
  readings:
    - text: Titel
      at: 1-2
  follows: Es gibt keine Karte für ein Tor. Betreiber und Stand sind als „nicht angegeben“ geführt.
- id: bue-0
  kind: extraction
  cards: [bue-3]
  text: Das Signal Bü 0 ist mit dem Buchstaben O geschrieben, das Signal Bü 1 wie der Bahnübergang BÜ 1.
  readings:
    - text: Signalnamen im Störungsfall
      at: 97-98
  follows: Die Karten schreiben die Signale Bü 0 und Bü 1.

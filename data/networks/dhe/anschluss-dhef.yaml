name: Anschluss DHEF
kind: siding
aliases: [Eisenbahnfreunde, Delmenhorst-Harpstedter Eisenbahnfreunde, Fahrzeughalle Harpstedt, 'km 21,917']
district: Anschluss DHEF
place: Bahnhof Harpstedt, Anschluss der Eisenbahnfreunde
track: Anschluss DHEF
km: 21,917
at: 1222-1225, 1233
passages: 1221-1298
report_to: [oebl, ebl]
facts:
  - label: Nutzlänge
    value: zwei Hallengleise mit je {length} und Prellbock
    length: 45 m
    at: 1248-1250
  - label: Halle
    value: waagerecht
    topic: gradient
    at: 1245-1246
  - label: Bögen
    value: Halbmesser ca. 140 m
    topic: curve
    at: 1247-1248
  - label: Bedienung
    value: durch die DHE, auf Antrag des Anschließers
    topic: other
    at: 1264, 1274
  - label: Hemmschuhe
    value: zwei, an den gelben Pfosten bei der Übergabestelle
    topic: holding
    at: 1336-1337
neighbours:
  - card: weiche-dhef
    where: Anschlussweiche
    at: 1233-1235
  - card: gleissperre-dhef
    where: hinter der Weiche
    at: 1240-1242
  - card: bue-brennereiweg
    where: im Anschlussgleis
    at: 1235-1236
  - card: gleisbremsschuhe-dhef
    where: vor der Halle
    at: 1251-1252
  - card: tor-dhef-halle
    where: Halleneinfahrt
    at: 1259
controls:
  Anschlussweiche:
    title: Anschlussweiche und Gleissperre
    place: km 21,917
    key: Zugführerschlüssel
    how: Ein Ersatzschlüssel liegt beim Werkstattleiter.
    at: 1233-1234, 1266-1269, 1267-1268
indicators:
  Gleissperre:
    type: state
    article: die
    title: Gleissperre
    at: 1240-1242
  Weiche:
    type: state
    article: die
    title: Anschlussweiche
    at: 1233-1235
  Gleisbremsschuh:
    type: state
    article: der
    title: Gleisbremsschuh des Gleises
    at: 1251-1255
  Hallentor:
    type: state
    article: das
    title: Hallentor
    at: 1284-1285
secured_when:
  - see:
      Gleisbremsschuh: abgelegt
      Hallentor: ganz offen und festgelegt
    at: 1284-1286
procedures:
  - id: einfahrt
    kind: move
    title: In die Halle
    from: Bf Harpstedt
    to: Halle DHEF
    steps:
      - id: auf
        do: Weiche und Gleissperre aufschließen und umstellen
        control: Anschlussweiche
        opens: weiche-dhef/offen
        how: Beide stehen in Folgeabhängigkeit. Die Reihenfolge ist nicht angegeben.
        finding: dhef-folge
        at: 1266-1268
      - id: lage
        observe: Weiche und Gleissperre ansehen
        see:
          Gleissperre: abgelegt
          Weiche: zum Anschluss
        fault: stoerung
        secures: weiche-dhef
        'yes': Weiche liegt richtig, Sperre ab
        'no': Weiche falsch oder Sperre liegt auf
        basis: precaution
        finding: handanlagen-blick
        at: 1240-1242, 1266-1268
      - id: schieben
        proceed: Bis vor den BÜ Brennereiweg schieben
        passes: weiche-dhef
        how: Ein Rangierer besetzt die Spitze oder geht voran.
        at: 1274-1277
      - id: posten
        flag: BÜ Brennereiweg durch Posten sichern
        unstaffed: halt
        secures: bue-brennereiweg
        at: 1278-1279, 1296
      - id: fahrt
        proceed: BÜ befahren, vor den Gleisbremsschuhen halten
        passes: bue-brennereiweg
        warn: Vorher Achtungssignal geben, mit größter Vorsicht fahren.
        finding: brennereiweg-bahnhof
        at: 1278-1279, 1251-1252, 203-205
      - id: warnen
        do: Personen an und in den Fahrzeugen warnen
        who: Rangierleiter
        how: Wenn nötig, aussteigen lassen.
        at: 1281-1283
      - id: schuh
        do: Gleisbremsschuh des Hallengleises ablegen
        opens: gleisbremsschuhe-dhef/abgelegt
        at: 1284, 1252-1255
      - id: tor
        do: Hallentor ganz öffnen und festlegen
        at: 1284-1285
      - id: halle
        observe: Gleisbremsschuh und Tor ansehen
        see:
          Gleisbremsschuh: abgelegt
          Hallentor: ganz offen und festgelegt
        fault: stoerung
        secures: this
        'yes': Schuh abgelegt, Tor offen und fest
        'no': Schuh liegt auf oder Tor nicht fest offen
        basis: precaution
        finding: handanlagen-blick
        at: 1284-1286
      - id: hallenfahrt
        proceed: Hallengleis befahren
        passes: this
        max_speed: Schrittgeschwindigkeit
        warn: Das Tor ist nur 4,20 m hoch.
        at: 1284-1287
      - id: sichern
        do: Abgestellte Wagen sichern
        how: Mit Handbremse oder Hemmschuhen.
        next: end
        at: 1291-1292
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: oebl
        at: 1278-1279
  - id: ausfahrt
    kind: move
    title: Zurück in den Bahnhof
    from: Halle DHEF
    to: Bf Harpstedt
    steps:
      - id: zustimmung
        call: Zustimmung des Zugleiters einholen
        contact: zugleiter
        asks: true
        refused: warten
        say: Dürfen wir aus dem Anschluss DHEF in den Bahnhof zurück?
        at: 1294-1295
      - id: warnen
        do: Personen an und in den Fahrzeugen warnen
        who: Rangierleiter
        how: Wenn nötig, aussteigen lassen.
        at: 1281-1283
      - id: oeffnen
        do: Gleisbremsschuh ablegen, Tor ganz öffnen und festlegen
        opens: gleisbremsschuhe-dhef/abgelegt
        only_if: der Schuh aufliegt oder das Tor nicht fest offen ist
        at: 1284-1286
      - id: halle
        observe: Gleisbremsschuh und Tor ansehen
        see:
          Gleisbremsschuh: abgelegt
          Hallentor: ganz offen und festgelegt
        secures: this
        'yes': Schuh abgelegt, Tor offen und fest
        'no': Schuh liegt auf oder Tor nicht fest offen
        basis: precaution
        finding: handanlagen-blick
        fault: stoerung
        at: 1284-1286
      - id: hallenfahrt
        proceed: Aus der Halle bis vor den BÜ fahren
        max_speed: Schrittgeschwindigkeit
        warn: Das Tor ist nur 4,20 m hoch.
        at: 1284-1287
      - id: schuh-auf
        do: Gleisbremsschuhe unverzüglich wieder auflegen
        closes: gleisbremsschuhe-dhef/abgelegt
        why: Die Gleisbremsschuhe schützen den BÜ Brennereiweg vor ablaufenden Wagen.
        warn: 'Vorsorglich: erst wenn das letzte Fahrzeug an ihnen vorbei ist.'
        at: 1251-1255, 1296-1297
      - id: posten
        flag: BÜ Brennereiweg durch Posten sichern
        unstaffed: halt
        secures: bue-brennereiweg
        at: 1278-1279, 1296
      - id: fahrt
        proceed: BÜ Brennereiweg befahren
        passes: bue-brennereiweg
        warn: Vorher Achtungssignal geben, mit größter Vorsicht fahren.
        finding: brennereiweg-bahnhof
        at: 1296, 203-205
      - id: lage
        observe: Weiche und Gleissperre ansehen
        how: Sind beide verschlossen, mit dem Zugführerschlüssel aufschließen und umstellen.
        see:
          Gleissperre: abgelegt
          Weiche: zum Anschluss
        fault: stoerung
        secures: weiche-dhef
        'yes': Weiche liegt richtig, Sperre ab
        'no': Weiche falsch oder Sperre liegt auf
        basis: precaution
        finding: handanlagen-blick
        opens: weiche-dhef/offen
        at: 1240-1242, 1266-1268
      - id: bahnhof
        proceed: In den Bahnhof fahren
        passes: weiche-dhef
        next: abschluss/zu
        at: 1294-1295
      - id: warten
        stop: Im Anschluss bleiben
        why: Der Zugleiter hat nicht zugestimmt.
        contact: zugleiter
        next: end
        at: 1294-1295
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: oebl
        at: 1278-1279
  - id: abbruch
    kind: cancel
    title: Bedienung abbrechen
    steps:
      - id: stehen
        do: Fahrt anhalten, dann den Bereich räumen
        next: abschluss
        basis: precaution
        finding: abbruch
        warn: Nichts zurückstellen, solange ein Fahrzeug darauf oder darin steht.
        how: Zurück in den Bahnhof nur mit Zustimmung des Zugleiters, über den BÜ Brennereiweg nur mit Posten.
        at: 1296-1298, 1294-1296
  - id: abschluss
    kind: close
    title: Nach der Bedienung
    steps:
      - id: schuh-auf
        do: Gleisbremsschuhe unverzüglich wieder auflegen
        closes: gleisbremsschuhe-dhef/abgelegt
        why: Die Gleisbremsschuhe schützen den BÜ Brennereiweg vor ablaufenden Wagen.
        at: 1251-1255, 1296-1297
      - id: zu
        do: Weiche und Gleissperre in Grundstellung verschließen
        control: Anschlussweiche
        closes: weiche-dhef/offen
        at: 1298
  - id: stoerung
    kind: fault
    title: Störung, Unfall oder Unregelmäßigkeit
    steps:
      - id: halt
        stop: Nicht weiterfahren
        why: Der Fahrweg ist nicht sicher.
        contact: oebl
        basis: precaution
        finding: handanlagen-stoerung
        at: 1269-1271
      - id: melden
        call: Unregelmäßigkeit unverzüglich melden
        contact: oebl
        substitute: ebl
        who: Triebfahrzeugführer
        how: Wenn nötig, zusätzlich dem EBL.
        at: 1269-1271

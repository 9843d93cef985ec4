name: Gleisbremsschuhe DHEF
kind: derailer
aliases: [Gleisbremsschuh, Gleisbremsschutz]
district: Anschluss DHEF
place: Bahnhof Harpstedt, Anschluss der Eisenbahnfreunde
track: Anschluss DHEF
at: 1251-1252
passages: 1251-1258, 1284-1286, 1296-1297
report_to: [oebl, ebl]
facts:
  - label: Grundstellung
    value: aufgelegt, in beiden Gleisen
    topic: normal_position
    at: 1251-1255
  - label: Lage
    value: ca. 5,00 m vor der Halle
    topic: other
    at: 1251-1252
neighbours:
  - card: tor-dhef-halle
    where: ca. 5,00 m dahinter
    at: 1251-1252
indicators:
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
items:
  abgelegt:
    text: Gleisbremsschuh DHEF ist abgelegt
    close: Wieder aufgelegt
    closed_by: auflegen
    at: 1252-1255
procedures:
  - id: ablegen
    kind: move
    title: Hallengleis befahren
    steps:
      - id: warnen
        do: Personen an und in den Fahrzeugen warnen
        who: Rangierleiter
        how: Wenn nötig, aussteigen lassen.
        at: 1281-1283
      - id: schuh
        do: Gleisbremsschuh des Hallengleises ablegen
        opens: abgelegt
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
        secures: [this, tor-dhef-halle]
        'yes': Schuh abgelegt, Tor offen und fest
        'no': Schuh liegt auf oder Tor nicht fest offen
        basis: precaution
        finding: handanlagen-blick
        at: 1284-1286
      - id: hallenfahrt
        proceed: Hallengleis befahren
        passes: [this, tor-dhef-halle]
        max_speed: Schrittgeschwindigkeit
        warn: Das Tor ist nur 4,20 m hoch.
        at: 1284-1287
  - id: abbruch
    kind: cancel
    title: Bedienung abbrechen
    steps:
      - id: stehen
        do: Fahrt anhalten, dann den Bereich räumen
        next: auflegen
        basis: precaution
        finding: abbruch
        warn: Nichts zurückstellen, solange ein Fahrzeug darauf oder darin steht.
        how: Zurück in den Bahnhof nur mit Zustimmung des Zugleiters, über den BÜ Brennereiweg nur mit Posten.
        at: 1252-1255, 1294-1296
  - id: auflegen
    kind: close
    title: Gleisbremsschuhe auflegen
    steps:
      - id: schuh-auf
        do: Gleisbremsschuhe unverzüglich wieder auflegen
        closes: abgelegt
        why: Die Gleisbremsschuhe schützen den BÜ Brennereiweg vor ablaufenden Wagen.
        at: 1251-1255, 1296-1297
  - id: stoerung
    kind: fault
    title: Gleisbremsschuh oder Tor gestört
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

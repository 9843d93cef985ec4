name: Anschlussweiche DHEF
kind: switch
aliases: [Weiche Eisenbahnfreunde, 'km 21,917']
district: Anschluss DHEF
place: Bahnhof Harpstedt, Anschluss der Eisenbahnfreunde
track: Anschluss DHEF
km: 21,917
at: 1233-1235
passages: 1233-1235, 1266-1269, 1298
report_to: [oebl, ebl]
facts:
  - label: Grundstellung
    value: verschlossen
    topic: normal_position
    at: 1234
  - label: Abhängigkeit
    value: Folgeabhängigkeit mit der Gleissperre
    topic: other
    at: 1266-1267
  - label: Bauart
    value: Linksweiche, ortsgestellt
    topic: other
    at: 1234
neighbours:
  - card: gleissperre-dhef
    where: abhängig
    at: 1240-1242
  - card: anschluss-dhef
    where: zweigt hier nach Norden ab
    at: 1233-1235
controls:
  Anschlussweiche:
    title: Anschlussweiche und Gleissperre
    place: km 21,917
    key: Zugführerschlüssel
    how: Ein Ersatzschlüssel liegt beim Werkstattleiter.
    at: 1233-1234, 1266-1269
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
secured_when:
  - see:
      Gleissperre: abgelegt
      Weiche: zum Anschluss
    at: 1240-1242, 1266-1268
items:
  offen:
    text: Anschlussweiche und Gleissperre DHEF sind aufgeschlossen
    close: Beide in Grundstellung verschlossen
    closed_by: grundstellung
    at: 1266-1268, 1298
procedures:
  - id: einfahrt
    kind: move
    title: In den Anschluss
    steps:
      - id: auf
        do: Weiche und Gleissperre aufschließen und umstellen
        control: Anschlussweiche
        opens: offen
        how: Beide stehen in Folgeabhängigkeit. Die Reihenfolge ist nicht angegeben.
        finding: dhef-folge
        at: 1266-1268
      - id: lage
        observe: Weiche und Gleissperre ansehen
        see:
          Gleissperre: abgelegt
          Weiche: zum Anschluss
        fault: stoerung
        secures: [this, gleissperre-dhef]
        'yes': Weiche liegt richtig, Sperre ab
        'no': Weiche falsch oder Sperre liegt auf
        basis: precaution
        finding: handanlagen-blick
        at: 1240-1242, 1266-1268
      - id: fahrt
        proceed: In den Anschluss schieben
        how: Ein Rangierer besetzt die Spitze oder geht voran.
        warn: Den BÜ Brennereiweg durch Posten sichern.
        passes: [this, gleissperre-dhef]
        at: 1274-1279
  - id: ausfahrt
    kind: move
    title: Zurück in den Bahnhof
    steps:
      - id: zustimmung
        call: Zustimmung des Zugleiters einholen
        contact: zugleiter
        asks: true
        refused: warten
        say: Dürfen wir aus dem Anschluss DHEF in den Bahnhof zurück?
        warn: Auf dem Rückweg die Gleisbremsschuhe wieder auflegen und den BÜ Brennereiweg durch Posten sichern.
        at: 1294-1295, 1296-1297
      - id: lage
        observe: Weiche und Gleissperre ansehen
        how: Sind beide verschlossen, mit dem Zugführerschlüssel aufschließen und umstellen.
        see:
          Gleissperre: abgelegt
          Weiche: zum Anschluss
        fault: stoerung
        secures: [this, gleissperre-dhef]
        'yes': Weiche liegt richtig, Sperre ab
        'no': Weiche falsch oder Sperre liegt auf
        basis: precaution
        finding: handanlagen-blick
        opens: offen
        at: 1240-1242, 1266-1268
      - id: fahrt
        proceed: In den Bahnhof fahren
        next: grundstellung
        passes: [this, gleissperre-dhef]
        at: 1294-1295
      - id: warten
        stop: Im Anschluss bleiben
        why: Der Zugleiter hat nicht zugestimmt.
        contact: zugleiter
        at: 1294-1295
  - id: abbruch
    kind: cancel
    title: Bedienung abbrechen
    steps:
      - id: stehen
        do: Fahrt anhalten, dann den Bereich räumen
        next: grundstellung
        basis: precaution
        finding: abbruch
        warn: Nichts zurückstellen, solange ein Fahrzeug darauf oder darin steht.
        how: Zurück in den Bahnhof nur mit Zustimmung des Zugleiters, über den BÜ Brennereiweg nur mit Posten.
        at: 1298, 1294-1296
  - id: grundstellung
    kind: close
    title: Weiche und Gleissperre verschließen
    steps:
      - id: zu
        do: Weiche und Gleissperre in Grundstellung verschließen
        control: Anschlussweiche
        closes: offen
        at: 1298
  - id: stoerung
    kind: fault
    title: Weiche oder Gleissperre gestört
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

- id: notruf-weg
  kind: gap
  text: Für die Meldung einer Gefahr ist kein Meldeweg festgelegt. Auch die Rufnummer der Notfallmeldestelle fehlt.
  readings:
    - text: Die Meldung geht an Fdl oder Ww, das Mittel ist nicht genannt.
      at: 325-330
    - text: GSM-R bietet hier weder Notruf noch Gruppenruf.
      at: 715-717
  follows: Die Notfallseite nennt zuerst den Funk, weil dort auch andere Fahrten mithören können, danach das Telefon.
- id: funkverzeichnis
  kind: extraction
  text: Das Rangierfunkverzeichnis (Anhang 2-4) fehlt im vorliegenden Text. Rufnamen und die Rangierfunkkanäle von Hsf und Hsw außerhalb der Ortsstellbereiche sind deshalb unbekannt.
  readings:
    - text: Der Text verweist für die Kanäle auf Anhang 2-4.
      at: 726-731, 1323
    - text: Genannt sind nur H 43 für die Peute und H 31 für Roß.
      at: 830-839
  follows: Die Kontakte nennen nur diese Kanäle und den Zugfunk des Fdl Hsf.
- id: besetzungszeiten
  kind: gap
  text: Ist ein Stellwerk nicht besetzt, gehen Störungen an den Netzkoordinator. Besetzungszeiten stehen nirgends, und wer dann Gefahrenmeldungen annimmt, bleibt offen.
  readings:
    - text: Fdl Hsf und Ww Hsw können unbesetzt sein.
      at: 2474, 3115
    - text: Die Rufnummern stehen ohne Zeiten.
      at: 686-696
  follows: Die Karten nennen zu jeder Zeit zuerst das Stellwerk und als Ersatz den Netzkoordinator.
- id: bue-2-standorte
  kind: gap
  text: Die Regel zum Signal Bü 2 sagt nicht, vor welchen BÜ eines steht. Keine Bedienungsanweisung nennt ein Bü 2 oder einen Überwachungssignalwiederholer.
  readings:
    - text: Nach Halt oder langsamer Fahrt hinter Bü 2 muss der Tf den BÜ sichern.
      at: 1116-1124
    - text: Zwischen BÜ 205 und 206 sind höchstens 15 km/h erlaubt, also weniger als die Grenze dieser Regel.
      at: 3228-3230
  follows: Die Regel steht bei den allgemeinen Regeln und auf keiner einzelnen Karte.
- id: arbeiten-spalten
  kind: extraction
  cards: [bue-104, bue-120, bue-121, bue-132, bue-133, bue-136a, bue-205, bue-206, bue-310, bue-311, bue-373]
  text: In den Tabellen für Arbeiten sind die Spalten nur als Leerzeichen erhalten. Welche Zahl zu EVU, BÜP oder HP gehört und welches Kreuz „gesichert“ heißt, ist daraus erschlossen. Bitte am Original prüfen.
  readings:
    - text: Die Spaltenköpfe sind zerfallen.
      at: 2321-2332
    - text: Zahlen und Kreuze stehen ohne Spalte.
      at: 2358-2367, 2373-2383
  follows: Ohne Posten, und bei mehreren ausgefallenen Signalen mit nur einem Posten des EVU, gilt der BÜ als nicht gesichert. Die Zahl der Posten ist die Summe aus EVU, BÜP und HP.
  crew: Die Tabelle für Arbeiten ist schlecht lesbar. Im Zweifel nicht fahren.
- id: arbeiten-ablauf
  kind: gap
  cards: [bue-104, bue-120, bue-121, bue-132, bue-133, bue-136a, bue-205, bue-206, bue-310, bue-311, bue-373]
  text: Die Tabellen für Arbeiten sagen nicht, wer dem Rangierpersonal den Ausfall mitteilt, ob der BÜ einzuschalten ist und ob vor dem Posten die BAUS zu bedienen ist. BÜP und HP sind nicht erklärt.
  readings:
    - text: Die Anweisung verweist nur auf die Tabelle.
      at: 2467-2469, 2561-2562
    - text: Bei Störungen geht die BAUS dem Posten voraus.
      at: 2453-2461
  follows: Die Karten lassen einschalten, soweit die Anlage arbeitet. Die BAUS verlangen sie nur an BÜ 310 und 311, wo sie jedem Posten vorausgeht.
- id: arbeiten-ampel
  kind: gap
  cards: [bue-104, bue-120, bue-132, bue-136a]
  text: Die Tabellen für Arbeiten verlangen Posten, aber keine BAUS. Läuft die Straßenampel weiter, kann sie dabei Grün zeigen. Die BAUS kann das Rangierpersonal nicht zurücknehmen.
  readings:
    - text: Die Tabelle nennt nur Posten und Hilfsmittel.
      at: 2358-2367
    - text: Bei Störungen schaltet die BAUS die Ampel ab. Nur deren Betreiber schaltet sie wieder ein.
      at: 2286-2290, 2295-2296
  follows: Die Karten fragen, ob die Ampel aus ist. Sonst lassen sie halten und beim Stellwerk nachfragen.
  crew: Was bei Arbeiten für die Straßenampel gilt, ist nicht angegeben.
- id: arbeiten-fussnoten
  kind: contradiction
  cards: [bue-205, bue-206, bue-310, bue-311, bue-373]
  text: Bei mehreren ausgefallenen Signalen muss der Posten des EVU an den meisten BÜ bis zum Räumen bleiben. An BÜ 206, 310 und 311 fehlt diese Bedingung, am BÜ 373 genügt ein BÜP. Bitte prüfen, ob das gewollt ist.
  readings:
    - text: BÜ 205 hat die Fußnoten.
      at: 3325-3331
    - text: BÜ 206 hat sie nicht.
      at: 3386-3392
    - text: BÜ 373 hat nur eine Zeile dafür.
      at: 3948-3954
  follows: Jede Karte folgt ihrer eigenen Tabelle.
- id: ausschaltung-erfolglos
  kind: gap
  cards: [bue-104, bue-120, bue-121, bue-132, bue-133, bue-136a, bue-205, bue-206, bue-310, bue-311, bue-373]
  text: Keine Anweisung sagt, was zu tun ist, wenn auch AT oder HAT den BÜ nicht ausschalten und die Straße gesperrt bleibt.
  readings:
    - text: Vorgesehen sind nur der Versuch und die Meldung.
      at: 2465-2466, 2471-2474
  follows: Die Karten enden mit der Meldung und lassen sagen, ob die Taste gewirkt hat.
- id: baus-folgefahrten
  kind: gap
  cards: [bue-104, bue-120, bue-132, bue-136a]
  text: Nach der BAUS bleibt die Ampel aus. Woran die nächste Fahrt das erkennt und ob sie AT und BAUS wiederholt, ist nicht geregelt.
  readings:
    - text: Nur der Ampelbetreiber schaltet wieder ein.
      at: 2458-2463
  follows: Jede Fahrt ohne blinkende ÜL durchläuft den ganzen Störungsablauf.
- id: wl-wartezeit
  kind: gap
  cards: [bue-104, bue-120, bue-132, bue-136a]
  text: Leuchtet die WL nach der ET nicht auf, gilt das als Störung und führt zur BAUS. Wie lange auf die WL zu warten ist, steht nirgends.
  readings:
    - text: Eine Wartezeit ist nur für die ÜL genannt.
      at: 2283-2285, 2450-2452, 2758-2760, 3091-3093
  follows: Die Karten nennen für die WL keine Zeit und lassen vor AT und BAUS noch einmal hinsehen.
  crew: Eine Wartezeit für die WL ist nicht angegeben. Vorher noch einmal auf WL und ÜL sehen, denn danach folgt die BAUS.
- id: norden-unbestimmt
  kind: gap
  cards: [bue-121, bue-132, bue-136a]
  text: Die Zustimmung vor dem Einschalten steht nur im Textteil, nicht in den Anweisungen der drei BÜ. Welche Seite Norden ist, zeigen allein die Lageskizzen.
  readings:
    - text: Der Textteil verlangt die Zustimmung.
      at: 1125-1131
    - text: Die Anweisung für BÜ 121 erwähnt sie nicht.
      at: 2588-2592
  follows: Die Karten nennen die Richtungen wie der Text und führen die Zustimmung als ersten Schritt von Norden.
- id: het-wartezeit
  kind: gap
  cards: [bue-205, bue-206]
  text: Wie lange nach der HET auf Bü 1 zu warten ist, steht nirgends. Für BÜ 205/206 fehlt auch, woran ihr Erfolg zu erkennen ist.
  readings:
    - text: BÜ 205/206 nennt nur den Versuch.
      at: 3269-3272
  follows: Die Karten nennen keine Zeit und verlangen Bü 1, sonst Posten.
- id: knoten-het-wartezeit
  kind: gap
  cards: [bue-310, bue-311]
  text: Wie lange nach der HET auf Bü 1 zu warten ist, steht nirgends. Danach folgt die BAUS, für die keine Rücknahme beschrieben ist.
  readings:
    - text: Nach der HET ist Bü 1 genannt, aber keine Zeit.
      at: 3511-3514, 3731-3734
    - text: Das Sichern kann bis zu 120 s dauern.
      at: 3472-3474, 3694-3696
  follows: Die Karten lassen auch nach der HET die 120 s abwarten, bevor sie zur BAUS führen.
  crew: Für die HET ist keine eigene Wartezeit angegeben. Vor der BAUS die 120 s des Regelbetriebs abwarten.
- id: rs-schluessel
  kind: gap
  cards: [bue-133, bue-205, bue-206]
  text: Für die Rangierschalter ist kein Schlüssel genannt.
  readings:
    - text: BÜ 133 nennt nur den Schalter.
      at: 2899-2904
    - text: BÜ 205/206 ebenso.
      at: 3206-3214
  follows: Die Karten nennen den Schlüssel als nicht angegeben.
- id: bue-205-het-zweiter
  kind: gap
  cards: [bue-205, bue-206]
  text: Bei jeder Störung soll zuerst die HET bedient werden. Vor dem zweiten BÜ gibt es aber keine, und die hinter ihm ist nicht erlaubt.
  readings:
    - text: Zuerst ist die HET zu versuchen.
      at: 3269-3270
    - text: Bedient wird nur vor dem BÜ; dazwischen steht nichts.
      at: 3205, 3215
  follows: Fehlt Bü 1 am zweiten BÜ und ist dort kein RS ein, führt die Karte gleich zum Posten.
  crew: Zwischen den beiden BÜ gibt es keine HET.
- id: bue-205-rs-folge
  kind: contradiction
  cards: [bue-205, bue-206]
  text: Nach dem RS sollen am folgenden BÜ alle Funktionen bleiben. Aus Richtung des RS gibt es dort aber keine Einschaltung. Wie diese Fahrt den folgenden BÜ sichert, bleibt offen.
  readings:
    - text: Automatik und HET wirken weiter.
      at: 3247-3248
    - text: Aus dieser Richtung fehlen Einschaltmittel.
      at: 3248-3250, 3215
  follows: 'Die Karte folgt der strengeren Aussage: Der RS sichert nur seinen BÜ.'
  crew: Den anderen BÜ ohne dessen eigene Anzeige nur mit Posten befahren.
- id: bue-205-rs-stoerung
  kind: gap
  cards: [bue-205, bue-206]
  text: Was gilt, wenn nach dem RS die ÜL nicht blinkt, ist nicht geregelt. Die Störung ist nur über das ÜS bestimmt, das beim RS nie Bü 1 zeigt.
  readings:
    - text: Der RS ist von der Störungsregel ausgenommen.
      at: 3251-3253, 3264-3265
    - text: Bei einer Störung kommt zuerst die HET.
      at: 3269-3270
    - text: Ohne Anzeige sichert das Rangierpersonal.
      at: 1111-1114, 3271-3272
  follows: Die Karte lässt die HET versuchen. Weil für ihren Erfolg beim RS keine Anzeige genannt ist, folgen in jedem Fall Posten und Meldung, und am Ende die HAT.
  crew: Ob die HET auch nach dem RS gilt und was ihren Erfolg anzeigt, ist offen. Die HET versuchen, trotzdem Posten.
- id: bue-205-km
  kind: gap
  cards: [bue-205]
  text: 'Für BÜ 205 stehen zwei Kilometer ohne Erklärung: 44,58 und 44,63.'
  readings:
    - text: Die Tabelle nennt beide.
      at: 3289
  follows: Die Karte nennt den ersten.
- id: knoten-sva-dunkel
  kind: contradiction
  cards: [bue-310, bue-311]
  text: Bei dunklem SVA-Melder darf die BAUS entfallen. Der Melder kann aber auch selbst gestört sein; dann läuft die Ampel weiter und kann dem Verkehr beim Posten Grün zeigen.
  readings:
    - text: 'Dunkel heißt: Ampel aus, BAUS entbehrlich.'
      at: 3494, 3521-3522, 3743-3744
    - text: Dunkel kann auch nur ein gestörter Melder sein.
      at: 3500-3501, 3722-3723
  follows: Die Karten lassen den Verzicht zu, warnen aber und stellen die BAUS an die erste Stelle.
  crew: Auf die BAUS nur verzichten, wenn die Straßenampel sichtbar aus ist.
- id: knoten-tabelle-stoerung
  kind: contradiction
  cards: [bue-310, bue-311]
  text: Nur an BÜ 310 und 311 gilt die Tabelle der Posten laut Überschrift auch bei Störungen. Die Anweisung verlangt bei Störungen nur Posten des EVU und verweist allein für Arbeiten auf die Tabelle.
  readings:
    - text: Die Überschrift nennt Störungen und Arbeiten.
      at: 3536-3537, 3764-3765
    - text: Bei Störungen Posten des EVU, die Tabelle bei Arbeiten.
      at: 3516-3517, 3527-3529, 3621-3622
  follows: Die Karten nennen die strengere Tabelle auch bei Störungen.
  crew: Ob der zweite Posten auch ohne Arbeiten nötig ist, ist unklar. Im Zweifel nicht fahren und den Ww Hsw fragen.
- id: knoten-halttafel
  kind: extraction
  cards: [bue-310, bue-311]
  text: In der Abbildung des Einschaltmelders steht „Halt! für Rangierfahrten“. Der Text erklärt weder diese Aufschrift noch, wo die Melder stehen und wo zu warten ist.
  readings:
    - text: Reste der Abbildung am BÜ 310.
      at: 3434-3445
    - text: Reste der Abbildung am BÜ 311.
      at: 3656-3667
  follows: Die Karten weisen auf die Aufschrift hin und lassen ohne Bü 1 vor dem BÜ halten.
  crew: Tafel „Halt! für Rangierfahrten“ am Melder beachten.
- id: knoten-ampel-wieder-ein
  kind: gap
  cards: [bue-310, bue-311]
  text: Anders als am Veddeler Damm fehlt, wer die Ampel nach der BAUS wieder einschaltet und dass die BAUS zu melden ist. Offen ist auch, was sie für den anderen BÜ derselben Kreuzung bedeutet.
  readings:
    - text: Gemeldet werden nur Unregelmäßigkeiten.
      at: 3516-3520, 3531-3534
    - text: Am BÜ 120 ist beides geregelt.
      at: 2462-2463, 2471-2472
  follows: Die Karten lassen die BAUS mit der Störung melden.
- id: peute-azgrt
  kind: gap
  cards: [weiche-peu002, weiche-peu006, weiche-peu007]
  text: Die Voraussetzungen für die AzGrT sind nicht genannt. Offen ist auch, wie die Weiche danach gestellt wird, besonders für eine Fahrt vom Herzstück, die das Gleisschaltmittel schon befahren hat.
  readings:
    - text: Die Voraussetzungen werden nur erwähnt.
      at: 4209-4215
    - text: Vor der WHT ist das Freisein festzustellen.
      at: 4188-4190
  follows: Die Karten verlangen vor der AzGrT dieselbe Prüfung auf Freisein wie vor der WHT und danach einen neuen Stellauftrag. Ist ein Abschnitt besetzt, lassen sie halten und den Fdl Hsf fragen.
- id: peute-farben
  kind: extraction
  cards: [weiche-peu002, weiche-peu006, weiche-peu007]
  text: Die Farben der Ra 13 je Weiche, der Lageplan der Achszählabschnitte und die Namen der vier Zielgleise stehen nur in Abbildungen.
  readings:
    - text: Von der Farbtafel blieben nur die Weichennamen.
      at: 4071-4076
    - text: Die Zielgleise sind nicht benannt.
      at: 4116-4119
  follows: Die Karten verweisen auf die Farbe am Deckel des Weichensignals.
- id: peute-abstellverbot
  kind: contradiction
  cards: [weiche-peu002, weiche-peu006, weiche-peu007]
  text: Das Abstellverbot an den EOW ist verschieden begrenzt. Das Ra 11 steht einmal im Gleis PEU003, einmal im Gleis PEU040.
  readings:
    - text: Der Textteil nennt zusätzlich das Ra 11 im Gleis PEU003.
      at: 1081-1082, 1342-1343
    - text: Anhang 5-8 nennt kein Ra 11, die Übersicht führt es im Gleis PEU040.
      at: 4536-4537, 2211-2213
  follows: Die Karten nennen den ganzen Bereich vom Ls 40I bis zum Ra 11 im Gleis PEU003 und zu den Grenzzeichen.
- id: ladegleis-rueckweg
  kind: gap
  cards: [weiche-ros050w, gleissperre-ros775, gleis-ros775]
  text: Nach der Ausfahrt ist nur die Weiche genannt, nicht das Auflegen der Gleissperre. Auch das Verschließen mit dem zweiten Schlüssel ist nicht beschrieben.
  readings:
    - text: Nach der Ausfahrt wird nur die Weiche verschlossen.
      at: 4288-4290
    - text: Die Gleissperre liegt in Grundstellung auf und hängt von der Weiche ab.
      at: 4247-4250
  follows: Die Karten lassen in umgekehrter Reihenfolge verschließen, zuerst die Gleissperre. Das folgt aus Grundstellung und Schlüsselabhängigkeit.
- id: ladegleis-stoerung
  kind: gap
  cards: [weiche-ros050w, gleissperre-ros775, gleis-ros775]
  text: Für Störungen an Riegelschloss, Weiche und Gleissperre gibt es keinen Ablauf. Beim Notfallschlüssel bleibt offen, wer den Netzkoordinator verständigt.
  readings:
    - text: Beschrieben ist nur die gewöhnliche Bedienung.
      at: 4298-4303
    - text: Die Pflicht zur Meldung nennt niemanden.
      at: 4270-4272
  follows: Die Karten lassen halten und dem Ww Hsw melden. Den Netzkoordinator nennen sie auch dem Rangierpersonal.
- id: ros784-bedienung
  kind: gap
  cards: [gleissperre-ros784]
  text: Für die Gleissperre ROS784 stehen nur Grundstellung und Schlüsselabhängigkeit im Text. Nummer, Schlüsselort und Bedienung fehlen; Anhang 4-6 zum Anschluss 330 liegt nicht bei.
  readings:
    - text: Die Übersicht nennt keine Bedienung.
      at: 2196-2197
    - text: Anhang 4-6 wird gesondert verteilt.
      at: 90-91, 128-130
  follows: Die Karte lässt nur über die abgelegte Gleissperre fahren und danach die Grundstellung herstellen.
- id: oam-gleissperren
  kind: gap
  cards: [gleissperre-oam-west, gleissperre-oam-ost]
  text: Die beiden Gleissperren im Gleis OAM haben keine Nummer. Wer sie wann auflegt oder ablegt und ob sie verschlossen sind, fehlt.
  readings:
    - text: Die Übersicht nennt nur Grundstellung und Auswurfrichtung.
      at: 2186-2192
  follows: Die Karten heißen nach dem Gleisende. Liegt die Gleissperre auf, lassen sie halten und beim Fdl Hsf nachfragen.

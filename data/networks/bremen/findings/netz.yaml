- id: fdl-vorwahl
  kind: contradiction
  text: Für den Fdl If stehen zwei Vorwahlen im Streckenbuch. Die abweichende steht ausgerechnet bei der Notfallmeldestelle.
  readings:
    - text: Vier Stellen nennen die Vorwahl 0421
      at: 341, 561, 565, 1006-1007
    - text: Die Anweisung für Gleis 19 nennt die Vorwahl 0471
      at: 4688
  follows: Die Karten wählen 0421, denn das Stellwerk steht in Bremen und vier Stellen stimmen überein. Anlage 10a sollte berichtigt werden.
  crew: In der Anweisung für Gleis 19 steht die Vorwahl 0471. Den Fdl If mit 0421 anwählen.
- id: posten-absatz
  kind: contradiction
  text: Für das Sichern der BÜ ohne Technik verweist das Streckenbuch auf zwei Absätze der Ril 408.4816 und beschreibt es selbst nicht. Die bei Ausfall der Technik genannte Anlage 4c bleibt laut Verzeichnis frei.
  readings:
    - text: Der örtliche Zusatz verlangt Absatz 1 (2), wie bei ausgefallener Technik
      at: 638-641
    - text: Anlage 4d nennt Absatz 1 (3)
      at: 2506-2514
    - text: Die Fußnoten der Anlage 4a nennen mal (3), mal (2), und immer Posten
      at: 1779, 1869, 1915
    - text: Anlage 4c hat keinen Inhalt
      at: 109
  follows: Die Karten verlangen an jedem BÜ ohne Technik Halt und Posten wie bei ausgefallener Technik, denn der Bedientext geht der Tabelle vor. Ein Verfahren für den Tf allein zeigen sie nicht.
- id: notfall-ablauf
  kind: gap
  text: Der Abschnitt zum Notfallmanagement richtet sich an den Fdl. Erste Schritte für das Rangierpersonal fehlen, und die Nummern von Notfallleitstelle und Notfallmanager sind im Auszug entfernt.
  readings:
    - text: Gefährliche Ereignisse gehen sofort an die Notfallleitstelle Hannover; die Nummer fehlt
      at: 678-681, 691-695
    - text: Nur die Anweisung für Gleis 19 nennt den Fdl If als Notfallmeldestelle
      at: 4686-4688
  follows: Vorsorglich steht das Anhalten der Fahrten an erster Stelle. Es folgen der TETRA-Notruf und die Meldung an den Fdl If.
- id: fdl-mobilnummer
  kind: contradiction
  cards: [stellwerk-if]
  text: Dieselbe Mobilnummer steht beim Stellwerk If und beim Fdl Raf in Grolland.
  readings:
    - text: Interne Nummer des Stellwerks If, auch im Vordruck der Anlage 3
      at: 340-342, 1752
    - text: Nummer des Fdl Raf im Verzeichnis der Anlage 5
      at: 3950, 3952
  follows: Die Karten bieten die Nummer nicht an, damit kein Ruf im falschen Stellwerk ankommt.
- id: rufnummern-fehlen
  kind: gap
  cards: [stellwerk-if, rangierfunk]
  text: Die Zeiten der Arbeitsruhe im Stellwerk If fehlen, ebenso die Rufnummern des Fdl Bve und der Rufbereitschaft bremenports. Ob dann rangiert werden darf und wer Störungen des Rangierpersonals annimmt, bleibt offen.
  readings:
    - text: Bei Arbeitsruhe ist der Fdl Bve Kontaktstelle
      at: 409-411
    - text: Außerhalb der Regelarbeitszeit ist die Rufbereitschaft zuständig
      at: 811
  follows: Die Karten nennen immer den Fdl If und weisen auf die Umleitung hin.
- id: grolland-reste
  kind: contradiction
  cards: [stellwerk-if]
  text: Zwei Stellen nennen Bremen Grolland oder dessen Stellwerk Raf, wo Inlandshafen gemeint scheint.
  readings:
    - text: Notfallunterlagen liegen auf Stw Raf; Signalmittel stehen unter Grolland
      at: 671, 842-845
    - text: Zuständig ist das Stellwerk If
      at: 667-669
  follows: Die Karten nennen nur das Stellwerk If.
- id: anlagen-verweise
  kind: contradiction
  text: Verweise führen auf falsche Anlagen oder Abschnitte.
  readings:
    - text: Die Signalanlagen sollen in Anlage 8 beschrieben sein, die Gefälle unter 408.0101 2 (2) a)
      at: 311, 316, 629
    - text: Die Beschreibung ist Anlage 2, Anlage 8 bleibt frei, und die Gefälle stehen unter 1 (2) a)
      at: 107, 112, 134, 292
  follows: Die Karten nennen die tatsächliche Fundstelle.
- id: bue-ohne-posten
  kind: gap
  text: Was gilt, wenn an einem BÜ ohne Technik kein Posten gestellt werden kann, steht nicht im Streckenbuch. Auch die Zahl der Posten fehlt.
  readings:
    - text: Verlangt ist nur das Sichern durch Rangierpersonal
      at: 641
  follows: Vorsorglich bleibt die Fahrt stehen, und der Fdl If wird gefragt.
- id: bue-nur-4a
  kind: contradiction
  cards: [bue-i12, bue-i20, bue-i21, bue-i22, bue-i23, bue-i24, bue-i28, bue-ue38, bue-ue39, bue-ue41]
  text: 'Zehn BÜ der Anlage 4a fehlen ohne Vermerk in der jüngeren Anlage 4d: I12, I20 bis I24, I28, Ü38, Ü39 und Ü41.'
  readings:
    - text: Anlage 4a vom 01.01.2024 führt sie
      at: 1793, 1814-1822, 1904-1907
    - text: Anlage 4d vom 29.02.2024 überspringt die Nummern und zählt keinen BÜ als stillgelegt
      at: 2488, 2518-2527, 2533-2535, 2586-2588
  follows: Die Karten bleiben und verlangen Posten, denn jeder BÜ ohne Technik ist zu sichern.
  crew: Dieser BÜ fehlt in der jüngeren Liste. Solange er vor Ort besteht, durch Posten sichern.
- id: bue-i1-heute
  kind: contradiction
  cards: [bue-i1]
  text: Der BÜ I1 Umweltschutz Nord im Gleis 233 fehlt in Anlage 4d. Dort steht im selben Gleis neu der technisch gesicherte BÜ I12t Strabag. Ob es derselbe ist, wird nicht gesagt.
  readings:
    - text: 'Anlage 4a: ohne Technik'
      at: 1773-1774
    - text: 'Anlage 4d: I12t mit Lichtzeichen, kein I1'
      at: 2483, 2507-2509
  follows: Die Karte bleibt und verlangt Posten, bis der Betreiber die Zuordnung bestätigt.
  crew: Dieser BÜ ist vielleicht der heutige BÜ Strabag (I12t). Hat er Lichtzeichen, gelten die Schritte des BÜ Strabag.
- id: bue-ue13-heute
  kind: contradiction
  cards: [bue-ue13]
  text: Der BÜ Ü13 Emder Straße im Gleis 148 fehlt in Anlage 4d, begrenzt aber weiter eine Langsamfahrstelle. Der technisch gesicherte Ü6t kreuzt dieselbe Straße auch im Gleis 148.
  readings:
    - text: Anlage 4a und die Geschwindigkeitstabelle nennen Ü13
      at: 600, 1863
    - text: Anlage 4d springt von Ü12 zu Ü14 und führt Gleis 148 unter Ü6t
      at: 2501, 2551-2557
  follows: Die Karte bleibt und verlangt Posten, bis der Betreiber die Zuordnung bestätigt.
  crew: Die Emder Straße hat im Gleis 148 auch Lichtzeichen (Ü6t). Dort gelten die Schritte des BÜ Emder Straße.
- id: bue-nur-4d
  kind: contradiction
  cards: [bue-i50, bue-ue49, bue-ue50, bue-i11-2, bue-ue5-2, bue-ue17-2, bue-i29]
  text: 'Anlage 4a ist nicht nachgeführt: Ihr fehlen I50, Ü49, Ü50, die Teilung von I11, Ü5 und Ü17 und die Nummer I29. Viele BÜ tragen dort andere Firmennamen. Der Hauptteil verweist dennoch nur auf sie.'
  readings:
    - text: Hauptteil und Anlage 4a
      at: 325-326, 1787-1798, 1823, 1851-1859
    - text: Anlage 4d
      at: 2509-2520, 2535-2544, 2561, 2595-2596
  follows: Die Karten folgen der jüngeren Anlage 4d. Die alten Namen bleiben suchbar.
- id: bue-leere-zeilen
  kind: extraction
  cards: [bue-i11-2, bue-ue5-2, bue-ue9, bue-i6, bue-i7, bue-ue3, bue-ue11]
  text: In Anlage 4d haben I11.2, Ü5.2 und Ü9 nur einen Namen, wohl wegen verbundener Zellen. Die Namen von I6, I7 und Ü3 sind abgeschnitten, und bei Ü11 fehlt die Beleuchtung.
  readings:
    - text: Zeilen ohne Gleis und Sicherung
      at: 2518-2519, 2543-2544, 2547-2548
    - text: Unvollständige Einträge
      at: 2512-2513, 2541, 2550
  follows: Die drei Karten übernehmen die Angaben der Zeile darüber und sagen das. Für Ü9 bestätigt Anlage 4a das Gleis.
- id: bue-summe
  kind: contradiction
  cards: [bue-i9]
  text: Die Summe der BÜ ohne Technik passt nur, wenn I9 doppelt zählt.
  readings:
    - text: Die Summe nennt 71
      at: 2488
    - text: Die Liste hat 70 Nummern; I9 steht in zwei Zeilen, für Anschluss und Gleis 224
      at: 2515-2516
  follows: I9 hat eine Karte für beide Gleise.
- id: bue-in-gesperrten-gleisen
  kind: contradiction
  cards: [bue-ue45, bue-ue46, bue-ue48]
  text: Ü45, Ü46 und Ü48 gelten als in Betrieb, liegen aber in gesperrten oder stillgelegten Gleisen.
  readings:
    - text: Anlage 4d zählt keinen BÜ als stillgelegt
      at: 2488, 2591-2594
    - text: Gleis 7 ist gesperrt, die Gleise 537 bis 539 sind stillgelegt
      at: 209, 218, 285
  follows: Die Karten zeigen den Zustand des Gleises, denn der Hauptteil ist jünger und strenger.
- id: grundstellung
  kind: gap
  text: Für keine Weiche nennt das Streckenbuch eine Grundstellung, und für Handweichen keine Bedienregel. Eine feste Lage haben nur die verschlossenen Weichen und, bei Arbeitsruhe, KL 1.
  readings:
    - text: Das Verzeichnis hat nur Bezeichnung, Bauteil, Technik und Lage
      at: 1308-1312
  follows: Die Karten sagen „nicht angegeben“. Bei einer verschlossenen Weiche zeigen sie deren feste Lage.
- id: weichen-23-25
  kind: gap
  cards: [weiche-23-hansator, weiche-25-hansator, weiche-23-weserbahnhof, weiche-25-weserbahnhof]
  text: W23 und W25 sind in der Überseestadt stillgelegt. Beide Nummern gibt es dort zweimal, am Hansator und im Weserbahnhof.
  readings:
    - text: Die Liste nennt keinen Bezirk
      at: 233-235
    - text: Das Verzeichnis führt je zwei, keine als stillgelegt
      at: 1358-1359, 1363-1364
  follows: Als stillgelegt gelten die des Weserbahnhofs, wie dessen übrige nummerierte Weichen. Am Hansator wird vorsorglich der Fdl If gefragt.
- id: weichen-stillgelegt
  kind: contradiction
  cards: [weiche-29-weserbahnhof, weiche-33-weserbahnhof, weiche-35-weserbahnhof, weiche-37-weserbahnhof]
  text: W29, W33, W35 und W37 im Weserbahnhof sind nur in einer von zwei Listen stillgelegt.
  readings:
    - text: Der Hauptteil führt sie als stillgelegt
      at: 233-237
    - text: Anlage 2 führt sie ohne diesen Vermerk
      at: 1370, 1374-1378
  follows: Die Karten zeigen sie als stillgelegt, denn der Hauptteil ist jünger und strenger.
- id: weichen-gesperrt
  kind: contradiction
  text: W110 bis W113, W115, W122 und W123 im Bezirk Im haben drei verschiedene Zustände. W110 und W112 sind zugleich gesperrt und verschlossen.
  readings:
    - text: 'Hauptteil: gesperrt'
      at: 222-229
    - text: 'Gleisfreimeldung: stillgelegt'
      at: 1625-1636
    - text: 'Weichenverzeichnis: ohne Vermerk'
      at: 1433-1441, 1449-1450
  follows: Die Karten zeigen sie als gesperrt. Nicht befahren.
- id: weichen-verschlossen
  kind: contradiction
  cards: [weiche-107, weiche-22-hansator]
  text: Die zwei Listen der dauerhaft verschlossenen Weichen decken sich nicht. Eine DKW 10 kennt das Weichenverzeichnis nicht, nur zweimal W 10 und die DKW B10.
  readings:
    - text: Nur der Hauptteil nennt W107 und W22
      at: 226-232, 243-247
    - text: Nur die Schlüsselliste nennt W532, DKW 10 c/d, DH1, LE1 und RM2, ohne Lage
      at: 1131-1142, 1145
  follows: Jede eindeutig benannte Weiche aus einer der Listen gilt als verschlossen.
- id: weichen-fehlen
  kind: gap
  text: Die Weichen E1, 532 und HGM 2 werden genannt, fehlen aber im Weichenverzeichnis.
  readings:
    - text: Anschlussliste, Schlüsselliste und Anlage 4a
      at: 270, 1135, 1789
  follows: E1 und 532 haben Karten mit dem wenigen Bekannten. HGM 2 steht nur in einem überholten BÜ-Namen und hat keine.
- id: weiche-233
  kind: contradiction
  text: Weiche 233 ist verschlossen und Gleis 32 gesperrt. Die Anweisung des BÜ Goosestraße I lässt die Weiche stellen und regelt Fahrten von und nach Gleis 32.
  readings:
    - text: 'Hauptteil von 2025: nach links verschlossen'
      at: 211, 247
    - text: 'Anweisung von 2016: für den Fahrweg stellen'
      at: 3518-3520, 3531
  follows: Es gilt der Verschluss, denn er ist jünger und strenger. Am BÜ wird die Lage der Weiche nur geprüft, und für Gleis 32 wird der Fdl If gefragt.
  crew: Weiche 233 nicht umstellen. Passt ihre Lage nicht, den Fdl If fragen.
- id: anschlussweichen-verschlossen
  kind: gap
  text: Onyx, V&V Kapital und Ellmers stehen ohne Vermerk in der Anschlussliste, obwohl ihre Anschlussweichen dauerhaft verschlossen sind. Wohin der linke Strang führt, fehlt.
  readings:
    - text: Anschlüsse über MK1, Kr1 und 233
      at: 259-260, 267-268, 279-280
    - text: Alle drei sind nach links verschlossen
      at: 231-232, 247
  follows: Vorsorglich wird vor der Bedienung der Fdl If gefragt.
- id: schluessel-bp1
  kind: contradiction
  text: Anlage 2 nennt für Weiche BP1 zwei Schlüsselformen.
  readings:
    - text: 'Tabelle der Schlösser: S¹'
      at: 1068-1069
    - text: 'Schlüsselkasten: V¹; S¹ gehört dort zu GS IV-VII'
      at: 1120-1121
  follows: Die Karte nennt beide, denn keine Liste hat Vorrang.
  crew: Für BP1 sind die Formen S¹ und V¹ genannt. Vor der Fahrt klären, welcher Schlüssel passt.
- id: gleissperren
  kind: gap
  text: Das Verzeichnis führt nur die Gleissperre XI. Die Gleissperren II bis VII erscheinen allein bei den Schlüsseln, IV in beiden Gruppen. Gleis, Grundstellung und Bedienung fehlen für alle.
  readings:
    - text: 'Verzeichnis: nur GS XI'
      at: 1340
    - text: II bis IV Kap Horn, Schlüssel beim EVU
      at: 855
    - text: IV bis VII, Schlüssel beim Fdl
      at: 1118-1120
  follows: Die Karten nennen nur die Schlüssel. Vorsorglich wird vor dem Ablegen der Fdl If gefragt.
- id: gleis-221
  kind: contradiction
  text: Gleis 221 der Überseestadt ist als stillgelegt gelistet und erschließt zugleich drei Anschlüsse am Fabrikenufer. Vielleicht gibt es die Nummer zweimal, denn W39 liegt im Weserbahnhof.
  readings:
    - text: Stillgelegt ab W39
      at: 213, 1381
    - text: Mit Anschlüssen, Geschwindigkeit und BÜ
      at: 281-289, 602, 2580-2589
  follows: Die Karte zeigt das Gleis in Betrieb und verbietet den Teil ab W39.
- id: gleis-8
  kind: contradiction
  text: Für Gleis 8 gilt ab Weiche 71 eine Geschwindigkeit, obwohl Gleis 8 der Überseestadt gesperrt ist. Weiche 71 liegt im Bezirk GVA, die sperrende W22 am Hansator; vielleicht sind es zwei Gleise.
  readings:
    - text: 10 km/h ab Weiche 71, ohne Bezirk
      at: 601, 1408
    - text: Gesperrt durch W22
      at: 209, 285, 1356
  follows: Die Karte zeigt die Sperrung und nennt auch die Geschwindigkeit.
- id: gleis-451
  kind: extraction
  cards: [gleis-451-ueberseestadt, gleis-542-ueberseestadt]
  text: Bei den stillgelegten Gleisen steht 542 doppelt, daneben ein sonst unbekanntes Gleis 451. Vielleicht ist 541 gemeint.
  readings:
    - text: Die drei letzten Zeilen der Liste
      at: 219-221
  follows: Alle genannten Nummern haben eine Karte als stillgelegtes Gleis.
- id: nutzlaengen
  kind: gap
  cards: [gleis-135-ueberseestadt, gleis-7-inlandshafen, gleis-8-inlandshafen, gleis-33-inlandshafen, gleis-34, gleis-35, gleis-36, gleis-37, gleis-38, gleis-98, gleis-99, gleis-107, gleis-108, gleis-186, gleis-187]
  text: Nutzlängen fehlen für Gleis 135 und für die Gleise 7, 8 und 33 bis 38 im Inlandshafen. Bei 98-99, 107-108 und 186-187 ist offen, ob der Wert je Gleis oder zusammen gilt.
  readings:
    - text: Lücken und gemeinsame Werte
      at: 171-179, 189, 196, 201
  follows: Die Karten sagen „nicht angegeben“ oder nennen den gemeinsamen Wert mit diesem Vorbehalt, nie als Länge des einzelnen Gleises.
- id: gleis-88-bezirk
  kind: contradiction
  cards: [gleis-88]
  text: Der Ablaufberg in Gleis 88 ist zwei Stellwerken zugeordnet.
  readings:
    - text: 'Tabelle der Ablaufberge: Stw If'
      at: 162-164
    - text: 'Anlage 2: Bezirk Im; auch die Geschwindigkeitstabelle kennt dort einen Berg'
      at: 604, 1229, 1672
  follows: Die Karte nennt keinen Stellwerksbezirk. Beide bedient der Fdl If.
- id: richtungsgleise
  kind: gap
  text: Für die Richtungsgleise sind Hemmschuhe gegen nachlaufende Wagen verlangt. Welche Gleise das sind, steht nicht im Streckenbuch.
  readings:
    - text: Regel ohne Gleisnummern
      at: 661-662
    - text: Gleise, in die Fahrzeuge ablaufen dürfen
      at: 647-651
  follows: Die Regel steht mit ihrer Bedingung auf der Karte jedes Gleises, in das Fahrzeuge ablaufen dürfen.
- id: abstossen-liste
  kind: gap
  text: Das Streckenbuch zählt die Gleise auf, in die abgestoßen werden darf. Ein ausdrückliches Verbot steht nur bei der Ladestelle Gleis 19; von den Anschlüssen ist keine Rede.
  readings:
    - text: Liste der zugelassenen Gleise
      at: 647-651
    - text: Verbot in der Ladestelle
      at: 4742
  follows: Die Liste gilt als abschließend. Die Karten aller anderen Gleise und der Anschlüsse zeigen das Verbot.
- id: gleisbogen
  kind: contradiction
  cards: [gleis-505, gleis-141-ueberseestadt, gleis-148-ueberseestadt]
  text: Die Tabelle der engen Bogen passt nicht zu ihrer Überschrift und zu den BÜ-Listen. Eine Regel für das Befahren fehlt.
  readings:
    - text: 'Überschrift: unter 150 m. Die BÜ I26 und I27 stehen bei Gleis 505, I4t bei Gleis 141'
      at: 610, 614, 619
    - text: Nur ein Bogen ist enger. I26 und I27 liegen in den Gleisen 517 und 537; im Gleis 141 liegt Ü4t
      at: 611-622, 2499, 2533-2534
  follows: Die Karten nennen die Radien wie angegeben und leiten keine Regel ab.
- id: kellogg
  kind: contradiction
  text: Für den Anschluss Kellogg und Gleis 200 gelten weiter Regeln, obwohl das Gleis stillgelegt ist. Die dafür genannte Anlage 10b gibt es nicht.
  readings:
    - text: Bedienfahrten nach Anlage 10b
      at: 591, 632
    - text: Gleis 200 ist stillgelegt; Anlagenverzeichnis und Anschlussliste kennen Kellogg nicht
      at: 114, 212, 276-287
  follows: Das Gleis gilt als stillgelegt. Vom Anschluss sagt das der Text nicht; seine Karte verlangt vorsorglich die Klärung mit dem Fdl If.
- id: gefaelle-434
  kind: gap
  cards: [gleis-414, bue-ludwig-plate-strasse]
  text: Die Tabelle der Gefälle führt Gleis 414 bis zum BÜ Ludwig-Plate-Straße. Sonst steht neben 412 und 413 das Gleis 434, das diesen BÜ kreuzt. Ob es im Gefälle liegt, bleibt offen.
  readings:
    - text: Gefälle in den Gleisen 412, 413 und 414
      at: 298-300
    - text: Gleise 412, 413 und 434 nebeneinander; der BÜ kreuzt 415 und 434
      at: 571, 1659, 3266
  follows: Die Regeln für das Gefälle stehen vorsorglich auch auf der Karte von Gleis 434.
- id: anschliesser-namen
  kind: contradiction
  cards: [anschluss-weserport, bue-windhukstrasse, bue-suedweststrasse-i]
  text: Ältere BÜ-Anweisungen nennen die Anschließer HGM und Tiemann, die in der Anschlussliste fehlen. Offen ist damit, für welche Fahrten nach Gleis 231 heute die UT zu bedienen ist.
  readings:
    - text: HGM am Gleis 231, Tiemann am BÜ Südweststraße II
      at: 2793-2794, 2918
    - text: Dort liegen laut Hauptteil Ambrian Energy und Kellner
      at: 252-257, 617-618
  follows: HGM behält eine Karte mit der UT-Regel. Für Ambrian Energy wird vorsorglich der Fdl If gefragt.
- id: anschluesse-ohne-anweisung
  kind: gap
  text: Das Streckenbuch verweist auf Bedienungsanweisungen der Gleisanschlüsse, enthält aber nur die der Ladestelle Gleis 19.
  readings:
    - text: Verweis und Anlagenverzeichnis
      at: 114, 643
  follows: Die Karten nennen Zufahrt und allgemeine Regeln, aber keinen Bedienablauf.
- id: gefahrgut-gleise
  kind: gap
  text: Unter der Überschrift zu den Abstellgleisen für Gefahrgut steht kein Gleis. Nur der Name eines Dienstwegs erwähnt ein Gefahrgutgleis bei den Gleisen 18 und 19.
  readings:
    - text: Abschnitt ohne Gleisangabe
      at: 290-291
    - text: Dienstweg I2D
      at: 2603
  follows: Vorsorglich wird das Gleis mit dem Fdl If geklärt.
- id: ex-bereiche
  kind: gap
  text: Anlage 9 regelt das Funkgerät für EX-Bereiche. Wo solche Bereiche liegen und was dort für Mobiltelefone gilt, steht nirgends.
  readings:
    - text: Regeln für das Gerät
      at: 4615-4623
  follows: Vorsorglich beim Anschließer fragen und das Mobiltelefon im EX-Bereich ausschalten.
- id: gleis-19-uebergaenge
  kind: contradiction
  text: Die Ladestelle soll einen Übergang haben; Anlage 4d führt im Gleis 19 zwei Dienstwege.
  readings:
    - text: Ein innerbetrieblicher Übergang
      at: 4715
    - text: I2D und I3D
      at: 2603-2604
  follows: Die Regeln der Ladestelle stehen auf beiden Karten.
- id: gleis-19-signale
  kind: contradiction
  text: Die Anweisung der Ladestelle nennt Sperrsignale, die nicht zum Signalverzeichnis passen.
  readings:
    - text: Ls W 79, 88 I und 21
      at: 4713
    - text: Für Gleis 19 sind L19X und 19 I verzeichnet
      at: 1182-1183
  follows: Die Karte nennt beide Angaben und stützt keinen Schritt darauf.
- id: gleis-19-schranke
  kind: gap
  text: Die Schlüsselliste nennt eine Schranke am Gleis 19. Die Anweisung der Ladestelle erwähnt sie nicht.
  readings:
    - text: Schlüssel im Kasten des Fdl
      at: 1129
    - text: Keine Einfriedung
      at: 4717-4718
  follows: Vorsorglich wird der Fdl If gefragt.
- id: gleis-19-mangel
  kind: gap
  text: Die Anweisung der Ladestelle verlangt Meldungen an den Fdl If. Sie sagt nicht, ob bei einem Mangel oder ohne Antwort gefahren werden darf.
  readings:
    - text: Meldung vor der Ausfahrt und bei Mängeln
      at: 4730, 4734
  follows: Vorsorglich bleibt die Fahrt stehen.
- id: lesefehler
  kind: extraction
  text: Der Textauszug hat die Lagepläne verloren, also auch die Reihenfolge vieler BÜ. Die Schaltertabelle hat keine Grundstellungen mehr, und einzelne Wörter sind entstellt.
  readings:
    - text: Von den Plänen blieb nur die Legende
      at: 889-900, 937-946
    - text: Leere Zeile Grundstellung; „bahnzuordnen“ statt bahnzuerden
      at: 984-987, 1002
    - text: Unleserliche Stelle
      at: 527
  follows: Fahrwege ohne belegte Reihenfolge sind so gekennzeichnet. Die Karte zur Oberleitung liest „bahnerden“.

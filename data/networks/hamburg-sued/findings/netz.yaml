- id: netz-bue-spalten
  kind: extraction
  cards: [bue-1154, bue-117, bue-123, bue-125, bue-1103, bue-1148, bue-137c, bue-1152a, bue-1160a, bue-1166d, bue-1166b, bue-149, bue-1316, bue-1315a, bue-1315, bue-1314, bue-1313, bue-307, bue-1304, bue-1305a, bue-1305b, bue-305, bue-1310f, bue-1310e, bue-1310c, bue-1310a, bue-1328, bue-1327, bue-1326b, bue-1326a, bue-1325, bue-1324, bue-1339, bue-1339a, bue-1338, bue-1334, bue-1335, bue-386, bue-390,
    bue-1201, bue-1204, bue-1205, bue-1255, bue-209, bue-1245, bue-1246, bue-1247, bue-1248, bue-1206b, bue-1206a, bue-1207, bue-1208a, bue-1208b, bue-1209a, bue-1209b, bue-1218, bue-1218a, bue-1210, bue-1211, bue-1212, bue-1200, bue-204, bue-1203c, bue-1203b, bue-1202c2, bue-1202c1, bue-1202b, bue-1202a]
  text: Im Verzeichnis der BÜ sind die Spalten verloren. Die Sicherungsart ergibt sich nur aus der Zahl der Leerzeichen vor dem X und ist am Original zu prüfen.
  readings:
    - text: 'Spalten: Übersicht, Übersicht und Pfeifen, Posten'
      at: 1883-1886
    - text: Ein Leerzeichen, bei BÜ 1339a und 1335 gezogen
      at: 2007-2012
    - text: Zwei Leerzeichen, bei BÜ 1154, 117, 386 und 390 gezogen
      at: 1889-1898, 2014-2017
    - text: Drei Leerzeichen, bei allen übrigen und bei jeder geschobenen Fahrt
      at: 1901-1904
  follows: Ein Leerzeichen gilt als Übersicht, zwei als Übersicht und Pfeifen, drei als Posten. Das passt zur Regel, dass geschobene Fahrten immer einen Posten brauchen.
- id: netz-abschluss-geschoben
  kind: contradiction
  cards: [bue-1103, bue-1324, bue-1339, bue-1338, bue-1334]
  text: Für geschobene Fahrten über BÜ mit Abschluss nennen Verzeichnis und Textteil verschiedene Sicherungen.
  readings:
    - text: 'Verzeichnis: Abschluss, auch geschoben; es ist maßgebend'
      at: 1151-1152, 1911, 1993
    - text: 'Textteil: geschoben an jedem nicht technisch gesicherten BÜ ein Posten'
      at: 1142-1148
  follows: Die Karten verlangen geschoben einen Posten, als strengere Lesart.
  crew: Laut BÜ-Verzeichnis genügt auch geschoben der Abschluss. Es gilt der Posten.
- id: netz-uebersicht
  kind: gap
  cards: [bue-1154, bue-117, bue-386, bue-390, bue-1339a, bue-1335]
  text: Es fehlt, was bei verdeckter Übersicht gilt, und wo bei fehlender Tafel zu pfeifen ist.
  readings:
    - text: Nur Sicherungsart und Kennzeichnung
      at: 1149-1160
  follows: Die Karten lassen vorsorglich hinsehen und bei verdeckter Sicht durch Posten sichern.
- id: netz-bue-reihenfolge
  kind: gap
  text: Das Verzeichnis nennt für die nicht technisch gesicherten BÜ keine Kilometer und sagt nicht, ob es der Fahrtfolge entspricht.
  readings:
    - text: Nur Nummer und Lage
      at: 1879-1886
  follows: Die Fahrwege übernehmen die Folge des Verzeichnisses und weisen sie als unbekannt aus.
- id: netz-bue-501a
  kind: gap
  cards: [gleis-nhf422, fahrten-hohe-schaar]
  text: Der BÜ 501a ist die Grenze zum Bft Hohe Schaar, fehlt aber im Verzeichnis. Seine Sicherung steht nicht in dieser Unterlage.
  readings:
    - text: Grenze und Funkumschaltpunkt
      at: 391-392, 730
  follows: Es gibt keine Karte für ihn.
- id: netz-firmennamen
  kind: contradiction
  cards: [bue-1152a, anschluss-113]
  text: Das Verzeichnis der BÜ führt noch den alten Firmennamen.
  readings:
    - text: Sasol Wax
      at: 1918-1919
    - text: Hywax, früher Sasol Wax
      at: 1436-1437
  follows: Die Suche findet beide Namen.
- id: netz-hebelgewicht
  kind: extraction
  cards: [weiche-ell018, weiche-ell019, weiche-hss001, weiche-hss002, weiche-kam012, weiche-peu009, weiche-peu010, weiche-peu011, weiche-peu012, weiche-peu013, weiche-peu014, weiche-peu015, weiche-peu060, weiche-peu101, weiche-pst001, weiche-pst002, weiche-pst003, weiche-ros003, weiche-ros004, weiche-ros005, weiche-ros012, weiche-ros014, weiche-ros017, weiche-ros030, weiche-ros031, weiche-ros042, weiche-ros043,
    weiche-ros044, weiche-ros045, weiche-ros056, weiche-ros077, weiche-whk002, weiche-whk003, weiche-wod004, weiche-wod006, weiche-wod008]
  text: Die Spalte Hebelgewicht der Weichenübersicht ist leer. Ob Weichen ohne Eintrag keine Grundstellung haben, lässt sich deshalb nicht prüfen.
  readings:
    - text: Spaltenkopf und erste Zeilen
      at: 2098-2108
    - text: Weichen ohne Eintrag
      at: 2120-2125
  follows: Die Karten nennen eine Grundstellung nur, wo sie ausgeschrieben ist, sonst „nicht angegeben“.
- id: netz-weichen-fehlen
  kind: gap
  cards: [anschluss-142, anschluss-280, ortsstellbereich-ross, ortsstellbereich-peute]
  text: Die Weichen ROS007, ROS078, WOD003, HSS030, PEU019, PEU038 und PEU055 kommen im Text vor, aber weder bei den Handweichen noch bei den EOW.
  readings:
    - text: WOD003, PEU019, ROS007
      at: 243, 260, 281
    - text: PEU055, HSS030, PEU038, ROS078
      at: 1354, 1450, 1478, 4596
  follows: Für sie gibt es keine Karten, da Bauart und Grundstellung fehlen.
- id: netz-verschlossene-weichen
  kind: gap
  cards: [weiche-hss002, weiche-kam012, weiche-peu101, weiche-wod008, weiche-ros044]
  text: Für die verschlossenen Weichen und die schlüsselabhängige ROS044 fehlt, wo der Schlüssel liegt. HSS002 und WOD008 sind zugleich Grenzen betriebener Anschlüsse.
  readings:
    - text: Verschlossen oder abhängig
      at: 2115-2118, 2130-2131, 2164-2166, 2183
    - text: Anschlussgrenzen
      at: 1440-1441, 1451-1452
  follows: Die Karten nennen die Lage und beschreiben kein Aufschließen.
- id: netz-schnee
  kind: contradiction
  cards: [winter]
  text: Die Maßnahmen an unbeheizten Handweichen gelten einmal bei entsprechendem Wetter immer, einmal nur bei nicht erkennbar geräumter Weiche.
  readings:
    - text: Ohne Ausnahme
      at: 639-647
    - text: Nicht bei zweifelsfrei geräumter Weiche
      at: 1382-1385
  follows: Die Karte folgt der strengeren Fassung ohne Ausnahme.
- id: netz-schnee-verschlossen
  kind: gap
  cards: [weiche-hss002, weiche-kam012, weiche-peu101, weiche-wod008]
  text: Die Maßnahmen bei Schnee und Eis nehmen verschlossene Handweichen nicht aus. Diese lassen sich aber nicht hin- und herstellen.
  readings:
    - text: Halten, räumen und durch Umstellen prüfen
      at: 1382-1392
    - text: Vier Weichen sind verschlossen
      at: 2115-2118, 2130-2131, 2183
  follows: Die Karten verlangen das Halten und Räumen und nennen die Prüfung der Endlage als nicht angegeben.
- id: netz-endlage
  kind: gap
  cards: [winter]
  text: Es fehlt, was gilt, wenn die Weiche auch nach dem Räumen keine Endlage erreicht.
  readings:
    - text: Nur die Prüfung ist beschrieben
      at: 643-647
  follows: Die Karte lässt vorsorglich halten und melden.
- id: netz-hochwassertor
  kind: gap
  cards: [tor-polder-40-18, tor-polder-40-17, tor-polder-43-9, tor-polder-43-37, tor-polder-45-20, tor-polder-45-2, tor-polder-40-31, tor-polder-40-30, tor-polder-63-10, tor-hbs048-hbs049]
  text: Es fehlt, wen eine Fahrt vor einem geschlossenen Hochwassertor anspricht und wer die Weiterfahrt erlaubt.
  readings:
    - text: Nur der Halt ist geregelt
      at: 940-941
    - text: Meldungen gehen an den zuständigen Ww. Für Tor 31 ist nur die Lage am Stellwerk Hsw genannt, und HBS307 und HBS308 fehlen in der Abgrenzung der Bezirke
      at: 870-872, 973-979, 766-777, 778-789
  follows: Die Karten nennen das Stellwerk des Bereichs. Für Polder 40 Tor 31 ist der Ww Hsw nur aus der Lage erschlossen.
  crew: Wer hier entscheidet, ist nicht angegeben. Das Stellwerk des Bereichs fragen.
- id: netz-veddelkanal
  kind: gap
  cards: [bue-1160a, bue-1166d, tor-polder-40-30, tor-polder-63-10]
  text: Vom Spreehafen her beginnt die Langsamfahrstelle am Poldertor im Gleis HBS217, doch dort stehen zwei Tore. Ob BÜ 1160a auch zum Spreehafen hin in ihr liegt, ist nicht gesagt.
  readings:
    - text: Anfang und Ende je Richtung
      at: 1013-1019
    - text: Ein Tor am Ls 14w, eines am BÜ 1166d
      at: 980-987
  follows: Die Karten nennen die 10 km/h am Ls 14w und am BÜ 1160a in beiden Richtungen, am BÜ 1166d und seinem Tor vom Spreehafen her.
- id: netz-fremde-bahnhofsteile
  kind: gap
  cards: [sturmflut]
  text: Die Listen der Anschlüsse und Poldertore umfassen den ganzen Hafen, ohne den Bahnhofsteil zu nennen.
  readings:
    - text: Anschlüsse ab Nr. 400 auf den Zerrplänen 03, 05 und 06
      at: 1494-1502
    - text: Tore K bis S
      at: 4388-4399
  follows: Karten gibt es für die Anschlüsse der Zerrpläne 01, 02 und 04 und die Tore A bis J, die der Textteil für Hamburg Süd nennt.
- id: netz-anschluss-330
  kind: gap
  cards: [anschluss-330, weiche-ros044]
  text: Die Bedienungsanweisung für den Anschluss 330 ist aufgeführt, aber nicht enthalten.
  readings:
    - text: Anhang 4-6, nur mit Nutzungsvertrag
      at: 90-91, 128-130
  follows: Die Karte nennt Grenze und allgemeine Regeln.
- id: netz-gleisspalten
  kind: extraction
  text: Im Gleisverzeichnis sind die Spalten Lü, Oberleitung, Prellbock und Zugein- und -ausfahrt leer.
  readings:
    - text: Spaltenkopf und erste Zeilen
      at: 1652-1663
  follows: Die Karten sagen dazu nichts. Eine Karte ohne Hinweis bedeutet nicht, dass keine Oberleitung hängt.
- id: netz-klammern
  kind: gap
  text: Die Legende des Gleisverzeichnisses erklärt weder eingeklammerte Nutzlängen noch die Bemerkung „nur Wlb“.
  readings:
    - text: Legende zur Nutzlänge
      at: 1649-1651
    - text: Beispiele
      at: 1661, 1683, 1808
  follows: Die Karten geben beides ohne Deutung wieder.
- id: netz-gleise-fehlen
  kind: gap
  cards: [gleis-ros772, gleis-ros784, ortsstellbereich-ross]
  text: Die Gleise ROS772 und ROS784 fehlen im Gleisverzeichnis.
  readings:
    - text: ROS784 mit Ladestelle, ROS772 mit Wartezeichen
      at: 1428, 4595
    - text: Verzeichnis Roß
      at: 1839-1845
  follows: Beide haben eine Karte ohne Nutzlänge.
- id: netz-neigung-verhaeltnis
  kind: contradiction
  cards: [gleis-spreehafen]
  text: Für die Verbindung zum Spreehafen passen Neigung und Verhältnis nicht zusammen.
  readings:
    - text: 7,5 ‰ als 1:333
      at: 214-218
    - text: Sonst 7,5 ‰ als 1:133 und 3 ‰ als 1:333
      at: 232, 257
  follows: Die Karte nennt 7,5 ‰, den steileren Wert.
- id: netz-neigung-tabelle
  kind: extraction
  cards: [neigung]
  text: In den Neigungstabellen sind verbundene Zellen aufgelöst. Welcher Wert zu welchem Gleis gehört, folgt nur aus der Zeilenfolge.
  readings:
    - text: Ein Wert vor mehreren Gleisen
      at: 236-247
  follows: Ein Wert gilt für alle folgenden Gleise bis zum nächsten Wert.
- id: netz-ablaufgefaelle
  kind: contradiction
  cards: [ablaufberg]
  text: Für den Ablaufberg stehen zwei Neigungen da. Außerdem nimmt das Ablaufverbot die Ablaufberge aus, obwohl der Ablaufbetrieb eingestellt ist.
  readings:
    - text: Bis 65,0 ‰; Ausnahme für Ablaufberge
      at: 206-207, 1074-1075
    - text: 62,5 ‰; kein Ablaufbetrieb mehr
      at: 457, 461
  follows: Die Karte nennt beide Werte und keinen Ablaufbetrieb.
- id: netz-ablaufzone-gleise
  kind: gap
  cards: [gleis-hbs201, gleis-hbs294, gleis-hbs295]
  text: Die Ablaufzone reicht bis in die Gleise der Richtungsgruppe. Welche von ihnen am Ablaufberg hängen, ist nicht angegeben.
  readings:
    - text: Ablaufzone ohne Gleisnummern
      at: 206-207
    - text: Zur Richtungsgruppe zählen auch HBS201, HBS294 und HBS295
      at: 1743-1744, 1801-1809
    - text: Das Gruppensperrsignal Ls VIIIm gilt für HBS241 bis HBS294
      at: 916
  follows: Die Karten nennen die Ablaufzone bei HBS241 bis HBS294, den Gleisen des Ls VIIIm. Das ist ein Schluss und am Lageplan zu prüfen.
  crew: Ob die Ablaufzone in dieses Gleis reicht, ist nicht angegeben.
- id: netz-neigung-abschnitte
  kind: gap
  cards: [gleis-hbs201-004, gleis-wod001, gleis-ell001, gleis-ell003, gleis-ell006]
  text: Die Neigungen der Zuführungsgleise stehen ohne Gleisnummern. In welchem ihrer Gleise ein geneigter Abschnitt liegt, zeigt nur der Lageplan.
  readings:
    - text: Nur Name, Anfang und Ende
      at: 229-240, 241-250
  follows: Jedes Gleis einer Zuführung nennt deren Neigungen mit Anfang und Ende. Teilt es keinen Endpunkt mit der Neigung, gilt sie dort als Vorsichtsmaßnahme.
  crew: Ob die Neigung in diesem Gleis liegt, ist nicht angegeben.
- id: netz-verwendung-fehlt
  kind: gap
  text: Zuführungs- und Verbindungsgleise fehlen im Gleisverzeichnis, und für HBS293 ist „Werkstattbetriebsgleis“ nicht erklärt. Ob sie Betriebs- oder Verkehrsgleise sind, bleibt offen.
  readings:
    - text: Das Abstellen hängt von der Verwendung ab
      at: 446-448, 1635-1640
    - text: Werkstattbetriebsgleis
      at: 1807
  follows: Die Karten nennen die Verbote und erlauben das Abstellen dort nicht.
- id: netz-aufgefahren
  kind: gap
  text: Für eine aufgefahrene Handweiche ist nur genannt, wer sie beurteilt. Der Ablauf steht in der Ril 482.8002, die nicht vorlag.
  readings:
    - text: Fachkräfte LST oder Fahrbahn der HPA
      at: 1368-1374
  follows: Die Notfallseite lässt bis zu deren Urteil halten.
- id: netz-abstossen
  kind: contradiction
  cards: [abstossen]
  text: Abstoßen ist in Gleise erlaubt, die zugleich in der Tabelle der Neigungen über 2,5 ‰ stehen, wo es verboten ist.
  readings:
    - text: Erlaubt von Osten in HBS241 bis HBS292
      at: 1165-1166
    - text: Bis 10 ‰ am Westkopf, bis 65,0 ‰ in der Ablaufzone; Verbot in der Neigung
      at: 206-207, 219-228, 1073-1075
  follows: Die Karte nennt beides und bezieht das Verbot auf die geneigten Abschnitte.
  crew: Abstoßen ist in die Richtungsgruppe erlaubt, in deren Neigungen verboten. Vorher nachfragen.
- id: netz-ls-40
  kind: contradiction
  cards: [ortsstellbereich-peute, gleis-peu040, gleis-peu003]
  text: Das Sperrsignal vor der Peute heißt Ls 40I, Ls 40Iw und Ls 40W.
  readings:
    - text: Ls 40Iw
      at: 1081-1082
    - text: Ls 40I und Ls 40W
      at: 835, 4518
  follows: Die Karten behalten die Schreibweise der jeweiligen Regel.
- id: netz-wartezeichen-ross
  kind: contradiction
  cards: [ortsstellbereich-ross, anschluss-336, wartezeichen, weiche-ros012]
  text: Das Wartezeichen für ROS772 bis ROS775 steht nach Anhang 5-10 an einer anderen Weiche als nach der Übersicht.
  readings:
    - text: An Weiche ROS078
      at: 4594-4596
    - text: Hinter Weiche ROS012; keines an ROS078
      at: 2214-2218
  follows: Die Karten verlangen die Zustimmung an jedem Wartezeichen in Roß.
- id: netz-plaene
  kind: extraction
  cards: [sturmflut, winter]
  text: Sturmflutkarte, Winterdienstpläne und Dienstwege sind Zeichnungen und fehlen im Text.
  readings:
    - text: Sturmflut
      at: 4349, 4406-4407
    - text: Winterdienst und Dienstwege
      at: 4493-4504
  follows: Dienstwege und geräumte Flächen stehen auf keiner Karte.
- id: netz-durchgehende-hauptgleise
  kind: gap
  text: Auf durchgehenden Hauptgleisen sind Hemmschuhe verboten. Welche Gleise das sind, steht weder im Textteil noch im Gleisverzeichnis.
  readings:
    - text: Der Abschnitt nennt sie nur im Titel und im Verbot
      at: 413-419
  follows: Die Gleise der Ein- und Ausfahrgruppe und die Hauptgleise der Neigungstabelle nennen das Verbot und die Lücke.
- id: netz-gleisbremsen-lage
  kind: gap
  text: Welche Fahrwege über die Gleisbremsen führen, zeigt nur der Lageplan.
  readings:
    - text: Zwei Talbremsen am Ablaufberg, ohne Gleisnummern
      at: 450-460
    - text: HBS006 bis HBS021 führen zum Brechpunkt, die Ablaufzone in die Richtungsgruppe
      at: 195-201, 206-207
  follows: Die Verbote stehen bei den Gleisen auf beiden Seiten des Bergs. Das ist ein Schluss und am Lageplan zu prüfen.
- id: netz-weg-hohe-schaar
  kind: gap
  cards: [gleis-roe249, gleis-roe251]
  text: Über welche Gleise es zum Roeloffsufer und weiter nach Hohe Schaar geht, zeigt nur der Lageplan.
  readings:
    - text: Ist Roeloffsufer gesperrt, ist Hohe Schaar nicht erreichbar
      at: 4410-4416
    - text: ROE249 und ROE251 beginnen an der Reiherstiegbrücke
      at: 270-275
  follows: Alle Gleise am Roeloffsufer nennen die 400 m. Der Fahrweg dorthin enthält ROE249 und ROE251 mit ihrer Neigung. Beides ist am Lageplan zu prüfen.
- id: netz-lange-gleis
  kind: gap
  cards: [anschluss-227, anschluss-230]
  text: An welchem Gleis der Peutestraße die Anschlüsse 227 und 230 liegen, ist nicht angegeben.
  readings:
    - text: Die Anschlüsse liegen an der Peutestraße 69 und 67
      at: 1472-1473
    - text: BÜ 1245 und 1246 am nördlichen Gleis haben dieselben Hausnummern
      at: 2036-2042
  follows: Der Fahrweg über das nördliche Gleis führt beide Anschlüsse. Das ist ein Schluss und am Lageplan zu prüfen.

- id: stoerung-fv-ne
  kind: gap
  cards: [bue-technik]
  text: Für gestörte BÜ der Strecke und der Bahn nach Lemwerder nennt die SbV nur HET, HAT, die Meldung und FV-NE § 44 (8). Ob nach der HET ein Posten nötig ist und was für allein fahrende Triebfahrzeugführer gilt, steht nicht darin.
  readings:
    - text: Bei Störung HET und HAT
      at: 420-421
    - text: Verweis auf die FV-NE
      at: 441-443
    - text: Nur für Adelheide ist der Posten genannt
      at: 862-863
  follows: Die FV-NE lag nicht vor. Die Karten verlangen nach der HET einen Posten, wie EBO § 11 bei ausgefallener Sicherung. Ohne Posten entscheidet der Zugleiter.
  crew: Es gilt FV-NE § 44 (8), die hier fehlt. Vorsorglich Posten.
- id: stoerung-halt
  kind: gap
  cards: [bue-technik]
  text: Die SbV sagt nicht, wo bei dunklem ÜS zu halten ist, wie danach gefahren wird und was ohne Posten gilt.
  readings:
    - text: Nur ein Verweis auf die FV-NE
      at: 441
  follows: Die Karten lassen vor dem BÜ halten und erst nach Sicherung und Blick in den Gefahrenraum fahren.
- id: het-ort
  kind: gap
  cards: [bue-technik]
  text: Für die meisten Anlagen fehlt, wo HET und HAT sitzen und welche Anzeige die Einschaltung bestätigt.
  readings:
    - text: HET und HAT sind nur allgemein genannt
      at: 419-424
  follows: Die Karten nennen den Ort als nicht angegeben und werten die HET nicht als Sicherung.
  crew: HET fehlt oder wirkt nicht? Weiter mit Posten.
- id: het-ohne-signal
  kind: gap
  cards: [bue-klosterdamm, bue-am-grossen-heerweg, bue-gross-ippener-weg]
  text: Nach der Automatik-HET gibt das Signal nicht frei. Woran die Sicherung dann zu erkennen ist, fehlt, ebenso für Sperr- und Kleinwagenfahrten mit HET an allen Anlagen.
  readings:
    - text: Klosterdamm
      at: 550-553
    - text: Am Großen Heerweg
      at: 632-636
    - text: Groß Ippener Weg
      at: 697-701
    - text: Sperrfahrten und Kleinwagen
      at: 422-424
  follows: Die Karten verlangen nach der HET vorsorglich einen Posten.
  crew: Für die HET ist kein Nachweis der Sicherung genannt.
- id: hat-bue-frei
  kind: gap
  cards: [bue-technik]
  text: Nur bei fünf Anlagen steht, dass vor dem Ausschalten der BÜ frei sein muss. Die allgemeine Regel zu HAT, AT und RS sagt es nicht.
  readings:
    - text: Allgemeine Regel ohne Prüfung
      at: 412-416, 420-424
    - text: Prüfung am Klosterdamm
      at: 557-558
  follows: Die Karten lassen überall vorher prüfen.
- id: at-oder-hat
  kind: contradiction
  cards: [bue-klosterdamm, bue-am-grossen-heerweg, bue-gross-ippener-weg]
  text: Nach der HET soll die HAT ausschalten. Bei drei BUES-Anlagen ist aber nur eine AT beschrieben.
  readings:
    - text: 'Allgemein: HAT'
      at: 423-424
    - text: 'An der Anlage: AT'
      at: 555-556, 640-641, 693-694
  follows: Die Karten nennen die AT, denn die Beschreibung der Anlage geht vor.
  crew: Die allgemeine Regel nennt nach der HET die HAT. Hier ist nur eine AT beschrieben.
- id: at-et-ort
  kind: gap
  cards: [halt-einschaltstrecke]
  text: Bei geplantem Halt in der Einschaltstrecke sind AT und ET zu bedienen. Für die meisten zuggesteuerten Anlagen nennt die SbV keine solchen Tasten.
  readings:
    - text: Allgemeine Regel
      at: 425-427
    - text: 'Beispiel Riedeweg: keine Taste genannt'
      at: 585-587
  follows: Die Karten geben die Regel wieder und nennen keinen Ort.
- id: abbruch
  kind: gap
  cards: [bue-technik]
  text: Wie eine Einschaltung ohne AT zurückgenommen und eine Anschlussbedienung abgebrochen wird, ist nicht geregelt.
  readings:
    - text: Genannt ist nur die selbsttätige Grundstellung
      at: 392-394
  follows: Die Karten lassen die Grundstellung abwarten und in Anschlüssen erst räumen, dann alles wie nach der Bedienung zurückstellen.
- id: ues-standorte
  kind: gap
  cards: [bue-technik]
  text: Standorte der ÜS und ÜSW fehlen fast überall. Ob und wie ein Störungsbild angezeigt wird, ist nicht beschrieben.
  readings:
    - text: Nur das weiße Blinklicht ist genannt
      at: 381-386
  follows: Die Karten verlangen das weiße Blinklicht. Alles andere gilt als Störung.
- id: schluessel-zuordnung
  kind: gap
  cards: [schluessel]
  text: Die Schlüssel sind nur je Streckenabschnitt genannt. Welcher zu welcher Taste passt, fehlt außer an der Nordenhamer Straße; für Kasernentor, Luers und die Weichen der Anschlussbahn fehlt jeder Schlüssel.
  readings:
    - text: Schlüssel je Abschnitt
      at: 433-439
    - text: Tor mit Sicherheitsschloss
      at: 870-872
    - text: Luers
      at: 954
  follows: Die Karten nennen die Schlüssel des Abschnitts oder „nicht angegeben“.
- id: asternstrasse-lage
  kind: contradiction
  cards: [bue-asternstrasse]
  text: Die Asternstraße fehlt in der Übersicht. Nach km 1,48 läge sie zwischen Uferweg und Klosterdamm, in der Beschreibung steht sie aber vor der Nordenhamer Straße, deren km dort ebenfalls ohne Minus steht.
  readings:
    - text: Erster BÜ der Aufzählung, km 1,48
      at: 498-503
    - text: Übersicht beginnt mit km -1.068, ohne Asternstraße
      at: 454-459
  follows: Die Fahrten führen sie wie die Beschreibung vor der Nordenhamer Straße. Die Lage muss der Betreiber klären.
  crew: 'Die Lage ist unklar: km 1,48 oder -1,48. Vor der Fahrt beim Zugleiter klären.'
- id: asternstrasse-ablauf
  kind: gap
  cards: [bue-asternstrasse]
  text: Für die Handschranke fehlen Ablauf, Ort des Schlüsselkastens und das Vorgehen bei Störung.
  readings:
    - text: Genannt sind nur Winden und Schlüsselkasten
      at: 499-501
  follows: Die Karte lässt halten, schließen, prüfen und nach der Fahrt wieder öffnen und verschließen.
- id: nordenhamer-km
  kind: contradiction
  cards: [bue-nordenhamer-strasse]
  text: Der km der Nordenhamer Straße steht einmal mit und einmal ohne Minus.
  readings:
    - text: km -1.068
      at: 454, 480
    - text: km 1,068
      at: 502
  follows: 'Die Karte nennt km -1,068: Es steht zweimal so und passt zur Reihenfolge.'
- id: nordenhamer-anzeige
  kind: gap
  cards: [bue-nordenhamer-strasse]
  text: Für die Vollschranken der Nordenhamer Straße sind weder die Anzeige der Sicherung noch eine Prüfung des Gefahrenraums genannt. Die Übersicht führt kein ÜS.
  readings:
    - text: Beschreibung ohne Anzeige
      at: 454, 504-508
    - text: Allgemeine Regel zur ET
      at: 400-402
  follows: Die Karte verlangt die Lampe an der ET oder ein ÜS und vorsorglich den Blick zwischen die Schranken.
  crew: Die Anzeige hier ist nicht genannt. Ohne Lampe oder ÜS ist der BÜ nicht gesichert.
- id: gruene-km
  kind: contradiction
  cards: [bue-gruene-strasse]
  text: Für die Grüne Straße sind zwei km genannt.
  readings:
    - text: km 0,960
      at: 456, 515
    - text: km 0,965
      at: 520
  follows: Die Karte nennt km 0,960, wie Übersicht und Überschrift. Die Suche findet beide.
- id: uferweg-km
  kind: contradiction
  cards: [bue-uferweg]
  text: Für den Uferweg sind zwei km genannt.
  readings:
    - text: km 1,310
      at: 458, 535
    - text: km 1,314
      at: 533
  follows: Die Karte nennt km 1,310, wie Übersicht und Überschrift. Die Suche findet beide.
- id: adelheider-km
  kind: contradiction
  cards: [bue-adelheider-strasse]
  text: Für die Adelheider Straße sind zwei km genannt.
  readings:
    - text: km 3,480
      at: 746
    - text: km 3,485
      at: 820
  follows: Die Karte nennt km 3,480, wie die Beschreibung der Anlage. Die Suche findet beide.
- id: stadt-km
  kind: contradiction
  cards: [anschluss-stadt-delmenhorst, weiche-3]
  text: Für den Anschluss der Stadt sind zwei km genannt.
  readings:
    - text: km 0,966
      at: 755-756, 1008
    - text: km 0,996
      at: 786
  follows: Die Karte nennt km 0,966, wie seine Bedienungsanweisung. Die Suche findet beide.
- id: eow-1-km
  kind: contradiction
  cards: [weiche-eow-1]
  text: Für die EOW 1 sind zwei km genannt.
  readings:
    - text: km 1,125
      at: 787, 1083
    - text: km 1,120
      at: 726
  follows: Die Karte nennt km 1,125, wie die Bedienungsanweisung. Die Suche findet beide.
- id: gruene-infrarot
  kind: gap
  cards: [bue-gruene-strasse, bue-erikastrasse]
  text: Ort und Bedienung des Infrarotschalters und der Ort der ET der Grünen Straße fehlen. Offen ist auch, ob die Fristen der ET für den Infrarotschalter gelten.
  readings:
    - text: Beschreibung
      at: 520-529
    - text: Fristen der ET
      at: 403-407
  follows: Die Karten wenden die 2 Minuten auf beide Arten an und verlangen für die Erikastraße ihr eigenes ÜS.
  crew: Die 2 Minuten gelten für die ET, für den Infrarotschalter nur vorsorglich.
- id: hasporter-ues
  kind: gap
  cards: [bue-hasporter-damm]
  text: Beim Halt an der UT ist der Hasporter Damm schon eingeschaltet. Ob sein ÜS von dort zu sehen ist, fehlt.
  readings:
    - text: Halt vor dem BÜ
      at: 566-571
    - text: Selbsttätige Grundstellung
      at: 392-394
  follows: Die Karte verlangt das ÜS vor dem Befahren.
  crew: 'Nicht lange stehen: Nach etwa 2 ½ Minuten schaltet der Hasporter Damm von selbst aus.'
- id: hat1-hat2
  kind: gap
  cards: [bue-hasporter-damm, bue-am-stadion]
  text: Wo HAT1 und HAT 2 sitzen und welche auf welche Anlage wirkt, ist nicht gesagt.
  readings:
    - text: Beide Tasten für beide Anlagen genannt
      at: 581-584
  follows: Die Karten nennen beide Tasten.
  crew: Welche HAT welchen BÜ ausschaltet, ist nicht angegeben. Hasporter Damm und Am Stadion müssen beide frei sein.
- id: bue-bue
  kind: gap
  cards: [bue-riedeweg, bue-zur-malsch]
  text: Riedeweg und Zur Malsch schalten laut Übersicht abhängig von einer anderen Anlage. Die Beschreibung erwähnt das nicht.
  readings:
    - text: Übersicht
      at: 462, 471, 493
    - text: Beschreibung
      at: 585-587, 656-657
  follows: Die Karten verlangen an jedem BÜ das eigene ÜS.
- id: annenheider-bauart
  kind: contradiction
  cards: [bue-annenheider-strasse]
  text: Die Annenheider Straße ist einmal Lichtzeichenanlage mit Halbschranken von 2015, sonst Blinklichtanlage. Die Anweisung von 2013 mit ihren 25 Sekunden kann überholt sein.
  readings:
    - text: BUES 2000-LZH/F-ÜS
      at: 463-465
    - text: Blinklichtanlage
      at: 589, 851-855
  follows: Die Karte nennt beides. Das ÜS blinkt in beiden Fällen weiß.
  crew: Ob der BÜ Annenheider Straße Halbschranken hat, ist offen.
- id: annenheide-ut-us
  kind: contradiction
  cards: [bue-annenheider-strasse]
  text: Die Bedienung nennt eine UT, die Ortsangabe einen US. Ob zurückzuschalten ist, fehlt.
  readings:
    - text: UT
      at: 594, 599
    - text: US
      at: 609-610
  follows: Die Karte nennt die UT am Ort des US.
  crew: Die UT kann auch mit US beschriftet sein. Bleibt sie geschaltet, danach zurücknehmen.
- id: annenheide-halt
  kind: contradiction
  cards: [bue-annenheider-strasse]
  text: Allgemein ist ein Halt auf dem BÜ bei eingeschalteter RT erlaubt, an der Annenheider Straße nie.
  readings:
    - text: Mit RS oder RT erlaubt
      at: 417-418
    - text: In keinem Fall
      at: 612
  follows: Die Karte folgt dem strengeren örtlichen Verbot.
- id: annenheide-zustimmung
  kind: gap
  cards: [bue-annenheider-strasse, weiche-annenheide]
  text: Ob die Zustimmung des Zugleiters zur Rückkehr von Adelheide immer oder nur bei mehreren Fahrten nötig ist, bleibt offen.
  readings:
    - text: Halt nur bei mehreren Fahrten, Einschalten nach Zustimmung
      at: 889-893
  follows: Die Karten holen die Zustimmung immer ein.
- id: annenheide-neu-einschalten
  kind: gap
  cards: [bue-annenheider-strasse, weiche-annenheide]
  text: Wer von Adelheide kommt und nach dem Einschaltkontakt an der Anschlussweiche halten muss, findet den BÜ womöglich wieder ausgeschaltet. Wie dann neu eingeschaltet wird, fehlt.
  readings:
    - text: Einschalten über den Kontakt und Lage der Weiche
      at: 892-894
    - text: Selbsttätige Grundstellung
      at: 392-394
    - text: ET nach einem beabsichtigten Halt in der Einschaltstrecke
      at: 425-427
  follows: Die Karten lassen nach dem Halt das ÜS neu ansehen und sonst mit der ET einschalten, vorsorglich erst 4 Minuten nach dem Kontakt.
  crew: Für diesen Halt ist das neue Einschalten nicht geregelt. Die ET sitzt am Empfangsgebäude; die Fahrt bleibt solange vor dem BÜ.
- id: auto-et-frist
  kind: gap
  cards: [bue-am-grossen-heerweg, bue-gross-ippener-weg]
  text: Ob die Sperrfrist von 4 Minuten und die Frist von 2 Minuten auch für die Automatik-ET gelten, fehlt. Die Bedeutung der ÜL2 ist nicht erklärt.
  readings:
    - text: Fristen der ET
      at: 403-407
    - text: Automatik-ET und ÜL2
      at: 625-628, 636-638
  follows: Die Karten wenden beide Fristen an und werten die ÜL2 nicht als Sicherung.
- id: ippener-richtung
  kind: gap
  cards: [bue-gross-ippener-weg]
  text: Am Groß Ippener Weg fehlt, auf welcher Seite der Bahnsteig liegt und für welche Richtung UT1, ET1 und Auto ET gelten. Für die Richtung aus Harpstedt ist keine Hilfseinschaltung ausdrücklich genannt.
  readings:
    - text: Halt vor und hinter dem BÜ
      at: 683-691, 692-696
    - text: Auto ET ohne Richtung
      at: 697-703
  follows: Die Karte unterscheidet nach Halt vor und hinter dem BÜ und bietet aus Harpstedt die Auto ET an, wie Am Großen Heerweg.
  crew: 'Für welche Richtung die Auto ET gilt, ist nicht angegeben. Ohne blinkendes Signal für die eigene Fahrt: Posten.'
- id: ippener-bahnsteig
  kind: gap
  cards: [bahnhof-kirchseelte, haltepunkt-gross-ippener]
  text: Zu welcher Betriebsstelle der Bahnsteig am Groß Ippener Weg gehört, fehlt. Der BÜ liegt in Kirchseelte, doch seine Beschreibung spricht von einem Haltepunkt.
  readings:
    - text: BÜ in Kirchseelte
      at: 475
    - text: Haltepunkt ohne Namen
      at: 683-684, 692-693
  follows: Beide Betriebsstellen nennen die Bedienung.
  crew: Ob dieser Bahnsteig zu Kirchseelte oder zu Groß Ippener gehört, ist nicht angegeben.
- id: halt-gegenkontakt
  kind: gap
  cards: [bue-klosterdamm, bue-annenheider-strasse, bue-am-grossen-heerweg, bue-gross-ippener-weg]
  text: An vier Anlagen darf ein Zug auf dem Gegeneinschaltpunkt halten, ohne dass das Anfahren einschaltet. Ob dort nach einem Halt vor diesem Punkt die allgemeine Regel zum Ein- und Ausschalten noch gilt, fehlt.
  readings:
    - text: Allgemeine Regel
      at: 428-431
    - text: Halt auf dem Gegeneinschaltpunkt
      at: 543-545, 590-592, 618-620, 676-678
  follows: Die Karten nennen die allgemeine Regel auch hier.
  crew: Ob nach einem Halt vor dem Gegeneinschaltpunkt ein- und auszuschalten ist, ist nicht angegeben.
- id: ippener-ut
  kind: gap
  cards: [bue-gross-ippener-weg]
  text: Was gilt, wenn die Lampe der UT1 dunkel bleibt, und wie lange die UT1 wirkt, fehlt.
  readings:
    - text: Zeitweise Unwirksamkeit mit Lampe
      at: 684-687
  follows: Die Karte behandelt es als Störung.
- id: ippener-bremsstellung
  kind: gap
  cards: [bue-gross-ippener-weg]
  text: Für Wagen in Bremsstellung G gelten zwischen Groß Ippener und Kirchseelte 25 km/h. Ob der Groß Ippener Weg in diesem Abschnitt liegt, bleibt offen, denn die Betriebsstellen haben keinen km.
  readings:
    - text: Abschnitt ohne km
      at: 182-184
    - text: BÜ in Kirchseelte, km 13,973
      at: 475
  follows: Die Karte nennt die Beschränkung.
- id: et-nach-at
  kind: gap
  cards: [bue-zur-malsch, halt-einschaltstrecke]
  text: Hat der Zug eingeschaltet und die AT ausgeschaltet, folgt zur Weiterfahrt die ET. Ob deren Sperrfrist von 4 Minuten auch dann gilt, bleibt offen; sie würde jeden kurzen Halt verlängern.
  readings:
    - text: Sperrfrist der ET
      at: 406-407
    - text: AT, dann ET
      at: 425-427, 660-662
  follows: Die Karten nennen die 4 Minuten für das erneute Bedienen der ET, wie der Absatz zur verzögerten Abfahrt. Für die ET nach der AT nennen sie die Lücke.
  crew: Ob die 4 Minuten auch nach der AT gelten, ist nicht angegeben. Im Zweifel den Zugleiter fragen.
- id: malsch-us
  kind: gap
  cards: [bue-zur-malsch]
  text: An der Bremer Straße ist der US nach dem Rangieren zurückzunehmen. Für Zur Malsch fehlt das.
  readings:
    - text: Zur Malsch
      at: 659-664
    - text: Bremer Straße
      at: 511-514
  follows: Die Karte erinnert vorsorglich an die Rücknahme.
- id: heiligenrode-kreisstrasse
  kind: contradiction
  cards: [bue-harpstedter-strasse-heiligenrode]
  text: Die Harpstedter Straße in km 10,882 heißt einmal K 110 und einmal K 112. Das kann bei einem Notruf irreführen.
  readings:
    - text: K 110
      at: 472
    - text: K 112
      at: 668-669
  follows: Die Karte nennt als Ort Straße und Ortsteil ohne Nummer.
- id: hasberger-bedienung
  kind: gap
  cards: [bue-hasberger-strasse]
  text: Für die Hasberger Straße fehlen Taste, Ort, Halteplatz und Anzeige.
  readings:
    - text: 'Nur: Einschaltung von Hand'
      at: 705-707
  follows: Die Karte folgt der allgemeinen Regel zur ET und lässt vor dem BÜ halten.
- id: uebersicht-unvollstaendig
  kind: gap
  cards: [bue-hasberger-strasse, bue-brendelweg, bue-albertusweg, bue-adelheider-strasse]
  text: Die Übersicht der technisch gesicherten BÜ lässt die Anlagen beider Anschlussbahnen aus. Nicht technisch gesicherte BÜ der Strecke und der Bahn nach Lemwerder nennt die Unterlage gar nicht.
  readings:
    - text: Übersicht
      at: 449-460
    - text: Anlagen der Anschlussbahnen
      at: 704-707, 713-715
  follows: Jeder genannte BÜ hat eine Karte. Die Fahrten über die Strecke können weitere BÜ ohne Technik berühren.
- id: brendelweg-ut
  kind: gap
  cards: [bue-brendelweg, anschluss-luers, anschluss-stadt-delmenhorst]
  text: Ort und Wirkdauer der UT am Brendelweg fehlen. Die Anweisungen für Luers und die Stadt sagen nicht, zu welchem BÜ Kontakt und UT gehören; die Beschreibung des BÜ nennt nur Luers.
  readings:
    - text: Brendelweg
      at: 718-720
    - text: Luers und Stadt
      at: 952-953, 1015-1016
  follows: Die Karten beziehen beides auf den Brendelweg.
- id: gatter-sicherung
  kind: gap
  cards: [bue-km-0-160, bue-km-0-240, bue-km-0-330, bue-km-0-420, bue-km-0-550, bue-km-0-615, bue-km-1-500, bue-km-2-195, bue-km-2-353, bue-km-2-455, bue-km-2-493, bue-km-2-590, bue-km-2-625, bue-km-2-935]
  text: Für die Weidezufahrten ist nur „Gatter“ angegeben. Was die Rangierfahrt prüft und was bei offenem Gatter gilt, fehlt. Km 1,500 steht in der Liste vor km 1,382.
  readings:
    - text: Liste der BÜ
      at: 800-811, 812-818
  follows: Die Karten lassen Gatter und Weg beobachten, sonst halten und durch Posten sichern.
- id: andreaskreuz-sicherung
  kind: gap
  cards: [bue-km-1-612, bue-km-2-030, bue-zeppelinweg, bue-boelkestrasse, bue-immelmannstrasse]
  text: Für die Gemeindewege sind nur Andreaskreuze angegeben. Ob Übersicht oder Pfeifsignale sichern und ob langsamer zu fahren ist, fehlt.
  readings:
    - text: Liste der BÜ
      at: 810-811, 819-822
  follows: Die Karten lassen den Weg beobachten, sonst halten und durch Posten sichern.
- id: handanlagen-stoerung
  kind: gap
  cards: [anschluss-bundeswehr, anschluss-dhef]
  text: Für gestörte Handweichen, Gleissperren und Tore ist nur die Meldung geregelt.
  readings:
    - text: Meldung von Unregelmäßigkeiten
      at: 838-839, 1269-1271
  follows: Die Karten lassen bei einem Mangel nicht weiterfahren.
- id: handanlagen-blick
  kind: gap
  cards: [anschluss-dhef, weiche-dhef, gleissperre-dhef, gleisbremsschuhe-dhef, tor-dhef-halle, weiche-2-luers, gleissperre-luers, weiche-annenheide, tor-kaserne]
  text: Einen prüfenden Blick verlangt die SbV nur an Weiche 3, am Gleistor Luers und an der Anschlussweiche Annenheide auf der Rückfahrt. Sonst nennt sie für Handweichen, Gleissperren, Gleisbremsschuhe und Tore nur die Bedienung.
  readings:
    - text: Mit Prüfung
      at: 829-831, 894, 955-956
    - text: Nur die Bedienung
      at: 850-851, 872, 954, 1266-1268, 1284-1286
  follows: Die Karten lassen vorsorglich überall vor dem Befahren die Lage ansehen.
- id: fussweg-blick
  kind: gap
  cards: [bue-fussweg-harpstedt]
  text: Am Fußgängerüberweg ist wenn nötig zu halten. Wann das nötig ist und was die Rangierfahrt prüft, fehlt.
  readings:
    - text: Vorsicht, Achtungssignal und Halt nach Bedarf
      at: 203-205, 211-214
  follows: Die Karte lässt den Überweg beobachten und halten, solange er nicht frei ist.
- id: kasernentor-ausfahrt
  kind: gap
  cards: [tor-kaserne]
  text: Für die Rückfahrt gelten die Regeln der Hinfahrt sinngemäß. Ob der Kasernenfeldwebel auch vor der Ausfahrt anzurufen ist und ob er die Einfahrt ablehnen kann, bleibt offen.
  readings:
    - text: Anruf vor dem Befahren der Kaserne
      at: 870-871
    - text: Rückfahrt sinngemäß
      at: 887-888
  follows: Die Karte lässt nur vor der Einfahrt anrufen und erst einfahren, wenn er verständigt ist.
- id: annenheide-rt-ort
  kind: gap
  cards: [bue-annenheider-strasse]
  text: Die RT ist unmittelbar vor dem BÜ zu bedienen, sitzt aber am Empfangsgebäude. Ob das derselbe Ort ist oder der Zeitpunkt gemeint ist, bleibt offen.
  readings:
    - text: Unmittelbar vor dem BÜ
      at: 600-601
    - text: Am Empfangsgebäude
      at: 610-611
  follows: Die Karte nennt beides.
- id: gleisabschluss
  kind: gap
  cards: [gleissperre-kaserne, gleissperre-stadt]
  text: Ob und wann die klappbaren Gleissperren an den Gleisenden abgelegt werden, fehlt.
  readings:
    - text: Kaserne
      at: 778-779
    - text: Stadt Delmenhorst
      at: 1024-1025
  follows: Die Karten behandeln sie als Ende des Fahrwegs.
- id: luers-weiche-2
  kind: gap
  cards: [anschluss-luers, weiche-2-luers]
  text: Die Anweisung für Luers lässt Gleissperre und Tor wieder verschließen, nennt aber Weiche 2 nicht.
  readings:
    - text: Abschluss bei Luers
      at: 962-963
    - text: Alle Weichen gerade und verschlossen
      at: 828-829
  follows: Die Karten lassen auch Weiche 2 zurückstellen und verschließen.
- id: luers-schlaeuche
  kind: gap
  cards: [anschluss-luers]
  text: Die Schläuche sind zu prüfen. Was bei angeschlossenem Schlauch gilt und wer ihn löst, fehlt.
  readings:
    - text: Prüfung vor dem Heranfahren
      at: 959-961
  follows: Die Karte lässt erst heranfahren, wenn kein Schlauch mehr angeschlossen ist oder im Profil liegt.
  crew: Vorgeschrieben ist nur, die Schläuche zu prüfen. Bei angeschlossenem Schlauch vorsorglich warten.
- id: weiche-2-doppelt
  kind: gap
  cards: [weiche-2-luers, weiche-eow-2]
  text: An derselben Anschlussbahn heißen zwei Weichen „Weiche 2“.
  readings:
    - text: Luers, km 0,922
      at: 954
    - text: DHL, km 1,375
      at: 1134-1135
  follows: Die Karten heißen Weiche 2 (Luers) und EOW 2.
- id: weiche-3-lage
  kind: contradiction
  cards: [weiche-3, anschluss-stadt-delmenhorst]
  text: Weiche 3 ist als Linksweiche mit Grundstellung geradeaus geführt, soll zum Anschluss aber in Rechtslage stehen.
  readings:
    - text: EWL, Grundstellung geradeaus
      at: 786, 828
    - text: Rechtslage zum Anschluss
      at: 1017
  follows: Die Karten folgen dem Bedientext und lassen die Zungen ansehen.
  crew: Die Liste führt Weiche 3 als Linksweiche. An den Zungen prüfen, dass der Fahrweg in den Anschluss führt.
- id: eow-2-lage
  kind: contradiction
  cards: [weiche-eow-2]
  text: Die Liste führt für DHL nur Linksweichen. Die EOW 2 zweigt laut Bedientext in Rechtslage ab.
  readings:
    - text: EWL
      at: 787
    - text: Rechtslage
      at: 1134-1136
  follows: Die Karten folgen dem Bedientext.
- id: stumpfgleis
  kind: gap
  cards: [anschluss-stumpfgleis, anschluss-stadt-delmenhorst, weiche-6]
  text: Das „Stumpfgleis der Stadt Delmenhorst / DHL“ mit Weiche 6 steht nur beim BÜ Albertusweg. Ob es der Anschluss der Stadt an Weiche 3 ist oder ein vierter Nebenanschluss, bleibt offen.
  readings:
    - text: Stumpfgleis mit Weiche 6
      at: 739-745
    - text: Drei Nebenanschlüsse
      at: 784-787
    - text: Weiche 3 zum DHL-Außenlager
      at: 1017
  follows: Es hat eine eigene Karte. Die Karte des Anschlusses der Stadt weist auf die 80 m hin.
  crew: 'Stumpfgleis und Anschluss der Stadt können dasselbe Gleis sein: die Regeln beider beachten.'
- id: eow-handkurbel
  kind: gap
  cards: [weiche-eow-1, weiche-eow-2, anschluss-dhl]
  text: Wo die Handkurbel liegt, woran nach dem Kurbeln die Endlage zu erkennen ist, wie schnell gefahren wird und wer zurückstellt, fehlt.
  readings:
    - text: Störung der EOW
      at: 1102-1108
  follows: Die Karten lassen anhalten, nur die freie Weiche kurbeln, die Zungen ansehen, im Schritt fahren und die Grundstellung wiederherstellen.
- id: dhl-von-adelheide
  kind: gap
  cards: [bue-albertusweg, weiche-eow-2, anschluss-dhl]
  text: Für die Einfahrt zu DHL aus Adelheide schaltet der BÜ selbsttätig. Wie dabei die EOW 2 gestellt wird, fehlt; die Bedienungsanweisung kennt nur die Einfahrt mit WT und RS nach dem Wenden.
  readings:
    - text: Selbsttätig aus Adelheide
      at: 729-731
    - text: Mit WT und RS
      at: 1129-1138
  follows: Die Karten führen durch die Einfahrt mit WT und RS und verlangen sonst Melder und ÜS.
- id: dhl-ausfahrt-bue
  kind: gap
  cards: [weiche-eow-2, anschluss-dhl]
  text: Bei der Ausfahrt über den Albertusweg nach Annenheide werden BÜ und EOW 2 zweimal befahren. Die Unterlage beschreibt das Zurückfahren nicht. Sie nennt auch keine Prüfung der EOW 2 nach der WT 2 oder bei gestörtem BÜ.
  readings:
    - text: Ausfahrt über den BÜ
      at: 1167-1172
  follows: Die Karten lassen den RS bis nach der zweiten Fahrt eingeschaltet und vor jeder Fahrt Melder oder Weiche ansehen.
- id: dhef-folge
  kind: gap
  cards: [weiche-dhef, gleissperre-dhef, anschluss-dhef]
  text: In welcher Reihenfolge Weiche und Gleissperre aufzuschließen sind, fehlt. Für die Weiche vor der Halle fehlen Nummer und Grundstellung.
  readings:
    - text: Folgeabhängigkeit
      at: 1266-1268
    - text: Zweite Weiche
      at: 1235-1237
  follows: Die Karten nennen beide in einem Schritt.
- id: brennereiweg-bahnhof
  kind: gap
  cards: [bue-brennereiweg, anschluss-dhef]
  text: Vor BÜ ohne Technik im Bahnhof ist Achtungssignal zu geben. Ob der Brennereiweg im Anschluss DHEF noch zum Bahnhof Harpstedt zählt, bleibt offen.
  readings:
    - text: Regel für Bahnhöfe
      at: 203-205
    - text: Der Anschluss zweigt im Bahnhof ab und verlangt nur den Posten
      at: 1233-1236, 1278-1279
  follows: Die Karten verlangen zum Posten auch das Achtungssignal.
- id: dhef-meldeweg
  kind: contradiction
  cards: [anschluss-dhef]
  text: Unfälle im Anschluss DHEF gehen an den öBl, die Unfallmeldestelle ist aber der Zugleiter.
  readings:
    - text: An den öBl
      at: 1269-1271
    - text: Zugleitstelle
      at: 279
  follows: Die Karten melden an den öBl. Der Notruf nennt zuerst den Zugleiter und dazu den öBl.
  crew: Für Unfälle im Anschluss DHEF ist der öBl genannt, Unfallmeldestelle ist aber der Zugleiter. Beide verständigen.
- id: sichern-mittel
  kind: gap
  cards: [wagen-sichern, anschluss-bundeswehr, anschluss-dhl]
  text: Im selben Anschluss gelten für Rangierpersonal und Anschließer verschiedene Festlegemittel.
  readings:
    - text: 'Kaserne: Radvorleger'
      at: 885-886
    - text: 'DHL: Hemmschuhe ohne Zahl'
      at: 1148-1149
    - text: 'Anschließer: mindestens zwei Hemmschuhe'
      at: 936-937, 1209-1210
  follows: Die Karten nennen die Regel für das Rangierpersonal.
  crew: Der Anschließer muss ohne Handbremse mindestens zwei Hemmschuhe auflegen.
- id: seilverbot
  kind: contradiction
  cards: [anschluss-dhl]
  text: Rangieren mit Seil ist überall verboten, bei DHL gibt es aber eine Seilzuganlage.
  readings:
    - text: Verbot in allen Gleisen
      at: 198
    - text: Seilzuganlage
      at: 1214-1219
  follows: Für das Rangierpersonal gilt das Verbot. Die Anlage bedient nur der Anschließer.
- id: hadeler
  kind: gap
  cards: [anschluss-hadeler]
  text: Für Hadeler und die Ladestellen der freien Strecke wird auf eine Anleitung in Anlage 1 verwiesen. Die Unterlage enthält keine.
  readings:
    - text: Verweis
      at: 129-133
    - text: Inhalt der Bedienungsanweisungen
      at: 750-761
  follows: Die Karte nennt die Gleissperrung und verweist an den Zugleiter.
- id: rufnummern
  kind: gap
  cards: [unfall, tor-kaserne]
  text: Die einzige Rufnummer ist die des Zugleiters, dessen Besetzungszeiten fehlen. Für öBl, Unterhaltungsdienst, Kasernenfeldwebel, Standortverwaltung und Anschließer fehlt jede Nummer. Wer Standortverwaltung, Stadt und Luers verständigt, bleibt offen.
  readings:
    - text: Zugleiter
      at: 227, 940-941
    - text: Ohne Nummer
      at: 833-834, 840-845, 870-871
  follows: Die Karten nennen die Stelle und ersatzweise den Zugleiter.
  crew: Die Rufnummer ist nicht angegeben. Beim Zugleiter erfragen.
- id: posten-regel
  kind: gap
  text: Die Ausrüstung des Postens steht nur in zwei Bedienungsanweisungen. Standort, Zeichen und Zahl der Posten fehlen; verwiesen wird auf BÜV-NE § 14 und FV-NE Anlage 13.
  readings:
    - text: Ausrüstung
      at: 862-865, 1020-1023
    - text: Verweis
      at: 209-210
  follows: Die Karten zeigen diese Ausrüstung im ganzen Netz, dazu EBO § 11 und als Empfehlung die DGUV Information 214-089. BÜV-NE und FV-NE lagen nicht vor.
- id: unfallmeldetafeln
  kind: gap
  cards: [unfall]
  text: Die Unfallmeldetafeln I bis III sind genannt, aber nicht enthalten. Erste Maßnahmen fehlen.
  readings:
    - text: Verweis
      at: 286-290
  follows: Der Notruf beginnt vorsorglich mit dem Anhalten.
- id: bremstabelle
  kind: extraction
  cards: [bahnhof-harpstedt, bahnhof-hasbergen]
  text: Die Tabelle zur Bremsvorschrift hat ihre Spalten verloren. „BÜ 12,101“ bei Harpstedt passt nicht zum Bahnhof bei km 21,917, und die Spalte zur Postensicherung ist keinem Eintrag zuzuordnen. An welcher Strecke Hasbergen liegt, steht nicht da.
  readings:
    - text: Kopf
      at: 334-345, 346-348
    - text: Harpstedt und Hasbergen
      at: 357-368
  follows: Die 20 gelten als km/h bei Einfahrt in ein Stumpfgleis oder besetztes Gleis. Hasbergen steht wegen der Hasberger Straße bei der Bahn nach Lemwerder.
- id: anlagen-verweise
  kind: contradiction
  cards: [bue-technik]
  text: 'Die Verweise auf Anlagen passen nicht zur Gliederung: Die BÜ sollen in Anlage 2 stehen, die Bedienungsanweisungen in Anlage 1.'
  readings:
    - text: Verweise
      at: 157, 185-186, 209-210
    - text: Anlage 1 sind die BÜ
      at: 376-378
  follows: Die Karten folgen Teil B II und III.
- id: fehlende-teile
  kind: extraction
  cards: [strecke-lemwerder, bahnhof-delmenhorst]
  text: Es fehlen Ausgabedatum, Abschnitt III f) zum Bahnhof Delmenhorst, Streckenband und Bahnhofspläne. Die Richtlinie für Lemwerder ist nur genannt.
  readings:
    - text: Abschnitt III f)
      at: 762-763
    - text: Teil C
      at: 1342-1344
    - text: Lemwerder
      at: 710-712
  follows: Die Karten enthalten dazu nichts. Bahnhöfe haben keinen km und stehen nicht in den Fahrten.
- id: lemwerder-geschwindigkeit
  kind: gap
  cards: [strecke-lemwerder, bue-hasberger-strasse]
  text: Die allgemeine Höchstgeschwindigkeit nennt keine Strecke. Die Anschlussbahn nach Adelheide hat eine niedrigere; die Richtlinie für die nach Lemwerder liegt nicht vor.
  readings:
    - text: Allgemein 30 km/h
      at: 187-188
    - text: Eigene Richtlinie für Lemwerder
      at: 710-712
  follows: Die Karten nennen 30 km/h als obere Grenze und weisen auf die Richtlinie hin.
  crew: Die Richtlinie für Lemwerder fehlt hier. Sie kann weniger erlauben.

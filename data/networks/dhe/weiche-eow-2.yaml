name: EOW 2
kind: switch
aliases: [Weiche 2, W 2, Weiche EOW 2, 'km 1,375']
district: Nebenanschlüsse Adelheide
place: DHL Logistics, beim BÜ Albertusweg
track: Anschluss DHL
km: 1,375
at: 1085-1086
passages: 1101-1108, 1129-1140, 1157-1172
facts:
  - label: Zu DHL
    value: Rechtslage
    topic: switch
    at: 1134-1136
  - label: Grundstellung
    value: gerade, durch den Antrieb verschlossen
    topic: normal_position
    at: 1102-1103
  - label: Rücklauf
    value: von selbst nach ca. 16 Sekunden
    topic: other
    at: 1166
restrictions:
  - kind: hazard
    topic: crossing
    text: Der BÜ Albertusweg liegt nur etwa 10 m entfernt
    at: 1085-1086
neighbours:
  - card: anschluss-dhl
    where: mündet hier ein
    at: 1085-1086
  - card: bue-albertusweg
    where: etwa 10 m Richtung Adelheide
    at: 1085-1086
controls:
  WT 2:
    title: Handschalteinrichtung der EOW 2
    key: nicht angegeben
    at: 1134, 1171
  RS:
    title: Rangierschalter des BÜ Albertusweg
    place: am Schalthaus
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    position: hut
    at: 735-738, 433-435
  ET:
    title: Einschalttaste des BÜ Albertusweg bei DHL
    place: an der Säule der Verladeüberdachung
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 731-732, 1158-1160, 433-435
  Handkurbel:
    title: Handkurbel für den Weichenantrieb
    key: nicht angegeben
    at: 1103-1106
indicators:
  Stellungsmelder Rechtslage:
    type: lamp
    article: der
    title: Weichenlauf- und Stellungsmelder der EOW 2
    at: 1135-1136
  Weichensignal Rechtslage:
    type: signal
    article: das
    title: Weichensignal der EOW 2
    at: 1163-1164
  Zungen EOW 2:
    type: state
    article: plural
    title: Zungen der EOW 2
    at: 1103-1107
  Seil:
    type: state
    article: das
    title: Seil der Seilzuganlage
    at: 1114-1115
  ÜS:
    type: signal
    article: das
    title: Überwachungssignal
    at: 381-386, 722
  Überwachungslampe:
    type: lamp
    article: die
    title: Überwachungslampe
    place: im Gehäuse der ET
    at: 1161
  BÜ:
    type: state
    article: der
    title: Bahnübergang
    at: 735-736
secured_when:
  - see:
      Stellungsmelder Rechtslage: leuchtet
    at: 1134-1136
  - see:
      Weichensignal Rechtslage: leuchtet
    at: 1163-1164
  - see:
      Zungen EOW 2: richtige Lage, in Endlage
    at: 1103-1107
items:
  kurbel:
    text: EOW 2 ist von Hand gestellt
    close: Wieder gerade, Kurbel abgezogen
    closed_by: grundstellung
    at: 1102-1106
procedures:
  - id: einfahrt-eow-2
    kind: move
    title: Einfahrt aus Annenheide über BÜ und EOW 2
    from: Annenheide
    to: Anschluss DHL
    steps:
      - id: ues-hin
        observe: ÜS des BÜ Albertusweg beobachten
        see:
          ÜS: blinkt weiß
        moving: true
        fault: stoerung-bue
        secures: bue-albertusweg
        how: Der Kontakt an der Rautentafel schaltet ein.
        at: 1129-1131, 381-386
      - id: hin
        proceed: BÜ Albertusweg befahren
        passes: bue-albertusweg
        moving: true
        max_speed: 20 km/h
        at: 1129-1133
      - id: schleife
        do: Ausschaltschleife am ÜSW 1 ganz freifahren
        moving: true
        why: Dadurch schaltet die Anlage aus.
        at: 1132-1133
      - id: wt
        do: WT 2 bedienen
        control: WT 2
        at: 1134, 1171
      - id: melder
        observe: Stellungsmelder ansehen
        see:
          Stellungsmelder Rechtslage: leuchtet
        secures: this
        fault: stoerung
        at: 1134-1136
      - id: rs
        do: RS des BÜ Albertusweg einschalten
        control: RS
        opens: bue-albertusweg/rs
        at: 1136-1138
      - id: ues
        observe: ÜS des BÜ Albertusweg ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: bue-albertusweg
        fault: stoerung-bue
        at: 410-412, 381-386
      - id: fahrt
        proceed: Über BÜ und EOW 2 einfahren
        passes: [this, bue-albertusweg]
        max_speed: 20 km/h
        warn: Personen an und in den Wagen vorher warnen. Die Osttür der Rampe muss zu sein.
        why: Die offene Osttür der Rampe ragt ins Profil.
        at: 1136-1138, 1142-1144, 867-868, 1177-1178
      - id: frei
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        divert: raeumen
        next: rs-aus
        at: 735-738, 1168-1170
      - id: raeumen
        do: BÜ und Schleifen ganz räumen
        at: 735-738, 1168-1170
      - id: frei-2
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        wait_for: other_move
        at: 735-738, 1168-1170
      - id: rs-aus
        do: RS zurückschalten, Schlüssel abziehen
        control: RS
        revokes: true
        closes: bue-albertusweg/rs
        at: 735-738, 1168-1170
  - id: ausfahrt-adelheide
    kind: move
    title: Ausfahrt nach Adelheide über EOW 2
    from: Anschluss DHL
    to: Adelheide
    steps:
      - id: seil
        observe: Wagen vor dem Abziehen auf das Seil prüfen
        see:
          Seil: nicht angehängt
        wait: Das Seil der Seilzuganlage muss erst gelöst sein.
        'yes': Kein Seil an den Wagen
        'no': Seil hängt noch
        warn: Personen an und in den Wagen vorher warnen.
        how: Zurückbleibende Wagen mit Handbremse oder Hemmschuhen sichern.
        wait_for: person
        at: 1114-1115, 1142-1144, 1148-1149
      - id: et
        do: ET bedienen
        control: ET
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 1158-1160, 406-407
      - id: lampe
        observe: Überwachungslampe im Gehäuse ansehen
        see:
          Überwachungslampe: leuchtet
        secures: bue-albertusweg
        fault: stoerung-bue
        at: 1161
      - id: kontakt
        do: Schienenkontakt der EOW 2 befahren
        how: Er liegt ca. 6 m vor dem Grenzzeichen. Die Weiche läuft dann um.
        warn: Die Weiche noch nicht befahren. Erst muss ihr Signal leuchten.
        at: 1161-1163, 1164
      - id: signal
        observe: Weichensignal ansehen
        see:
          Weichensignal Rechtslage: leuchtet
        secures: this
        fault: stoerung
        at: 1163-1164
      - id: fahrt
        proceed: Über EOW 2 und BÜ ausfahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        passes: [this, bue-albertusweg]
        max_speed: 20 km/h
        how: Der BÜ schaltet selbst aus. Die Weiche läuft nach ca. 16 Sekunden zurück.
        at: 1163-1166, 403-405, 867-868
  - id: ausfahrt-ueber-bue
    kind: move
    title: Ausfahrt über EOW 2 und BÜ, dann nach Annenheide
    from: Anschluss DHL
    to: Annenheide
    steps:
      - id: seil
        observe: Wagen vor dem Abziehen auf das Seil prüfen
        see:
          Seil: nicht angehängt
        wait: Das Seil der Seilzuganlage muss erst gelöst sein.
        'yes': Kein Seil an den Wagen
        'no': Seil hängt noch
        warn: Personen an und in den Wagen vorher warnen.
        how: Zurückbleibende Wagen mit Handbremse oder Hemmschuhen sichern.
        wait_for: person
        at: 1114-1115, 1142-1144, 1148-1149
      - id: rs
        do: RS des BÜ Albertusweg einschalten
        control: RS
        opens: bue-albertusweg/rs
        at: 1168
      - id: wt
        do: EOW 2 mit der WT 2 umstellen
        control: WT 2
        at: 1171
      - id: melder
        observe: Stellungsmelder ansehen
        see:
          Stellungsmelder Rechtslage: leuchtet
        secures: this
        fault: stoerung
        basis: precaution
        finding: dhl-ausfahrt-bue
        at: 1134-1136, 1171
      - id: ues
        observe: ÜS des BÜ Albertusweg ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: bue-albertusweg
        fault: stoerung-bue
        at: 410-412, 381-386
      - id: fahrt
        proceed: Über EOW 2 und BÜ ausfahren
        passes: [this, bue-albertusweg]
        max_speed: 20 km/h
        how: Die Weiche läuft nach ca. 16 Sekunden von selbst zurück.
        at: 1167-1172, 867-868
      - id: gerade
        observe: Vor dem Zurückfahren die EOW 2 ansehen
        see:
          Zungen EOW 2: richtige Lage, in Endlage
        secures: this
        fault: stoerung
        'yes': Weiche liegt wieder gerade
        'no': Weiche liegt nicht gerade
        basis: precaution
        finding: dhl-ausfahrt-bue
        at: 1171-1172
      - id: ues-zurueck
        observe: ÜS des BÜ Albertusweg ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: bue-albertusweg
        fault: stoerung-bue
        at: 410-412, 381-386
      - id: zurueck
        proceed: Über BÜ und EOW 2 Richtung Annenheide fahren
        passes: [this, bue-albertusweg]
        max_speed: 20 km/h
        basis: precaution
        finding: dhl-ausfahrt-bue
        at: 1167-1170, 867-868
      - id: frei
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        divert: raeumen
        next: rs-aus
        at: 735-738, 1168-1170
      - id: raeumen
        do: BÜ und Schleifen ganz räumen
        at: 735-738, 1168-1170
      - id: frei-2
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        wait_for: other_move
        at: 735-738, 1168-1170
      - id: rs-aus
        do: RS zurückschalten, Schlüssel abziehen
        control: RS
        revokes: true
        closes: bue-albertusweg/rs
        at: 735-738, 1168-1170
  - id: abbruch
    kind: cancel
    title: BÜ eingeschaltet, aber keine Fahrt
    steps:
      - id: womit
        choose: Womit wurde der BÜ eingeschaltet?
        options:
          - text: Mit dem RS
            next: frei
          - text: Mit der ET
            next: warten
        at: 731-738
      - id: frei
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        divert: raeumen
        next: rs-aus
        at: 735-738, 1168-1170
      - id: raeumen
        do: BÜ und Schleifen ganz räumen
        at: 735-738, 1168-1170
      - id: frei-2
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        wait_for: other_move
        at: 735-738, 1168-1170
      - id: rs-aus
        do: RS zurückschalten, Schlüssel abziehen
        control: RS
        revokes: true
        closes: bue-albertusweg/rs
        next: end
        at: 735-738, 1168-1170
      - id: warten
        stop: Stehen bleiben, die Anlage schaltet selbst aus
        why: Das dauert etwa 2 ½ Minuten. Vor der Abfahrt die ET neu bedienen, frühestens 4 Minuten nach dem letzten Einschalten.
        contact: zugleiter
        finding: abbruch
        basis: precaution
        at: 392-394, 403-407
  - id: grundstellung
    kind: close
    title: EOW 2 zurückkurbeln
    steps:
      - id: gerade
        do: EOW 2 wieder gerade stellen, Kurbel abziehen
        control: Handkurbel
        closes: kurbel
        basis: precaution
        finding: eow-handkurbel
        at: 1102-1106
  - id: zu-spaet
    kind: part
    title: 'Ausfahrt verzögert: neu einschalten'
    steps:
      - id: et
        do: ET erneut bedienen
        control: ET
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        at: 403-407
      - id: lampe
        observe: Überwachungslampe im Gehäuse ansehen
        see:
          Überwachungslampe: leuchtet
        secures: bue-albertusweg
        fault: stoerung-bue
        at: 1161
      - id: kontakt
        do: Schienenkontakt der EOW 2 befahren
        how: Er liegt ca. 6 m vor dem Grenzzeichen. Die Weiche läuft dann um.
        warn: Die Weiche noch nicht befahren. Erst muss ihr Signal leuchten.
        at: 1161-1163, 1164
      - id: signal
        observe: Weichensignal ansehen
        see:
          Weichensignal Rechtslage: leuchtet
        secures: this
        fault: stoerung
        at: 1163-1164
      - id: fahrt
        proceed: Über EOW 2 und BÜ ausfahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        passes: [this, bue-albertusweg]
        max_speed: 20 km/h
        how: Der BÜ schaltet selbst aus. Die Weiche läuft nach ca. 16 Sekunden zurück.
        next: end
        at: 1163-1166, 403-405, 867-868
      - id: halt
        stop: Nicht abfahren
        why: Die 2 Minuten sind wieder um. Neu einschalten, frühestens 4 Minuten nach dem letzten Mal.
        contact: zugleiter
        at: 403-407
  - id: stoerung
    kind: fault
    title: EOW 2 gestört
    steps:
      - id: melden
        call: Unterhaltungsdienst sofort verständigen
        contact: unterhaltungsdienst
        substitute: zugleiter
        finding: rufnummern
        warn: 'Vorsorglich: erst anhalten, die Weiche nicht befahren.'
        at: 1108, 833-834
      - id: zugleiter
        call: Unregelmäßigkeit dem Zugleiter melden
        contact: zugleiter
        who: Rangierleiter
        at: 1109-1110
      - id: kurbel
        do: EOW 2 mit der Handkurbel stellen
        control: Handkurbel
        opens: kurbel
        how: Kurbel in den Weichenantrieb stecken. Das unterbricht den Stellstrom; der Verschluss bleibt wirksam.
        warn: 'Vorsorglich: nur kurbeln, wenn kein Fahrzeug auf der Weiche steht.'
        finding: eow-handkurbel
        at: 1103-1107
      - id: zungen
        observe: Lage und Endlage der Zungen ansehen
        see:
          Zungen EOW 2: richtige Lage, in Endlage
        divert: halt
        'yes': Zungen liegen richtig und an
        'no': Zungen falsch oder nicht in Endlage
        basis: precaution
        finding: eow-handkurbel
        secures: this
        at: 1103-1107
      - id: rs
        do: RS des BÜ Albertusweg einschalten
        control: RS
        opens: bue-albertusweg/rs
        only_if: der RS noch aus ist
        at: 735-738
      - id: ues
        observe: ÜS des BÜ Albertusweg ansehen
        see:
          ÜS: blinkt weiß
        how: Ein blinkender ÜSW gilt ebenso.
        secures: bue-albertusweg
        fault: stoerung-bue
        at: 410-412, 381-386
      - id: fahrt
        proceed: Über EOW 2 und BÜ fahren
        passes: [this, bue-albertusweg]
        max_speed: Schrittgeschwindigkeit
        basis: precaution
        finding: eow-handkurbel
        warn: 'Bei DHL: Personen an und in den Wagen vorher warnen, keine Wagen mit angehängtem Seil abziehen. Die Osttür der Rampe muss zu sein.'
        at: 1103-1107, 1114-1115, 1142-1144, 1177-1178
      - id: frei
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        divert: raeumen
        next: rs-aus
        at: 735-738, 1168-1170
      - id: raeumen
        do: BÜ und Schleifen ganz räumen
        at: 735-738, 1168-1170
      - id: frei-2
        observe: Prüfen, ob BÜ und alle Schaltschleifen frei sind
        see:
          BÜ: frei, auch alle Schaltschleifen
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        'yes': BÜ und Schleifen sind frei
        'no': BÜ oder Schleife ist besetzt
        wait_for: other_move
        at: 735-738, 1168-1170
      - id: rs-aus
        do: RS zurückschalten, Schlüssel abziehen
        warn: Danach ist der BÜ nicht mehr gesichert. Vor jeder weiteren Fahrt neu sichern.
        control: RS
        revokes: true
        closes: bue-albertusweg/rs
        at: 735-738, 1168-1170
      - id: gerade
        do: EOW 2 wieder gerade stellen, Kurbel abziehen
        control: Handkurbel
        closes: kurbel
        how: Liegt sie schon gerade, nur die Kurbel abziehen.
        warn: Nur kurbeln, wenn kein Fahrzeug auf der Weiche steht.
        basis: precaution
        finding: eow-handkurbel
        next: end
        at: 1102-1106
      - id: halt
        stop: EOW 2 nicht befahren
        why: Die Weiche liegt nicht sicher.
        contact: unterhaltungsdienst
        basis: precaution
        finding: eow-handkurbel
        at: 1103-1108
  - id: stoerung-bue
    kind: fault
    title: BÜ Albertusweg gestört
    steps:
      - id: anhalten
        do: Vor EOW 2 und BÜ anhalten
        basis: precaution
        finding: stoerung-halt
        at: 441
      - id: zungen
        observe: Lage der EOW 2 ansehen
        see:
          Zungen EOW 2: richtige Lage, in Endlage
        secures: this
        'yes': Zungen liegen richtig und an
        'no': Zungen falsch oder nicht in Endlage
        basis: precaution
        finding: dhl-ausfahrt-bue
        divert: wt
        next: het
        at: 1085-1086, 1139-1140
      - id: wt
        do: EOW 2 mit der WT 2 umstellen
        control: WT 2
        at: 1134, 1171
      - id: zungen-2
        observe: Lage der EOW 2 ansehen
        see:
          Zungen EOW 2: richtige Lage, in Endlage
        secures: this
        'yes': Zungen liegen richtig und an
        'no': Zungen falsch oder nicht in Endlage
        basis: precaution
        finding: dhl-ausfahrt-bue
        divert: weiche-halt
        next: het
        at: 1085-1086, 1139-1140
      - id: weiche-halt
        stop: Stehen bleiben
        why: Auch die EOW 2 ist gestört.
        how: Weiter geht es nur mit der Handkurbel, wie bei „EOW 2 gestört“.
        contact: unterhaltungsdienst
        next: melden
        basis: precaution
        finding: dhl-ausfahrt-bue
        at: 1103-1108
      - id: het
        do: HET des BÜ bedienen
        opens: bue-albertusweg/het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: het-ort
        at: 420-421
      - id: posten
        flag: BÜ durch Posten sichern
        how: Vor jedem Befahren, auch auf der Rückfahrt.
        unstaffed: halt
        secures: bue-albertusweg
        at: 1139-1140
      - id: fahrt
        proceed: Über EOW 2 und BÜ fahren
        passes: [this, bue-albertusweg]
        max_speed: 20 km/h
        check: 'Vorsorglich: Gefahrenraum frei?'
        next: frei
        finding: stoerung-halt
        warn: 'Bei DHL: Personen an und in den Wagen vorher warnen, keine Wagen mit angehängtem Seil abziehen. Die Osttür der Rampe muss zu sein.'
        at: 1139-1140, 867-868, 1114-1115, 1142-1144, 1177-1178
      - id: halt
        stop: Nicht fahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        next: frei-2
        at: 1139-1140
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: rs-zurueck
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: rs-zurueck
        do: RS zurückschalten, Schlüssel abziehen
        only_if: der RS eingeschaltet ist und alle Schaltschleifen frei sind
        control: RS
        revokes: true
        closes: bue-albertusweg/rs
        why: Sonst bleibt die Anlage an.
        at: 412-416, 735-738
      - id: aus
        do: HAT des BÜ bedienen
        closes: bue-albertusweg/het
        warn: Jede weitere Fahrt über den BÜ braucht wieder den Posten.
        at: 420-424, 1139-1140
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

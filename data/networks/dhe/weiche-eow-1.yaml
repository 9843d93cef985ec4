name: EOW 1
kind: switch
aliases: [Weiche 1, W 1, Einfahrweiche 1, Weiche EOW 1, 'km 1,125', 'km 1,120']
district: Nebenanschlüsse Adelheide
place: DHL Logistics, beim BÜ Albertusweg
track: Anschluss DHL
km: 1,125
at: 1083-1084, 726
passages: 1101-1108, 1122-1128, 1150-1156
facts:
  - label: Zu DHL
    value: Linkslage
    topic: switch
    at: 1124-1126
  - label: Grundstellung
    value: gerade, durch den Antrieb verschlossen
    topic: normal_position
    at: 1102-1103
  - label: Rücklauf
    value: von selbst nach ca. 16 Sekunden
    topic: other
    at: 1155-1156
neighbours:
  - card: anschluss-dhl
    where: zweigt hier ab
    at: 1083-1084
controls:
  WT:
    title: Handschalteinrichtung der EOW 1
    place: ca. 25 m vor der EOW 1
    key: nicht angegeben
    position: before
    at: 1123-1124
  Handkurbel:
    title: Handkurbel für den Weichenantrieb
    key: nicht angegeben
    at: 1103-1106
indicators:
  Stellungsmelder Linkslage:
    type: lamp
    article: der
    title: Weichenlauf- und Stellungsmelder der EOW 1
    at: 1124-1125
  Weichensignal Linkslage:
    type: signal
    article: das
    title: Weichensignal der EOW 1
    at: 1153-1154
  Zungen EOW 1:
    type: state
    article: plural
    title: Zungen der EOW 1
    at: 1103-1107
  Seil:
    type: state
    article: das
    title: Seil der Seilzuganlage
    at: 1114-1115
secured_when:
  - see:
      Stellungsmelder Linkslage: leuchtet
    at: 1124-1126
  - see:
      Weichensignal Linkslage: leuchtet
    at: 1153-1154
  - see:
      Zungen EOW 1: richtige Lage, in Endlage
    at: 1103-1107
items:
  kurbel:
    text: EOW 1 ist von Hand gestellt
    close: Wieder gerade, Kurbel abgezogen
    closed_by: grundstellung
    at: 1102-1106
procedures:
  - id: einfahrt-eow-1
    kind: move
    title: Einfahrt aus Annenheide über EOW 1
    from: Annenheide
    to: Anschluss DHL
    steps:
      - id: halt
        do: Ca. 25 m vor der EOW 1 an der WT halten
        at: 1122-1124
      - id: wt
        do: WT bedienen
        control: WT
        at: 1124
      - id: melder
        observe: Stellungsmelder ansehen
        see:
          Stellungsmelder Linkslage: leuchtet
        secures: this
        fault: stoerung
        at: 1124-1126
      - id: fahrt
        proceed: Vorsichtig in den Anschluss fahren
        passes: this
        how: Der BÜ Albertusweg schaltet dabei nicht ein.
        warn: Personen an und in den Wagen vorher warnen. Die Osttür der Rampe muss zu sein.
        why: Die offene Osttür der Rampe ragt ins Profil.
        at: 1119-1128, 1142-1144, 1177-1178
  - id: ausfahrt-eow-1
    kind: move
    title: Ausfahrt nach Annenheide über EOW 1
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
      - id: kontakt
        do: Schaltkontakt der EOW 1 befahren
        how: Er liegt ca. 6 m vor dem Grenzzeichen. Die Weiche läuft dann um.
        warn: Die Weiche noch nicht befahren. Erst muss ihr Signal leuchten.
        at: 1152-1153, 1154
      - id: signal
        observe: Weichensignal ansehen
        see:
          Weichensignal Linkslage: leuchtet
        secures: this
        fault: stoerung
        at: 1153-1154
      - id: fahrt
        proceed: EOW 1 befahren
        passes: this
        how: Ca. 16 Sekunden nach dem Räumen läuft sie von selbst zurück.
        at: 1153-1156
  - id: grundstellung
    kind: close
    title: EOW 1 zurückkurbeln
    steps:
      - id: gerade
        do: EOW 1 wieder gerade stellen, Kurbel abziehen
        control: Handkurbel
        closes: kurbel
        basis: precaution
        finding: eow-handkurbel
        at: 1102-1106
  - id: stoerung
    kind: fault
    title: EOW 1 gestört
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
        do: EOW 1 mit der Handkurbel stellen
        control: Handkurbel
        opens: kurbel
        how: Kurbel in den Weichenantrieb stecken. Das unterbricht den Stellstrom; der Verschluss bleibt wirksam.
        warn: 'Vorsorglich: nur kurbeln, wenn kein Fahrzeug auf der Weiche steht.'
        finding: eow-handkurbel
        at: 1103-1107
      - id: zungen
        observe: Lage und Endlage der Zungen ansehen
        see:
          Zungen EOW 1: richtige Lage, in Endlage
        divert: halt
        'yes': Zungen liegen richtig und an
        'no': Zungen falsch oder nicht in Endlage
        basis: precaution
        finding: eow-handkurbel
        secures: this
        at: 1103-1107
      - id: fahrt
        proceed: EOW 1 befahren
        passes: this
        max_speed: Schrittgeschwindigkeit
        basis: precaution
        finding: eow-handkurbel
        warn: 'Bei DHL: Personen an und in den Wagen vorher warnen, keine Wagen mit angehängtem Seil abziehen. Die Osttür der Rampe muss zu sein.'
        at: 1103-1107, 1114-1115, 1142-1144, 1177-1178
      - id: gerade
        do: EOW 1 wieder gerade stellen, Kurbel abziehen
        control: Handkurbel
        closes: kurbel
        how: Liegt sie schon gerade, nur die Kurbel abziehen.
        warn: Nur kurbeln, wenn kein Fahrzeug auf der Weiche steht.
        basis: precaution
        finding: eow-handkurbel
        next: end
        at: 1102-1106
      - id: halt
        stop: EOW 1 nicht befahren
        why: Die Weiche liegt nicht sicher.
        contact: unterhaltungsdienst
        basis: precaution
        finding: eow-handkurbel
        at: 1103-1108

name: Anschluss Stadt Delmenhorst
kind: siding
aliases: [DHL-Außenlager, 'km 0,966', 'km 0,996']
district: Nebenanschlüsse Adelheide
place: Anschlussgleis der Stadt Delmenhorst
track: Anschluss Stadt Delmenhorst
km: 0,966
at: 1006-1008, 786
passages: 1005-1028
facts:
  - label: Zufahrt
    value: über Weiche 3 in Rechtslage
    topic: other
    at: 1017
  - label: Gleisende
    value: nur klappbare Gleissperren in der Straßenfahrbahn
    topic: other
    at: 1024-1025
neighbours:
  - card: weiche-3
    where: Anschlussweiche
    at: 1017
  - card: bue-anschluss-stadt
    where: im Anschlussgleis
    at: 1020-1021
  - card: gleissperre-stadt
    where: Gleisende
    at: 1024-1025
  - card: anschluss-stumpfgleis
    where: womöglich dasselbe Gleis
    at: 739-745
controls:
  UT:
    title: Unwirksamkeitstaste des BÜ Brendelweg
    key: Anlagenschlüssel groß
    and_keys: [Anlagenschlüssel klein]
    at: 718-720, 433-435
indicators:
  Weichenzungen:
    type: state
    article: plural
    title: Zungen der Weiche 3
    at: 1017-1019
secured_when:
  - see:
      Weichenzungen: richtige Lage, in Endlage
    at: 1017-1019
procedures:
  - id: bedienen
    kind: move
    title: In den Anschluss
    steps:
      - id: kontakt
        do: Ausschaltkontakt Richtung Adelheide befahren
        how: Gemeint ist der Kontakt des BÜ Brendelweg.
        finding: brendelweg-ut
        at: 1015-1016, 718-719
      - id: ut
        do: Vor dem Zurückdrücken UT schalten
        control: UT
        warn: 'Der BÜ Brendelweg schaltet dann nicht ein: nicht bis auf den BÜ zurückdrücken.'
        at: 1016
      - id: weiche
        do: Weiche 3 in Rechtslage stellen
        opens: weiche-3/rechts
        finding: weiche-3-lage
        at: 1017
      - id: zungen
        observe: Lage und Endlage der Zungen ansehen
        see:
          Weichenzungen: richtige Lage, in Endlage
        fault: stoerung
        why: Die Weiche hat kein Schloss.
        'yes': Zungen liegen richtig und an
        'no': Zungen falsch oder nicht in Endlage
        secures: this
        about: [weiche-3]
        at: 829-831, 1017-1019
      - id: posten
        flag: Vorangehen und den BÜ als Posten sichern
        who: Rangierleiter
        unstaffed: halt
        secures: bue-anschluss-stadt
        at: 1020-1023
      - id: fahrt
        proceed: In den Anschluss fahren
        passes: [this, bue-anschluss-stadt]
        max_speed: Schrittgeschwindigkeit
        next: end
        at: 1020-1021, 1027
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        at: 1020-1021
  - id: ausfahrt
    kind: move
    title: Aus dem Anschluss
    steps:
      - id: festlegen
        do: Zurückbleibende Wagen nach beiden Seiten festlegen
        why: Am Gleisende liegen nur klappbare Gleissperren in der Straße.
        at: 1024-1026
      - id: leuchten
        do: Wagen mit Blinkleuchten kennzeichnen
        only_if: das Wetter unsichtig ist
        at: 1028
      - id: posten
        flag: Vorangehen und den BÜ als Posten sichern
        who: Rangierleiter
        unstaffed: halt
        secures: bue-anschluss-stadt
        at: 1020-1023
      - id: fahrt
        proceed: BÜ befahren
        passes: bue-anschluss-stadt
        max_speed: Schrittgeschwindigkeit
        at: 1020-1021, 1027
      - id: zungen
        observe: Lage und Endlage der Zungen ansehen
        see:
          Weichenzungen: richtige Lage, in Endlage
        fault: stoerung
        why: Die Weiche hat kein Schloss.
        'yes': Zungen liegen richtig und an
        'no': Zungen falsch oder nicht in Endlage
        secures: this
        about: [weiche-3]
        opens: weiche-3/rechts
        at: 829-831, 1017-1019
      - id: weiche
        proceed: Über Weiche 3 ausfahren
        max_speed: Schrittgeschwindigkeit
        next: abschluss/gerade
        at: 1017-1019, 1027
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        at: 1020-1021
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
        how: Über den BÜ im Anschluss nur mit Posten.
        at: 828, 1020-1021
  - id: abschluss
    kind: close
    title: Nach der Bedienung
    steps:
      - id: festlegen
        do: Abgestellte Wagen nach beiden Seiten festlegen
        why: Am Gleisende liegen nur klappbare Gleissperren in der Straße.
        at: 1024-1026
      - id: leuchten
        do: Wagen mit Blinkleuchten kennzeichnen
        only_if: das Wetter unsichtig ist
        at: 1028
      - id: gerade
        do: Weiche 3 wieder gerade stellen
        closes: weiche-3/rechts
        at: 828
  - id: stoerung
    kind: fault
    title: Weiche 3 liegt nicht richtig
    about: [weiche-3]
    steps:
      - id: halt
        stop: Nicht weiterfahren
        why: Der Fahrweg ist nicht sicher.
        contact: zugleiter
        basis: precaution
        finding: handanlagen-stoerung
        at: 838-839
      - id: melden
        call: Unregelmäßigkeit unverzüglich melden
        contact: zugleiter
        who: Rangierleiter
        at: 838-839
      - id: inhaber
        call: Stadt Delmenhorst verständigen
        contact: stadt-delmenhorst
        substitute: zugleiter
        finding: rufnummern
        at: 842-845
  - id: unfall
    kind: fault
    title: Unfall im Anschluss
    steps:
      - id: melden
        call: Unverzüglich dem Zugleiter melden
        contact: zugleiter
        who: Rangierleiter
        at: 838-840
      - id: inhaber
        call: Stadt Delmenhorst verständigen
        contact: stadt-delmenhorst
        substitute: zugleiter
        finding: rufnummern
        at: 842-845
      - id: standort
        call: Standortverwaltung verständigen
        contact: standortverwaltung
        substitute: zugleiter
        at: 840-842

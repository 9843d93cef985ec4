name: BÜ 3
kind: crossing
aliases: [Beethovenstraße, BÜ Beethovenstraße, Weiche W 1]
place: Beethovenstraße
at: 30
passages: 29-120
facts:
  - label: Sicherung
    value: Lichtzeichen und Halbschranken, vom Fahrzeug eingeschaltet
    securing: barriers
    at: 48-52, 58-60
  - label: Straßensignale
    value: 3 s Gelb, dann Rot, dazu Akustik
    topic: crossing
    at: 51-52
  - label: Ausschaltung
    value: verzögert nach dem Freifahren von DSS 3 und DSS 4
    topic: crossing
    at: 61-62, 77-78
restrictions:
  - kind: speed
    when: equipment_works
    speed: 20 km/h
    text: Höchstens {speed}
    at: 59-60, 75-76
neighbours:
  - card: bue-6
    where: Richtung Übergabegruppe
    at: 138
controls:
  DSS 1:
    title: Einschaltkontakt vom Bf Premnitz
    place: ca. 150 m vor dem BÜ, am Signal Bü 2
    position: before
    key: keiner
    at: 47-50
  DSS:
    title: Einschaltkontakt vom Anschluss
    place: vor der Spitze der Weiche W 1, am Signal Bü 2
    position: before
    key: keiner
    at: 63-66
  UT 2:
    title: Unwirksamkeitstaste
    place: am Halt vor dem DSS 2, Weiche W 1
    key: nicht angegeben
    revokes: true
    at: 83-87
  ET 2:
    title: Einschalttaste 2
    key: nicht angegeben
    at: 91-93
indicators:
  ÜS 1:
    type: signal
    title: Überwachungssignal vom Bf Premnitz
    at: 53-56
  ÜS 2:
    type: signal
    title: Überwachungssignal vom Anschluss
    at: 69-72
  ÜL 2:
    type: lamp
    title: Überwachungslampe der UT 2
    means:
      leuchtet: divert
    at: 84-87
secured_when:
  - see:
      ÜS 1: Bü 1 blinkt weiß
    at: 53-57
  - see:
      ÜS 2: Bü 1 blinkt weiß
    at: 69-73
items:
  ut-schluessel:
    text: 'Schlüssel steckt in der UT 2: DSS 2 schaltet den BÜ nicht ein'
    close: UT 2 zurückgeschlossen, Schlüssel abgezogen
    closed_by: ut-aus
    at: 84-90
procedures:
  - id: zum-anschluss
    kind: move
    title: Vom Bf Premnitz zum Anschluss
    steps:
      - id: kontakt
        do: Einschaltkontakt an der Rautentafel befahren
        control: DSS 1
        automatic: true
        moving: true
        at: 48-50
      - id: ues
        observe: ÜS 1 ansehen
        see:
          ÜS 1: Bü 1 blinkt weiß
        secures: this
        fault: stoerung
        moving: true
        warn: Geschlossene Schranken sind kein Nachweis.
        at: 53-57, 97-99, 105-106
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        how: Die Anlage schaltet selbst aus.
        moving: true
        at: 57-62
  - id: zum-bahnhof
    kind: move
    title: Vom Anschluss zum Bf Premnitz
    steps:
      - id: kontakt
        do: Einschaltkontakt an der Rautentafel befahren
        control: DSS
        automatic: true
        moving: true
        warn: Steckt der Schlüssel in der UT 2, schaltet der BÜ nicht ein.
        finding: dss-bue-3
        at: 64-66, 83-90
      - id: ues
        observe: ÜS 2 ansehen
        see:
          ÜS 2: Bü 1 blinkt weiß
        secures: this
        fault: stoerung
        moving: true
        warn: Geschlossene Schranken sind kein Nachweis.
        at: 69-73, 97-99, 105-106
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        how: Die Anlage schaltet selbst aus.
        moving: true
        at: 73-78
  - id: rangieren
    kind: move
    title: Über W 1 rangieren, ohne den BÜ zu befahren
    from: Gleis 0 (WÜST)
    steps:
      - id: halt
        do: Vor dem DSS 2 anhalten
        at: 80-84
      - id: ut
        do: Schlüssel in der UT 2 drehen und stecken lassen
        control: UT 2
        how: Bis zur Rastung drehen.
        why: So schaltet das Rangieren den BÜ nicht ein.
        opens: ut-schluessel
        at: 83-86
      - id: uel
        observe: ÜL 2 ansehen
        see:
          ÜL 2: leuchtet
        warn: 'Der BÜ ist nicht gesichert! ÜL 2 heißt: Er schaltet nicht ein.'
        fault: ut-stoerung
        at: 86-87
      - id: rangieren
        do: Rangieren, den BÜ nicht befahren
        how: Der DSS 2 darf beliebig oft befahren werden. Danach die UT 2 zurückschließen.
        at: 80-82, 86-89
  - id: ut-aus
    kind: close
    title: 'Rangieren beenden: UT 2 zurück'
    steps:
      - id: halt
        do: Nach der letzten Fahrt über den DSS 2 anhalten
        at: 88
      - id: ut
        do: UT 2 zurückschließen, Schlüssel abziehen
        control: UT 2
        closes: ut-schluessel
        at: 84, 88-89
      - id: uel
        observe: ÜL 2 ansehen
        see:
          ÜL 2: dunkel
        fault: ut-stoerung
        at: 86, 89-90
      - id: lage
        choose: Geht es jetzt über den BÜ?
        options:
          - text: Zum BÜ, wir stehen schon hinter dem DSS 2
            next: mit-et-2
          - text: Nicht zum BÜ, oder der DSS 2 liegt vor uns
            next: end
        at: 89-93
  - id: mit-et-2
    kind: move
    title: Zum BÜ, DSS 2 war beim Befahren unwirksam
    to: Bf Premnitz
    steps:
      - id: et
        do: ET 2 bedienen
        control: ET 2
        warn: Vorher den Schlüssel aus der UT 2 nehmen.
        why: Der DSS 2 hat den BÜ nicht eingeschaltet.
        at: 91-93
      - id: ues
        observe: ÜS 2 ansehen
        see:
          ÜS 2: Bü 1 blinkt weiß
        secures: this
        fault: stoerung
        warn: Geschlossene Schranken sind kein Nachweis.
        at: 69-73, 94-95, 105-106
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 20 km/h
        at: 75-76, 94-95
  - id: stoerung
    kind: fault
    title: ÜS bleibt auf Bü 0
    steps:
      - id: posten
        flag: Vor dem BÜ halten, durch Posten sichern
        warn: 'Auch bei geschlossenen Schranken: Lichtzeichen können ausgefallen sein.'
        unstaffed: halt
        how: 'War die UT 2 geschaltet? Schlüssel zurückdrehen, abziehen, ET 2 bedienen. Ohne Bü 1: Posten.'
        at: 97-99, 105-106, 83-93
      - id: fahrt
        proceed: BÜ befahren
        check: Hat der Posten zur Weiterfahrt aufgefordert?
        next: melden
        finding: geschwindigkeit-posten
        at: 102-104
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der gestörte BÜ nicht gesichert.
        contact: dispo
        at: 97-99, 105-106
      - id: melden
        call: Störung melden
        contact: dispo
        substitute: hvle
        at: 108-110
  - id: ausschaltung
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: melden
        call: Störung melden
        contact: dispo
        substitute: hvle
        finding: ausschalten
        at: 108-110
  - id: abbrechen
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: melden
        call: Eingeschalteten BÜ melden
        contact: dispo
        substitute: hvle
        say: BÜ ist eingeschaltet und wird nicht befahren
        basis: precaution
        finding: ausschalten
        at: 61-62
  - id: ut-stoerung
    kind: fault
    title: ÜL 2 folgt der UT 2 nicht
    steps:
      - id: halt
        stop: Nicht weiter über den DSS 2 rangieren
        why: Ob der DSS 2 den BÜ einschaltet, ist unklar.
        contact: dispo
        basis: precaution
        finding: ut-stoerung
        at: 83-90
      - id: melden
        call: Störung melden
        contact: dispo
        substitute: hvle
        at: 108-110

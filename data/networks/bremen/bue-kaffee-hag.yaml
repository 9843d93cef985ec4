name: BÜ Kaffee HAG
kind: crossing
aliases: [Kaffee HAG, Kaffee Haag, Cuxhavener Straße, Ü5t, Ü 5t]
district: Überseestadt
place: Cuxhavener Straße, Grundstückseinfahrt Kaffee HAG
track: Gleise 141, 142
at: 1061, 2327-2334, 2500, 3697-3699
passages: 2321-2347, 3695-3755
facts:
  - label: Einschaltung
    topic: crossing
    value: Gleis 141 mit ET, Gleis 142 nur mit RS
    at: 3722-3729, 3744
  - label: Sicherung
    value: Lichtzeichen und Halbschranken
    securing: barriers
    at: 3701-3705
  - label: Ablauf
    topic: crossing
    value: Schranken unten nach 23 s
    at: 3715-3719
  - label: Ausschaltung
    topic: crossing
    value: Gleis 141 selbsttätig; nach RS nur mit dem RS
    at: 3736, 3742-3744
  - label: Beleuchtung
    topic: lighting
    value: keine
    at: 2493-2500
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2345-2346
restrictions:
  - kind: duty
    topic: crossing
    moves: [rangieren]
    text: Im Gleis 142 vor dem BÜ anhalten
    at: 3744
  - kind: info
    topic: faults
    text: Am Betonhaus hinter der F-Klappe sitzt auch eine HET. Ihre Bedienung ist nicht angegeben; sie ersetzt keinen Posten
    basis: precaution
    finding: t-hag-het
    at: 3710-3711
controls:
  ET1:
    title: Einschalttaste
    place: Gleis 141, vor dem BÜ vom Inlandshafen
    position: before
    key: DB 21
    at: 3725-3726
  ET2:
    title: Einschalttaste
    place: Gleis 141, vor dem BÜ von der Überseestadt
    position: before
    key: DB 21
    at: 3728-3729
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 3731-3732
  HAT:
    title: Hilfsausschalttaste
    place: am Betonschalthaus hinter der F-Klappe
    position: hut
    key: DB 21
    revokes: true
    at: 3739, 3747
indicators:
  ÜL ET1:
    type: lamp
    title: Überwachungslampe
    place: an der ET1
    article: die
    at: 3727
  ÜL ET2:
    type: lamp
    title: Überwachungslampe
    place: an der ET2
    article: die
    at: 3730
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 3733
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3738
secured_when:
  - see: {ÜL ET1: blinkt}
    at: 3727
  - see: {ÜL ET2: blinkt}
    at: 3730
  - see: {ÜL RS: blinkt}
    at: 3733
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3738, 3740
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 3742
findings:
  - id: t-hag-het
    kind: gap
    text: 'Kaffee HAG: Eine HET ist als Bestandteil genannt, ihre Bedienung und Wirkung aber nirgends.'
    readings:
      - text: HET am Betonhaus
        at: 3710-3711
      - text: Eingeschaltet wird nur mit ET oder RS
        at: 3722-3733
    follows: Die Karte führt nicht über die HET; bei Störung sichern Posten.
procedures:
  - id: gleis-141-ueberseestadt
    kind: move
    title: Gleis 141 zur Überseestadt
    from: Inlandshafen
    to: Überseestadt
    track: Gleis 141
    steps:
      - id: et
        do: Anhalten, ET1 bedienen
        control: ET1
        warn: Nur für Gleis 141. Im Gleis 142 den RS nehmen.
        at: 3726, 3744
      - id: signal
        observe: ÜL der ET1 ansehen
        see: {ÜL ET1: blinkt}
        secures: this
        fault: stoerung
        at: 3727
      - id: fahrt
        proceed: BÜ befahren
        at: 3727
  - id: gleis-141-inlandshafen
    kind: move
    title: Gleis 141 zum Inlandshafen
    from: Überseestadt
    to: Inlandshafen
    track: Gleis 141
    steps:
      - id: et
        do: Anhalten, ET2 bedienen
        control: ET2
        warn: Nur für Gleis 141. Im Gleis 142 den RS nehmen.
        at: 3729, 3744
      - id: signal
        observe: ÜL der ET2 ansehen
        see: {ÜL ET2: blinkt}
        secures: this
        fault: stoerung
        at: 3730
      - id: fahrt
        proceed: BÜ befahren
        at: 3730
  - id: gleis-142
    kind: move
    title: Gleis 142, beide Richtungen (RS)
    track: Gleis 142
    steps:
      - id: rs
        do: Vor dem BÜ halten, RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        why: Für Gleis 142 gibt es keine gleisbezogene Ein- und Ausschaltung.
        at: 3731-3732, 3744
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten-gleis-142
        at: 3733
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 3733, 3742
      - id: rs-aus
        do: Nach der Fahrt RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        warn: Damit endet die Sicherung.
        at: 3742, 3744
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        at: 3731-3732
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: stoerung
        at: 3733
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 3733, 3742
  - id: stoerung
    kind: fault
    title: ÜL bleibt dunkel
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3746, 3748
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2345-2346}
        unstaffed: kein-posten
        at: 3748
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        warn: Im Gleis 142 nach der Fahrt den RS zurückdrehen und den Schlüssel entnehmen.
        at: 3748, 3742-3744
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2345, 3748
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3749
  - id: posten-gleis-142
    kind: part
    title: ÜL am RS blinkt nicht
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3746, 3748
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2345-2346}
        unstaffed: kein-posten
        at: 3748
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: rs-zurueck
        basis: general
        rule: ril-408-4816
        at: 3748
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2345, 3748
      - id: rs-zurueck
        do: RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        at: 3742-3744
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3749
  - id: schaltet-nicht-aus
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        how: Steckt der Schlüssel noch im Rangierschalter, bleibt die Anlage planmäßig eingeschaltet.
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3738, 3740, 3742
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3738, 3740, 3742
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3738, 3740, 3742
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3739, 3740, 3747
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3749
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 3739, 3742
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3738, 3740
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3738, 3740
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3738, 3740
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3739, 3740
  - id: rs-aus
    kind: close
    title: RS ausschalten
    steps:
      - id: rs
        do: RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        warn: Damit endet die Sicherung.
        at: 3742

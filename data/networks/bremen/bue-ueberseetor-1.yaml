name: BÜ Überseetor 1
kind: crossing
aliases: [Überseetor, Überseetor I, Ü7t, Ü 7t]
district: Überseestadt
place: Straße Überseetor
track: Gleis 20
at: 1838, 2353-2357, 2502, 3849-3851
passages: 2348-2375, 3847-3939
facts:
  - label: Einschaltung
    topic: crossing
    value: Gleis 20 selbsttätig; von und nach Gleis 21 mit ET
    at: 3882-3886, 3919, 3923, 3926
  - label: Sicherung
    value: Lichtzeichen, Halbschranken, Schranken am Geh- und Radweg
    securing: barriers
    at: 3853-3859
  - label: Ablauf
    topic: crossing
    value: Schranken unten nach 24 s
    at: 3871-3877
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 3903, 3909
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2369-2374
controls:
  ET1:
    title: Einschalttaste
    place: vor dem ÜSW1
    position: before
    key: DB 21
    at: 3892
  ET2:
    title: Einschalttaste
    place: vor dem ÜS2
    position: before
    key: DB 21
    at: 3895
  UT:
    title: Unwirksamkeitstaste
    place: vor der Einschaltschleife, aus beiden Richtungen
    key: DB 21
    at: 3913, 3922
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 3899-3900
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 3904-3906
indicators:
  ÜS1:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3884
  ÜSW1:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3884
  ÜS2:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3887
  ÜL UT:
    type: lamp
    title: Überwachungslampe der Unwirksamkeitstaste
    article: die
    at: 3913, 3922
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 3900
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3905
  Weiche 60:
    type: state
    at: 3913-3915
secured_when:
  - see: {ÜS1: Bü 1, ÜSW1: Bü 1}
    at: 3884
  - see: {ÜS2: Bü 1}
    at: 3887
  - see: {ÜSW1: Bü 1}
    at: 3893, 3915
  - see: {ÜL RS: blinkt}
    at: 3900
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3905, 3907
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 3909
findings:
  - id: t-ueberseetor-ut
    kind: gap
    text: 'Überseetor 1: Die Unwirksamkeitstasten fehlen bei den Bestandteilen und tragen keine Bezeichnung, obwohl drei Abläufe sie verlangen.'
    readings:
      - text: Bestandteile ohne UT
        at: 3860-3869
      - text: UT aus beiden Richtungen
        at: 3913, 3922, 3929
    follows: Die Karte folgt dem Bedientext.
  - id: t-ueberseetor-10
    kind: contradiction
    text: 'Überseetor 1: Der Beginn der 10 km/h in Richtung Inlandshafen ist verschieden angegeben.'
    readings:
      - text: 'Streckenbuch: ab Lf 4 vor der Einschaltstrecke'
        at: 603
      - text: 'Anweisung: ab Beginn der Einschaltstrecke'
        at: 3854
    follows: Die Karte nennt den früheren Punkt, das Lf 4.
procedures:
  - id: richtung-ueberseestadt
    kind: move
    title: Vom Inlandshafen zur Überseestadt
    track: Gleis 20
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3883
      - id: signal
        observe: ÜS1 und ÜSW1 beobachten
        see: {ÜS1: Bü 1, ÜSW1: Bü 1}
        secures: this
        fault: ersatz-et1
        moving: true
        at: 3884
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3884
  - id: richtung-inlandshafen
    kind: move
    title: Von der Überseestadt zum Inlandshafen
    track: Gleis 20
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        warn: Höchstens 10 km/h bis zum Ende des BÜ.
        at: 603, 3886, 3889
      - id: signal
        observe: ÜS2 beobachten
        see: {ÜS2: Bü 1}
        secures: this
        fault: ersatz-et2
        moving: true
        at: 3887
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        max_speed: 10 km/h
        at: 3887-3889
  - id: gleis-21-kurz
    kind: move
    title: 'Vom Inlandshafen nach Gleis 21: Lok und ein Wagen'
    from: Inlandshafen
    to: Gleis 21 (Fabrikenufer)
    steps:
      - id: ut
        do: Anhalten, UT bedienen
        control: UT
        at: 3913
      - id: ut-lampe
        observe: ÜL der UT ansehen
        see: {ÜL UT: leuchtet}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        at: 3913
      - id: schleife
        do: Einschaltschleife innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste.
        at: 3913
      - id: halt
        do: Vor dem BÜ anhalten
        warn: Der BÜ ist nicht eingeschaltet.
        at: 3913
      - id: weiche-frei
        observe: Prüfen, ob Weiche 60 freigefahren ist
        see: {Weiche 60: freigefahren}
        divert: et
        yes: Weiche 60 ist freigefahren
        no: Weiche 60 ist noch besetzt
        at: 3913-3915
      - id: weiche
        do: Weiche 60 umstellen
        at: 3913
      - id: gleis-21
        do: Nach Gleis 21 rangieren
        how: Höchstens 10 km/h. Der BÜ wird nicht befahren.
        next: end
        at: 602, 3913
      - id: et
        do: ET1 bedienen
        control: ET1
        at: 3915
      - id: signal
        observe: ÜSW1 ansehen
        see: {ÜSW1: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.
        at: 3893, 3915
      - id: fahrt
        proceed: BÜ befahren
        at: 3915, 3919
      - id: vorziehen
        do: BÜ ganz freifahren, erst hinter der ET2 halten
        why: Erst nach dem Freifahren der Ausschaltschleifen schaltet die Anlage aus.
        next: et2-gleis-21
        at: 3919
  - id: gleis-21-lang
    kind: move
    title: 'Vom Inlandshafen nach Gleis 21: mehrere Wagen'
    from: Inlandshafen
    to: Gleis 21 (Fabrikenufer)
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3917
      - id: signal
        observe: ÜS1 und ÜSW1 beobachten
        see: {ÜS1: Bü 1, ÜSW1: Bü 1}
        secures: this
        fault: ersatz-et1
        moving: true
        at: 3918
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3918-3919
      - id: vorziehen
        do: BÜ ganz freifahren, erst hinter der ET2 halten
        why: Erst nach dem Freifahren der Ausschaltschleifen schaltet die Anlage aus.
        next: et2-gleis-21
        at: 3919
        moving: true
  - id: ueberseestadt-gleis-21
    kind: move
    title: Von der Überseestadt nach Gleis 21
    from: Abstellgruppe Hansator/Speicher II
    to: Gleis 21 (Fabrikenufer)
    steps:
      - id: ut
        do: Anhalten, UT bedienen
        control: UT
        at: 3922
      - id: ut-lampe
        observe: ÜL der UT ansehen
        see: {ÜL UT: leuchtet}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        at: 3922
      - id: schleife
        do: Einschaltschleife innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste. In Richtung BÜ höchstens 10 km/h.
        at: 3922, 603, 3854
      - id: halt
        do: Vor dem BÜ an der ET2 anhalten
        how: Bis dorthin höchstens 10 km/h.
        next: et2-gleis-21
        at: 3854, 3922
  - id: et2-gleis-21
    kind: move
    title: Vom Halt an der ET2 nach Gleis 21
    from: ET2
    to: Gleis 21 (Fabrikenufer)
    steps:
      - id: weiche
        do: Weiche 60 zur Fahrt nach Gleis 21 stellen
        sets: weiche-60
        warn: Vorher darf der BÜ nicht eingeschaltet werden.
        at: 3919, 3923
      - id: et
        do: ET2 bedienen
        control: ET2
        requires: weiche-60
        at: 3919, 3923
      - id: signal
        observe: ÜS2 ansehen
        see: {ÜS2: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.
        at: 3920, 3924
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 10 km/h
        at: 602, 3854, 3924
  - id: aus-gleis-21
    kind: move
    title: Aus Gleis 21 zur Überseestadt
    from: Gleis 21 (Fabrikenufer)
    to: Überseestadt
    steps:
      - id: et
        do: Vor dem BÜ halten, ET1 bedienen
        control: ET1
        at: 3926
      - id: signal
        observe: ÜSW1 ansehen
        see: {ÜSW1: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.
        at: 3927
      - id: fahrt
        proceed: BÜ befahren
        at: 3927
  - id: rangieren-ut
    kind: move
    title: 'Abstellgruppe Hansator: über die Schleife rangieren'
    track: Gleise 10-14
    steps:
      - id: ut
        do: Anhalten, UT bedienen
        control: UT
        at: 3929
      - id: ut-lampe
        observe: ÜL der UT ansehen
        see: {ÜL UT: leuchtet}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        at: 3929
      - id: schleife
        do: Einschaltschleife innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste. In Richtung BÜ höchstens 10 km/h.
        at: 3929, 603, 3854
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        at: 3899-3900
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten
        at: 3900
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird. Richtung Inlandshafen höchstens 10 km/h.
        at: 3900, 3909, 603, 3854
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Bü 0 nach der Schleife, zur Überseestadt', next: ersatz-et1, usual: true}
          - {text: 'Bü 0 nach der Schleife, zum Inlandshafen', next: ersatz-et2}
          - {text: 'Andere Störung, oder ET ohne Erfolg', next: posten}
        at: 3892, 3895, 3931
  - id: ersatz-et1
    kind: part
    title: Mit ET1 einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3892
      - id: et
        do: ET1 bedienen
        control: ET1
        at: 3892
      - id: signal
        observe: ÜSW1 ansehen
        see: {ÜSW1: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.
        at: 3893
      - id: fahrt
        proceed: BÜ befahren
        warn: 'Nur bei Fahrt nach Gleis 21: BÜ ganz freifahren und hinter der ET2 halten. Dann erst Weiche 60 stellen, danach ET2.'
        at: 3893, 3919
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3892, 3934
  - id: ersatz-et2
    kind: part
    title: Mit ET2 einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3895
      - id: et
        do: ET2 bedienen
        control: ET2
        warn: 'Nur bei Fahrt nach Gleis 21: erst Weiche 60 stellen, dann einschalten.'
        at: 3895, 3919, 3923
      - id: signal
        observe: ÜS2 ansehen
        see: {ÜS2: Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.
        at: 3896
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 10 km/h
        at: 3896, 3898
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3895, 3934
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3931, 3933
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2369-2374}
        unstaffed: kein-posten
        at: 3933
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3933
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2369, 3933
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3934
  - id: ut-dunkel
    kind: fault
    title: Lampe der UT bleibt dunkel
    steps:
      - id: halt
        stop: Einschaltschleife nicht befahren
        why: Die Schleife kann noch wirksam sein und den BÜ einschalten.
        contact: fdl-if
        basis: precaution
        finding: t-ut-dunkel
        at: 3913, 3922, 3929
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Wie sollen wir weiter vorgehen?
        at: 3934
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
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3905, 3907, 3909
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3905, 3907, 3909
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3905, 3907, 3909
      - id: aus
        do: AT bedienen
        control: AT
        at: 3904-3906, 3907, 3932
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3934
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 3904-3906, 3909
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3905, 3907
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3905, 3907
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3905, 3907
      - id: aus
        do: AT bedienen
        control: AT
        at: 3904-3906, 3907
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
        at: 3909

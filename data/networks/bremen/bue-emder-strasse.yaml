name: BÜ Emder Straße (Posten 5)
kind: crossing
aliases: [Emder Straße, Emden Straße, Posten 5, Posten V, Ü6t, Ü 6t]
district: Überseestadt
place: Emder Straße
track: Gleise 141, 148
at: 1837, 2501, 3758-3760
passages: 2295-2320, 3756-3846
facts:
  - label: Einschaltung
    topic: crossing
    value: Gleis 141 selbsttätig, Gleis 148 mit ET
    at: 3799-3803, 3812-3818
  - label: Sicherung Gleis 148
    value: nur Lichtzeichen
    securing: lights
    at: 3781
  - label: Sicherung Gleis 141
    value: Lichtzeichen und Schranken
    securing: barriers
    at: 3781
  - label: Ablauf
    topic: crossing
    value: 'Gleis 141: Schranken unten nach 43 s. Gleis 148: Rot nach 3 s'
    at: 3782-3789, 3791-3794
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 3826, 3832
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2318
restrictions:
  - kind: speed
    speed: 10 km/h
    caption: Gleis 148
    moves: [nach-gleis-148, aus-gleis-148]
    text: 'Gleis 148: von BÜ Ü13 bis zum Prellbock höchstens {speed}'
    at: 593, 600
  - kind: speed
    speed: 5 km/h
    caption: Ü16 bis Ü18
    moves: [nach-gleis-148]
    text: 'Gleis 148: zwischen BÜ Ü16 und Ü18 höchstens {speed} (Ladungsverkehr)'
    at: 593, 599
  - kind: ban
    topic: crossing
    moves: [rangieren]
    text: 'Den RS nicht für Gleis 148 benutzen: Er gilt nur im Gleis 141'
    at: 3821
  - kind: ban
    topic: crossing
    moves: [gleis-141-inlandshafen]
    text: 'Nach Gleis 148 nicht über diese Schleifen einschalten: vorher UT2.9,1 bedienen'
    at: 3812-3814
controls:
  ET1.9,1:
    title: Einschalttaste
    place: vom Inlandshafen vor dem ÜSW1.9,1
    position: before
    key: DB 21
    at: 3806-3807
  ET2.9,1:
    title: Einschalttaste
    place: von der Überseestadt vor dem ÜS2.9,1
    position: before
    key: DB 21
    at: 3809-3810
  ET1A.C.:
    title: Einschalttaste
    place: vor dem BÜ, in Richtung Gleis 148
    position: before
    key: DB 21
    at: 3812-3815
  ET2A.C.:
    title: Einschalttaste
    place: vor dem BÜ, aus Gleis 148
    position: before
    key: DB 21
    at: 3817-3818
  UT2.9,1:
    title: Unwirksamkeitstaste für die Fahrt nach Gleis 148
    place: von der Überseestadt vor der Einschaltschleife
    key: DB 21
    at: 3812-3814
  UT:
    title: Unwirksamkeitstaste zum Rangieren in die Einschaltstrecke
    place: vor der Einschaltstrecke
    key: DB 21
    at: 3769, 3834
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 3820-3822
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 3827-3829
indicators:
  ÜL ET1A.C.:
    type: lamp
    title: Überwachungslampe
    place: an der ET1A.C.
    article: die
    at: 3816
  ÜL ET2A.C.:
    type: lamp
    title: Überwachungslampe
    place: an der ET2A.C.
    article: die
    at: 3819
  ÜS1.9,1:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3801
  ÜSW1.9,1:
    type: signal
    title: Überwachungssignalwiederholer
    article: der
    at: 3801
  ÜS2.9,1:
    type: signal
    title: Überwachungssignal
    article: das
    at: 3804
  ÜL UT2.9,1:
    type: lamp
    title: Überwachungslampe der Unwirksamkeitstaste
    article: die
    at: 3812-3814
  ÜL UT:
    type: lamp
    title: Überwachungslampe der Unwirksamkeitstaste
    article: die
    at: 3769, 3834
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 3823
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3828
secured_when:
  - see: {'ÜS1.9,1': Bü 1, 'ÜSW1.9,1': Bü 1}
    at: 3801
  - see: {'ÜS2.9,1': Bü 1}
    at: 3804
  - see: {ÜL ET1A.C.: blinkt}
    at: 3781, 3816
  - see: {ÜL ET2A.C.: blinkt}
    at: 3781, 3819
  - see: {'ÜSW1.9,1': Bü 1}
    at: 3808
  - see: {ÜL RS: blinkt}
    at: 3823
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3828, 3830
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 3832
findings:
  - id: t-emder-blatt
    kind: extraction
    text: 'Emder Straße: Im Störungsblatt sind die Zeilen ohne und mit Maßnahme zusammengefallen; das Kreuz für den ungesicherten BÜ steht allein in der Folgezeile.'
    readings:
      - text: 2 Posten ganztags, beide Maßnahmen in einer Zelle
        at: 2315-2319
    follows: 'Die Karte liest das Blatt wie alle anderen: mit 2 Posten gesichert, ohne sie nicht.'
  - id: t-emder-gleis-148
    kind: contradiction
    text: 'Emder Straße: Gleis 148 gehört laut Anweisung zur technischen Anlage. Das Störungsblatt nennt nur Gleis 141, und Anlage 4a führt im Gleis 148 zusätzlich einen nicht technisch gesicherten BÜ Emder Straße.'
    readings:
      - text: 'Anweisung und Anlage 4d: Gleise 141 und 148'
        at: 2501, 3760
      - text: 'Anlage 4b: nur Gleis 141; Anlage 4a: Ü 13'
        at: 1863, 2318
    follows: Die Karte folgt der Anweisung und verlangt bei Störung in beiden Gleisen 2 Posten. Die 10 km/h ab Ü13 verlangt sie im Gleis 148 schon auf diesem BÜ.
procedures:
  - id: gleis-141-ueberseestadt
    kind: move
    title: Gleis 141 zur Überseestadt
    from: Inlandshafen
    to: Überseestadt
    track: Gleis 141
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3800
      - id: signal
        observe: ÜS1.9,1 und ÜSW1.9,1 beobachten
        see: {'ÜS1.9,1': Bü 1, 'ÜSW1.9,1': Bü 1}
        secures: this
        fault: ersatz-et1
        moving: true
        at: 3801
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3801
  - id: gleis-141-inlandshafen
    kind: move
    title: Gleis 141 zum Inlandshafen
    from: Überseestadt
    to: Inlandshafen
    track: Gleis 20/141
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 3802-3803, 3813
      - id: signal
        observe: ÜS2.9,1 beobachten
        see: {'ÜS2.9,1': Bü 1}
        secures: this
        fault: ersatz-et2
        moving: true
        at: 3804
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 3804
  - id: nach-gleis-148
    kind: move
    title: Von der Überseestadt nach Gleis 148
    steps:
      - id: ut
        do: Anhalten, UT2.9,1 bedienen
        control: UT2.9,1
        why: Für Gleis 148 darf der BÜ nicht über die Schleifen des Hauptgleises einschalten.
        at: 3813-3814
      - id: ut-lampe
        observe: ÜL der UT2.9,1 ansehen
        see: {'ÜL UT2.9,1': leuchtet}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        at: 3813-3814
      - id: schleife
        do: Einschaltschleife innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste.
        at: 3813-3814
      - id: et
        do: Anhalten, ET1A.C. bedienen
        control: ET1A.C.
        at: 3815
      - id: signal
        observe: ÜL der ET1A.C. ansehen
        see: {ÜL ET1A.C.: blinkt}
        secures: this
        fault: posten
        how: Die Schranken am Hauptgleis bleiben dabei offen.
        at: 3781, 3816
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 10 km/h
        at: 3816, 600, 1863
  - id: aus-gleis-148
    kind: move
    title: Aus Gleis 148 zur Überseestadt
    steps:
      - id: et
        do: Anhalten, ET2A.C. bedienen
        control: ET2A.C.
        at: 3818
      - id: signal
        observe: ÜL der ET2A.C. ansehen
        see: {ÜL ET2A.C.: blinkt}
        secures: this
        fault: posten
        how: Die Schranken am Hauptgleis bleiben dabei offen.
        at: 3781, 3819
      - id: fahrt
        proceed: BÜ befahren
        max_speed: 10 km/h
        at: 3819, 600, 1863
  - id: et-ueberseestadt
    kind: move
    title: Vom Inlandshafen zur Überseestadt, wenn die UT bedient ist oder der Weg nicht über Gleis 141 führt
    from: Inlandshafen
    to: Überseestadt
    steps:
      - id: et
        do: Vor dem BÜ halten, ET1.9,1 bedienen
        control: ET1.9,1
        at: 3807, 3835
      - id: signal
        observe: ÜSW1.9,1 ansehen
        see: {'ÜSW1.9,1': Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.9,1.
        at: 3808
      - id: fahrt
        proceed: BÜ befahren
        at: 3808
  - id: et-inlandshafen
    kind: move
    title: Zum Inlandshafen, wenn die UT bedient ist
    from: Überseestadt
    to: Inlandshafen
    steps:
      - id: et
        do: Vor dem BÜ halten, ET2.9,1 bedienen
        control: ET2.9,1
        at: 3810, 3835
      - id: signal
        observe: ÜS2.9,1 ansehen
        see: {'ÜS2.9,1': Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.9,1.
        at: 3811
      - id: fahrt
        proceed: BÜ befahren
        at: 3811
  - id: rangieren-ut
    kind: move
    title: In die Einschaltstrecke rangieren (UT)
    steps:
      - id: ut
        do: Anhalten, UT bedienen
        control: UT
        at: 3834-3835
      - id: ut-lampe
        observe: ÜL der UT ansehen
        see: {ÜL UT: leuchtet}
        warn: Heißt nur, dass die Schleife unwirksam ist. BÜ nicht gesichert!
        fault: ut-dunkel
        at: 3834-3835
      - id: schleife
        do: Einschaltstrecke innerhalb von 120 s befahren
        how: Die Zeit läuft ab dem Bedienen der Taste.
        warn: 'Geht es doch zum BÜ weiter: davor anhalten und mit der ET einschalten.'
        at: 3834-3835
  - id: rangieren
    kind: move
    title: Rangieren im Gleis 141 mit RS
    track: Gleis 141
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        at: 3820-3822
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten
        at: 3823
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 3823, 3832
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Gleis 141 zur Überseestadt: Bü 0 nach Schleife', next: ersatz-et1, usual: true}
          - {text: 'Gleis 141 zum Inlandshafen: Bü 0 nach Schleife', next: ersatz-et2}
          - {text: 'Gleis 148, andere Störung, oder ET ohne Erfolg', next: posten}
        at: 3807, 3810, 3837, 3799-3802, 3813
  - id: ersatz-et1
    kind: part
    title: Mit ET1.9,1 einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3807
      - id: et
        do: ET1.9,1 bedienen
        control: ET1.9,1
        at: 3807
      - id: signal
        observe: ÜSW1.9,1 ansehen
        see: {'ÜSW1.9,1': Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET1.9,1.
        at: 3808
      - id: fahrt
        proceed: BÜ befahren
        at: 3808
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3807, 3840
  - id: ersatz-et2
    kind: part
    title: Mit ET2.9,1 einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        at: 3810
      - id: et
        do: ET2.9,1 bedienen
        control: ET2.9,1
        at: 3810
      - id: signal
        observe: ÜS2.9,1 ansehen
        see: {'ÜS2.9,1': Bü 1}
        secures: this
        fault: posten
        how: Zusätzlich blinkt die ÜL der ET2.9,1.
        at: 3811
      - id: fahrt
        proceed: BÜ befahren
        at: 3811
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3810, 3840
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3837, 3839
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2318}
        unstaffed: kein-posten
        at: 3839
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3839
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2318-2319, 3839
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3840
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
        at: 3814, 3834
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Wie sollen wir weiter vorgehen?
        at: 3840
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
        at: 3828, 3830, 3832
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3828, 3830, 3832
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3828, 3830, 3832
      - id: aus
        do: AT bedienen
        control: AT
        at: 3827-3829, 3830, 3838
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3840
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 3827-3829, 3832
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3828, 3830
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 3828, 3830
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3828, 3830
      - id: aus
        do: AT bedienen
        control: AT
        at: 3827-3829, 3830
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
        at: 3832

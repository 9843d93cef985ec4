name: Weiche PEU007
kind: switch
aliases: [EOW Peute, EOW PEU007, PEU007W]
district: Peute
place: EOW-Bereich Peute
at: 1406, 4053, 4076
passages: 1402-1409, 4033-4236
report_to: [fdl-hsf]
facts:
  - label: Umstellen
    topic: other
    value: von der Spitze an der Weichenstelltafel (Schlüssel DB21), vom Herzstück durch die Fahrt
    at: 4109-4111, 4123-4126
  - label: Blaues Licht
    topic: other
    value: Weiche belegt, der Umstellschutz wirkt
    at: 4101-4103, 4147-4150
  - label: Gleisschaltmittel
    topic: other
    value: 20 m vor der Spitze, gekennzeichnet mit Ra 13
    at: 4068-4075, 4094-4096
  - label: Weichenheizung
    topic: other
    value: vorhanden, nicht von Hand zu bedienen
    at: 629-634
neighbours:
  - card: weiche-peu002
    where: im selben EOW-Bereich
    at: 4053
  - card: weiche-peu006
    where: im selben EOW-Bereich
    at: 4053
controls:
  Weichenstelltafel:
    title: Schlüsselschalter der Tafel
    place: etwa 50 m vor Weiche PEU002, unter der Autobahnbrücke
    key: DB21
    position: before
    at: 4109-4111, 4139-4140
  Zieltaste:
    title: Taste für das Zielgleis
    place: an der Weichenstelltafel
    key: keiner
    position: before
    at: 4116-4119
  Auth.2:
    title: Schlüsseltaster für die AzGrT
    place: am Weichensignal
    key: DB21
    at: 4082-4089
  AzGrT:
    title: Achszählgrundstellungstaste
    place: am Weichensignal
    key: keiner
    at: 4082-4087
  Auth.1:
    title: Schlüsseltaster für die WHT
    place: am Weichensignal
    key: Vierkant
    at: 4082-4091
  WHT:
    title: Weichenhilfstaste
    place: am Weichensignal
    key: keiner
    at: 4082-4085
indicators:
  Lage:
    type: state
    article: die
    title: Lage, die das Weichensignal zeigt
    at: 4127-4128, 4168-4170
  Weichensignal:
    type: signal
    article: das
    title: Weichensignal
    means: {blinkt: fault, dunkel: fault}
    at: 4078-4081, 4167-4172
  AzGrT-Melder:
    type: lamp
    article: der
    title: Licht der Taste AzGrT
    place: am Weichensignal
    at: 4206-4208
  WHT-Melder:
    type: lamp
    article: der
    title: Licht der Taste WHT
    place: am Weichensignal
    at: 4188, 4082-4085
  Abschnitte:
    type: state
    article: plural
    title: Achszählabschnitte der Weiche
    at: 4188-4190
secured_when:
  - see: {Weichensignal: leuchtet, Lage: passt zum Fahrweg}
    at: 4127-4131, 4168-4172
preconditions:
  - before: WHT
    needs: AzGrT
    text: Erst AzGrT, dann WHT
    why: Die WHT ist nur für Störungen da, die die AzGrT nicht behebt.
    at: 4181-4188
  - before: WHT
    needs: frei
    text: Erst das Freisein feststellen, dann WHT
    why: Die WHT hebt den Umstellschutz auf.
    at: 4188-4195
items:
  tafel:
    text: Weichenstelltafel Peute ist eingeschaltet
    close: Tafel mit DB21 ausgeschaltet
    closed_by: ausschalten
    at: 4145-4146
procedures:
  - id: von-der-spitze
    kind: move
    title: Von der Spitze (Weichenstelltafel)
    steps:
      - id: tafel-ein
        do: Weichenstelltafel einschalten
        control: Weichenstelltafel
        how: Schlüssel DB21 nach rechts drehen. Der Betriebsmelder leuchtet grün.
        opens: tafel
        at: 4139-4141
      - id: ziel
        do: Zieltaste drücken, Weichen beobachten
        control: Zieltaste
        warn: Leuchtet ein Weichensignal schon blau, läuft diese Weiche nicht um.
        why: Die Tafel zeigt die Lage der Weichen nicht an.
        at: 4142-4144, 4102-4103
      - id: signal
        observe: Weichensignal ansehen
        see: {Weichensignal: leuchtet, Lage: passt zum Fahrweg}
        how: Weiß oder blau. Solange ein Licht blinkt, läuft sie noch um oder ist gestört.
        secures: this
        fault: stoerung
        at: 4079-4081, 4127-4131, 4168-4172
      - id: tafel-aus
        do: Weichenstelltafel ausschalten
        control: Weichenstelltafel
        how: Schlüssel DB21 nach links drehen.
        closes: tafel
        at: 4145-4146
      - id: fahrt
        proceed: Weiche PEU007 befahren
        how: Jede weitere EOW im Fahrweg braucht ihr eigenes Ruhelicht.
        warn: Bis das Weichensignal blau leuchtet, kann eine andere Fahrt die Weiche umstellen.
        at: 4127-4134, 4154-4156
  - id: vom-herzstueck
    kind: move
    title: Vom Herzstück
    steps:
      - id: sensor
        do: Gleisschaltmittel befahren
        how: Das stellt die Weiche um.
        warn: Leuchtet das Weichensignal schon vorher blau, läuft sie nicht um.
        moving: true
        at: 4123-4125, 4102-4103
      - id: signal
        observe: Weichensignal ansehen
        see: {Weichensignal: leuchtet, Lage: passt zum Fahrweg}
        how: Weiß oder blau. Solange ein Licht blinkt, läuft sie noch um oder ist gestört.
        secures: this
        fault: herzstueck-gestoert
        moving: true
        at: 4079-4081, 4127-4131, 4168-4172
      - id: fahrt
        proceed: Weiche PEU007 befahren
        how: Jede weitere EOW im Fahrweg braucht ihr eigenes Ruhelicht.
        warn: Bis das Weichensignal blau leuchtet, kann eine andere Fahrt die Weiche umstellen.
        moving: true
        at: 4127-4134, 4154-4156
  - id: herzstueck-gestoert
    kind: part
    title: Weiche läuft vom Herzstück her nicht um
    steps:
      - id: anhalten
        do: Halten, Weiche nicht befahren
        next: stoerung/ruhelicht
        at: 4167-4172
  - id: stoerung
    kind: fault
    title: Weiche läuft nicht um oder Signal gestört
    steps:
      - id: bild
        choose: Halten, Weiche nicht befahren. Was zeigt sie?
        options:
          - text: Ruhelicht, läuft nach der Zieltaste nicht um
          - text: Ruhelicht, läuft vom Herzstück her nicht um
            next: ruhelicht
          - text: Signal dunkel, unklar oder blinkt weiter
            next: halt
        at: 4167-4172, 4174-4178
      - id: ziel
        do: Zieltaste noch einmal drücken
        control: Zieltaste
        how: Wenn nötig, vorher zur Probe einen anderen Fahrweg einstellen.
        at: 4175-4178
      - id: signal-ziel
        observe: Weichensignal ansehen
        see: {Weichensignal: leuchtet, Lage: passt zum Fahrweg}
        how: Weiß oder blau. Solange ein Licht blinkt, läuft sie noch um oder ist gestört.
        secures: this
        fault: ruhelicht
        next: tafel-aus
        at: 4079-4081, 4127-4131, 4168-4172
      - id: ruhelicht
        observe: Weichensignal auf Ruhelicht prüfen
        see: {Weichensignal: leuchtet}
        how: Hier zählt nur das Licht, nicht die Lage.
        why: Blinkt es weiter oder ist es dunkel, gibt es keine Hilfsbedienung.
        fault: halt
        at: 4127-4131, 4167-4172, 4181-4185
      - id: gruen
        observe: Taste AzGrT ansehen
        see: {AzGrT-Melder: leuchtet grün}
        why: 'Grün heißt: Abschnitt belegt oder Freimeldung gestört.'
        fault: halt
        at: 4206-4208, 4167-4172, 4181-4185
      - id: frei
        observe: Prüfen, ob die Abschnitte der Weiche frei sind
        see: {Abschnitte: frei}
        how: Zwischen allen Gleisschaltmitteln dieser Weiche. Ihre Ra 13 haben die Farbe des Deckels am Weichensignal.
        warn: Die Achszählabschnitte überlappen sich. Auch die eigene Fahrt zählt.
        sets: frei
        basis: precaution
        finding: peute-azgrt
        yes: Alle Abschnitte sind frei
        no: Ein Abschnitt ist besetzt
        divert: besetzt
        at: 4209-4210, 4071-4075
      - id: azgrt
        do: DB21 in „Auth.2“ nach rechts drehen
        control: Auth.2
        then: Sofort AzGrT drücken
        then_control: AzGrT
        how: Die Taste wirkt nur einige Sekunden. Der Schlüssel darf wieder heraus. Die Anlage zeichnet die Bedienung auf.
        requires: frei
        at: 4209-4216
      - id: gruen-aus
        observe: Taste AzGrT ansehen
        see: {AzGrT-Melder: dunkel}
        fault: gelb
        at: 4214-4215
      - id: neu-stellen
        do: Weiche neu stellen
        how: Von der Spitze mit der Zieltaste. Vom Herzstück her das Vorgehen mit dem Fdl Hsf klären.
        next: signal
        basis: precaution
        finding: peute-azgrt
        at: 4123-4126, 4214-4215
      - id: gelb
        observe: Taste WHT ansehen
        see: {WHT-Melder: leuchtet gelb}
        fault: halt
        at: 4188
      - id: frei-wht
        observe: Prüfen, ob die Abschnitte der Weiche frei sind
        see: {Abschnitte: frei}
        how: Zwischen allen Gleisschaltmitteln dieser Weiche. Ihre Ra 13 haben die Farbe des Deckels am Weichensignal.
        warn: Die Achszählabschnitte überlappen sich. Auch die eigene Fahrt zählt.
        sets: frei
        yes: Alle Abschnitte sind frei
        no: Ein Abschnitt ist besetzt
        divert: besetzt
        at: 4188-4190, 4071-4075
      - id: wht
        do: Vierkant in „Auth.1“ nach rechts drehen
        control: Auth.1
        then: Sofort WHT drücken
        then_control: WHT
        how: Die Taste wirkt nur einige Sekunden. Der Vierkant darf wieder heraus. Die Anlage zeichnet die Bedienung auf.
        warn: Der Umstellschutz ist aufgehoben, die Weiche läuft um.
        at: 4191-4196
      - id: signal
        observe: Weichensignal ansehen
        see: {Weichensignal: leuchtet, Lage: passt zum Fahrweg}
        how: Weiß oder blau. Solange ein Licht blinkt, läuft sie noch um oder ist gestört.
        secures: this
        fault: halt
        at: 4079-4081, 4127-4131, 4168-4172
      - id: tafel-aus
        do: Weichenstelltafel ausschalten
        only_if: die Tafel eingeschaltet ist
        control: Weichenstelltafel
        how: Schlüssel DB21 nach links drehen.
        closes: tafel
        at: 4145-4146
      - id: fahrt
        proceed: Weiche PEU007 befahren
        how: Jede weitere EOW im Fahrweg braucht ihr eigenes Ruhelicht.
        warn: Bis das Weichensignal blau leuchtet, kann eine andere Fahrt die Weiche umstellen.
        next: melden
        at: 4127-4134, 4154-4156
      - id: besetzt
        stop: Keine Hilfsbedienung, Weiche nicht befahren
        why: Ein Abschnitt ist besetzt.
        how: Steht die eigene Fahrt darin, das Räumen mit dem Fdl Hsf klären. Ist alles frei, neu beginnen.
        contact: fdl-hsf
        next: tafel-aus-halt
        basis: precaution
        finding: peute-azgrt
        at: 4188-4190, 4209-4210
      - id: halt
        stop: Weiche nicht befahren
        why: Die Weiche ist gestört. Erreicht sie nach links keine Endlage, hilft nur die Instandhaltung.
        contact: fdl-hsf
        at: 4167-4172, 4197-4200
      - id: tafel-aus-halt
        do: Weichenstelltafel ausschalten
        only_if: die Tafel eingeschaltet ist
        control: Weichenstelltafel
        how: Schlüssel DB21 nach links drehen.
        closes: tafel
        at: 4145-4146
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        say: Das Weichensignal zeigt …
        at: 1407-1409
  - id: aufgefahren
    kind: fault
    event: run_through
    title: Weiche aufgefahren
    steps:
      - id: halt
        stop: Anhalten, Weiche nicht weiter befahren
        why: Nur Fachkräfte der HPA beurteilen die Weiche und stellen die Grundstellung her. Mit DB21 geht das nicht.
        warn: Die Anlage erkennt nicht jedes Auffahren und hat dafür keinen Melder.
        contact: fdl-hsf
        at: 4172, 4219-4225, 4234-4235, 1370-1374
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        at: 1407-1409
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: tafel-aus
        do: Weichenstelltafel ausschalten
        only_if: die Tafel eingeschaltet ist
        control: Weichenstelltafel
        how: Schlüssel DB21 nach links drehen. Der Fahrweg braucht keine Rücknahme.
        closes: tafel
        at: 4145-4153
  - id: ausschalten
    kind: close
    title: Weichenstelltafel ausschalten
    steps:
      - id: tafel-aus
        do: Weichenstelltafel ausschalten
        control: Weichenstelltafel
        how: Schlüssel DB21 nach links drehen.
        closes: tafel
        at: 4145-4146

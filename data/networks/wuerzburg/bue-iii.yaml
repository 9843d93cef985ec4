name: BÜ III
kind: crossing
aliases: [BÜ 3, Anlage 2, Südliche Hafenstraße]
district: Hafenbecken Nord
place: Südliche Hafenstraße
track: Gleis 130
at: 10-12, 136
passages: 19-97, 136-199
facts:
  - label: Sicherung
    value: Straßensignalanlage 2
    securing: lights
    at: 10-12, 40-41, 49-51
  - label: Straßensignale
    value: 4 s Gelb, dann Rot
    topic: crossing
    at: 49-51
  - label: Ausschaltung
    value: vor der Weiche 432; für die Rückfahrt nicht angegeben
    topic: crossing
    at: 152-160
  - label: Warnsignale
    value: WS 2 und WS 3 am Hafenbecken, an bis zur Rückkehr
    topic: signal
    at: 63-66, 152-154
  - label: Grundstellung
    value: Straßensignale und Lo 2 dunkel, Ls 2 auf Sh 0
    topic: signal
    at: 87-91
  - label: Stromausfall
    value: kein Ersatzstrom, alle Lampen dunkel
    topic: faults
    at: 75-77
  - label: Schaltschrank
    value: beim BÜ III, für beide Anlagen
    topic: other
    at: 78-79
neighbours:
  - card: weiche-408
    where: dort steht das Signaltablo
    at: 138-139
controls:
  ET (Lo 2):
    title: Einschalttaste „Ein“
    place: am Lo 2
    key: Schlüsselform 4
    at: 156-158, 227-228
  RS:
    title: Rangierschalter
    place: am Mast des Lo 2
    key: Schlüsselform 3
    at: 165-168, 229-230, 234
keys:
  Schlüsselform 3:
    kept: im BÜ-Schlüsselkasten
    at: 229-235
  Schlüssel der Weiche 408:
    kept: in der Schlüsselsperre bei den Signaltablos
    captive: true
    at: 94-95, 105-108
indicators:
  Lo 2:
    type: lamp
    title: Überwachungssignal
    at: 156-158
secured_when:
  - see:
      Ls 2: Sh 1 leuchtet weiß
    at: 148-151
  - see:
      Lo 2: leuchtet weiß
    at: 51-54, 158-160
preconditions:
  - before: ET (Lo 2)
    needs: kontakt-frei
    text: Vor der ET am Lo 2 muss der Schienenstromschließer frei sein
    why: Der Schienenstromschließer stößt die Ausschaltung an.
    at: 56-62
items:
  rs-schluessel:
    text: Schlüssel steckt im RS am Lo 2
    close: RS zurückgedreht, Schlüssel abgezogen
    closed_by: rs-aus
    at: 170-178
procedures:
  - id: von-weiche-408
    same_as: weiche-408/nordgleise
  - id: zur-weiche-408
    kind: move
    title: Aus den Nordgleisen zur Weiche 408
    steps:
      - id: kontakt
        observe: Schienenstromschließer ansehen
        see:
          Schienenstromschließer: frei
        why: Der Schienenstromschließer stößt die Ausschaltung an.
        wait: Erst einschalten, wenn dort kein Fahrzeug steht.
        wait_for: other_move
        sets: kontakt-frei
        yes: Schienenstromschließer ist frei
        no: Ein Fahrzeug steht darauf
        at: 56-62
      - id: et
        do: ET am Lo 2 schlüsseln
        control: ET (Lo 2)
        how: Rangieren beendet? Dann den Tastenkasten verschließen. Kein Rangierschlüssel darf stecken.
        at: 156-158, 35-38
      - id: lo
        observe: Lo 2 ansehen
        see:
          Lo 2: leuchtet weiß
        how: Leuchtet mit dem Rot der Straße oder 6 s danach.
        secures: [bue-iii]
        fault: lo-gestoert
        at: 51-54, 158-160
      - id: fahrt
        proceed: BÜ III befahren
        passes: [bue-iii]
        check: Von Straßenbenutzern geräumt?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 158-160
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: ausschaltung
        moving: true
        finding: ausschaltung-bue-iii
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 42-44, 189-195
      - id: ws
        do: 'An Weiche 408: WS 2 und WS 3 ausschalten'
        control: AT (Signaltablo 2)
        how: Oder den Weichenschlüssel einschließen, auch das schaltet aus.
        at: 63-66
  - id: rangieren
    kind: move
    title: Über den BÜ rangieren (RS)
    track: Gleise 132 bis 137
    steps:
      - id: kontakt
        observe: Schienenstromschließer ansehen
        see:
          Schienenstromschließer: frei
        why: Der Schienenstromschließer stößt die Ausschaltung an.
        wait: Erst einschalten, wenn dort kein Fahrzeug steht.
        wait_for: other_move
        sets: kontakt-frei
        yes: Schienenstromschließer ist frei
        no: Ein Fahrzeug steht darauf
        at: 56-62
      - id: rs
        do: RS auf „Ein“ drehen, Schlüssel stecken lassen
        control: RS
        why: Wird der Schlüssel zurückgedreht, gehen die Straßensignale beim Rangieren zu früh aus.
        requires: kontakt-frei
        opens: rs-schluessel
        at: 165-173
      - id: lo
        observe: Lo 2 ansehen
        see:
          Lo 2: leuchtet weiß
        how: Leuchtet mit dem Rot der Straße oder 6 s danach. Auch die Kontrolllampe zeigt das Rot an.
        secures: [bue-iii]
        fault: lo-gestoert
        at: 51-54, 158-160, 174-175
      - id: fahrt
        proceed: BÜ III befahren
        passes: [bue-iii]
        check: Von Straßenbenutzern geräumt?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        moving: true
        at: 21-31, 158-160
  - id: abbrechen
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: wo
        choose: Womit wurde eingeschaltet?
        options:
          - text: ET am Signaltablo 2
            next: at-tablo
          - text: ET am Lo 2
            next: at-lo
          - text: RS
            next: rs-aus
        at: 40-43
      - id: at-tablo
        do: AT im Signaltablo 2 schlüsseln
        control: AT (Signaltablo 2)
        how: Einen entnommenen Weichenschlüssel wieder einschließen.
        next: end
        at: 40-43, 195-197
      - id: at-lo
        do: AT am Lo 2 schlüsseln
        control: AT (Lo 2)
        at: 40-43, 195-197
  - id: rs-aus
    kind: close
    title: 'Rangieren beenden: RS zurück'
    steps:
      - id: rs
        do: RS zurückdrehen, Schlüssel abziehen
        control: RS
        revokes: true
        warn: Erst nach der letzten Rangierbewegung.
        closes: rs-schluessel
        at: 35-38, 170-176
      - id: at
        do: AT am Lo 2 schlüsseln
        control: AT (Lo 2)
        finding: rs-aus
        at: 176-178
      - id: dunkel
        observe: Straßensignale ansehen
        see:
          Straßensignale: dunkel
        fault: ausschaltung
        at: 88-89, 176-178
      - id: kasten
        do: Tastenkasten verschließen
        who: Rangierbegleiter
        at: 35-38
  - id: stoerung
    kind: fault
    title: Ls 2 oder Lo 2 gibt nicht frei
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        warn: Vor dem BÜ stehen bleiben.
        at: 218-222, 81
      - id: lage
        choose: Wo steht die Fahrt?
        options:
          - text: Am Lo 2
            next: mit-posten/posten
          - text: Vor dem Ls 2, Weiche 408 ist umgestellt
            next: mit-posten
          - text: An Weiche 408, der Schlüssel sitzt fest
            next: mit-ersatzschluessel/ersatz
        at: 70-74, 181-187
  - id: sperre
    kind: fault
    title: Schlüsselsperre öffnet nicht
    steps:
      - id: halt
        do: Vor der Weiche 408 stehen bleiben
        why: Die Weiche liegt abweisend und ist verschlossen.
        next: mit-ersatzschluessel
        at: 92-95, 184-186
  - id: mit-ersatzschluessel
    same_as: weiche-408/nord-sperre
  - id: ls-gestoert
    same_as: weiche-408/nord-ls-gestoert
  - id: lo-gestoert
    kind: part
    title: Lo 2 bleibt dunkel
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        next: mit-posten/posten
        at: 218-222
  - id: mit-posten
    same_as: weiche-408/nord-mit-posten
  - id: ausschaltung
    kind: fault
    title: Straßensignale bleiben rot
    steps:
      - id: halt
        do: An der nächsten AT anhalten
        how: Erst den BÜ ganz räumen. Mit eingeschaltetem RS ist Rot keine Störung.
        next: ausschalten/wo
        at: 193-199, 170-173, 189-192
  - id: ausschalten
    same_as: weiche-408/nord-ausschaltung

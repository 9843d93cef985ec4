name: BÜ I
kind: crossing
aliases: [BÜ 1, Anlage 1, Kraft, Krappmann & Hufnagel]
district: Hafenbecken Süd
place: Zufahrt Fa. Kraft und Fa. Krappmann & Hufnagel
at: 6-7
passages: 19-135, 164-199
facts:
  - label: Sicherung
    value: Straßensignalanlage 1, gemeinsam für BÜ I und BÜ II
    securing: lights
    at: 6-9, 40-41, 49-51
  - label: Straßensignale
    value: 4 s Gelb, dann Rot
    topic: crossing
    at: 49-51
  - label: Ausschaltung
    value: vor der Gs IIa, zurück am Grenzzeichen der Weiche 446
    topic: crossing
    at: 117-119, 127-129
  - label: Warnsignale
    value: WS 1 am Hafenbecken, an bis zur Rückkehr
    topic: signal
    at: 63-66, 117-119
  - label: Grundstellung
    value: Straßensignale und Lo 1 dunkel, Ls 1 auf Sh 0
    topic: signal
    at: 87-91
  - label: Stromausfall
    value: kein Ersatzstrom, alle Lampen dunkel
    topic: faults
    at: 75-77
neighbours:
  - card: bue-ii
    where: gemeinsam eingeschaltet
    at: 101-102
  - card: weiche-408
    where: dort steht das Signaltablo
    at: 100-101
  - card: gleissperre-iia
    where: Richtung Südgleise hinter den BÜ
    at: 117-119
controls:
  ET (Lo 1):
    title: Einschalttaste „Ein“
    place: am Lo 1
    key: Schlüsselform 4
    at: 121-123, 227-228
  RS:
    title: Rangierschalter
    place: am Mast des Lo 1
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
  Lo 1:
    type: lamp
    title: Überwachungssignal
    at: 121-123
secured_when:
  - see:
      Ls 1: Sh 1 leuchtet weiß
    at: 110-116
  - see:
      Lo 1: leuchtet weiß
    at: 51-54, 123-126
preconditions:
  - before: ET (Lo 1)
    needs: kontakt-frei
    text: Vor der ET am Lo 1 muss der Schienenstromschließer frei sein
    why: Der Schienenstromschließer stößt die Ausschaltung an.
    at: 56-62
  - before: flag
    needs: gs-abgelegt
    text: Erst die Gs IIa prüfen, dann Posten
    why: Bei aufgelegter Gs IIa bleiben Ls 1 und Lo 1 auch ohne Störung aus.
    at: 112-116, 126
items:
  rs-schluessel:
    text: Schlüssel steckt im RS am Lo 1
    close: RS zurückgedreht, Schlüssel abgezogen
    closed_by: rs-aus
    at: 170-178
procedures:
  - id: von-weiche-408
    same_as: weiche-408/suedgleise
  - id: zur-weiche-408
    kind: move
    title: Aus den Südgleisen zur Weiche 408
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
        do: ET am Lo 1 schlüsseln
        control: ET (Lo 1)
        how: Rangieren beendet? Dann den Tastenkasten verschließen. Kein Rangierschlüssel darf stecken.
        at: 121-123, 35-38
      - id: lo
        observe: Lo 1 ansehen
        see:
          Lo 1: leuchtet weiß
        how: Leuchtet mit dem Rot der Straße oder 6 s danach.
        secures: [bue-i, bue-ii]
        divert: lo-1-dunkel
        at: 51-54, 123-126
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Von Straßenbenutzern geräumt?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 123-125
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 127-129, 189-195
      - id: ws
        do: 'An Weiche 408: WS 1 ausschalten'
        control: AT (Signaltablo 1)
        how: Oder den Weichenschlüssel einschließen, auch das schaltet aus.
        at: 63-66, 130-132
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
        observe: Lo 1 ansehen
        see:
          Lo 1: leuchtet weiß
        how: Leuchtet mit dem Rot der Straße oder 6 s danach. Auch die Kontrolllampe zeigt das Rot an.
        secures: [bue-i, bue-ii]
        divert: lo-1-dunkel-rs
        at: 51-54, 123-126, 174-175
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Von Straßenbenutzern geräumt?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        moving: true
        at: 21-31, 123-125
  - id: abbrechen
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: wo
        choose: Womit wurde eingeschaltet?
        options:
          - text: ET am Signaltablo 1
            next: at-tablo
          - text: ET am Lo 1
            next: at-lo
          - text: RS
            next: rs-aus
        at: 40-43
      - id: at-tablo
        do: AT im Signaltablo 1 schlüsseln
        control: AT (Signaltablo 1)
        how: Einen entnommenen Weichenschlüssel wieder einschließen.
        next: end
        at: 40-43, 195-197
      - id: at-lo
        do: AT am Lo 1 schlüsseln
        control: AT (Lo 1)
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
        do: AT am Lo 1 schlüsseln
        control: AT (Lo 1)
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
  - id: ls-1-halt
    same_as: weiche-408/sued-ls-1-halt
  - id: lo-1-dunkel
    kind: part
    title: 'Lo 1: erst die Gleissperre prüfen'
    steps:
      - id: ablegen
        do: Gs IIa aufschließen und ablegen
        only_if: die Gs IIa aufliegt
        why: Solange sie aufliegt, gibt das Lo 1 die Fahrt nicht frei.
        opens: gleissperre-iia/abgelegt
        finding: gs-bedienung
        at: 114-116, 126
      - id: gs
        observe: Prüfen, ob Gs IIa abliegt
        see:
          Gs IIa: abgelegt
        wait: Erst ablegen. Solange sie aufliegt, nicht fahren.
        wait_for: person
        sets: gs-abgelegt
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 114-116, 126
      - id: nochmal
        observe: Lo 1 ansehen
        see:
          Lo 1: leuchtet weiß
        how: Leuchtet mit dem Rot der Straße oder 6 s danach.
        secures: [bue-i, bue-ii]
        fault: lo-gestoert
        at: 51-54, 123-126
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Von Straßenbenutzern geräumt?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 123-125
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 127-129, 189-195
      - id: ws
        do: 'An Weiche 408: WS 1 ausschalten'
        control: AT (Signaltablo 1)
        how: Oder den Weichenschlüssel einschließen, auch das schaltet aus.
        at: 63-66, 130-132
  - id: lo-1-dunkel-rs
    kind: part
    title: 'Lo 1: erst die Gleissperre prüfen'
    steps:
      - id: ablegen
        do: Gs IIa aufschließen und ablegen
        only_if: die Gs IIa aufliegt
        why: Solange sie aufliegt, gibt das Lo 1 die Fahrt nicht frei.
        opens: gleissperre-iia/abgelegt
        finding: gs-bedienung
        at: 114-116, 126
      - id: gs
        observe: Prüfen, ob Gs IIa abliegt
        see:
          Gs IIa: abgelegt
        wait: Erst ablegen. Solange sie aufliegt, nicht fahren.
        wait_for: person
        sets: gs-abgelegt
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 114-116, 126
      - id: nochmal
        observe: Lo 1 ansehen
        see:
          Lo 1: leuchtet weiß
        how: Leuchtet mit dem Rot der Straße oder 6 s danach.
        secures: [bue-i, bue-ii]
        fault: lo-gestoert
        at: 51-54, 123-126
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Von Straßenbenutzern geräumt?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        moving: true
        at: 21-31, 123-125
  - id: stoerung
    kind: fault
    title: Ls 1 oder Lo 1 gibt nicht frei
    steps:
      - id: gs
        observe: Prüfen, ob Gs IIa abliegt
        see:
          Gs IIa: abgelegt
        wait: Erst ablegen und das Signal neu ansehen. Gibt es dann frei, ist nichts gestört.
        wait_for: person
        sets: gs-abgelegt
        warn: Vor dem BÜ stehen bleiben.
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 112-116, 126, 81
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        at: 218-222
      - id: lage
        choose: Wo steht die Fahrt?
        options:
          - text: Am Lo 1
            next: mit-posten/posten
          - text: Vor dem Ls 1, Weiche 408 ist umgestellt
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
    same_as: weiche-408/sued-sperre
  - id: ls-gestoert
    same_as: weiche-408/sued-ls-gestoert
  - id: lo-gestoert
    kind: part
    title: Lo 1 bleibt dunkel
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        next: mit-posten/posten
        at: 218-222
  - id: mit-posten
    same_as: weiche-408/sued-mit-posten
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
    same_as: weiche-408/sued-ausschaltung

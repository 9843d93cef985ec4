name: Weiche 408
kind: switch
aliases: [W 408, Schlüsselsperre, Signaltablo]
district: Zufahrt zum Hafenbecken
place: Neuer Hafen, bei den Signaltablos 1 und 2
at: 3, 92-95
passages: 92-95, 100-111, 130-149, 161-163, 183-187
facts:
  - label: Grundstellung
    value: abweisend zum Hafenbecken, verschlossen
    topic: normal_position
    at: 92-93
  - label: Schlüssel
    value: in der Schlüsselsperre, frei erst nach dem Einschalten
    topic: keys
    at: 94-95, 105-108
  - label: Ersatzschlüssel
    value: im Dienstraum neben Weiche 410
    topic: keys
    at: 186-187
neighbours:
  - card: bue-i
    where: Richtung Südgleise
    at: 99-102
  - card: bue-ii
    where: Richtung Südgleise
    at: 99-102
  - card: bue-iii
    where: Richtung Nordgleise
    at: 137-140
controls:
  ET (Signaltablo 1):
    title: Einschalttaste „Ein“
    place: in Höhe der Weiche 408
    key: Schlüsselform 4
    at: 100-101, 227-228
  AT (Signaltablo 1):
    title: Ausschalttaste „Aus“
    place: im Signaltablo 1
    key: Schlüsselform 4
    revokes: true
    at: 195-199, 227-228
  AT (Lo 1):
    title: Ausschalttaste „Aus“
    place: am Lo 1
    key: Schlüsselform 4
    revokes: true
    at: 195-199, 227-228
  Freigabetaste:
    title: Freigabetaste der Schlüsselsperre
    place: Schlüsselsperre bei den Signaltablos
    key: keiner
    at: 94-95, 143-146
  ET (Signaltablo 2):
    title: Einschalttaste „Ein“
    place: in Höhe der Weiche 408
    key: Schlüsselform 4
    at: 138-139, 227-228
  AT (Signaltablo 2):
    title: Ausschalttaste „Aus“
    place: im Signaltablo 2
    key: Schlüsselform 4
    revokes: true
    at: 195-199, 227-228
  AT (Lo 2):
    title: Ausschalttaste „Aus“
    place: am Lo 2
    key: Schlüsselform 4
    revokes: true
    at: 195-199, 227-228
keys:
  Schlüsselform 4:
    kept: bei der WHG
    at: 227-228, 232-233
  Schlüssel der Weiche 408:
    kept: in der Schlüsselsperre bei den Signaltablos
    captive: true
    at: 94-95, 105-108
indicators:
  Ls 2:
    type: signal
    title: Lichtsperrsignal
    at: 90-91, 148-149
  Freigabelampe:
    type: lamp
    article: die
    title: Freigabelampe
    place: in der Schlüsselsperre
    at: 105-108
  Straßensignale:
    type: lamp
    article: plural
    title: Straßensignale
    at: 49-51
  Weichenschlüssel:
    type: state
    article: der
    title: Schlüssel der Weiche 408
    place: in der Schlüsselsperre
    at: 94-95
  Schienenstromschließer:
    type: state
    article: der
    title: Ausschaltkontakt
    at: 25-26, 60-62
  Ls 1:
    type: signal
    title: Lichtsperrsignal
    at: 90-91, 110-111
  Gs IIa:
    type: state
    title: Gleissperre IIa
    place: vor der Weiche 448
    at: 96-97, 113-116
preconditions:
  - before: ET (Signaltablo 1)
    needs: eingeschlossen
    text: Vor jedem Einschalten am Signaltablo 1 den Weichenschlüssel einschließen
    at: 134-135
  - before: ET (Signaltablo 1)
    needs: kontakt-frei
    text: Vor der ET am Signaltablo 1 muss der Schienenstromschließer frei sein
    why: Der Schienenstromschließer stößt die Ausschaltung an.
    at: 56-62
  - before: ET (Signaltablo 2)
    needs: eingeschlossen
    text: Vor jedem Einschalten am Signaltablo 2 den Weichenschlüssel einschließen
    at: 162-163
  - before: ET (Signaltablo 2)
    needs: kontakt-frei
    text: Vor der ET am Signaltablo 2 muss der Schienenstromschließer frei sein
    why: Der Schienenstromschließer stößt die Ausschaltung an.
    at: 56-62
items:
  schluessel:
    text: Schlüssel der Weiche 408 ist entnommen
    close: Weiche 408 verschlossen, Schlüssel in der Schlüsselsperre
    closed_by: einschliessen
    at: 92-95, 134-135
  ersatzschluessel:
    text: Ersatzschlüssel der Weiche 408 ist entnommen
    close: Weiche 408 verschlossen, Ersatzschlüssel zurückgelegt
    closed_by: ersatz-zurueck
    at: 184-187
procedures:
  - id: suedgleise
    kind: move
    title: Von Weiche 408 in die Südgleise
    steps:
      - id: schluessel
        observe: Schlüsselsperre ansehen
        see:
          Weichenschlüssel: eingeschlossen
        wait: Erst den Schlüssel der Weiche 408 einschließen.
        wait_for: person
        sets: eingeschlossen
        closes: schluessel
        yes: Schlüssel ist eingeschlossen
        no: Schlüssel ist nicht eingeschlossen
        at: 134-135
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
        do: ET am Signaltablo 1 schlüsseln
        control: ET (Signaltablo 1)
        at: 100-101
      - id: freigabe
        observe: Freigabelampe ansehen
        see:
          Freigabelampe: leuchtet
        warn: 'Noch nicht fahren: Es gilt das Ls 1.'
        fault: sued-sperre
        how: Sie kommt erst mit dem Rot der Straße, nach 4 s.
        at: 105-108, 184-186, 101-102
      - id: entnehmen
        do: Freigabetaste drücken, Schlüssel entnehmen
        control: Freigabetaste
        opens: schluessel
        at: 105-108
      - id: weiche
        do: Weiche 408 aufschließen und umstellen
        at: 92-93, 110-111
      - id: ls
        observe: Ls 1 ansehen
        see:
          Ls 1: Sh 1 leuchtet weiß
        how: Zwei weiße Lichter, diagonal.
        secures: [bue-i, bue-ii]
        divert: sued-ls-1-halt
        at: 110-116
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Straßenverkehr beachtet?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 110-111
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: sued-ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 117-119, 189-195
  - id: nordgleise
    kind: move
    title: Von Weiche 408 in die Nordgleise
    steps:
      - id: schluessel
        observe: Schlüsselsperre ansehen
        see:
          Weichenschlüssel: eingeschlossen
        wait: Erst den Schlüssel der Weiche 408 einschließen.
        wait_for: person
        sets: eingeschlossen
        closes: schluessel
        yes: Schlüssel ist eingeschlossen
        no: Schlüssel ist nicht eingeschlossen
        at: 162-163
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
        do: ET am Signaltablo 2 schlüsseln
        control: ET (Signaltablo 2)
        at: 138-139
      - id: freigabe
        observe: Freigabelampe ansehen
        see:
          Freigabelampe: leuchtet
        warn: 'Noch nicht fahren: Es gilt das Ls 2.'
        fault: nord-sperre
        how: Sie kommt erst mit dem Rot der Straße, nach 4 s.
        at: 143-146, 184-186, 139-140
      - id: entnehmen
        do: Freigabetaste drücken, Schlüssel entnehmen
        control: Freigabetaste
        opens: schluessel
        at: 143-146
      - id: weiche
        do: Weiche 408 aufschließen und umstellen
        at: 92-93, 148-149
      - id: ls
        observe: Ls 2 ansehen
        see:
          Ls 2: Sh 1 leuchtet weiß
        how: Zwei weiße Lichter, diagonal.
        secures: [bue-iii]
        finding: ls-2
        fault: nord-ls-gestoert
        at: 148-151
      - id: fahrt
        proceed: BÜ III befahren
        passes: [bue-iii]
        check: Straßenverkehr beachtet?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 148-149
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: nord-ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 152-154, 189-195
  - id: abbrechen
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: wo
        choose: Wo wurde eingeschaltet?
        options:
          - text: Am Signaltablo 1
            next: at-1
          - text: Am Signaltablo 2
            next: at-2
        at: 40-43
      - id: at-1
        do: AT im Signaltablo 1 schlüsseln
        control: AT (Signaltablo 1)
        next: entnommen
        at: 40-43, 195-197
      - id: at-2
        do: AT im Signaltablo 2 schlüsseln
        control: AT (Signaltablo 2)
        at: 40-43, 195-197
      - id: entnommen
        choose: Ist der Weichenschlüssel entnommen?
        options:
          - text: Schlüssel ist entnommen
            next: einschliessen
          - text: Schlüssel ist noch eingeschlossen
            next: end
        at: 92-95
  - id: einschliessen
    kind: close
    title: 'Nach der Rückkehr: Schlüssel einschließen'
    steps:
      - id: weiche
        do: Weiche 408 abweisend stellen und verschließen
        at: 92-93
      - id: sperre
        do: Schlüssel in die Schlüsselsperre einschließen
        how: Die Warnsignale am Hafenbecken erlöschen dabei.
        why: Erst dann darf am Signaltablo neu eingeschaltet werden.
        closes: schluessel
        at: 63-66, 94-95, 134-135
      - id: kaesten
        do: Vor der Rückfahrt die Tastenkästen prüfen
        how: Türen verschlossen, kein Rangierschlüssel steckt.
        who: Rangierbegleiter
        at: 35-38
  - id: ersatz-zurueck
    kind: close
    title: Ersatzschlüssel zurückbringen
    steps:
      - id: weiche
        do: Weiche 408 abweisend stellen und verschließen
        at: 92-93
      - id: ws
        do: Leuchtende Warnsignale mit der AT ausschalten
        how: Im Signaltablo 1 oder 2.
        at: 63-66
      - id: kasten
        do: Ersatzschlüssel in seinen Kasten zurücklegen
        how: Im Dienstraum neben Weiche 410.
        closes: ersatzschluessel
        basis: precaution
        finding: ersatzschluessel
        at: 184-187
      - id: kaesten
        do: Vor der Rückfahrt die Tastenkästen prüfen
        how: Türen verschlossen, kein Rangierschlüssel steckt.
        who: Rangierbegleiter
        at: 35-38
  - id: stoerung
    kind: fault
    title: Ls bleibt auf Sh 0
    steps:
      - id: wohin
        choose: Welche Anlage?
        options:
          - text: 'Südgleise: BÜ I und BÜ II'
            next: sued-stoerung
          - text: 'Nordgleise: BÜ III'
            next: nord-stoerung
        at: 73-74
  - id: sperre
    kind: fault
    title: Schlüsselsperre öffnet nicht
    steps:
      - id: wohin
        choose: Welche Anlage?
        options:
          - text: 'Südgleise: BÜ I und BÜ II'
            next: sued-sperre
          - text: 'Nordgleise: BÜ III'
            next: nord-sperre
        at: 184-187
  - id: ausschaltung
    kind: fault
    title: Straßensignale bleiben rot
    steps:
      - id: wohin
        choose: Welche Anlage?
        options:
          - text: 'Südgleise: BÜ I und BÜ II'
            next: sued-ausschaltung
          - text: 'Nordgleise: BÜ III'
            next: nord-ausschaltung
        at: 193-197
  - id: sued-ls-1-halt
    kind: part
    title: 'Ls 1: erst die Gleissperre prüfen'
    steps:
      - id: ablegen
        do: Gs IIa aufschließen und ablegen
        only_if: die Gs IIa aufliegt
        why: Solange sie aufliegt, gibt das Ls 1 die Fahrt nicht frei.
        warn: Liegt sie auf, stehen Wagen in den Gleisen 135 bis 137.
        opens: gleissperre-iia/abgelegt
        finding: gs-bedienung
        at: 112-116
      - id: gs
        observe: Prüfen, ob Gs IIa abliegt
        see:
          Gs IIa: abgelegt
        wait: Erst ablegen. Solange sie aufliegt, nicht fahren.
        wait_for: person
        sets: gs-abgelegt
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 112-116
      - id: nochmal
        observe: Ls 1 ansehen
        see:
          Ls 1: Sh 1 leuchtet weiß
        how: Zwei weiße Lichter, diagonal.
        secures: [bue-i, bue-ii]
        fault: sued-ls-gestoert
        at: 110-116
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Straßenverkehr beachtet?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 110-111
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: sued-ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 117-119, 189-195
  - id: sued-stoerung
    kind: part
    title: Ls 1 bleibt auf Sh 0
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
          - text: Vor dem Ls 1, Weiche 408 ist umgestellt
            next: sued-mit-posten
          - text: An Weiche 408, der Schlüssel sitzt fest
            next: sued-sperre/ersatz
        at: 70-74, 181-187
  - id: sued-sperre
    kind: part
    title: Schlüsselsperre öffnet nicht
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        at: 218-222
      - id: ersatz
        do: Ersatzschlüssel der Weiche 408 holen
        how: Ersatzschlüsselkasten im Dienstraum neben Weiche 410.
        opens: ersatzschluessel
        at: 184-187
      - id: weiche
        do: Weiche 408 aufschließen und umstellen
        at: 184-187, 110-111
      - id: ablegen
        do: Gs IIa aufschließen und ablegen
        only_if: die Gs IIa aufliegt
        warn: Liegt sie auf, stehen Wagen in den Gleisen 135 bis 137.
        opens: gleissperre-iia/abgelegt
        finding: gs-bedienung
        at: 112-116
      - id: gs
        observe: Prüfen, ob Gs IIa abliegt
        see:
          Gs IIa: abgelegt
        wait: Erst ablegen. Solange sie aufliegt, bleiben Ls 1 und Lo 1 auch ohne Störung aus.
        wait_for: person
        sets: gs-abgelegt
        yes: Gs IIa liegt ab
        no: Gs IIa liegt auf
        at: 112-116, 126
      - id: ls
        observe: Ls 1 ansehen
        see:
          Ls 1: Sh 1 leuchtet weiß
        how: Zwei weiße Lichter, diagonal.
        secures: [bue-i, bue-ii]
        divert: sued-mit-posten
        at: 110-116
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Straßenverkehr beachtet?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 110-111
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: sued-ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 117-119, 189-195
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223
  - id: sued-ls-gestoert
    kind: part
    title: Ls 1 bleibt auf Sh 0
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        next: sued-mit-posten
        at: 218-222
  - id: sued-mit-posten
    kind: part
    title: Mit Posten fahren
    steps:
      - id: sh-0
        call: Bei abgelegter Gs IIa die Vorbeifahrt am Ls 1 (Sh 0) klären
        requires: gs-abgelegt
        contact: whg
        substitute: bereitschaft
        asks: true
        say: Ls 1 bleibt auf Sh 0, die Gs IIa liegt ab. Dürfen wir mit Posten vorbeifahren?
        refused: halt
        basis: precaution
        finding: sh-0
        at: 73-74, 81-83, 112-116
      - id: posten
        flag: BÜ I und BÜ II je durch Posten sichern
        secures: [bue-i, bue-ii]
        warn: Auch wenn die Straßensignale nur Gelb zeigen.
        requires: gs-abgelegt
        unstaffed: halt
        at: 81-83, 181-182
      - id: fahrt
        proceed: BÜ I und BÜ II befahren
        passes: [bue-i, bue-ii]
        check: Steht der Straßenverkehr?
        at: 31, 81-83
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: sued-ausschaltung
        next: dienstbuch
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 117-119, 189-195
      - id: halt
        stop: Nicht weiterfahren
        why: Ohne Posten ist der BÜ nicht gesichert. Ein Sh 0 gebietet Halt, bis die Vorbeifahrt geklärt ist.
        contact: whg
        how: Leuchten noch Straßensignale, sie mit der AT ausschalten.
        at: 73-74, 81-83, 40-43
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223
  - id: sued-ausschaltung
    kind: part
    title: Straßensignale bleiben rot
    steps:
      - id: halt
        do: An der nächsten AT anhalten
        how: Erst den BÜ ganz räumen. Mit eingeschaltetem RS ist Rot keine Störung.
        at: 193-199, 170-173, 189-192
      - id: wo
        choose: Welche AT ist erreicht?
        options:
          - text: Am Lo 1
            next: at-lo
          - text: Im Signaltablo 1
            next: at-tablo
        at: 195-199
      - id: at-lo
        do: AT am Lo 1 schlüsseln
        control: AT (Lo 1)
        next: melden
        at: 195-199
      - id: at-tablo
        do: AT im Signaltablo 1 schlüsseln
        control: AT (Signaltablo 1)
        at: 195-199
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        at: 218-222
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223
  - id: nord-stoerung
    kind: part
    title: Ls 2 bleibt auf Sh 0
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
          - text: Vor dem Ls 2, Weiche 408 ist umgestellt
            next: nord-mit-posten
          - text: An Weiche 408, der Schlüssel sitzt fest
            next: nord-sperre/ersatz
        at: 70-74, 181-187
  - id: nord-sperre
    kind: part
    title: Schlüsselsperre öffnet nicht
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        at: 218-222
      - id: ersatz
        do: Ersatzschlüssel der Weiche 408 holen
        how: Ersatzschlüsselkasten im Dienstraum neben Weiche 410.
        opens: ersatzschluessel
        at: 184-187
      - id: weiche
        do: Weiche 408 aufschließen und umstellen
        at: 184-187, 148-149
      - id: ls
        observe: Ls 2 ansehen
        see:
          Ls 2: Sh 1 leuchtet weiß
        how: Zwei weiße Lichter, diagonal.
        secures: [bue-iii]
        finding: ls-2
        divert: nord-mit-posten
        at: 148-151
      - id: fahrt
        proceed: BÜ III befahren
        passes: [bue-iii]
        check: Straßenverkehr beachtet?
        warn: Möglichst nicht unter 8 km/h. Lo-Signale ständig beobachten.
        why: Bei langsamer Fahrt kann die Anlage zu früh ausschalten.
        moving: true
        at: 21-31, 148-149
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: nord-ausschaltung
        moving: true
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 152-154, 189-195
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223
  - id: nord-ls-gestoert
    kind: part
    title: Ls 2 bleibt auf Sh 0
    steps:
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        next: nord-mit-posten
        at: 218-222
  - id: nord-mit-posten
    kind: part
    title: Mit Posten fahren
    steps:
      - id: sh-0
        call: Vorbeifahrt am Ls 2 (Sh 0) klären
        contact: whg
        substitute: bereitschaft
        asks: true
        say: Ls 2 bleibt auf Sh 0. Dürfen wir mit Posten vorbeifahren?
        refused: halt
        basis: precaution
        finding: sh-0
        at: 73-74, 81-83
      - id: posten
        flag: BÜ III durch Posten sichern
        secures: [bue-iii]
        warn: Auch wenn die Straßensignale nur Gelb zeigen.
        unstaffed: halt
        at: 81-83, 181-182
      - id: fahrt
        proceed: BÜ III befahren
        passes: [bue-iii]
        check: Steht der Straßenverkehr?
        at: 31, 81-83
      - id: rueckblick
        observe: Zurückblicken
        see:
          Straßensignale: dunkel
        why: Sonst bleibt die Straße unnötig gesperrt.
        fault: nord-ausschaltung
        next: dienstbuch
        how: Nach dem Räumen auf die Straßensignale sehen.
        at: 152-154, 189-195
      - id: halt
        stop: Nicht weiterfahren
        why: Ohne Posten ist der BÜ nicht gesichert. Ein Sh 0 gebietet Halt, bis die Vorbeifahrt geklärt ist.
        contact: whg
        how: Leuchten noch Straßensignale, sie mit der AT ausschalten.
        at: 73-74, 81-83, 40-43
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223
  - id: nord-ausschaltung
    kind: part
    title: Straßensignale bleiben rot
    steps:
      - id: halt
        do: An der nächsten AT anhalten
        how: Erst den BÜ ganz räumen. Mit eingeschaltetem RS ist Rot keine Störung.
        at: 193-199, 170-173, 189-192
      - id: wo
        choose: Welche AT ist erreicht?
        options:
          - text: Am Lo 2
            next: at-lo
          - text: Im Signaltablo 2
            next: at-tablo
        at: 195-199
      - id: at-lo
        do: AT am Lo 2 schlüsseln
        control: AT (Lo 2)
        next: melden
        at: 195-199
      - id: at-tablo
        do: AT im Signaltablo 2 schlüsseln
        control: AT (Signaltablo 2)
        at: 195-199
      - id: melden
        call: Störung sofort der WHG melden
        contact: whg
        substitute: bereitschaft
        at: 218-222
      - id: dienstbuch
        do: Ins Dienstbuch eintragen
        how: Die Störung mit Tag und Uhrzeit.
        at: 223

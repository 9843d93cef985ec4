name: BÜ 120
kind: crossing
aliases: [Veddeler Damm / Dessauer Straße, O'Swaldkai]
district: O'Swaldkai und Saalehafen
place: Veddeler Damm / Dessauer Straße
track: Zuführungsgleis O'Swaldkai
km: 39,58
at: 2395-2402, 2478-2479, 1887-1888
passages: 2395-2562
report_to: [fdl-hsf, netzko]
facts:
  - label: Wartezeit
    topic: other
    value: 'bis 90 s. Die weiße WL heißt nur: warten'
    at: 2431-2434
  - label: Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 2440-2442
  - label: Sicherung
    value: Lichtzeichen mit Handeinschaltung, gekoppelt mit der Straßenampel (BÜS2000 BÜSTRA)
    securing: lights
    at: 2403-2406
neighbours:
  - card: bue-1154
    where: am selben Zuführungsgleis
    at: 1887-1890
controls:
  ET:
    title: Einschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: before
    how: unter dem Schutzdeckel
    at: 2409-2410, 2427-2428
  AT:
    title: Ausschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: both
    how: unter dem Schutzdeckel
    revokes: true
    at: 2407, 2411-2412, 2427-2428
  BAUS:
    title: Bahnausschalter
    effect: die Straßenampel ist aus
    place: am Betonschalthaus
    key: Vierkant
    position: hut
    how: unter dem Schutzdeckel
    revokes: true
    irreversible: true
    at: 2419-2423
indicators:
  WL:
    type: lamp
    article: die
    title: Wartelampe
    means: {leuchtet weiß: wait}
    place: an der Bedieneinrichtung
    position: both
    at: 2407, 2415-2416
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der Bedieneinrichtung
    position: both
    at: 2407, 2413-2414
  Straßenampel:
    type: state
    article: die
    at: 2453-2457
secured_when:
  - see: {WL: dunkel, ÜL: blinkt weiß}
    at: 2435-2436
preconditions:
  - before: flag
    needs: BAUS
    or: ampel-aus
    text: Erst BAUS, dann Posten
    why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
    at: 2453-2457, 2460-2461
findings:
  - id: bue-120-zustimmung
    kind: gap
    text: Für BÜ 121, 132 und 136A ist das Einschalten von Norden an eine Zustimmung gebunden, für BÜ 104 gibt es eine eigene Regel. BÜ 120 quert dieselbe Straße und ist nicht genannt. Bitte bestätigen, dass das gewollt ist.
    readings:
      - text: Die Regel nennt BÜ 120 nicht.
        at: 1125-1134
      - text: An der Anschlussgrenze O'Swaldkai steht ein Wartezeichen des Fdl Hsf.
        at: 2206-2208
    follows: Die Karte verlangt vor der ET keine Zustimmung. Das Wartezeichen gilt unabhängig davon.
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Dort halten, Kontaktschleifen frei lassen.
        at: 2429-2431
      - id: wl
        observe: WL ansehen
        see: {WL: leuchtet weiß}
        warn: Noch nicht gesichert, nur warten!
        no: Hat nicht aufgeleuchtet
        fault: stoerung
        yes: Hat weiß aufgeleuchtet
        at: 2415-2416, 2431-2434, 2450-2451
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 90 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        fault: stoerung
        at: 2431-2436
      - id: fahrt
        proceed: BÜ 120 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 2435-2438, 2440-2442
  - id: nach-baus
    kind: part
    title: Nach der BAUS mit Posten fahren
    steps:
      - id: ampel
        observe: Straßenampel ansehen
        see: {Straßenampel: aus}
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        sets: ampel-aus
        yes: Ampel ist aus
        no: Ampel ist an
        divert: halt
        next: stoerung/et
        at: 2453-2457, 2460-2461, 2462-2463
      - id: halt
        stop: Kein Posten bei eingeschalteter Ampel
        why: 'Nachfragen, ob die Störung behoben ist. Wenn nicht: „Störung“ wählen, dort kommt erst die BAUS.'
        contact: fdl-hsf
        at: 2453-2457, 2460-2461, 2462-2463
  - id: stoerung
    kind: fault
    title: WL bleibt dunkel oder ÜL blinkt nicht
    steps:
      - id: at
        do: AT bedienen
        control: AT
        why: Das nimmt die Einschaltung zurück.
        warn: Nur wenn die WL nach der ET dunkel blieb oder die ÜL nach 90 s nicht blinkt.
        finding: wl-wartezeit
        at: 2453, 2433-2434, 2450-2452
      - id: baus
        do: BAUS bedienen
        control: BAUS
        warn: Die Straßenampel geht aus. Nur ihr Betreiber kann sie wieder einschalten.
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        at: 2453-2457, 2462-2463
      - id: et
        do: ET noch einmal bedienen
        control: ET
        how: Wenn es wirkt, leuchten nur die Lichtzeichen am BÜ.
        warn: Der Posten bleibt trotzdem nötig.
        at: 2458-2459
      - id: posten
        flag: BÜ 120 durch Posten sichern
        unstaffed: halt
        at: 2460-2461
      - id: fahrt
        proceed: BÜ 120 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, vom O'Swaldkai her mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        at: 2460-2461, 2435-2438, 999-1000
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-hsf
        at: 2460-2461
      - id: ruecknahme
        do: AT eine Sekunde lang bedienen
        control: AT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2443-2444, 2440-2442
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2471-2474
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: at
        do: AT bedienen
        control: AT
        how: Erst wenn der BÜ geräumt ist.
        at: 2465-2466
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 2471-2474
  - id: arbeiten
    kind: fault
    when: works
    title: 'Arbeiten: Straßensignal ausgefallen'
    steps:
      - id: lage
        choose: Stehen die nötigen Posten bereit?
        how: 'Ein Straßensignal ausgefallen: 1 Posten (EVU oder HP). Mehrere ausgefallen: 1 Posten (EVU oder BÜP) und 1 HP.'
        finding: arbeiten-spalten
        options:
          - text: Alle nötigen Posten sind da
          - text: Posten fehlen, oder BÜ gilt als „nicht gesichert“
            next: halt
        at: 2524-2533, 2534-2538, 2539-2550, 2551-2557, 2559-2562
      - id: ampel
        observe: Straßenampel ansehen
        see: {Straßenampel: aus}
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        sets: ampel-aus
        yes: Ampel ist aus
        no: Ampel ist an
        divert: ampel-an
        basis: precaution
        finding: arbeiten-ampel
        at: 2453-2457, 2524-2533
      - id: et
        do: ET bedienen
        only_if: die Anlage sich einschalten lässt
        control: ET
        basis: precaution
        finding: arbeiten-ablauf
        at: 2458-2459
      - id: posten
        flag: BÜ 120 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten ein Straßensignal ausgefallen, at: '2524-2533, 2534-2538'}
          - {count: 2, when: 'bei Arbeiten mehrere Straßensignale ausgefallen, davon 1 HP', at: '2539-2550, 2551-2557'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Absperrgirlanden und Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 2524-2533, 2534-2538, 2539-2550, 2551-2557, 2559-2562
      - id: fahrt
        proceed: BÜ 120 befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, vom O'Swaldkai her mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        at: 2559-2562, 1107-1110, 999-1000
      - id: ampel-an
        stop: Nicht fahren, solange die Ampel an ist
        why: Die Ampel kann Grün zeigen, während der Posten sichert.
        how: Mit dem Stellwerk und dem Personal an der Anlage klären, wer sie abschaltet.
        contact: fdl-hsf
        next: ruecknahme
        basis: precaution
        finding: arbeiten-ampel
        at: 2453-2457, 2524-2533
      - id: halt
        stop: BÜ 120 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 2559-2562
      - id: ruecknahme
        do: AT bedienen
        only_if: der BÜ eingeschaltet ist
        control: AT
        how: Eine Sekunde lang.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2440-2444
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2471-2474
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: at
        do: AT eine Sekunde lang bedienen
        control: AT
        at: 2443-2444

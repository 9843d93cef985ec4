name: BÜ 121
kind: crossing
aliases: [Veddeler Damm]
district: Windhukkai
place: Veddeler Damm
track: Zuführungsgleis Windhukkai
km: 37,078
at: 2563-2570, 2620-2621
passages: 2563-2700
report_to: [fdl-hsf, netzko]
facts:
  - label: Ausschaltung
    topic: other
    value: nur von Hand mit der AT
    at: 2596-2597
  - label: Sicherung
    value: Lichtzeichen mit Handeinschaltung (NE-BÜ-70)
    securing: lights
    at: 2571-2572, 2665-2666
neighbours:
  - card: bue-123
    where: am selben Zuführungsgleis
    at: 1899-1901
controls:
  ET:
    title: Einschalttaste
    place: vor dem BÜ
    key: Vierkant
    position: both
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    at: 2573-2576, 2583-2586, 2589-2590
  AT:
    title: Ausschalttaste
    place: beidseitig am BÜ
    key: Vierkant
    position: both
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    revokes: true
    at: 2573-2578, 2583-2586
indicators:
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    means: {blinkt: fault}
    place: an der Bedieneinrichtung
    position: both
    at: 2573-2580, 2602-2603
  Zustimmung:
    type: state
    article: die
    title: Zustimmung zur Fahrt am Ls XVO
    at: 1125-1131
secured_when:
  - see: {ÜL: leuchtet weiß}
    at: 2591-2592
items:
  eingeschaltet:
    text: BÜ 121 ist noch eingeschaltet
    close: Mit der AT ausgeschaltet
    closed_by: ausschalten
    at: 2596-2597
findings:
  - id: uel-121
    kind: contradiction
    text: Tabelle und Text nennen verschiedene Bilder der ÜL.
    readings:
      - text: Die Tabelle nennt weißes Blinklicht.
        at: 2579-2580
      - text: Der Text nennt weißes Ruhelicht.
        at: 2591-2592, 2602-2603
    follows: Die Karte verlangt Ruhelicht, denn der Bedientext geht der Tabelle vor und nennt es zweimal.
    crew: Für die ÜL ist auch Blinklicht genannt. Es gilt Ruhelicht.
procedures:
  - id: von-norden
    kind: move
    title: Von Norden
    steps:
      - id: zustimmung
        observe: Zustimmung am Ls XVO abwarten
        see: {Zustimmung: liegt vor}
        yes: Zustimmung liegt vor
        no: Noch keine Zustimmung
        wait: Noch nicht einschalten.
        wait_for: person
        sets: zustimmung
        at: 1125-1131
      - id: et
        do: ET bedienen
        control: ET
        how: Vor dem BÜ an der Bedieneinrichtung halten.
        requires: zustimmung
        opens: eingeschaltet
        at: 2589-2590
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: leuchtet weiß}
        within: 8 s
        secures: this
        fault: stoerung
        finding: uel-121
        at: 2591-2592, 2602-2603
      - id: fahrt
        proceed: BÜ 121 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Danach mit der AT ausschalten.
        at: 2591-2597
      - id: at
        do: AT bedienen
        control: AT
        how: 'Erst wenn der BÜ frei ist. Wirkt sie nicht: AT auf der anderen Seite, Störung melden.'
        why: Die Fahrt schaltet den BÜ nicht aus.
        closes: eingeschaltet
        at: 2596-2597, 2607-2608
  - id: nach-norden
    kind: move
    title: Nach Norden
    steps:
      - id: et
        do: ET bedienen
        control: ET
        how: Vor dem BÜ an der Bedieneinrichtung halten.
        opens: eingeschaltet
        at: 2589-2590
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: leuchtet weiß}
        within: 8 s
        secures: this
        fault: stoerung
        finding: uel-121
        at: 2591-2592, 2602-2603
      - id: fahrt
        proceed: BÜ 121 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Danach mit der AT ausschalten.
        at: 2591-2597
      - id: at
        do: AT bedienen
        control: AT
        how: 'Erst wenn der BÜ frei ist. Wirkt sie nicht: AT auf der anderen Seite, Störung melden.'
        why: Die Fahrt schaltet den BÜ nicht aus.
        closes: eingeschaltet
        at: 2596-2597, 2607-2608
  - id: stoerung
    kind: fault
    title: ÜL zeigt kein Ruhelicht
    steps:
      - id: posten
        flag: BÜ 121 durch Posten sichern
        unstaffed: halt
        at: 2602-2605
      - id: fahrt
        proceed: BÜ 121 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: at
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2604-2605, 2593-2594
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-hsf
        at: 2604-2605
      - id: at
        do: AT bedienen
        control: AT
        how: 'Erst wenn der BÜ frei ist. Wirkt sie nicht: AT auf der anderen Seite, Störung melden.'
        why: Die Fahrt schaltet den BÜ nicht aus.
        closes: eingeschaltet
        at: 2596-2597, 2607-2608
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2613-2616
  - id: schaltet-nicht-aus
    kind: fault
    title: AT wirkt nicht
    steps:
      - id: at
        do: AT auf der anderen Seite des BÜ bedienen
        control: AT
        closes: eingeschaltet
        at: 2607-2608
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Der BÜ ist jetzt aus / noch an.
        at: 2613-2616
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
        at: 2665-2674, 2675-2679, 2680-2690, 2691-2696, 2697-2700
      - id: et
        do: ET bedienen
        only_if: die Anlage sich einschalten lässt
        control: ET
        how: Von Norden nur mit Zustimmung am Ls XVO.
        opens: eingeschaltet
        basis: precaution
        finding: arbeiten-ablauf
        at: 2589-2590, 1125-1131
      - id: posten
        flag: BÜ 121 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten ein Straßensignal ausgefallen, at: '2665-2674, 2675-2679'}
          - {count: 2, when: 'bei Arbeiten mehrere Straßensignale ausgefallen, davon 1 HP', at: '2680-2690, 2691-2696'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 2665-2674, 2675-2679, 2680-2690, 2691-2696, 2697-2700
      - id: fahrt
        proceed: BÜ 121 befahren
        check: Gefahrenraum frei?
        next: at
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2697-2700, 1107-1110
      - id: halt
        stop: BÜ 121 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 2697-2700
      - id: at
        do: AT bedienen
        only_if: der BÜ eingeschaltet ist
        control: AT
        closes: eingeschaltet
        at: 2596-2599
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2613-2616
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: at
        do: AT eine Sekunde lang bedienen
        control: AT
        closes: eingeschaltet
        at: 2598-2599
  - id: ausschalten
    kind: close
    title: BÜ ausschalten
    steps:
      - id: at
        do: AT bedienen
        control: AT
        how: 'Erst wenn der BÜ frei ist. Wirkt sie nicht: AT auf der anderen Seite, Störung melden.'
        why: Die Fahrt schaltet den BÜ nicht aus.
        closes: eingeschaltet
        at: 2596-2597, 2607-2608

name: BÜ 133
kind: crossing
aliases: [Am Windhukkai, Steinweg]
district: Kamerunweg
place: Am Windhukkai
track: Zuführungsgleise zum Anschluss 146 (C. Steinweg)
km: 80,208
at: 2877-2885, 2968-2969
passages: 2877-3027
report_to: [fdl-hsf, netzko]
facts:
  - label: Ausschaltung
    topic: other
    value: durch die Fahrt; mit RS erst beim Zurücklegen
    at: 2922, 2928-2930, 2939-2940
  - label: Sicherung
    value: Lichtzeichen mit Handeinschaltung (BÜP93)
    securing: lights
    at: 2886-2887
neighbours:
  - card: bue-132
    where: Richtung Veddeler Damm
    at: 2897
controls:
  ET:
    title: Einschalttaste
    place: nur in Fahrtrichtung vor dem BÜ, an jedem Gleis
    key: Vierkant
    position: before
    at: 2888-2892, 2908-2909
  Schlagtaster:
    title: vorgezogene ET
    place: vor dem BÜ, nur aus Richtung Veddeler Damm
    key: keiner
    position: before
    at: 2897-2898
  AT:
    title: Ausschalttaste
    place: nur in Fahrtrichtung vor dem BÜ, an jedem Gleis
    key: Vierkant
    position: both
    revokes: true
    at: 2888-2894, 2908-2909
  RS:
    title: Rangierschalter
    place: westliches Gleis, nahe der ET aus Richtung Veddeler Damm
    key: nicht angegeben
    at: 2899-2902
indicators:
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der Bedieneinrichtung und am RS, vom Veddeler Damm auch einzeln stehend
    at: 2895-2898, 2901-2904
secured_when:
  - see: {ÜL: blinkt weiß}
    at: 2914-2917, 2931-2932
items:
  rs:
    text: RS am BÜ 133 ist eingeschaltet
    close: RS zurückgelegt
    closed_by: rs-aus
    at: 2935-2940
findings:
  - id: bue-133-bauform
    kind: contradiction
    text: Anweisung und Maßnahmentabelle nennen verschiedene Bauformen. Bitte prüfen, ob die Tabelle zur heutigen Anlage gehört.
    readings:
      - text: Der Text nennt BÜP93 Lz/QS.
        at: 2886-2887
      - text: Die Tabelle nennt NE-BÜ-70.
        at: 2988
    follows: Die Karte nennt BÜP93, denn der Text geht der Tabelle vor.
  - id: bue-133-vom-anschluss
    kind: contradiction
    text: Aus Richtung Anschließer soll nur der RS einschalten, obwohl an allen Gleisen eine ET steht. Der RS liegt zudem auf der Seite zum Veddeler Damm, für diese Fahrt also hinter dem BÜ.
    readings:
      - text: Jedes Gleis hat eine ET; bedient wird nur vor dem BÜ.
        at: 2888-2892, 2908-2911
      - text: Vom Anschließer her wirkt nur der RS.
        at: 2950-2951, 2899-2900
    follows: 'Der Satz steht unter Störungen. Die Karte liest ihn so: zuerst die ET, als Ersatz nur der RS und nicht der Schlagtaster.'
    crew: Vom Anschluss her ersetzt nur der RS die ET. Er steht auf der Seite zum Veddeler Damm.
procedures:
  - id: vom-veddeler-damm
    kind: move
    title: Vom Veddeler Damm, mit ET
    from: Veddeler Damm
    to: Anschluss Steinweg
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Dort halten, Kontaktschleife frei lassen.
        at: 2908-2911
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        within: 7 s
        secures: this
        fault: stoerung
        at: 2914-2917, 2943-2944
      - id: fahrt
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Danach schaltet die Anlage selbst aus.
        at: 2914-2919, 2922-2926
  - id: schlagtaster
    kind: move
    title: Vom Veddeler Damm, mit Schlagtaster
    from: Veddeler Damm
    to: Anschluss Steinweg
    steps:
      - id: schlagtaster
        do: Schlagtaster drücken
        control: Schlagtaster
        at: 2911-2913
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        within: 7 s
        secures: this
        how: Es gilt auch die einzeln stehende ÜL.
        fault: stoerung/rs
        at: 2897-2898, 2914-2917, 2943-2944
      - id: fahrt
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Danach schaltet die Anlage selbst aus.
        at: 2914-2919, 2922-2926
  - id: vom-anschluss
    kind: move
    title: Vom Anschluss Steinweg
    from: Anschluss Steinweg
    to: Veddeler Damm
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Dort halten, Kontaktschleife frei lassen.
        at: 2908-2911
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        within: 7 s
        secures: this
        fault: stoerung/rs
        at: 2914-2917, 2943-2944
      - id: fahrt
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Danach schaltet die Anlage selbst aus.
        at: 2914-2919, 2922-2926
  - id: rangieren
    kind: move
    title: Rangieren mit RS
    steps:
      - id: rs
        do: RS einschalten
        control: RS
        why: Mit dem RS bleibt der BÜ auch nach dem Freifahren gesichert.
        opens: rs
        at: 2928-2930
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        secures: this
        warn: Der Wecker ist kein Nachweis, er erinnert nur an den RS.
        fault: stoerung/posten
        at: 2931-2932, 2935-2938
      - id: fahrt
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Vor jeder weiteren Fahrt wieder hinsehen.
        warn: Nach dem Rangieren den RS zurücklegen.
        at: 2931-2934, 2939-2940
  - id: stoerung
    kind: fault
    title: ÜL blinkt nicht
    steps:
      - id: ersatz
        choose: Womit ersatzweise einschalten?
        options:
          - text: Ersatzweise mit dem RS
            next: rs
            usual: true
          - text: Mit Schlagtaster (nur vom Veddeler Damm)
        at: 2945-2951
      - id: schlagtaster
        do: Schlagtaster desselben Gleises drücken
        control: Schlagtaster
        at: 2947-2949
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        within: 7 s
        secures: this
        fault: rs
        at: 2914-2917, 2943-2944
      - id: fahrt
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        at: 2914-2919
      - id: rs
        do: RS einschalten
        control: RS
        opens: rs
        finding: bue-133-vom-anschluss
        at: 2945-2946, 2950-2951
      - id: uel-rs
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        secures: this
        warn: Der Wecker ist kein Nachweis, er erinnert nur an den RS.
        fault: posten
        at: 2931-2932, 2935-2938, 2945-2946
      - id: fahrt-rs
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: rs-zurueck
        at: 2931-2934, 2945-2946
      - id: posten
        flag: BÜ 133 durch Posten sichern
        requires: RS
        unstaffed: halt
        at: 2952-2953
      - id: fahrt-posten
        proceed: BÜ 133 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: rs-zurueck
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2952-2953, 2933-2934
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-hsf
        at: 2952-2953
      - id: rs-halt
        do: RS zurücklegen
        control: RS
        revokes: true
        closes: rs
        at: 2939-2940
      - id: ruecknahme
        do: AT bedienen
        only_if: auch ET oder Schlagtaster bedient wurde
        control: AT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        next: melden
        at: 2908-2913, 2922-2923
      - id: rs-zurueck
        do: RS zurücklegen
        control: RS
        how: Die ÜL erlischt, der Wecker verstummt.
        revokes: true
        closes: rs
        at: 2939-2940
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Schlagtaster oder RS haben gewirkt / nicht gewirkt.
        at: 2961-2964
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: at
        do: AT bedienen
        control: AT
        how: Erst wenn der BÜ geräumt ist. Solange der RS ein ist, schaltet die Fahrt nicht aus.
        at: 2955-2956, 2928-2930
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 2961-2964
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
        at: 2988-2997, 2998-3003, 3004-3015, 3016-3022, 3023-3026
      - id: einschalten
        do: BÜ einschalten
        only_if: die Anlage sich einschalten lässt
        basis: precaution
        finding: arbeiten-ablauf
        at: 3023-3026
      - id: posten
        flag: BÜ 133 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten ein Straßensignal ausgefallen, at: '2988-2997, 2998-3003'}
          - {count: 2, when: 'bei Arbeiten mehrere Straßensignale ausgefallen, davon 1 HP', at: '3004-3015, 3016-3022'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe, beim HP dazu Absperrgirlande. Mehrere: Absperrgirlanden und Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 2988-2997, 2998-3003, 3004-3015, 3016-3022, 3023-3026
      - id: fahrt
        proceed: BÜ 133 befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3023-3026, 1107-1110
      - id: halt
        stop: BÜ 133 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 3023-3026
      - id: ruecknahme
        do: AT bedienen
        only_if: der BÜ eingeschaltet ist
        control: AT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2922-2923
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2961-2964
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - text: Mit ET oder Schlagtaster
            usual: true
          - text: Mit dem RS
            next: rs-zurueck
        at: 2922-2923, 2939-2940
      - id: at
        do: AT bedienen
        control: AT
        next: end
        at: 2922-2923
      - id: rs-zurueck
        do: RS zurücklegen
        control: RS
        how: Die ÜL erlischt, der Wecker verstummt.
        revokes: true
        closes: rs
        at: 2939-2940
  - id: rs-aus
    kind: close
    title: RS zurücklegen
    steps:
      - id: rs-zurueck
        do: RS zurücklegen
        control: RS
        how: Die ÜL erlischt, der Wecker verstummt.
        revokes: true
        closes: rs
        at: 2939-2940

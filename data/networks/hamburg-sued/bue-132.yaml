name: BÜ 132
kind: crossing
aliases: [Veddeler Damm / Am Windhukkai]
district: Kamerunweg
place: Veddeler Damm / Am Windhukkai
track: Zuführungsgleis Kamerunweg
km: 80,060
at: 2701-2710, 2786-2787, 1905-1906
passages: 2701-2876
report_to: [fdl-hsf, netzko]
facts:
  - label: Wartezeit
    topic: other
    value: 'bis 90 s. Die weiße WL heißt nur: warten'
    at: 2739-2742
  - label: Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 2748-2750
  - label: Sicherung
    value: Lichtzeichen mit Handeinschaltung, gekoppelt mit der Straßenampel (BÜS2000 BÜSTRA)
    securing: lights
    at: 2711-2714
neighbours:
  - card: bue-133
    where: Richtung Anschluss Steinweg
    at: 1905-1907, 2884-2885, 2897
controls:
  ET:
    title: Einschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: before
    how: unter dem Schutzdeckel
    at: 2717-2718, 2735-2736
  AT:
    title: Ausschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: both
    how: unter dem Schutzdeckel
    revokes: true
    at: 2715, 2719-2720, 2735-2736
  BAUS:
    title: Bahnausschalter
    effect: die Straßenampel ist aus
    place: am Betonschalthaus
    key: Vierkant
    position: hut
    how: unter dem Schutzdeckel
    revokes: true
    irreversible: true
    at: 2727-2731
indicators:
  WL:
    type: lamp
    article: die
    title: Wartelampe
    means: {leuchtet weiß: wait}
    place: an der Bedieneinrichtung
    position: both
    at: 2715, 2723-2724
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der Bedieneinrichtung
    position: both
    at: 2715, 2721-2722
  Zustimmung:
    type: state
    article: die
    title: Zustimmung zur Fahrt am Ls IIIm
    at: 1125-1131
  Straßenampel:
    type: state
    article: die
    at: 2761-2765
secured_when:
  - see: {WL: dunkel, ÜL: blinkt weiß}
    at: 2743-2744
preconditions:
  - before: flag
    needs: BAUS
    or: ampel-aus
    text: Erst BAUS, dann Posten
    why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
    at: 2761-2765, 2768-2769
procedures:
  - id: von-norden
    kind: move
    title: Von Norden
    steps:
      - id: zustimmung
        observe: Zustimmung am Ls IIIm abwarten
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
        warn: Dort halten, Kontaktschleifen frei lassen.
        requires: zustimmung
        at: 2737-2739
      - id: wl
        observe: WL ansehen
        see: {WL: leuchtet weiß}
        warn: Noch nicht gesichert, nur warten!
        no: Hat nicht aufgeleuchtet
        fault: stoerung
        yes: Hat weiß aufgeleuchtet
        at: 2723-2724, 2739-2742, 2758-2759
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 90 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        fault: stoerung
        at: 2739-2744
      - id: fahrt
        proceed: BÜ 132 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 2743-2746, 2748-2750
  - id: nach-norden
    kind: move
    title: Nach Norden
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Dort halten, Kontaktschleifen frei lassen.
        at: 2737-2739
      - id: wl
        observe: WL ansehen
        see: {WL: leuchtet weiß}
        warn: Noch nicht gesichert, nur warten!
        no: Hat nicht aufgeleuchtet
        fault: stoerung
        yes: Hat weiß aufgeleuchtet
        at: 2723-2724, 2739-2742, 2758-2759
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 90 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        fault: stoerung
        at: 2739-2744
      - id: fahrt
        proceed: BÜ 132 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 2743-2746, 2748-2750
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
        at: 2761-2765, 2768-2769, 2770-2771
      - id: halt
        stop: Kein Posten bei eingeschalteter Ampel
        why: 'Nachfragen, ob die Störung behoben ist. Wenn nicht: „Störung“ wählen, dort kommt erst die BAUS.'
        contact: fdl-hsf
        at: 2761-2765, 2768-2769, 2770-2771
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
        at: 2761, 2741-2742, 2758-2760
      - id: baus
        do: BAUS bedienen
        control: BAUS
        warn: Die Straßenampel geht aus. Nur ihr Betreiber kann sie wieder einschalten.
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        at: 2761-2765, 2770-2771
      - id: et
        do: ET noch einmal bedienen
        control: ET
        how: Wenn es wirkt, leuchten nur die Lichtzeichen am BÜ. Von Norden nur mit Zustimmung am Ls IIIm.
        warn: Der Posten bleibt trotzdem nötig.
        at: 2766-2767, 1125-1131
      - id: posten
        flag: BÜ 132 durch Posten sichern
        unstaffed: halt
        at: 2768-2769
      - id: fahrt
        proceed: BÜ 132 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2768-2769, 2743-2746
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-hsf
        at: 2768-2769
      - id: ruecknahme
        do: AT eine Sekunde lang bedienen
        control: AT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2751-2752, 2748-2750
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2779-2782
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: at
        do: AT bedienen
        control: AT
        how: Erst wenn der BÜ geräumt ist.
        at: 2773-2774
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 2779-2782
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
        at: 2832-2841, 2842-2846, 2847-2857, 2858-2863, 2865-2868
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
        at: 2761-2765, 2832-2841
      - id: et
        do: ET bedienen
        only_if: die Anlage sich einschalten lässt
        control: ET
        how: Von Norden nur mit Zustimmung am Ls IIIm.
        basis: precaution
        finding: arbeiten-ablauf
        at: 2766-2767, 1125-1131
      - id: posten
        flag: BÜ 132 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten ein Straßensignal ausgefallen, at: '2832-2841, 2842-2846'}
          - {count: 2, when: 'bei Arbeiten mehrere Straßensignale ausgefallen, davon 1 HP', at: '2847-2857, 2858-2863'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 2832-2841, 2842-2846, 2847-2857, 2858-2863, 2865-2868
      - id: fahrt
        proceed: BÜ 132 befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2865-2868, 1107-1110
      - id: ampel-an
        stop: Nicht fahren, solange die Ampel an ist
        why: Die Ampel kann Grün zeigen, während der Posten sichert.
        how: Mit dem Stellwerk und dem Personal an der Anlage klären, wer sie abschaltet.
        contact: fdl-hsf
        next: ruecknahme
        basis: precaution
        finding: arbeiten-ampel
        at: 2761-2765, 2832-2841
      - id: halt
        stop: BÜ 132 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 2865-2868
      - id: ruecknahme
        do: AT bedienen
        only_if: der BÜ eingeschaltet ist
        control: AT
        how: Eine Sekunde lang.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2748-2752
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2779-2782
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: at
        do: AT eine Sekunde lang bedienen
        control: AT
        at: 2751-2752

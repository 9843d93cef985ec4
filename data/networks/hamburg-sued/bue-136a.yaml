name: BÜ 136A
kind: crossing
aliases: [Veddeler Damm / Worthdamm]
district: Worthdamm
place: Veddeler Damm / Worthdamm
track: Zuführungsgleis Worthdamm
km: 81,072
at: 3028-3031, 3042-3043, 3119-3120
passages: 3028-3174
report_to: [ww-hsw, netzko]
facts:
  - label: Wartezeit
    topic: other
    value: 'bis 90 s. Die weiße WL heißt nur: warten'
    at: 3073-3076
  - label: Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 3082-3084
  - label: Sicherung
    value: Lichtzeichen mit Handeinschaltung, gekoppelt mit der Straßenampel (BÜS2000 BÜSTRA)
    securing: lights
    at: 3044-3046
restrictions:
  - kind: hazard
    topic: crossing
    text: 'Solange BÜ 142 ein ist, wirkt die ET nicht: keine BAUS'
    at: 3047-3048
neighbours:
  - card: bue-1148
    where: am selben Zuführungsgleis
    at: 1912-1914
controls:
  ET:
    title: Einschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: before
    how: unter dem Schutzdeckel
    at: 3051-3052, 3069-3070
  AT:
    title: Ausschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: both
    how: unter dem Schutzdeckel
    revokes: true
    at: 3049, 3053-3054, 3069-3070
  BAUS:
    title: Bahnausschalter
    effect: die Straßenampel ist aus
    place: am Betonschalthaus
    key: Vierkant
    position: hut
    how: unter dem Schutzdeckel
    revokes: true
    irreversible: true
    at: 3061-3065
indicators:
  WL:
    type: lamp
    article: die
    title: Wartelampe
    means: {leuchtet weiß: wait}
    place: an der Bedieneinrichtung
    position: both
    at: 3049, 3057-3058
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der Bedieneinrichtung
    position: both
    at: 3049, 3055-3056
  Zustimmung:
    type: state
    article: die
    title: Zustimmung zur Fahrt am Ls 13W
    at: 1125-1131
  BÜ 142:
    type: state
    title: Sicherung des BÜ 142
    at: 3047-3048
  Straßenampel:
    type: state
    article: die
    at: 3094-3098
secured_when:
  - see: {WL: dunkel, ÜL: blinkt weiß}
    at: 3077-3078
preconditions:
  - before: flag
    needs: BAUS
    or: ampel-aus
    text: Erst BAUS, dann Posten
    why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
    at: 3094-3098, 3101-3102
findings:
  - id: bue-142-unbekannt
    kind: gap
    text: BÜ 142 sperrt die Einschaltung des BÜ 136A, steht aber weder im Verzeichnis der BÜ noch hat er eine Anweisung. Offen ist, wo er liegt, woran man seine Einschaltung erkennt und ob die ET danach neu zu bedienen ist. Der Störungsablauf führt ohne diese Prüfung zur BAUS.
    readings:
      - text: BÜ 142 verhindert die Einschaltung.
        at: 3047-3048
      - text: Der Störungsablauf erwähnt BÜ 142 nicht.
        at: 3091-3098
      - text: Das Verzeichnis nennt am Zuführungsgleis Worthdamm keinen BÜ 142.
        at: 1912-1921
    follows: Die Karte fragt vor der BAUS nach BÜ 142, lässt warten und dann die ET wiederholen.
    crew: Wo BÜ 142 liegt, ist nicht angegeben. Im Zweifel den Ww Hsw fragen.
procedures:
  - id: von-norden
    kind: move
    title: Von Norden
    steps:
      - id: zustimmung
        observe: Zustimmung am Ls 13W abwarten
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
        at: 3071-3073
      - id: wl
        observe: WL ansehen
        see: {WL: leuchtet weiß}
        warn: Noch nicht gesichert, nur warten!
        no: Hat nicht aufgeleuchtet
        divert: bue-142
        yes: Hat weiß aufgeleuchtet
        at: 3057-3058, 3073-3076, 3091-3092
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 90 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        divert: bue-142
        at: 3073-3078
      - id: fahrt
        proceed: BÜ 136A befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 3077-3080, 3082-3084
  - id: nach-norden
    kind: move
    title: Nach Norden
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Dort halten, Kontaktschleifen frei lassen.
        at: 3071-3073
      - id: wl
        observe: WL ansehen
        see: {WL: leuchtet weiß}
        warn: Noch nicht gesichert, nur warten!
        no: Hat nicht aufgeleuchtet
        divert: bue-142
        yes: Hat weiß aufgeleuchtet
        at: 3057-3058, 3073-3076, 3091-3092
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 90 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        divert: bue-142
        at: 3073-3078
      - id: fahrt
        proceed: BÜ 136A befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 3077-3080, 3082-3084
  - id: bue-142
    kind: part
    title: Erst BÜ 142 prüfen
    steps:
      - id: frage
        choose: Ist oder war BÜ 142 eingeschaltet?
        warn: Noch keine BAUS! Solange BÜ 142 ein ist, schaltet BÜ 136A nicht ein.
        finding: bue-142-unbekannt
        options:
          - text: BÜ 142 ist oder war ein
          - text: BÜ 142 war aus
            next: stoerung/at
            sets: bue-142-aus
            usual: true
        at: 3047-3048
      - id: warten
        observe: Warten, bis BÜ 142 aus ist
        see: {BÜ 142: ausgeschaltet}
        wait: 'Das ist keine Störung: BÜ 142 sperrt die Einschaltung.'
        wait_for: equipment
        yes: BÜ 142 ist aus
        no: BÜ 142 ist noch ein
        at: 3047-3048
      - id: et
        do: ET noch einmal bedienen
        control: ET
        basis: precaution
        finding: bue-142-unbekannt
        at: 3047-3048, 3073
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 90 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        fault: stoerung
        at: 3073-3078
      - id: fahrt
        proceed: BÜ 136A befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 3077-3080, 3082-3084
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
        at: 3094-3098, 3101-3102, 3103-3104
      - id: halt
        stop: Kein Posten bei eingeschalteter Ampel
        why: 'Nachfragen, ob die Störung behoben ist. Wenn nicht: „Störung“ wählen, dort kommt erst die BAUS.'
        contact: ww-hsw
        at: 3094-3098, 3101-3104, 3112-3113
  - id: stoerung
    kind: fault
    title: WL bleibt dunkel oder ÜL blinkt nicht
    steps:
      - id: bue-142
        choose: Ist BÜ 142 eingeschaltet?
        warn: Vor der BAUS klären! Solange BÜ 142 ein ist, schaltet BÜ 136A nicht ein.
        finding: bue-142-unbekannt
        options:
          - text: BÜ 142 ist aus
            sets: bue-142-aus
            usual: true
          - text: BÜ 142 ist ein
            next: warten
        at: 3047-3048
      - id: at
        do: AT bedienen
        control: AT
        why: Das nimmt die Einschaltung zurück.
        warn: Nur wenn die WL nach der ET dunkel blieb oder die ÜL nach 90 s nicht blinkt.
        finding: wl-wartezeit
        at: 3094, 3075-3076, 3091-3093
      - id: baus
        do: BAUS bedienen
        control: BAUS
        warn: Die Straßenampel geht aus. Nur ihr Betreiber kann sie wieder einschalten.
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        requires: bue-142-aus
        at: 3094-3098, 3103-3104
      - id: et
        do: ET noch einmal bedienen
        control: ET
        how: Wenn es wirkt, leuchten nur die Lichtzeichen am BÜ. Von Norden nur mit Zustimmung am Ls 13W.
        warn: Der Posten bleibt trotzdem nötig.
        at: 3099-3100, 1125-1131
      - id: posten
        flag: BÜ 136A durch Posten sichern
        unstaffed: halt
        at: 3101-3102
      - id: fahrt
        proceed: BÜ 136A befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3101-3102, 3077-3080
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3101-3102
      - id: ruecknahme
        do: AT eine Sekunde lang bedienen
        control: AT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3085-3086, 3082-3084
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        next: end
        at: 3112-3115
      - id: warten
        stop: Warten, bis BÜ 142 aus ist, dann neu beginnen
        why: BÜ 142 sperrt die Einschaltung. Die BAUS nicht bedienen.
        contact: ww-hsw
        at: 3047-3048
      - id: bescheid
        call: Ww Hsw verständigen
        contact: ww-hsw
        substitute: netzko
        say: BÜ 136A lässt sich nicht einschalten, weil BÜ 142 eingeschaltet ist.
        basis: precaution
        finding: bue-142-unbekannt
        at: 3047-3048, 3112-3115
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: at
        do: AT bedienen
        control: AT
        how: Erst wenn der BÜ geräumt ist.
        at: 3106-3107
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 3112-3115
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
        at: 3139-3148, 3149-3153, 3154-3164, 3165-3170, 3171-3174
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
        at: 3094-3098, 3139-3148
      - id: et
        do: ET bedienen
        only_if: die Anlage sich einschalten lässt
        control: ET
        how: Von Norden nur mit Zustimmung am Ls 13W.
        basis: precaution
        finding: arbeiten-ablauf
        at: 3099-3100, 1125-1131
      - id: posten
        flag: BÜ 136A durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten ein Straßensignal ausgefallen, at: '3139-3148, 3149-3153'}
          - {count: 2, when: 'bei Arbeiten mehrere Straßensignale ausgefallen, davon 1 HP', at: '3154-3164, 3165-3170'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 3139-3148, 3149-3153, 3154-3164, 3165-3170, 3171-3174
      - id: fahrt
        proceed: BÜ 136A befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3171-3174, 1107-1110
      - id: ampel-an
        stop: Nicht fahren, solange die Ampel an ist
        why: Die Ampel kann Grün zeigen, während der Posten sichert.
        how: Mit dem Stellwerk und dem Personal an der Anlage klären, wer sie abschaltet.
        contact: ww-hsw
        next: ruecknahme
        basis: precaution
        finding: arbeiten-ampel
        at: 3094-3098, 3139-3148
      - id: halt
        stop: BÜ 136A nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: ww-hsw
        at: 3171-3174
      - id: ruecknahme
        do: AT bedienen
        only_if: der BÜ eingeschaltet ist
        control: AT
        how: Eine Sekunde lang.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3082-3086
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3112-3115
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: at
        do: AT eine Sekunde lang bedienen
        control: AT
        at: 3085-3086

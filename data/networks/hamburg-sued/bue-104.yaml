name: BÜ 104
kind: crossing
aliases: [Veddeler Damm / Am Saalehafen, Überseezentrum]
district: O'Swaldkai und Saalehafen
place: Veddeler Damm / Am Saalehafen
track: Zuführungsgleis Überseezentrum
km: 34,12
at: 2230-2237, 2311-2312
passages: 2230-2394
report_to: [fdl-hsf, netzko]
facts:
  - label: Wartezeit
    topic: other
    value: 'bis 65 s. Die weiße WL heißt nur: warten'
    at: 2264-2267
  - label: Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 2273-2275
  - label: Sicherung
    value: Lichtzeichen mit Handeinschaltung, gekoppelt mit der Fußgängerampel (EBÜT-vB BÜSTRA)
    securing: lights
    at: 2238-2239
restrictions:
  - kind: info
    topic: other
    text: Am Ra 11 vor dem BÜ (Gleis HBS051) stimmt der Fdl Hsf erst zu, wenn Ls VIIIO Sh 1 zeigt oder eine Ersatzmaßnahme gilt
    at: 1132-1134, 2209-2210
controls:
  ET:
    title: Einschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: before
    how: unter dem Schutzdeckel
    at: 2242-2243, 2260-2261
  AT:
    title: Ausschalttaste
    place: nur in Fahrtrichtung vor dem BÜ
    key: Vierkant
    position: both
    how: unter dem Schutzdeckel
    revokes: true
    at: 2240, 2244-2245, 2260-2261
  BAUS:
    title: Bahnausschalter
    effect: die Straßenampel ist aus
    place: am Betonschalthaus
    key: Vierkant
    position: hut
    how: unter dem Schutzdeckel
    revokes: true
    irreversible: true
    at: 2252-2256
indicators:
  WL:
    type: lamp
    article: die
    title: Wartelampe
    means: {leuchtet weiß: wait}
    place: an der Bedieneinrichtung
    position: both
    at: 2240, 2248-2249
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der Bedieneinrichtung
    position: both
    at: 2240, 2246-2247
  Straßenampel:
    type: state
    article: die
    at: 2286-2290
secured_when:
  - see: {WL: dunkel, ÜL: blinkt weiß}
    at: 2268-2269
preconditions:
  - before: flag
    needs: BAUS
    or: ampel-aus
    text: Erst BAUS, dann Posten
    why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
    at: 2286-2290, 2293-2294
findings:
  - id: bue-104-fehlt-im-verzeichnis
    kind: contradiction
    text: BÜ 104 hat eine Bedienungsanweisung, fehlt aber im neueren Verzeichnis der BÜ. Bitte klären, ob er noch in Betrieb ist.
    readings:
      - text: Das Verzeichnis soll alle technisch gesicherten BÜ enthalten und beginnt mit BÜ 120.
        at: 1098, 1887-1888
      - text: Anhangsliste, Textteil und Wartezeichen nennen BÜ 104.
        at: 51, 1132-1134, 2210
    follows: Die Karte führt ihn als in Betrieb, denn der Textteil und die Übersicht der Wartezeichen nennen ihn weiter.
  - id: bue-104-richtung
    kind: contradiction
    text: Die Einschaltung heißt „nicht richtungsbezogen“, doch es gelten dieselben Richtungsregeln wie an den richtungsbezogenen Anlagen.
    readings:
      - text: Die Einschaltung hängt nicht von der Richtung ab.
        at: 2260
      - text: Nur die Einrichtung vor dem BÜ ist erlaubt, die Schleifen erkennen die Fahrtrichtung.
        at: 2260-2261, 2278-2280
    follows: 'Die Karte folgt den strengeren Regeln: nur vor dem BÜ bedienen und ganz durchfahren.'
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: et
        do: ET bedienen
        control: ET
        warn: Dort halten, Kontaktschleifen frei lassen. Am Ra 11 nur mit Zustimmung des Fdl Hsf vorbei.
        at: 2262-2264, 1132-1134
      - id: wl
        observe: WL ansehen
        see: {WL: leuchtet weiß}
        warn: Noch nicht gesichert, nur warten!
        no: Hat nicht aufgeleuchtet
        fault: stoerung
        yes: Hat weiß aufgeleuchtet
        at: 2248-2249, 2264-2267, 2283-2284
      - id: uel
        observe: ÜL ansehen
        see: {WL: dunkel, ÜL: blinkt weiß}
        within: 65 s
        why: Die Anlage stimmt sich erst mit der Straßenampel ab.
        secures: this
        fault: stoerung
        at: 2264-2269
      - id: fahrt
        proceed: BÜ 104 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Hinter dem BÜ schaltet die Anlage selbst aus, die ÜL erlischt.
        at: 2268-2271, 2273-2275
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
        at: 2286-2290, 2293-2294, 2295-2296
      - id: halt
        stop: Kein Posten bei eingeschalteter Ampel
        why: 'Nachfragen, ob die Störung behoben ist. Wenn nicht: „Störung“ wählen, dort kommt erst die BAUS.'
        contact: fdl-hsf
        at: 2286-2290, 2293-2294, 2295-2296
  - id: stoerung
    kind: fault
    title: WL bleibt dunkel oder ÜL blinkt nicht
    steps:
      - id: at
        do: AT bedienen
        control: AT
        why: Das nimmt die Einschaltung zurück.
        warn: Nur wenn die WL nach der ET dunkel blieb oder die ÜL nach 65 s nicht blinkt.
        finding: wl-wartezeit
        at: 2286, 2266-2267, 2283-2285
      - id: baus
        do: BAUS bedienen
        control: BAUS
        warn: Die Straßenampel geht aus. Nur ihr Betreiber kann sie wieder einschalten.
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        at: 2286-2290, 2295-2296
      - id: et
        do: ET noch einmal bedienen
        control: ET
        how: Wenn es wirkt, leuchten nur die Lichtzeichen am BÜ.
        warn: Der Posten bleibt trotzdem nötig.
        at: 2291-2292
      - id: posten
        flag: BÜ 104 durch Posten sichern
        unstaffed: halt
        at: 2293-2294
      - id: fahrt
        proceed: BÜ 104 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2293-2294, 2268-2271
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-hsf
        at: 2293-2294
      - id: ruecknahme
        do: AT eine Sekunde lang bedienen
        control: AT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2276-2277, 2273-2275
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2304-2307
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: at
        do: AT bedienen
        control: AT
        how: Erst wenn der BÜ geräumt ist.
        at: 2298-2299
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 2304-2307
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
        at: 2358-2367, 2368-2372, 2373-2383, 2384-2389, 2390-2393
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
        at: 2286-2290, 2358-2365
      - id: et
        do: ET bedienen
        only_if: die Anlage sich einschalten lässt
        control: ET
        basis: precaution
        finding: arbeiten-ablauf
        at: 2291-2292
      - id: posten
        flag: BÜ 104 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten ein Straßensignal ausgefallen, at: '2358-2367, 2368-2372'}
          - {count: 2, when: 'bei Arbeiten mehrere Straßensignale ausgefallen, davon 1 HP', at: '2373-2383, 2384-2389'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 2358-2367, 2368-2372, 2373-2383, 2384-2389, 2390-2393
      - id: fahrt
        proceed: BÜ 104 befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 2390-2393, 1107-1110
      - id: ampel-an
        stop: Nicht fahren, solange die Ampel an ist
        why: Die Ampel kann Grün zeigen, während der Posten sichert.
        how: Mit dem Stellwerk und dem Personal an der Anlage klären, wer sie abschaltet.
        contact: fdl-hsf
        next: ruecknahme
        basis: precaution
        finding: arbeiten-ampel
        at: 2286-2290, 2358-2365
      - id: halt
        stop: BÜ 104 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 2390-2393
      - id: ruecknahme
        do: AT bedienen
        only_if: der BÜ eingeschaltet ist
        control: AT
        how: Eine Sekunde lang.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 2273-2277
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 2304-2307
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: at
        do: AT eine Sekunde lang bedienen
        control: AT
        at: 2276-2277

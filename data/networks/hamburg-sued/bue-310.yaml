name: BÜ 310
kind: crossing
aliases: [Steinwerder Knoten, Buchheisterstraße, Reiherdamm / Ellerholzdamm]
district: Ellerholzdamm
place: Steinwerder Knoten (Reiherdamm / Ellerholzdamm / Buchheisterstraße)
track: ELL006
km: 83,159
at: 3404-3408, 3538-3539, 1941-1942
passages: 3404-3622
report_to: [ww-hsw, netzko]
facts:
  - label: Wartezeit
    topic: other
    value: bis 63 s, zusammen mit BÜ 311 bis 120 s
    at: 3472-3474
  - label: Ein- und Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 3412-3414, 3480-3482
  - label: Sicherung
    value: Lichtzeichen, abhängig von der Straßenampel und von BÜ 311 (BUE S7 BÜSTRA)
    securing: lights
    at: 3409-3411, 3412-3414
neighbours:
  - card: bue-311
    where: an derselben Straßenkreuzung
    at: 3409-3411
controls:
  HET:
    title: Hilfseinschalttaste
    place: am Überwachungssignal
    key: Vierkant
    position: both
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    at: 3450-3456, 3459-3461
  HAT:
    title: Hilfsausschalttaste
    place: am Überwachungssignal
    key: Vierkant
    position: both
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    revokes: true
    at: 3450-3456, 3459-3461
  BAUS:
    title: Bahnausschalter
    effect: die Straßenampel ist aus
    place: am Betonschalthaus
    key: Vierkant
    position: hut
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    revokes: true
    irreversible: true
    at: 3446-3449, 3459-3461
indicators:
  SVA-Melder:
    type: lamp
    article: der
    title: Meldelampe der Straßenampel
    means: {dunkel: fault}
    at: 3421-3429
  Einschaltmelder:
    type: lamp
    article: der
    title: Meldelampe der Einschaltung
    means: {leuchtet weiß: wait}
    at: 3430-3441
  ÜS:
    type: signal
    article: das
    title: Überwachungssignal
    place: direkt am BÜ
    position: before
    at: 3412-3414
secured_when:
  - see: {ÜS: Bü 1}
    at: 3475-3476
preconditions:
  - before: flag
    needs: BAUS
    or: sva-dunkel
    text: 'Erst BAUS, dann Posten. Ausnahme: Der SVA-Melder war bei der Annäherung dunkel und, vorsorglich, die Ampel ist sichtbar aus.'
    why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
    at: 3516-3520, 3521-3522
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: sva
        observe: SVA-Melder ansehen
        see: {SVA-Melder: leuchtet weiß}
        why: Der Melder zeigt, dass die Straßenampel in Betrieb ist.
        fault: sva-dunkel
        moving: true
        at: 3469-3476, 3487-3490
      - id: sensoren
        do: Einschaltsensoren befahren
        automatic: true
        moving: true
        at: 3469-3470
      - id: melder
        observe: Einschaltmelder ansehen
        see: {Einschaltmelder: leuchtet weiß}
        warn: Noch nicht gesichert! Ohne Bü 1 vor dem BÜ halten.
        why: Der Melder zeigt nur, dass die Einschaltung begonnen hat.
        fault: melder-dunkel
        moving: true
        finding: knoten-halttafel
        at: 3469-3476, 3487-3490
      - id: ues
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        within: 120 s
        how: Meist dauert es bis 63 s, länger nur zusammen mit BÜ 311.
        fault: stoerung
        at: 3472-3474, 3475-3476, 3491-3492
      - id: fahrt
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Danach schaltet die Anlage selbst aus.
        at: 3475-3478, 3480-3482
  - id: stoerung
    kind: fault
    title: Kein Bü 1
    steps:
      - id: het
        do: HET bedienen
        control: HET
        how: Vor dem BÜ halten. Bü 1 darf ab den Sensoren bis zu 120 s brauchen.
        at: 3511-3514, 3487-3492
      - id: ues
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        fault: postensicherung
        within: 120 s
        finding: knoten-het-wartezeit
        at: 3511-3514, 3472-3474
      - id: fahrt
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        at: 3475-3478
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3531-3534
  - id: sva-dunkel
    kind: fault
    title: SVA-Melder dunkel
    steps:
      - id: ues
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        within: 120 s
        how: Kommt Bü 1, ist nur der SVA-Melder gestört.
        fault: het
        warn: Die Sensoren befahren, ohne Bü 1 vor dem BÜ halten.
        at: 3500-3501, 3491-3492, 3494-3497
      - id: fahrt
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        at: 3475-3478, 3500-3501
      - id: het
        do: HET bedienen
        control: HET
        at: 3494-3499
      - id: ues-het
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        fault: ampel-aus
        within: 120 s
        finding: knoten-het-wartezeit
        at: 3494-3499, 3475-3476, 3472-3474
      - id: fahrt-het
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        at: 3475-3478
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3531-3534
  - id: melder-dunkel
    kind: fault
    title: Einschaltmelder dunkel
    steps:
      - id: ues
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        within: 120 s
        how: Kommt Bü 1, ist nur der Einschaltmelder gestört.
        fault: het
        at: 3508-3509, 3491-3492
      - id: fahrt
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        at: 3475-3478, 3508-3509
      - id: het
        do: HET bedienen
        control: HET
        at: 3503-3507
      - id: ues-het
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        fault: postensicherung
        within: 120 s
        finding: knoten-het-wartezeit
        at: 3503-3507, 3475-3476, 3472-3474
      - id: fahrt-het
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        at: 3475-3478
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3531-3534
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: freifahren
        do: BÜ räumen und Schleifen freifahren
        at: 3524-3526
      - id: hat
        do: HAT bedienen
        control: HAT
        at: 3524-3526
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3531-3534
  - id: arbeiten
    kind: fault
    title: 'Störung oder Arbeiten: Straßensignal ausgefallen'
    steps:
      - id: lage
        choose: Stehen die nötigen Posten bereit?
        how: 'Ein Straßensignal ausgefallen: 1 Posten (EVU oder HP). Mehrere ausgefallen: 1 Posten (EVU oder BÜP) und 1 HP.'
        finding: arbeiten-spalten
        options:
          - text: Alle nötigen Posten sind da
          - text: Posten fehlen, oder BÜ gilt als „nicht gesichert“
            next: halt
        at: 3585-3594, 3595-3599, 3600-3611, 3612-3618, 3619-3622
      - id: baus
        do: BAUS bedienen
        control: BAUS
        how: Wird an der Anlage gearbeitet, vorher mit diesem Personal absprechen.
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        finding: arbeiten-ablauf
        warn: Die Straßenampel geht aus. Wie sie wieder angeht, ist nicht angegeben.
        at: 3516-3520
      - id: einschalten
        do: BÜ einschalten
        only_if: die Anlage sich einschalten lässt
        basis: precaution
        finding: arbeiten-ablauf
        at: 3619-3622
      - id: posten
        flag: BÜ 310 durch Posten sichern
        posten:
          - {count: 1, when: ein Straßensignal ausgefallen, at: '3585-3594, 3595-3599'}
          - {count: 2, when: 'mehrere Straßensignale ausgefallen, davon 1 HP', at: '3600-3611, 3612-3618'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Absperrgirlanden und Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 3585-3594, 3595-3599, 3600-3611, 3612-3618, 3619-3622
      - id: fahrt
        proceed: BÜ 310 befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3619-3622, 1107-1110
      - id: halt
        stop: BÜ 310 nicht befahren
        why: Ohne diese Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3619-3622
      - id: ruecknahme
        do: HAT bedienen
        only_if: der BÜ eingeschaltet ist
        control: HAT
        how: Eine Sekunde lang.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3480-3484
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        say: An der Anlage wird gearbeitet / nicht gearbeitet.
        at: 3531-3534
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: hat
        do: HAT eine Sekunde lang bedienen
        control: HAT
        at: 3483-3484
  - id: ampel-aus
    kind: part
    title: Posten bei dunklem SVA-Melder
    steps:
      - id: baus-noetig
        choose: BAUS bedienen oder darauf verzichten?
        how: War der SVA-Melder bei der Annäherung dunkel, darf die BAUS entfallen.
        warn: Vielleicht ist nur die Lampe des Melders defekt. Dann kann die Ampel Grün zeigen.
        finding: knoten-sva-dunkel
        options:
          - text: BAUS bedienen
            next: postensicherung
            usual: true
          - text: 'Verzichten: Die Straßenampel ist aus'
            next: postensicherung/posten
            sets: sva-dunkel
        at: 3521-3522, 3500-3501
  - id: postensicherung
    kind: part
    title: BAUS, dann Posten
    steps:
      - id: baus
        do: BAUS bedienen
        control: BAUS
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        warn: Die Straßenampel geht aus. Wie sie wieder angeht, ist nicht angegeben.
        at: 3516-3520
      - id: posten
        flag: BÜ 310 durch Posten sichern
        warn: Sind mehrere Straßensignale ausgefallen, 2 Posten stellen (davon 1 HP), mit Absperrgirlanden und Signalfahnen. Bei Dunkelheit je Zufahrt eine rote Lampe.
        finding: knoten-tabelle-stoerung
        unstaffed: halt
        at: 3516-3520, 3536-3537, 3600-3611, 3612-3618
      - id: fahrt
        proceed: BÜ 310 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3475-3478, 3516-3520
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3516-3520
      - id: ruecknahme
        do: HAT eine Sekunde lang bedienen
        control: HAT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3483-3484, 3480-3482
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3531-3534

name: BÜ 311
kind: crossing
aliases: [Buchheisterstraße]
district: Reiherdamm
place: Buchheisterstraße
track: REI003
km: 87,089
at: 3623-3630, 3766-3767, 1981-1982
passages: 3623-3824
report_to: [ww-hsw, netzko]
facts:
  - label: Wartezeit
    topic: other
    value: bis 63 s, zusammen mit BÜ 310 bis 120 s
    at: 3694-3696
  - label: Ein- und Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 3634-3636, 3702-3704
  - label: Sicherung
    value: Lichtzeichen, abhängig von der Straßenampel und von BÜ 310 (BUE S7 BÜSTRA)
    securing: lights
    at: 3631-3633, 3634-3636
restrictions:
  - kind: info
    topic: other
    text: Die Unterlage nennt diese Anweisung vorläufig
    finding: bue-311-vorlaeufig
    at: 3623-3625
neighbours:
  - card: bue-310
    where: an derselben Straßenkreuzung
    at: 3631-3633
controls:
  HET:
    title: Hilfseinschalttaste
    place: am Überwachungssignal
    key: Vierkant
    position: both
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    at: 3672-3678, 3681-3683
  HAT:
    title: Hilfsausschalttaste
    place: am Überwachungssignal
    key: Vierkant
    position: both
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    revokes: true
    at: 3672-3678, 3681-3683
  BAUS:
    title: Bahnausschalter
    effect: die Straßenampel ist aus
    place: am Betonschalthaus
    key: Vierkant
    position: hut
    how: Unter dem Schutzdeckel. Im Uhrzeigersinn bis zum Anschlag drehen, mindestens 1 s halten
    revokes: true
    irreversible: true
    at: 3668-3671, 3681-3683
indicators:
  SVA-Melder:
    type: lamp
    article: der
    title: Meldelampe der Straßenampel
    means: {dunkel: fault}
    at: 3643-3651
  Einschaltmelder:
    type: lamp
    article: der
    title: Meldelampe der Einschaltung
    means: {leuchtet weiß: wait}
    at: 3652-3663
  ÜS:
    type: signal
    article: das
    title: Überwachungssignal
    place: direkt am BÜ
    position: before
    at: 3634-3636
secured_when:
  - see: {ÜS: Bü 1}
    at: 3697-3698
preconditions:
  - before: flag
    needs: BAUS
    or: sva-dunkel
    text: 'Erst BAUS, dann Posten. Ausnahme: Der SVA-Melder war bei der Annäherung dunkel und, vorsorglich, die Ampel ist sichtbar aus.'
    why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
    at: 3738-3742, 3743-3744
findings:
  - id: bue-311-schleifen
    kind: gap
    text: Am baugleichen BÜ 310 sind vor der HAT die Schleifen freizufahren. Beim BÜ 311 fehlt dieser Satz.
    readings:
      - text: BÜ 311 verlangt nur das Räumen.
        at: 3746-3747
      - text: BÜ 310 verlangt freie Schleifen.
        at: 3524-3526
    follows: Die Karte lässt die Schleifen auch hier freifahren.
  - id: bue-311-vorlaeufig
    kind: gap
    text: Die Anweisung von 2017 heißt noch „vorläufig“. Bitte bestätigen oder durch die endgültige ersetzen.
    readings:
      - text: Der Titel nennt sie vorläufig.
        at: 3623-3625
      - text: Die Anhangsliste nennt den Stand 15.04.2017.
        at: 59
    follows: Die Karte folgt ihr, denn die Anhangsliste führt sie ohne Vorbehalt.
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
        at: 3691-3698, 3709-3712
      - id: sensoren
        do: Einschaltsensoren befahren
        automatic: true
        moving: true
        at: 3691-3692
      - id: melder
        observe: Einschaltmelder ansehen
        see: {Einschaltmelder: leuchtet weiß}
        warn: Noch nicht gesichert! Ohne Bü 1 vor dem BÜ halten.
        why: Der Melder zeigt nur, dass die Einschaltung begonnen hat.
        fault: melder-dunkel
        moving: true
        finding: knoten-halttafel
        at: 3691-3698, 3709-3712
      - id: ues
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        within: 120 s
        how: Meist dauert es bis 63 s, länger nur zusammen mit BÜ 310.
        fault: stoerung
        at: 3694-3696, 3697-3698, 3713-3714
      - id: fahrt
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        how: Ganz durchfahren. Danach schaltet die Anlage selbst aus.
        at: 3697-3700, 3702-3704
  - id: stoerung
    kind: fault
    title: Kein Bü 1
    steps:
      - id: het
        do: HET bedienen
        control: HET
        how: Vor dem BÜ halten. Bü 1 darf ab den Sensoren bis zu 120 s brauchen.
        at: 3731-3734, 3709-3714
      - id: ues
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        fault: postensicherung
        within: 120 s
        finding: knoten-het-wartezeit
        at: 3731-3734, 3694-3696
      - id: fahrt
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        at: 3697-3700
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3752-3755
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
        at: 3722-3723, 3713-3714, 3716-3719
      - id: fahrt
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        at: 3697-3700, 3722-3723
      - id: het
        do: HET bedienen
        control: HET
        at: 3716-3721
      - id: ues-het
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        fault: ampel-aus
        within: 120 s
        finding: knoten-het-wartezeit
        at: 3716-3721, 3697-3698, 3694-3696
      - id: fahrt-het
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        at: 3697-3700
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3752-3755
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
        at: 3735-3736, 3713-3714
      - id: fahrt
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        at: 3697-3700, 3735-3736
      - id: het
        do: HET bedienen
        control: HET
        at: 3725-3729
      - id: ues-het
        observe: Überwachungssignal ansehen
        see: {ÜS: Bü 1}
        secures: this
        fault: postensicherung
        within: 120 s
        finding: knoten-het-wartezeit
        at: 3725-3729, 3697-3698, 3694-3696
      - id: fahrt-het
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        at: 3697-3700
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3752-3755
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: freifahren
        do: BÜ räumen und Schleifen freifahren
        basis: precaution
        finding: bue-311-schleifen
        at: 3746-3747
      - id: hat
        do: HAT bedienen
        control: HAT
        at: 3746-3747
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3752-3755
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
        at: 3787-3796, 3797-3801, 3802-3813, 3814-3820, 3821-3824
      - id: baus
        do: BAUS bedienen
        control: BAUS
        how: Wird an der Anlage gearbeitet, vorher mit diesem Personal absprechen.
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        finding: arbeiten-ablauf
        warn: Die Straßenampel geht aus. Wie sie wieder angeht, ist nicht angegeben.
        at: 3738-3742
      - id: einschalten
        do: BÜ einschalten
        only_if: die Anlage sich einschalten lässt
        basis: precaution
        finding: arbeiten-ablauf
        at: 3821-3824
      - id: posten
        flag: BÜ 311 durch Posten sichern
        posten:
          - {count: 1, when: ein Straßensignal ausgefallen, at: '3787-3796, 3797-3801'}
          - {count: 2, when: 'mehrere Straßensignale ausgefallen, davon 1 HP', at: '3802-3813, 3814-3820'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Absperrgirlanden und Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        unstaffed: halt
        finding: arbeiten-spalten
        at: 3787-3796, 3797-3801, 3802-3813, 3814-3820, 3821-3824
      - id: fahrt
        proceed: BÜ 311 befahren
        check: Gefahrenraum frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3821-3824, 1107-1110
      - id: halt
        stop: BÜ 311 nicht befahren
        why: Ohne diese Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3821-3824
      - id: ruecknahme
        do: HAT bedienen
        only_if: der BÜ eingeschaltet ist
        control: HAT
        how: Eine Sekunde lang.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3702-3706
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        say: An der Anlage wird gearbeitet / nicht gearbeitet.
        at: 3752-3755
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: hat
        do: HAT eine Sekunde lang bedienen
        control: HAT
        at: 3705-3706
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
        at: 3743-3744, 3722-3723
  - id: postensicherung
    kind: part
    title: BAUS, dann Posten
    steps:
      - id: baus
        do: BAUS bedienen
        control: BAUS
        why: Sonst kann die Ampel Grün zeigen, während der Posten sichert.
        warn: Die Straßenampel geht aus. Wie sie wieder angeht, ist nicht angegeben.
        at: 3738-3742
      - id: posten
        flag: BÜ 311 durch Posten sichern
        warn: Sind mehrere Straßensignale ausgefallen, 2 Posten stellen (davon 1 HP), mit Absperrgirlanden und Signalfahnen. Bei Dunkelheit je Zufahrt eine rote Lampe.
        finding: knoten-tabelle-stoerung
        unstaffed: halt
        at: 3738-3742, 3764-3765, 3802-3813, 3814-3820
      - id: fahrt
        proceed: BÜ 311 befahren
        check: Gefahrenraum zwischen den Haltelinien frei?
        next: melden
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen.
        basis: general
        rule: ril-408-4816
        at: 3697-3700, 3738-3742
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3738-3742
      - id: ruecknahme
        do: HAT eine Sekunde lang bedienen
        control: HAT
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3705-3706, 3702-3704
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3752-3755

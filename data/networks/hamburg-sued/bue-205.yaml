name: BÜ 205
kind: crossing
aliases: [Müggenburger Straße / Peutestraße, BÜ 205/206]
district: Peute
place: Müggenburger Straße / Peutestraße
track: Peute (Gleisgruppe) - Peutestraße
km: 44,58
at: 3175-3177, 3289-3290, 2019-2026
passages: 3175-3403
report_to: [fdl-hsf, netzko]
facts:
  - label: Einschaltung
    topic: other
    value: durch die Fahrt, zusammen mit BÜ 206. Jeder BÜ hat sein eigenes ÜS
    at: 3219-3227
  - label: Ausschaltung
    topic: other
    value: durch die Fahrt, nie nach Zeit
    at: 3234-3236
  - label: Sicherung
    value: Lichtzeichen (BUES2000 Lz-ÜS/F)
    securing: lights
    at: 3192-3193
neighbours:
  - card: bue-206
    where: Richtung Peutestraße / Hovestraße
    at: 3206-3208
secured_when:
  - see: {ÜS 205: Bü 1 blinkt weiß}
    at: 3221-3227
  - see: {ÜL 205: blinkt weiß}
    at: 3251-3253
controls:
  HET:
    title: Hilfseinschalttaste
    place: nur in Fahrtrichtung vor dem ersten BÜ
    key: Vierkant
    position: before
    how: unter dem Schutzdeckel
    at: 3201-3205, 3215
  HAT:
    title: Hilfsausschalttaste
    place: nur in Fahrtrichtung vor dem ersten BÜ
    key: Vierkant
    position: before
    how: unter dem Schutzdeckel
    revokes: true
    at: 3203-3205, 3215
  RS:
    title: Rangierschalter
    place: 'neben HET und HAT: am BÜ 205 zum Bf Peute hin, am BÜ 206 zur Peutestraße hin'
    key: nicht angegeben
    at: 3206-3212
indicators:
  ÜS 205:
    type: signal
    article: das
    title: Überwachungssignal des BÜ 205
    place: am rechten Mast der Lichtzeichen; das ÜS des zweiten BÜ steht zwischen den beiden BÜ
    position: before
    at: 3194-3198
  ÜL 205:
    type: lamp
    article: die
    title: Überwachungslampe am RS des BÜ 205
    place: am RS, Seite Bf Peute
    at: 3206-3214
  RS 205:
    type: state
    article: der
    title: Rangierschalter des BÜ 205
    place: Seite Bf Peute
    at: 3206-3208
  ÜS 206:
    type: signal
    article: das
    title: Überwachungssignal des BÜ 206
    place: am rechten Mast der Lichtzeichen; das ÜS des zweiten BÜ steht zwischen den beiden BÜ
    position: before
    at: 3194-3198
  ÜL 206:
    type: lamp
    article: die
    title: Überwachungslampe am RS des BÜ 206
    place: am RS, Seite Peutestraße / Hovestraße
    at: 3206-3214
  RS 206:
    type: state
    article: der
    title: Rangierschalter des BÜ 206
    place: Seite Peutestraße / Hovestraße
    at: 3206-3208
  Beide BÜ:
    type: state
    article: plural
    title: BÜ 205 und BÜ 206
    at: 3274-3276
items:
  rs-205:
    text: RS am BÜ 205 ist eingeschaltet
    close: RS zurückgelegt
    closed_by: rs-aus-205
    at: 3256-3261
  rs-206:
    text: RS am BÜ 206 ist eingeschaltet
    close: RS zurückgelegt
    closed_by: rs-aus-206
    at: 3256-3261
  het:
    text: HET am BÜ 205 oder 206 ist beim Rangieren bedient
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 3234-3239
procedures:
  - id: richtung-206
    kind: move
    title: Erst BÜ 205, dann BÜ 206
    from: Bf Peute
    to: Peutestraße / Hovestraße
    steps:
      - id: schleife
        do: Einschaltschleife befahren
        how: Hinweisschilder zeigen die Stelle. Ab hier höchstens 15 km/h.
        why: Sonst schaltet der zweite BÜ nicht rechtzeitig ein.
        moving: true
        automatic: true
        at: 3194-3195, 3219-3220, 3228-3230
      - id: ues-205
        observe: ÜS am BÜ 205 ansehen
        see: {ÜS 205: Bü 1 blinkt weiß}
        secures: bue-205
        within: 30 s
        how: Bü 1 kommt gewöhnlich nach 5 s.
        warn: Gilt nur für BÜ 205.
        fault: erster-205
        moving: true
        at: 3221-3223, 3264-3265, 3194-3198
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        moving: true
        at: 3221-3223, 3228-3232
      - id: ues-206
        observe: ÜS am BÜ 206 ansehen
        see: {ÜS 206: Bü 1 blinkt weiß}
        secures: bue-206
        within: 30 s
        how: BÜ 206 schaltet etwa 19 s später ein. Ohne Bü 1 vor ihm halten.
        divert: rs-pruefen-206
        moving: true
        at: 3224-3227, 3264-3268, 3194-3198
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        moving: true
        at: 3226-3227, 3228-3232
  - id: richtung-205
    kind: move
    title: Erst BÜ 206, dann BÜ 205
    from: Peutestraße / Hovestraße
    to: Bf Peute
    steps:
      - id: schleife
        do: Einschaltschleife befahren
        how: Hinweisschilder zeigen die Stelle. Ab hier höchstens 15 km/h.
        why: Sonst schaltet der zweite BÜ nicht rechtzeitig ein.
        moving: true
        automatic: true
        at: 3194-3195, 3219-3220, 3228-3230
      - id: ues-206
        observe: ÜS am BÜ 206 ansehen
        see: {ÜS 206: Bü 1 blinkt weiß}
        secures: bue-206
        within: 30 s
        how: Bü 1 kommt gewöhnlich nach 5 s.
        warn: Gilt nur für BÜ 206.
        fault: erster-206
        moving: true
        at: 3221-3223, 3264-3265, 3194-3198
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        moving: true
        at: 3221-3223, 3228-3232
      - id: ues-205
        observe: ÜS am BÜ 205 ansehen
        see: {ÜS 205: Bü 1 blinkt weiß}
        secures: bue-205
        within: 30 s
        how: BÜ 205 schaltet etwa 9 s später ein. Ohne Bü 1 vor ihm halten.
        divert: rs-pruefen-205
        moving: true
        at: 3224-3227, 3264-3268, 3194-3198
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        moving: true
        at: 3226-3227, 3228-3232
  - id: rangieren-205
    kind: move
    title: Rangieren mit RS am BÜ 205
    steps:
      - id: rs
        do: RS am BÜ 205 einschalten
        control: RS
        why: Mit dem RS bleibt der BÜ auch nach dem Freifahren gesichert.
        opens: rs-205
        at: 3241-3246
      - id: uel-205
        observe: ÜL am RS des BÜ 205 ansehen
        see: {ÜL 205: blinkt weiß}
        warn: Der Ton ist kein Nachweis. Das ÜS zeigt beim RS kein Bü 1.
        secures: bue-205
        fault: rs-gestoert-205
        at: 3251-3253, 3256-3259
      - id: fahrt
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        how: Vor jeder weiteren Fahrt wieder hinsehen.
        warn: BÜ 206 ist nicht gesichert und schaltet von hier nicht ein. Am Ende den RS zurücklegen.
        finding: bue-205-rs-folge
        at: 3251-3255, 3247-3250, 3260, 1001-1002
  - id: rangieren-206
    kind: move
    title: Rangieren mit RS am BÜ 206
    steps:
      - id: rs
        do: RS am BÜ 206 einschalten
        control: RS
        why: Mit dem RS bleibt der BÜ auch nach dem Freifahren gesichert.
        opens: rs-206
        at: 3241-3246
      - id: uel-206
        observe: ÜL am RS des BÜ 206 ansehen
        see: {ÜL 206: blinkt weiß}
        warn: Der Ton ist kein Nachweis. Das ÜS zeigt beim RS kein Bü 1.
        secures: bue-206
        fault: rs-gestoert-206
        at: 3251-3253, 3256-3259
      - id: fahrt
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        how: Vor jeder weiteren Fahrt wieder hinsehen.
        warn: BÜ 205 ist nicht gesichert und schaltet von hier nicht ein. Am Ende den RS zurücklegen.
        finding: bue-205-rs-folge
        at: 3251-3255, 3247-3250, 3260, 1001-1002
  - id: rs-pruefen-206
    kind: part
    title: Erst den RS am BÜ 206 prüfen
    steps:
      - id: rs-206
        observe: 'Vor BÜ 206 halten: Ist dort der RS ein?'
        see: {RS 206: eingeschaltet}
        how: Beim RS leuchten die Lichtzeichen, und es ertönt ein Signal.
        yes: RS ist ein
        no: RS ist aus
        fault: zweiter-206/posten
        at: 3256-3257, 3266-3268
      - id: uel-206
        observe: ÜL am RS des BÜ 206 ansehen
        see: {ÜL 206: blinkt weiß}
        warn: Der Ton ist kein Nachweis. Das ÜS zeigt beim RS kein Bü 1.
        secures: bue-206
        fault: zweiter-206/posten
        at: 3251-3253, 3256-3259
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        at: 3251-3253, 3228-3232
  - id: rs-pruefen-205
    kind: part
    title: Erst den RS am BÜ 205 prüfen
    steps:
      - id: rs-205
        observe: 'Vor BÜ 205 halten: Ist dort der RS ein?'
        see: {RS 205: eingeschaltet}
        how: Beim RS leuchten die Lichtzeichen, und es ertönt ein Signal.
        yes: RS ist ein
        no: RS ist aus
        fault: zweiter-205/posten
        at: 3256-3257, 3266-3268
      - id: uel-205
        observe: ÜL am RS des BÜ 205 ansehen
        see: {ÜL 205: blinkt weiß}
        warn: Der Ton ist kein Nachweis. Das ÜS zeigt beim RS kein Bü 1.
        secures: bue-205
        fault: zweiter-205/posten
        at: 3251-3253, 3256-3259
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        at: 3251-3253, 3228-3232
  - id: stoerung
    kind: fault
    title: ÜS zeigt kein Bü 1
    steps:
      - id: wo
        choose: Wo fehlt Bü 1?
        how: Gestört ist die Anlage, wenn Bü 1 auch 30 s nach der Einschaltschleife fehlt. Beim RS kommt nie Bü 1.
        options:
          - text: Am ersten BÜ, dem BÜ 205
            next: erster-205
          - text: Am ersten BÜ, dem BÜ 206
            next: erster-206
          - text: Am zweiten BÜ, dem BÜ 206
            next: zweiter-206
          - text: Am zweiten BÜ, dem BÜ 205
            next: zweiter-205
        at: 3264-3268
  - id: schaltet-nicht-aus
    kind: fault
    title: BÜ schaltet nicht aus
    steps:
      - id: geraeumt
        observe: Prüfen, ob beide BÜ geräumt sind
        see: {Beide BÜ: geräumt}
        sets: geraeumt
        yes: Beide BÜ sind geräumt
        no: Ein BÜ ist noch besetzt
        divert: besetzt
        at: 3274-3276
      - id: hat
        do: HAT bedienen
        control: HAT
        requires: geraeumt
        next: melden
        at: 3274-3276
      - id: besetzt
        stop: HAT noch nicht bedienen
        why: Erst müssen beide BÜ geräumt sein. Danach hier neu beginnen.
        contact: fdl-hsf
        at: 3274-3276
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Die HAT hat gewirkt / nicht gewirkt / ist noch nicht bedient.
        at: 3281-3284
  - id: arbeiten-205
    kind: fault
    when: works
    title: 'Arbeiten am BÜ 205: Straßensignal ausgefallen'
    steps:
      - id: lage
        choose: Stehen die nötigen Posten bereit?
        how: 'Ein Straßensignal ausgefallen: 1 Posten (EVU oder HP). Mehrere ausgefallen: 1 Posten (EVU oder BÜP) und 2 HP.'
        finding: arbeiten-spalten
        options:
          - text: Alle nötigen Posten sind da
          - text: Posten fehlen, oder BÜ gilt als „nicht gesichert“
            next: halt
        at: 3305-3314, 3315-3319, 3320-3331, 3332-3338, 3339-3342
      - id: einschalten
        do: BÜ einschalten
        only_if: die Anlage sich einschalten lässt
        basis: precaution
        finding: arbeiten-ablauf
        at: 3339-3342
      - id: posten
        flag: BÜ 205 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten am BÜ 205 ein Straßensignal ausgefallen, at: '3305-3314, 3315-3319'}
          - {count: 3, when: 'bei Arbeiten am BÜ 205 mehrere Straßensignale ausgefallen, davon 2 HP', at: '3320-3331, 3332-3338'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Absperrgirlanden und Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit oder mehreren Ausfällen nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        secures: bue-205
        unstaffed: halt
        finding: arbeiten-spalten
        at: 3305-3314, 3315-3319, 3320-3331, 3332-3338, 3339-3342
      - id: fahrt
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        warn: Der Posten sichert nur diesen BÜ. Der andere braucht seine eigene Sicherung.
        next: melden
        at: 3339-3342, 1107-1110, 3226-3230
      - id: halt
        stop: BÜ 205 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 3339-3342
      - id: ruecknahme
        do: HAT bedienen
        only_if: der BÜ eingeschaltet ist
        control: HAT
        warn: Nur die HAT an dem BÜ, an dem eingeschaltet wurde, und nur wenn beide BÜ frei sind.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3234-3239, 3274-3276
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 3281-3284
  - id: arbeiten-206
    kind: fault
    when: works
    title: 'Arbeiten am BÜ 206: Straßensignal ausgefallen'
    steps:
      - id: lage
        choose: Stehen die nötigen Posten bereit?
        how: 'Ein Straßensignal ausgefallen: 1 Posten (EVU oder HP). Mehrere ausgefallen: 1 Posten (EVU oder BÜP) und 1 HP.'
        finding: arbeiten-spalten
        options:
          - text: Alle nötigen Posten sind da
          - text: Posten fehlen, oder BÜ gilt als „nicht gesichert“
            next: halt
        at: 3366-3375, 3376-3380, 3381-3392, 3393-3399, 3400-3403
      - id: einschalten
        do: BÜ einschalten
        only_if: die Anlage sich einschalten lässt
        basis: precaution
        finding: arbeiten-ablauf
        at: 3400-3403
      - id: posten
        flag: BÜ 206 durch Posten sichern
        posten:
          - {count: 1, when: bei Arbeiten am BÜ 206 ein Straßensignal ausgefallen, at: '3366-3375, 3376-3380'}
          - {count: 2, when: 'bei Arbeiten am BÜ 206 mehrere Straßensignale ausgefallen, davon 1 HP', at: '3381-3392, 3393-3399'}
        how: 'Ein Signal: Signalfahne, bei Dunkelheit rote Handlampe. Mehrere: Absperrgirlanden und Signalfahnen, bei Dunkelheit dazu je Straßenzuführung eine rote Lampe.'
        warn: Bei Dunkelheit nur fahren, wenn der Posten des EVU bleibt, bis der BÜ geräumt ist.
        secures: bue-206
        unstaffed: halt
        finding: arbeiten-spalten
        at: 3366-3375, 3376-3380, 3381-3392, 3393-3399, 3400-3403
      - id: fahrt
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        warn: Der Posten sichert nur diesen BÜ. Der andere braucht seine eigene Sicherung.
        next: melden
        at: 3400-3403, 1107-1110, 3226-3230
      - id: halt
        stop: BÜ 206 nicht befahren
        why: 'Ohne diese Posten gilt er als nicht gesichert: Jede Fahrt ist verboten.'
        contact: fdl-hsf
        at: 3400-3403
      - id: ruecknahme
        do: HAT bedienen
        only_if: der BÜ eingeschaltet ist
        control: HAT
        warn: Nur die HAT an dem BÜ, an dem eingeschaltet wurde, und nur wenn beide BÜ frei sind.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3234-3239, 3274-3276
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        at: 3281-3284
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - text: Mit Schleife oder HET
            usual: true
          - text: Mit dem RS am BÜ 205
            next: rs-205
          - text: Mit dem RS am BÜ 206
            next: rs-206
        at: 3237-3239, 3260
      - id: hat
        do: HAT bedienen
        control: HAT
        warn: Nur die HAT an dem BÜ, an dem eingeschaltet wurde.
        next: end
        at: 3237-3239
      - id: rs-205
        do: RS am BÜ 205 zurücklegen
        control: RS
        how: Die ÜL erlischt, der Ton verstummt.
        revokes: true
        closes: rs-205
        next: end
        at: 3260-3261
      - id: rs-206
        do: RS am BÜ 206 zurücklegen
        control: RS
        how: Die ÜL erlischt, der Ton verstummt.
        revokes: true
        closes: rs-206
        at: 3260-3261
  - id: rs-aus-205
    kind: close
    title: RS am BÜ 205 zurücklegen
    steps:
      - id: rs-aus
        do: RS am BÜ 205 zurücklegen
        control: RS
        how: Die ÜL erlischt, der Ton verstummt.
        revokes: true
        closes: rs-205
        at: 3260-3261
  - id: rs-aus-206
    kind: close
    title: RS am BÜ 206 zurücklegen
    steps:
      - id: rs-aus
        do: RS am BÜ 206 zurücklegen
        control: RS
        how: Die ÜL erlischt, der Ton verstummt.
        revokes: true
        closes: rs-206
        at: 3260-3261
  - id: het-aus
    kind: close
    title: Nach RS und HET ausschalten
    steps:
      - id: geraeumt
        observe: Prüfen, ob beide BÜ geräumt sind
        see: {Beide BÜ: geräumt}
        wait: Erst ausschalten, wenn beide BÜ geräumt sind.
        wait_for: other_move
        yes: Beide BÜ sind geräumt
        no: Ein BÜ ist noch besetzt
        at: 3274-3276
      - id: hat
        do: HAT bedienen
        control: HAT
        closes: het
        warn: Nur die HAT an dem BÜ, an dem eingeschaltet wurde.
        how: Ist der RS noch eingeschaltet, auch ihn zurücklegen.
        why: Kein BÜ schaltet nach Zeit aus.
        basis: precaution
        finding: bue-205-rs-stoerung
        at: 3234-3239, 3260, 3274-3276
  - id: rs-gestoert-205
    kind: part
    title: ÜL am RS des BÜ 205 blinkt nicht
    steps:
      - id: het
        do: HET vor BÜ 205 bedienen
        control: HET
        opens: het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: bue-205-rs-stoerung
        at: 3205-3208, 3269-3270
      - id: posten
        flag: BÜ 205 durch Posten sichern
        secures: bue-205
        unstaffed: abschluss/halt
        at: 1111-1114, 3271-3272
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        warn: Der andere BÜ ist damit nicht gesichert. Am Ende den RS zurücklegen.
        next: abschluss/melden
        at: 3271-3272, 3260, 3228-3232
  - id: rs-gestoert-206
    kind: part
    title: ÜL am RS des BÜ 206 blinkt nicht
    steps:
      - id: het
        do: HET vor BÜ 206 bedienen
        control: HET
        opens: het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: bue-205-rs-stoerung
        at: 3205-3208, 3269-3270
      - id: posten
        flag: BÜ 206 durch Posten sichern
        secures: bue-206
        unstaffed: abschluss/halt
        at: 1111-1114, 3271-3272
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        warn: Der andere BÜ ist damit nicht gesichert. Am Ende den RS zurücklegen.
        next: abschluss/melden
        at: 3271-3272, 3260, 3228-3232
  - id: erster-205
    kind: part
    title: 'Kein Bü 1 am BÜ 205: HET, sonst Posten'
    steps:
      - id: het
        do: Halten, HET vor BÜ 205 bedienen
        control: HET
        at: 3205, 3269-3270
      - id: ues-205
        observe: ÜS am BÜ 205 ansehen
        see: {ÜS 205: Bü 1 blinkt weiß}
        secures: bue-205
        fault: posten-205
        finding: het-wartezeit
        at: 3221-3223, 3269-3270, 3194-3198
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        moving: true
        at: 3221-3223, 3228-3232
      - id: ues-206
        observe: ÜS am BÜ 206 ansehen
        see: {ÜS 206: Bü 1 blinkt weiß}
        secures: bue-206
        how: Ohne Bü 1 vor BÜ 206 halten.
        divert: zweiter-206
        moving: true
        at: 3224-3227, 3264-3268, 3194-3198
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        next: abschluss/melden
        moving: true
        at: 3226-3227, 3228-3232
      - id: posten-205
        flag: BÜ 205 durch Posten sichern
        secures: bue-205
        unstaffed: abschluss/halt
        at: 3271-3272
      - id: fahrt-posten-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        warn: 'Vor BÜ 206 wieder halten: Er braucht seinen eigenen Posten.'
        next: zweiter-206/posten
        at: 3271-3272, 3228-3232
  - id: erster-206
    kind: part
    title: 'Kein Bü 1 am BÜ 206: HET, sonst Posten'
    steps:
      - id: het
        do: Halten, HET vor BÜ 206 bedienen
        control: HET
        at: 3205, 3269-3270
      - id: ues-206
        observe: ÜS am BÜ 206 ansehen
        see: {ÜS 206: Bü 1 blinkt weiß}
        secures: bue-206
        fault: posten-206
        finding: het-wartezeit
        at: 3221-3223, 3269-3270, 3194-3198
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        moving: true
        at: 3221-3223, 3228-3232
      - id: ues-205
        observe: ÜS am BÜ 205 ansehen
        see: {ÜS 205: Bü 1 blinkt weiß}
        secures: bue-205
        how: Ohne Bü 1 vor BÜ 205 halten.
        divert: zweiter-205
        moving: true
        at: 3224-3227, 3264-3268, 3194-3198
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        next: abschluss/melden
        moving: true
        at: 3226-3227, 3228-3232
      - id: posten-206
        flag: BÜ 206 durch Posten sichern
        secures: bue-206
        unstaffed: abschluss/halt
        at: 3271-3272
      - id: fahrt-posten-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        warn: 'Vor BÜ 205 wieder halten: Er braucht seinen eigenen Posten.'
        next: zweiter-205/posten
        at: 3271-3272, 3228-3232
  - id: zweiter-206
    kind: part
    title: Kein Bü 1 am zweiten BÜ 206
    steps:
      - id: rs-206
        observe: 'Vor BÜ 206 halten: Ist dort der RS ein?'
        see: {RS 206: eingeschaltet}
        how: Beim RS leuchten die Lichtzeichen, und es ertönt ein Signal.
        yes: RS ist ein
        no: RS ist aus
        fault: posten
        at: 3256-3257, 3266-3268
      - id: uel-206
        observe: ÜL am RS des BÜ 206 ansehen
        see: {ÜL 206: blinkt weiß}
        warn: Der Ton ist kein Nachweis. Das ÜS zeigt beim RS kein Bü 1.
        secures: bue-206
        fault: posten
        at: 3251-3253, 3256-3259
      - id: fahrt-206
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        next: abschluss/melden
        at: 3251-3253, 3228-3232
      - id: posten
        flag: BÜ 206 durch Posten sichern
        secures: bue-206
        unstaffed: abschluss/halt
        finding: bue-205-het-zweiter
        at: 3271-3272, 3215
      - id: fahrt-posten
        proceed: BÜ 206 befahren
        passes: bue-206
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        next: abschluss/melden
        at: 3271-3272, 3228-3232
  - id: zweiter-205
    kind: part
    title: Kein Bü 1 am zweiten BÜ 205
    steps:
      - id: rs-205
        observe: 'Vor BÜ 205 halten: Ist dort der RS ein?'
        see: {RS 205: eingeschaltet}
        how: Beim RS leuchten die Lichtzeichen, und es ertönt ein Signal.
        yes: RS ist ein
        no: RS ist aus
        fault: posten
        at: 3256-3257, 3266-3268
      - id: uel-205
        observe: ÜL am RS des BÜ 205 ansehen
        see: {ÜL 205: blinkt weiß}
        warn: Der Ton ist kein Nachweis. Das ÜS zeigt beim RS kein Bü 1.
        secures: bue-205
        fault: posten
        at: 3251-3253, 3256-3259
      - id: fahrt-205
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: 15 km/h
        next: abschluss/melden
        at: 3251-3253, 3228-3232
      - id: posten
        flag: BÜ 205 durch Posten sichern
        secures: bue-205
        unstaffed: abschluss/halt
        finding: bue-205-het-zweiter
        at: 3271-3272, 3215
      - id: fahrt-posten
        proceed: BÜ 205 befahren
        passes: bue-205
        check: Gefahrenraum zwischen den Haltelinien frei?
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ab etwa Straßenmitte schnellstens räumen, mit höchstens 15 km/h.
        basis: general
        rule: ril-408-4816
        next: abschluss/melden
        at: 3271-3272, 3228-3232
  - id: abschluss
    kind: part
    title: Störung melden
    steps:
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: fdl-hsf
        at: 3271-3272
      - id: ruecknahme
        do: HAT bedienen
        only_if: mit Schleife oder HET eingeschaltet und noch kein BÜ befahren wurde
        control: HAT
        closes: het
        warn: Nur die HAT an dem BÜ, an dem eingeschaltet wurde. Ein RS ist eigens zurückzulegen.
        why: Ohne Fahrt schaltet der BÜ nicht von selbst aus.
        at: 3234-3239, 3260, 3269-3270
      - id: melden
        call: Störung melden
        contact: fdl-hsf
        substitute: netzko
        say: Ein RS war ein / kein RS war ein.
        at: 3281-3284, 3266-3270

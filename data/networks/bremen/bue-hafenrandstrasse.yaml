name: BÜ Hafenrandstraße
kind: crossing
aliases: [Hafenrandstraße, I6t, I 6t]
district: Inlandshafen
place: Hafenrandstraße (Geh- und Radweg)
track: vor den Weichen 316 und 317
at: 1770, 2477, 2992-2996
passages: 2095-2122, 2990-3119
facts:
  - label: Einschaltung
    topic: crossing
    value: Aus Gleis 150 selbsttätig, sonst mit der ET des Fahrwegs
    at: 3037
  - label: Sicherung
    value: Lichtzeichen und Schranken am Geh- und Radweg
    securing: barriers
    at: 2996-3005
  - label: Ablauf
    topic: crossing
    value: Signalfreigabe nach 25 s, Zeitüberschreitung nach 240 s
    at: 3019-3025
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 3092-3094
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2116-2121
  - label: Gefälle
    topic: gradient
    value: 'Gleis 150: bis 8,62 ‰ auf der Rampe'
    at: 293, 296
restrictions:
  - kind: speed
    speed: 15 km/h
    caption: Rampe Gleis 150
    moves: [von-gleis-150, nach-gleis-150, anschluss-nach-gleis-150, rangieren-rs-i]
    text: Im Gefälle von Gleis 150 höchstens {speed}
    at: 296, 629-630
  - kind: duty
    topic: moving
    before_trip: true
    moves: [von-gleis-150, nach-gleis-150, anschluss-nach-gleis-150, rangieren-rs-i]
    text: 'Fürs Gefälle prüft der Tf: alles gekuppelt, auch die Lok'
    at: 296, 633-634
neighbours:
  - card: bue-waterbergstrasse
    where: in Richtung Gleis 155/156, technisch abhängig
    at: 2996-3000, 3039, 3055-3064
  - card: bue-suedweststrasse-ii
    where: in Richtung Gleisanschluss
    at: 3074-3075
controls:
  ET1b.I:
    title: Einschalttaste
    place: am BÜ, aus Gleis 150
    position: before
    key: DB 21
    at: 3047-3049
  ET2b:
    title: Einschalttaste
    place: 'am BÜ, aus Gleis 176-187: ET2b-1.I, ET2b-2.I oder ET2b-3.I'
    position: before
    key: DB 21
    at: 3067-3070
  ET2a.I+II:
    title: Einschalttaste
    place: am BÜ Waterbergstraße, aus Gleis 155/156
    position: before
    key: DB 21
    at: 3055-3058
  ET1a:
    title: Einschalttaste
    place: 'am BÜ Hafenrandstraße, aus Gleis 176-187: ET1a-1.I+II, ET1a-2.I+II oder ET1a-3.I+II'
    position: before
    key: DB 21
    at: 3061-3064
  RS.I:
    title: Rangierschalter nur für die Hafenrandstraße
    place: am BÜ
    key: DB 21
    and_keys: [I⁰]
    at: 3083, 3084, 3094
  RS1.I+II:
    title: Rangierschalter 1 für beide BÜ
    place: am BÜ
    key: DB 21
    and_keys: [I⁰]
    at: 3083, 3086, 3094
  RS2.I+II:
    title: Rangierschalter 2 für beide BÜ
    place: am BÜ
    key: DB 21
    and_keys: [I⁰]
    at: 3083, 3086, 3094
  HET:
    title: Hilfseinschalttaste HETa.I oder HETb.I
    place: am Betonhaus
    position: hut
    key: DB 21
    at: 855, 3009-3010, 3088
  HAT:
    title: Hilfsausschalttaste HATa.I oder HATb.I
    place: am Betonhaus
    position: hut
    key: DB 21
    revokes: true
    at: 855, 3009-3010, 3096-3098
indicators:
  ÜS1b.I:
    type: signal
    title: Überwachungssignal
    place: aus Gleis 150
    article: das
    at: 3041-3044
  ÜS2b.I:
    type: signal
    title: Überwachungssignal
    place: direkt am BÜ, in Richtung Gleis 150
    article: das
    at: 2955, 3071
  ÜL ET1b.I:
    type: lamp
    title: Überwachungslampe
    place: an der ET1b.I
    article: die
    at: 3051
  ÜS2.I+II:
    type: signal
    title: Überwachungssignal
    place: aus Gleis 155/156
    article: das
    at: 3039, 3055-3060
  ÜS1a.I+II:
    type: signal
    title: Überwachungssignal
    place: direkt am BÜ Hafenrandstraße
    article: das
    at: 2961, 3039
  ÜL RS.I:
    type: lamp
    title: Überwachungslampe
    place: am Rangierschalter
    article: die
    at: 3084
  ÜL RS1.I+II:
    type: lamp
    title: Überwachungslampe
    place: am Rangierschalter
    article: die
    at: 3086
  ÜL RS2.I+II:
    type: lamp
    title: Überwachungslampe
    place: am Rangierschalter
    article: die
    at: 3086
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 3100
secured_when:
  - see: {ÜS1b.I: Bü 1}
    at: 3044
  - see: {ÜS2b.I: Bü 1}
    at: 3071
  - see: {ÜS2.I+II: Bü 1}
    at: 3039, 3060
  - see: {ÜS1a.I+II: Bü 1}
    at: 3039, 3066
  - see: {ÜL RS.I: blinkt}
    at: 3084
  - see: {ÜL RS1.I+II: blinkt}
    at: 3086
  - see: {ÜL RS2.I+II: blinkt}
    at: 3086
  - see: {ÜL ET1b.I: blinkt}
    at: 3051-3052
preconditions:
  - before: HAT
    needs: frei
    text: Vor der HAT prüfen, ob der BÜ frei ist
    why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 3099, 3100
items:
  rs-i-schluessel:
    text: Schlüssel steckt im RS.I, die Anlage bleibt eingeschaltet
    close: RS.I nach links gedreht, Schlüssel entnommen
    closed_by: rs-i-aus
    at: 3094
  rs1-schluessel:
    text: Schlüssel steckt im RS1.I+II, die Anlage bleibt eingeschaltet
    close: RS1.I+II nach links gedreht, Schlüssel entnommen
    closed_by: rs1-aus
    at: 3094
  rs2-schluessel:
    text: Schlüssel steckt im RS2.I+II, die Anlage bleibt eingeschaltet
    close: RS2.I+II nach links gedreht, Schlüssel entnommen
    closed_by: rs2-aus
    at: 3094
procedures:
  - id: von-gleis-150
    kind: move
    title: Aus Gleis 150 zum Unterbahnhof
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein. Im Gefälle von Gleis 150 höchstens 15 km/h.
        warn: Der BÜ Waterbergstraße wird nicht eingeschaltet.
        at: 3042, 3046, 296, 629-630
      - id: signal
        observe: ÜS1b.I beobachten
        see: {ÜS1b.I: Bü 1}
        secures: this
        fault: ersatz-et1b
        moving: true
        at: 3044
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        late: zeitueberschreitung
        deadline: 240 s
        deadline_from: ab dem Einschalten
        counted_from: schleife
        finding: t-anzeigedauer
        at: 3019-3025, 3044
  - id: nach-gleis-150
    kind: move
    title: Aus Gleis 176-187 nach Gleis 150
    steps:
      - id: et
        do: Anhalten, ET2b bedienen
        control: ET2b
        warn: Der BÜ Waterbergstraße wird nicht eingeschaltet.
        at: 3069-3070, 3073
      - id: signal
        observe: ÜS2b.I ansehen
        see: {ÜS2b.I: Bü 1}
        secures: this
        fault: einzeln
        how: Zusätzlich blinken die ÜL der drei Tasten.
        at: 3071
      - id: fahrt
        proceed: BÜ befahren
        late: zeitueberschreitung
        deadline: 240 s
        deadline_from: ab dem Einschalten
        counted_from: et
        finding: t-anzeigedauer
        how: Auf der Rampe im Gleis 150 höchstens 15 km/h.
        at: 3019-3025, 3071, 296, 629-630
  - id: von-gleis-155-156
    kind: move
    title: Aus Gleis 155/156 zum Unterbahnhof
    steps:
      - id: et
        do: Vor der Waterbergstraße halten, ET2a.I+II bedienen
        control: ET2a.I+II
        how: Die Taste schaltet beide BÜ ein.
        at: 3057-3059
      - id: signal
        observe: ÜS2.I+II ansehen
        see: {ÜS2.I+II: Bü 1}
        secures: [bue-waterbergstrasse, this]
        fault: beide-unterbahnhof
        how: Gilt für beide BÜ. Zusätzlich blinkt die ÜL der ET2a.I+II.
        at: 3039, 3060
      - id: fahrt
        proceed: BÜ Waterbergstraße und Hafenrandstraße befahren
        passes: [bue-waterbergstrasse, this]
        late: beide-unterbahnhof
        deadline: 240 s
        deadline_from: ab dem Einschalten
        counted_from: et
        finding: t-anzeigedauer
        at: 3019-3025, 3028-3034, 3060
  - id: nach-gleis-155-156
    kind: move
    title: Aus Gleis 176-187 nach Gleis 155/156
    steps:
      - id: et
        do: Vor der Hafenrandstraße halten, ET1a bedienen
        control: ET1a
        how: Die Taste schaltet beide BÜ ein.
        at: 3063-3065, 2961
      - id: signal
        observe: ÜS1a.I+II ansehen
        see: {ÜS1a.I+II: Bü 1}
        secures: [this, bue-waterbergstrasse]
        fault: beide-gleis-155
        how: Gilt für beide BÜ. Zusätzlich blinken die ÜL der drei Tasten.
        at: 3039, 3066
      - id: fahrt
        proceed: BÜ Hafenrandstraße und Waterbergstraße befahren
        passes: [this, bue-waterbergstrasse]
        late: beide-gleis-155
        deadline: 240 s
        deadline_from: ab dem Einschalten
        counted_from: et
        finding: t-anzeigedauer
        at: 3019-3025, 3028-3034, 3066
  - id: anschluss-nach-gleis-150
    kind: move
    title: Aus dem Anschluss nach Gleis 150, nach ET7a
    steps:
      - id: signal
        observe: ÜS2b.I ansehen
        see: {ÜS2b.I: Bü 1}
        secures: this
        fault: einzeln
        how: Eingeschaltet wird am BÜ Südweststraße II mit ET7a. Dieser BÜ folgt verzögert.
        warn: Das Signal gilt nur für die Hafenrandstraße.
        at: 2953-2955, 3075-3078
      - id: fahrt
        proceed: BÜ befahren
        late: zeitueberschreitung
        deadline: 240 s
        deadline_from: ab dem Einschalten
        finding: t-anzeigedauer
        how: Auf der Rampe im Gleis 150 höchstens 15 km/h.
        at: 3019-3025, 3077, 296, 629-630
  - id: anschluss-nach-gleis-155-156
    kind: move
    title: Aus dem Anschluss nach Gleis 155/156, nach ET8b
    steps:
      - id: signal
        observe: ÜS1a.I+II ansehen
        see: {ÜS1a.I+II: Bü 1}
        secures: [this, bue-waterbergstrasse]
        fault: beide-gleis-155
        how: Eingeschaltet wird am BÜ Südweststraße II mit ET8b. Diese beiden BÜ folgen verzögert.
        warn: Das Signal gilt nicht für die Südweststraße II.
        at: 2959-2961, 3080-3082
      - id: fahrt
        proceed: BÜ Hafenrandstraße und Waterbergstraße befahren
        passes: [this, bue-waterbergstrasse]
        late: beide-gleis-155
        deadline: 240 s
        deadline_from: ab dem Einschalten
        finding: t-anzeigedauer
        at: 3019-3025, 3028-3034, 3082
  - id: rangieren-rs-i
    kind: move
    title: Rangieren nur über diesen BÜ (RS.I)
    steps:
      - id: rs
        do: RS.I mit dem Schlüssel nach rechts drehen
        control: RS.I
        opens: rs-i-schluessel
        finding: t-rs-schluessel-hafenrand
        warn: Der BÜ Waterbergstraße wird nicht eingeschaltet.
        at: 3084, 3085
      - id: signal
        observe: ÜL am RS.I ansehen
        see: {ÜL RS.I: blinkt}
        secures: this
        fault: einzeln
        at: 3084
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 3084, 3094
  - id: rangieren-rs1
    kind: move
    title: Rangieren über beide BÜ (RS1.I+II)
    steps:
      - id: rs
        do: RS1.I+II mit dem Schlüssel nach rechts drehen
        control: RS1.I+II
        opens: rs1-schluessel
        finding: t-rs-schluessel-hafenrand
        at: 3086
      - id: signal
        observe: ÜL am RS1.I+II ansehen
        see: {ÜL RS1.I+II: blinkt}
        secures: [this, bue-waterbergstrasse]
        fault: beide
        at: 3086
      - id: fahrt
        proceed: Beide BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        passes: [this, bue-waterbergstrasse]
        at: 3086, 3094
  - id: rangieren-rs2
    kind: move
    title: Rangieren über beide BÜ (RS2.I+II)
    steps:
      - id: rs
        do: RS2.I+II mit dem Schlüssel nach rechts drehen
        control: RS2.I+II
        opens: rs2-schluessel
        finding: t-rs-schluessel-hafenrand
        at: 3086
      - id: signal
        observe: ÜL am RS2.I+II ansehen
        see: {ÜL RS2.I+II: blinkt}
        secures: [this, bue-waterbergstrasse]
        fault: beide
        at: 3086
      - id: fahrt
        proceed: Beide BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        passes: [this, bue-waterbergstrasse]
        at: 3086, 3094
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Aus Gleis 150: Bü 0 nach der Schleife', next: ersatz-et1b}
          - {text: Die Fahrt führt über beide BÜ, next: beide}
          - {text: Nur dieser BÜ ist zu sichern, next: einzeln, usual: true}
        at: 3049, 3088, 3109
  - id: ersatz-et1b
    kind: part
    title: Mit ET1b.I einschalten
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3049, 3111
      - id: et
        do: ET1b.I bedienen
        control: ET1b.I
        at: 3049
      - id: signal
        observe: ÜL der ET1b.I ansehen
        see: {ÜL ET1b.I: blinkt}
        secures: this
        fault: einzeln
        how: Zusätzlich zeigt das ÜS1b.I Bü 1.
        at: 3051-3052
      - id: fahrt
        proceed: BÜ befahren
        late: zeitueberschreitung
        deadline: 240 s
        deadline_from: ab dem Einschalten
        counted_from: et
        finding: t-anzeigedauer
        at: 3019-3025, 3051-3052
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3049, 3112
  - id: einzeln
    kind: part
    title: Nur diesen BÜ sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 3109, 3111
      - id: fall
        choose: Hat die Anlage eingeschaltet?
        options:
          - {text: Lichtzeichen sind dunkel, next: het, usual: true}
          - {text: 'Lichtzeichen sind an, oder nicht zu erkennen', next: posten/posten}
        at: 3088, 3109
  - id: het
    kind: part
    title: Hilfseinschaltung mit HET
    steps:
      - id: het
        do: HET bedienen
        control: HET
        warn: Nach der Hilfseinschaltung erscheint kein Bü 1.
        how: Je nach Gleis HETa.I oder HETb.I.
        at: 3088, 3089
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2116-2121}
        unstaffed: kein-posten
        basis: precaution
        finding: t-het
        at: 3089, 3111
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Die Waterbergstraße braucht ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2116, 3111
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HET hat gewirkt / nicht gewirkt.
        at: 3112
  - id: zeitueberschreitung
    kind: fault
    title: Bü 1 ist wieder erloschen
    steps:
      - id: fall
        choose: Anhalten. Soll der BÜ noch befahren werden?
        how: Die Anlage bleibt eingeschaltet, gibt die Fahrt aber nicht mehr frei.
        options:
          - {text: Mit Posten nur über diesen BÜ, next: sichern, usual: true}
          - {text: Mit Posten über beide BÜ, next: beide}
          - {text: Die Fahrt entfällt, next: frei}
        at: 3102-3107
      - id: sichern
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2116-2121}
        unstaffed: kein-posten
        finding: t-ril-4818
        at: 3105
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Die Waterbergstraße braucht ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        next: melden
        at: 2116, 3111
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3099, 3100
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3096-3098, 3099, 3102-3107
      - id: nachbar
        do: BÜ Waterbergstraße ausschalten
        only_if: BÜ Waterbergstraße mit eingeschaltet wurde
        how: Dafür seine HAT.II am Betonhaus bedienen.
        warn: Vorher prüfen, ob auch dieser BÜ frei von Fahrzeugen ist.
        why: Jeder BÜ hat seine eigene Hilfsausschalttaste. Ohne Fahrt bleiben seine Schranken sonst zu.
        at: 3009-3010, 3096-3107
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die Anlage ist wieder aus / noch an.
        basis: precaution
        finding: t-zeit-melden
        at: 3112
  - id: beide
    kind: part
    title: Beide BÜ durch Posten sichern
    steps:
      - id: richtung
        choose: 'Posten an beiden BÜ: Welcher kommt zuerst?'
        options:
          - {text: 'Waterbergstraße, aus Gleis 155/156', next: beide-unterbahnhof}
          - {text: 'Hafenrandstraße, nach Gleis 155/156', next: beide-gleis-155}
        at: 3055-3064
  - id: beide-unterbahnhof
    kind: part
    title: Posten an beiden BÜ, zum Unterbahnhof
    steps:
      - id: halt-waterberg
        do: Vor dem BÜ Waterbergstraße anhalten
        basis: general
        rule: ril-408-4816
        at: 3109, 3111
      - id: posten-waterberg
        flag: BÜ Waterbergstraße durch Posten sichern
        posten:
          - {count: 2, at: 2088-2093}
        unstaffed: kein-posten
        secures: bue-waterbergstrasse
        finding: t-het
        how: Dunkle Lichtzeichen schaltet die HET.II ein, ohne Bü 1.
        at: 3088-3089, 3105, 3111
      - id: posten-hafenrand
        flag: Auch BÜ Hafenrandstraße durch Posten sichern
        posten:
          - {count: 1, at: 2116-2121}
        unstaffed: kein-posten
        secures: this
        finding: t-beide-zugleich
        how: Dunkle Lichtzeichen schaltet die HETa.I oder HETb.I ein, ohne Bü 1.
        basis: precaution
        warn: Erst fahren, wenn beide BÜ gesichert sind.
        at: 3088-3089, 3105, 3111
      - id: fahrt
        proceed: BÜ Waterbergstraße und Hafenrandstraße befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        passes: [bue-waterbergstrasse, this]
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        how: 'Entfällt die Fahrt, bleiben eingeschaltete BÜ zu: an jedem prüfen, ob er frei ist, dann dort die HAT bedienen.'
        contact: fdl-if
        at: 2088, 2116, 3111, 3096-3106
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3112
  - id: beide-gleis-155
    kind: part
    title: Posten an beiden BÜ, nach Gleis 155/156
    steps:
      - id: halt-hafenrand
        do: Vor dem BÜ Hafenrandstraße anhalten
        basis: general
        rule: ril-408-4816
        at: 3109, 3111
      - id: posten-hafenrand
        flag: BÜ Hafenrandstraße durch Posten sichern
        posten:
          - {count: 1, at: 2116-2121}
        unstaffed: kein-posten
        secures: this
        finding: t-het
        how: Dunkle Lichtzeichen schaltet die HETa.I oder HETb.I ein, ohne Bü 1.
        at: 3088-3089, 3105, 3111
      - id: posten-waterberg
        flag: Auch BÜ Waterbergstraße durch Posten sichern
        posten:
          - {count: 2, at: 2088-2093}
        unstaffed: kein-posten
        secures: bue-waterbergstrasse
        finding: t-beide-zugleich
        how: Dunkle Lichtzeichen schaltet die HET.II ein, ohne Bü 1.
        basis: precaution
        warn: Erst fahren, wenn beide BÜ gesichert sind.
        at: 3088-3089, 3105, 3111
      - id: fahrt
        proceed: BÜ Hafenrandstraße und Waterbergstraße befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        passes: [this, bue-waterbergstrasse]
        next: melden
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        how: 'Entfällt die Fahrt, bleiben eingeschaltete BÜ zu: an jedem prüfen, ob er frei ist, dann dort die HAT bedienen.'
        contact: fdl-if
        at: 2088, 2116, 3111, 3096-3106
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3112
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2116-2121}
        unstaffed: kein-posten
        at: 3111
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Die Waterbergstraße braucht ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 3111
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2116, 3111
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 3112
  - id: schaltet-nicht-aus
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        how: Steckt der Schlüssel noch im Rangierschalter, bleibt die Anlage planmäßig eingeschaltet.
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3094, 3099, 3100
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3094, 3099, 3100
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3094, 3099, 3100
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 3096-3098, 3099, 3110
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die HAT hat gewirkt / nicht gewirkt.
        at: 3112
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit RS.I, next: rs-i-aus}
          - {text: Mit RS1.I+II, next: rs1-aus}
          - {text: Mit RS2.I+II, next: rs2-aus}
        at: 3094, 3096-3098
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die HAT noch nicht bedienen.
        at: 3099, 3100
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die HAT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 3099, 3100
      - id: aus
        do: HAT bedienen
        control: HAT
        how: Je nach Gleis HATa.I oder HATb.I.
        at: 3096-3098, 3099
      - id: nachbar
        do: BÜ Waterbergstraße ausschalten
        only_if: BÜ Waterbergstraße mit eingeschaltet wurde
        how: Dafür seine HAT.II am Betonhaus bedienen.
        warn: Vorher prüfen, ob auch dieser BÜ frei von Fahrzeugen ist.
        why: Jeder BÜ hat seine eigene Hilfsausschalttaste. Ohne Fahrt bleiben seine Schranken sonst zu.
        at: 3009-3010, 3096-3107
  - id: rs-i-aus
    kind: close
    title: RS.I ausschalten
    steps:
      - id: rs
        do: RS.I nach links drehen, Schlüssel entnehmen
        control: RS.I
        revokes: true
        closes: rs-i-schluessel
        warn: Damit endet die Sicherung.
        finding: t-rs-schluessel-hafenrand
        at: 3084, 3094
  - id: rs1-aus
    kind: close
    title: RS1.I+II ausschalten
    steps:
      - id: rs
        do: RS1.I+II nach links drehen, Schlüssel entnehmen
        control: RS1.I+II
        revokes: true
        closes: rs1-schluessel
        warn: Damit endet die Sicherung.
        finding: t-rs-schluessel-hafenrand
        at: 3086, 3094
  - id: rs2-aus
    kind: close
    title: RS2.I+II ausschalten
    steps:
      - id: rs
        do: RS2.I+II nach links drehen, Schlüssel entnehmen
        control: RS2.I+II
        revokes: true
        closes: rs2-schluessel
        warn: Damit endet die Sicherung.
        finding: t-rs-schluessel-hafenrand
        at: 3086, 3094

name: BÜ 1331
kind: crossing
aliases: [Querungshilfe, Zufahrt Fa. Tiedemann]
district: Ellerholzdamm
place: Zufahrt Fa. Tiedemann
track: Zuführungsgleis Ellerholzdamm
at: 1941, 1955-1956, 3959-3960
passages: 1955-1956, 3959-3981
report_to: [ww-hsw, netzko]
facts:
  - label: Sicherung
    value: immer durch Posten, gezogen wie geschoben. Die Querungshilfe unterstützt nur
    securing: posten
    at: 1955-1956, 3962-3964
  - label: Ausschaltung
    topic: other
    value: nur von Hand mit der AT
    at: 3965-3966, 3972-3973
controls:
  ET:
    title: Einschalttaste
    place: im Bedienkasten vor dem BÜ
    key: nicht angegeben
    position: before
    at: 3966-3969
  AT:
    title: Ausschalttaste
    place: im Bedienkasten
    key: nicht angegeben
    position: both
    revokes: true
    at: 3966-3967, 3972-3973
indicators:
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    place: im Bedienkasten
    position: both
    at: 3966-3970
items:
  eingeschaltet:
    text: Querungshilfe am BÜ 1331 ist noch eingeschaltet
    close: Mit der AT ausgeschaltet
    closed_by: ausschalten
    at: 3965-3966, 3972-3974
findings:
  - id: bue-1331-luecken
    kind: gap
    text: Für die Querungshilfe fehlen der Schlüssel von ET und AT, die Farbe der ÜL und die Rücknahme ohne Fahrt.
    readings:
      - text: Beschrieben sind nur Bedienkästen und die Ausschaltung nach der Fahrt.
        at: 3965-3974
    follows: Die Karte nennt den Schlüssel als nicht angegeben und lässt bei einem Abbruch mit der AT ausschalten.
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: et
        do: ET bedienen
        control: ET
        opens: eingeschaltet
        how: Sie unterstützt nur den Posten.
        at: 3969, 3962-3964
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: leuchtet}
        warn: Nicht gesichert! Der Posten bleibt nötig.
        why: Die ÜL zeigt nur das Rotlicht an der Firmenausfahrt an.
        fault: stoerung
        at: 3963-3964, 3969-3970, 3976-3977
      - id: posten
        flag: BÜ 1331 durch Posten sichern
        unstaffed: halt
        at: 1955-1956, 3963-3964
      - id: fahrt
        proceed: BÜ 1331 befahren
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz über den BÜ, mit zulässiger Geschwindigkeit räumen.
        next: at
        at: 1144-1146, 3963-3964
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3963-3964
      - id: ruecknahme
        do: AT auf der eigenen Seite bedienen
        control: AT
        why: Die Querungshilfe schaltet nie von selbst aus.
        closes: eingeschaltet
        basis: precaution
        finding: bue-1331-luecken
        next: aus
        at: 3965-3967, 3972-3974
      - id: at
        do: AT hinter dem BÜ bedienen
        control: AT
        why: Die Querungshilfe schaltet nie von selbst aus.
        closes: eingeschaltet
        how: Erst wenn der BÜ frei ist.
        at: 3965-3966, 3972-3974
      - id: aus
        observe: ÜL ansehen
        see: {ÜL: dunkel}
        fault: schaltet-nicht-aus
        at: 3973-3977
  - id: stoerung
    kind: fault
    title: ÜL leuchtet nicht
    steps:
      - id: posten
        flag: BÜ 1331 durch Posten sichern
        unstaffed: halt
        at: 1955-1956, 3963-3964
      - id: fahrt
        proceed: BÜ 1331 befahren
        max_speed: 5 km/h
        how: Ist das erste Fahrzeug ganz über den BÜ, mit zulässiger Geschwindigkeit räumen.
        next: at
        at: 1144-1146, 3963-3964
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: ww-hsw
        at: 3963-3964
      - id: ruecknahme
        do: AT auf der eigenen Seite bedienen
        control: AT
        why: Die Querungshilfe schaltet nie von selbst aus.
        closes: eingeschaltet
        basis: precaution
        finding: bue-1331-luecken
        next: melden
        at: 3965-3967, 3972-3974
      - id: at
        do: AT hinter dem BÜ bedienen
        control: AT
        why: Die Querungshilfe schaltet nie von selbst aus.
        closes: eingeschaltet
        how: Erst wenn der BÜ frei ist.
        at: 3965-3966, 3972-3974
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3976-3980
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: at
        do: AT bedienen
        control: AT
        why: Die Querungshilfe schaltet nie von selbst aus.
        closes: eingeschaltet
        basis: precaution
        finding: bue-1331-luecken
        at: 3965-3966, 3972-3974
      - id: aus
        observe: ÜL ansehen
        see: {ÜL: dunkel}
        fault: schaltet-nicht-aus
        at: 3973-3977
  - id: ausschalten
    kind: close
    title: Querungshilfe ausschalten
    steps:
      - id: at
        do: AT hinter dem BÜ bedienen
        control: AT
        why: Die Querungshilfe schaltet nie von selbst aus.
        closes: eingeschaltet
        how: Erst wenn der BÜ frei ist.
        at: 3965-3966, 3972-3974
      - id: aus
        observe: ÜL ansehen
        see: {ÜL: dunkel}
        fault: schaltet-nicht-aus
        at: 3973-3977
  - id: schaltet-nicht-aus
    kind: fault
    title: ÜL erlischt nicht
    steps:
      - id: melden
        call: Störung melden
        contact: ww-hsw
        substitute: netzko
        at: 3976-3980

name: BÜ Nordenhamer Straße
kind: crossing
aliases: ['km 1,068']
district: Delmenhorst
place: Nordenhamer Straße
track: Strecke Delmenhorst – Harpstedt
km: -1,068
at: 454, 502-503
passages: 502-508
facts:
  - label: Sicherung
    value: Lichtzeichen mit Vollschranken, Einschaltung von Hand
    securing: barriers
    at: 454, 503-506
  - label: Bauart
    value: EBÜT-vB-LzHH-ET, Siemens
    topic: other
    at: 454, 480-481
controls:
  ET:
    title: Einschalttaste
    key: DB 21
    at: 399-400, 454, 505-506
  HET:
    title: Hilfseinschalttaste
    key: Anlagenschlüssel klein
    and_keys: [DB 21, Vierkant]
    how: Welcher dieser Schlüssel passt, ist nicht angegeben.
    at: 419-421, 436-437
  HAT:
    title: Hilfsausschalttaste
    key: Anlagenschlüssel klein
    and_keys: [DB 21, Vierkant]
    revokes: true
    how: Welcher dieser Schlüssel passt, ist nicht angegeben.
    at: 419-421, 436-437
indicators:
  ÜS:
    type: signal
    article: das
    title: Überwachungssignal
    at: 381-386
  Signale:
    type: state
    article: plural
    title: Signale für die Weiterfahrt
    at: 506-507
  BÜ:
    type: state
    article: der
    title: Bahnübergang
    at: 420-424
  Überwachungslampe:
    type: lamp
    article: die
    title: Überwachungslampe
    place: an der ET
    at: 400-402, 410-412
secured_when:
  - see:
      ÜS: blinkt weiß
    at: 381-386
  - see:
      Überwachungslampe: leuchtet
    at: 400-402, 410-412
items:
  het:
    text: Anlage ist mit der HET eingeschaltet
    close: Mit der HAT ausgeschaltet
    closed_by: het-aus
    at: 420-424
procedures:
  - id: richtung-delmenhorst
    kind: move
    title: Richtung Delmenhorst
    steps:
      - id: halt
        do: Vor Signal T 512 halten
        at: 504-505
      - id: signale
        observe: Stellung der Signale prüfen
        see:
          Signale: erlauben die Weiterfahrt
        sets: fahrt-erlaubt
        wait: Erst einschalten, wenn die Signale die Weiterfahrt erlauben.
        'yes': Weiterfahrt erlaubt
        'no': Noch nicht erlaubt
        wait_for: equipment
        at: 506-507
      - id: et
        do: ET bedienen
        control: ET
        requires: fahrt-erlaubt
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 505-506, 399-400, 406-407
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        divert: ues
        next: fahrt
        'no': Dunkel oder keine Lampe
        finding: nordenhamer-anzeige
        at: 400-402
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        fault: stoerung
        'no': Dunkel oder kein ÜS
        at: 400-402, 381-386
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        check: 'Vorsorglich: Gefahrenraum zwischen den Schranken frei?'
        how: Die Anlage schaltet beim Befahren selbst aus.
        at: 400-405, 508
  - id: richtung-harpstedt
    kind: move
    title: Richtung Harpstedt
    steps:
      - id: halt
        do: Vor Tafel „Halt für Zug- und Rangierfahrten“ halten
        at: 504-505
      - id: signale
        observe: Stellung der Signale prüfen
        see:
          Signale: erlauben die Weiterfahrt
        sets: fahrt-erlaubt
        wait: Erst einschalten, wenn die Signale die Weiterfahrt erlauben.
        'yes': Weiterfahrt erlaubt
        'no': Noch nicht erlaubt
        wait_for: equipment
        at: 506-507
      - id: et
        do: ET bedienen
        control: ET
        requires: fahrt-erlaubt
        warn: Ein zweites Mal frühestens nach 4 Minuten.
        at: 505-506, 399-400, 406-407
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        divert: ues
        next: fahrt
        'no': Dunkel oder keine Lampe
        finding: nordenhamer-anzeige
        at: 400-402
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        fault: stoerung
        'no': Dunkel oder kein ÜS
        at: 400-402, 381-386
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: zu-spaet
        check: 'Vorsorglich: Gefahrenraum zwischen den Schranken frei?'
        how: Die Anlage schaltet beim Befahren selbst aus.
        at: 400-405, 508
  - id: abbruch
    kind: cancel
    title: Eingeschaltet, aber keine Fahrt
    steps:
      - id: warten
        stop: Stehen bleiben, die Anlage schaltet selbst aus
        why: Das dauert etwa 2 ½ Minuten. Vor der Abfahrt die ET neu bedienen, frühestens 4 Minuten nach dem letzten Einschalten.
        contact: zugleiter
        finding: abbruch
        basis: precaution
        at: 392-394, 403-407
  - id: het-aus
    kind: close
    title: Nach HET wieder ausschalten
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        at: 420-424
  - id: zu-spaet
    kind: part
    title: 'Abfahrt verzögert: neu einschalten'
    steps:
      - id: signale
        observe: Stellung der Signale prüfen
        see:
          Signale: erlauben die Weiterfahrt
        sets: fahrt-erlaubt
        wait: Erst einschalten, wenn die Signale die Weiterfahrt erlauben.
        'yes': Weiterfahrt erlaubt
        'no': Noch nicht erlaubt
        wait_for: equipment
        at: 506-507
      - id: et
        do: ET erneut bedienen
        control: ET
        not_before: 4 min
        since: seit dem vorherigen Einschalten
        why: Nach 2 Minuten gilt die Einschaltung nicht mehr für die Abfahrt.
        requires: fahrt-erlaubt
        at: 403-407
      - id: lampe
        observe: Überwachungslampe an der ET ansehen
        see:
          Überwachungslampe: leuchtet
        secures: this
        divert: ues
        next: fahrt
        'no': Dunkel oder keine Lampe
        finding: nordenhamer-anzeige
        at: 400-402
      - id: ues
        observe: ÜS ansehen
        see:
          ÜS: blinkt weiß
        secures: this
        fault: stoerung
        'no': Dunkel oder kein ÜS
        at: 400-402, 381-386
      - id: fahrt
        proceed: BÜ befahren
        deadline: 2 min
        deadline_from: ab dem Einschalten bis zum Ausschaltkontakt oder zur isolierten Schiene
        counted_from: et
        late: halt
        check: 'Vorsorglich: Gefahrenraum zwischen den Schranken frei?'
        how: Die Anlage schaltet beim Befahren selbst aus.
        next: end
        at: 400-405, 508
      - id: halt
        stop: Nicht abfahren
        why: Die 2 Minuten sind wieder um. Neu einschalten, frühestens 4 Minuten nach dem letzten Mal.
        contact: zugleiter
        at: 403-407
  - id: stoerung
    kind: fault
    title: Keine Anzeige nach dem Einschalten
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: stoerung-halt
        at: 441
      - id: signale
        observe: Stellung der Signale prüfen
        see:
          Signale: erlauben die Weiterfahrt
        sets: fahrt-erlaubt
        wait: Erst einschalten, wenn die Signale die Weiterfahrt erlauben.
        'yes': Weiterfahrt erlaubt
        'no': Noch nicht erlaubt
        wait_for: equipment
        at: 506-507
      - id: het
        do: HET bedienen
        control: HET
        opens: het
        warn: Das allein ist kein Nachweis der Sicherung.
        finding: het-ort
        requires: fahrt-erlaubt
        at: 420-421
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: precaution
        finding: stoerung-fv-ne
        at: 441
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum zwischen den Schranken frei?
        next: frei
        basis: precaution
        finding: stoerung-halt
        at: 441
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: stoerung-halt
        next: frei-2
        at: 441
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: aus
        do: HAT bedienen
        control: HAT
        closes: het
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443
  - id: bleibt-an
    kind: fault
    title: Anlage schaltet nicht aus
    steps:
      - id: frei
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        divert: raeumen
        next: aus
        at: 420-424
      - id: raeumen
        do: BÜ ganz räumen
        basis: precaution
        finding: hat-bue-frei
        at: 420-424
      - id: frei-2
        observe: Prüfen, ob der BÜ frei ist
        see:
          BÜ: frei
        sets: frei
        wait: Erst ausschalten, wenn auch kein anderes Fahrzeug mehr darauf steht.
        basis: precaution
        finding: hat-bue-frei
        'yes': BÜ ist frei
        'no': BÜ ist nicht frei
        wait_for: other_move
        at: 420-424
      - id: aus
        do: HAT bedienen
        control: HAT
        at: 420-424
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        who: Zugführer
        why: Der Zugleiter ruft den Entstörungsdienst.
        at: 442-443

name: BÜ Asternstraße
kind: crossing
aliases: [Schrankenanlage Asternstraße, 'km 1,48']
district: Delmenhorst
place: Asternstraße
track: Strecke Delmenhorst – Harpstedt
km: 1,48
at: 497-499
passages: 498-501
facts:
  - label: Sicherung
    value: Schranken, von Hand bedient
    securing: barriers
    at: 499-500
  - label: Schlüssel
    value: für die Winden, im Schlüsselkasten
    topic: keys
    at: 500-501
restrictions:
  - kind: hazard
    topic: crossing
    text: Die Schranken schließen nicht von selbst
    finding: asternstrasse-lage
    at: 500
controls:
  Winden:
    title: Schrankenwinden
    key: Schlüssel der Winden
    at: 500-501
keys:
  Schlüssel der Winden:
    kept: im Schlüsselkasten
    at: 500-501
indicators:
  Schranken:
    type: state
    article: plural
    title: Schranken
    at: 499-500
secured_when:
  - see:
      Schranken: geschlossen
    at: 499-501
items:
  schranken:
    text: Schranken geschlossen, Schlüssel entnommen
    close: Schranken offen, Winden verschlossen, Schlüssel im Kasten
    closed_by: oeffnen
    at: 500-501
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren, beide Richtungen
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: asternstrasse-ablauf
        at: 500
      - id: winden
        do: Winden aufschließen
        control: Winden
        how: Die Schlüssel liegen im Schlüsselkasten.
        opens: schranken
        at: 500-501
      - id: schliessen
        do: Schranken von Hand schließen
        at: 499-500
      - id: zu
        observe: Schranken ansehen
        see:
          Schranken: geschlossen
        secures: this
        fault: stoerung
        basis: precaution
        finding: asternstrasse-ablauf
        'yes': Schranken sind geschlossen
        'no': Schranken sind nicht geschlossen
        at: 499-501
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum zwischen den Schranken frei?
        next: oeffnen
        basis: precaution
        finding: asternstrasse-ablauf
        at: 499-501
  - id: abbruch
    kind: cancel
    title: Schranken zu, aber keine Fahrt
    steps:
      - id: stehen
        do: Fahrt vor dem BÜ stehen lassen
        next: oeffnen
        basis: precaution
        finding: asternstrasse-ablauf
        at: 500
  - id: oeffnen
    kind: close
    title: Schranken wieder öffnen
    steps:
      - id: auf
        do: Schranken öffnen, sobald der BÜ geräumt ist
        revokes: true
        basis: precaution
        finding: asternstrasse-ablauf
        at: 500-501
      - id: schluessel
        do: Winden verschließen, Schlüssel zurücklegen
        control: Winden
        closes: schranken
        basis: precaution
        finding: asternstrasse-ablauf
        at: 500-501
  - id: stoerung
    kind: fault
    title: Schranken schließen nicht
    steps:
      - id: anhalten
        do: Vor dem BÜ anhalten
        basis: precaution
        finding: asternstrasse-ablauf
        at: 500
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        basis: general
        rule: ebo-11
        at: 499-501
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        next: melden
        basis: precaution
        finding: asternstrasse-ablauf
        at: 499-501
      - id: halt
        stop: Stehen bleiben, Zugleiter fragen
        why: Ohne Posten ist der BÜ nicht gesichert.
        contact: zugleiter
        basis: precaution
        finding: asternstrasse-ablauf
        at: 499-501
      - id: melden
        call: Störung dem Zugleiter melden
        contact: zugleiter
        basis: precaution
        finding: asternstrasse-ablauf
        at: 441-443

# yaml-language-server: $schema=schema/card.schema.json
# Frei erfunden. Der Name dieser Datei ist die Kennung der Anlage.
name: BÜ 1
kind: crossing
aliases: [Beispielstraße]
place: Beispielstraße
km: 0,400
at: 13
passages: 12-20
facts:
  - label: Sicherung
    value: Lichtzeichen
    securing: lights
    at: 13
# Was bedient wird. "revokes" heißt: Danach ist der BÜ nicht mehr gesichert.
controls:
  ET:
    title: Einschalttaste
    place: am Mast vor dem BÜ
    key: Vierkant
    at: 13-15
  AT:
    title: Ausschalttaste
    place: am Mast vor dem BÜ
    key: Vierkant
    revokes: true
    at: 13-15
# Was angesehen wird.
indicators:
  ÜL:
    type: lamp
    article: die
    title: Überwachungslampe
    at: 16-17
# Nur dieses Bild oder ein Posten erlaubt ein "proceed".
secured_when:
  - see: {ÜL: blinkt weiß}
    at: 16-17
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
      - id: et
        do: ET bedienen
        control: ET
        at: 16
      - id: uel
        observe: ÜL ansehen
        see: {ÜL: blinkt weiß}
        within: 30 s
        secures: this
        fault: stoerung
        at: 16-17
      - id: fahrt
        proceed: BÜ befahren
        check: Gefahrenraum frei?
        at: 16-17
  - id: stoerung
    kind: fault
    title: ÜL bleibt dunkel
    steps:
      - id: at
        do: AT bedienen
        control: AT
        at: 18
      - id: posten
        flag: BÜ durch Posten sichern
        unstaffed: halt
        at: 18-19
      - id: fahrt
        proceed: BÜ befahren
        next: melden
        at: 18-19
      - id: halt
        stop: BÜ nicht befahren
        why: Ohne Posten ist er nicht gesichert.
        at: 19
      - id: melden
        call: Störung melden
        contact: leitstelle
        at: 7, 19
  - id: absagen
    kind: cancel
    title: Fahrt entfällt
    steps:
      - id: at
        do: AT bedienen
        control: AT
        at: 19-20

format: 2
name: Hamburg Süd
operator: Hamburg Port Authority AöR
zone: Europe/Berlin
state: HH
origin: model-transcribed
review_by: 2027-12-25
document:
  title: Angaben zu den örtlichen Zusätzen, Bft Hamburg Süd
  date: 2023-12-10
  file: hamburg-sued.txt
  sha256: 4d981c86862ae605e15e7be7f626d00f9f23263ef0291d84c389f7431d10229f
general_rules:
  ril-408-4816:
    values: [Schrittgeschwindigkeit, "3,0 m"]
    name: Ril 408.4816 Abschnitt 1
    edition: Ausgabe vom 12.12.2021
    note: Nur der erste Teil lag vor, in einer nicht amtlichen Wiedergabe. Die Ausgabe vom 15.12.2024 wurde nicht eingesehen.
  ebo-11:
    name: EBO § 11
    edition: Stand nicht angegeben
  dguv-214-089:
    name: DGUV Information 214-089, Abschnitt 5.5.1
    edition: Stand nicht angegeben
    note: Empfehlung der Unfallversicherung. Nur der Anfang des Abschnitts lag vor, in einer Wiedergabe.
  ril-301:
    name: Ril 301 (Signalbuch)
    edition: Aktualisierung 11
    note: Nach einer nicht amtlichen Abschrift.
contacts:
  fdl-hsf:
    name: Fdl Hsf
    role: Fahrdienstleiter im Stellwerk Hsf, BözM für die Peute
    phones: [040/42 8 47-45 38, 01 51/27 78 53 34]
    radio:
      channel: C 33 (Tonruf 1)
      districts: {Peute: H 43}
    note: Auf der Peute nur über den Rangierfunk sprechen. Das Mobiltelefon ist nur bei Ausfall des Festnetzes an. Ersatzeinwahl 040/59 3 69 statt 040/42 8 47. GSM-R 01835 852-4538, ohne Notruf.
    at: 686-696, 715-724, 800, 830-831, 1307, 4523-4524
  ww-hsw:
    name: Ww Hsw
    role: Weichenwärter im Stellwerk Hsw, BözM für Roß
    phones: [040/42 8 47-45 40, 01 51/27 78 53 33]
    radio:
      districts: {Roß: H 31}
    note: Außerhalb von Roß ist kein Funkkanal angegeben. Das Mobiltelefon ist nur bei Ausfall des Festnetzes an. Ersatzeinwahl 040/59 3 69 statt 040/42 8 47.
    at: 686-696, 801, 838-839
  netzko:
    name: Netzkoordinator
    role: Nimmt Störungen am BÜ an, wenn das Stellwerk nicht besetzt ist
    phones: [040/42 8 47-34 76]
    note: Auch bei Störungen an Wasser, Strom und Gas. GSM-R 01835 852-3476.
    at: 718, 732-734, 2474, 3115
report_to: [fdl-hsf, netzko]
districts:
  - name: Peute
    report_to: [fdl-hsf, netzko]
    emergency: [fdl-hsf, ww-hsw]
    at: 796-807, 3281-3284
  - name: Worthdamm
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 1199-1200, 3112-3115
  - name: Spreehafen
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 1215-1218, 2228-2229
  - name: Ellerholzdamm
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 1188, 3531-3534
  - name: Reiherdamm
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 1189-1190, 3752-3755
  - name: Roeloffsufer
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 1191-1198, 3831-3834
  - name: Roß
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 796-807, 3912-3915
  - name: Roeloffsufer und Roß
    report_to: [ww-hsw, netzko]
    emergency: [ww-hsw, fdl-hsf]
    at: 796-807, 1195-1198, 3912-3915
rules:
  - kind: ban
    topic: conduct
    before_trip: true
    text: Außerhalb der Hauptgleise nie ohne Ortskenntnis oder ortskundige Begleitung fahren. Ausgenommen ist kurzes Umsetzen des Tfz eines Zuges.
    at: 892-894
  - kind: duty
    topic: radio
    text: Mit Rangier-Tfz gegenüber dem Stellwerk die zugeteilte Buchungsnummer nennen.
    at: 862-863
  - kind: duty
    topic: vehicles
    before_trip: true
    text: Freie Schraubenkupplungen einhängen, außer beim Abstoßen, Ablaufen oder Beidrücken. Sie beschädigen sonst BÜ und Hochwasserschutz.
    at: 864-869
  - kind: duty
    topic: consent
    before_trip: true
    text: Ist die Rangierfahrt länger als 570 m, dies dem Fdl Hsf sagen.
    at: 879-880
  - kind: duty
    topic: consent
    before_trip: true
    text: Gehobene Stromabnehmer in der Rangiervereinbarung dem Ww nennen, auch bei einzelnem Tfz.
    at: 889-891
  - kind: duty
    topic: crossing
    text: Zwischen Signal Bü 2 und BÜ gehalten oder langsamer als 20 km/h gefahren? Dann muss der Tf den BÜ sichern.
    finding: bue-2-standorte
    at: 1116-1118
  - kind: duty
    topic: crossing
    text: Die Regel zu Bü 2 entfällt, wenn ein Überwachungssignalwiederholer direkt am BÜ bis zur Vorbeifahrt Bü 1 zeigt. So fahren, dass der Halt vor dem BÜ gelingt, falls er erlischt.
    at: 1119-1124
  - kind: speed
    topic: signal
    text: 'Lf 2 oder Lf 7 mit dem Schild „SIG“: Die Geschwindigkeit gilt, bis Sh 1 am nächsten gültigen Lichtsperrsignal sicher erkannt ist.'
    at: 1291-1294
  - kind: ban
    topic: conduct
    text: Kein Fahrrad im Gleisbereich, auch nicht auf Verkehrs- und Rangiererwegen.
    at: 1415-1416
  - kind: duty
    topic: conduct
    text: Unbenutzte Hemmschuhe gehören auf den Hemmschuhstein oder den Platz des EVU.
    at: 422-423
  - kind: info
    topic: radio
    text: Weiße Tafeln mit blauer Kanalangabe zeigen den Wechsel des Rangierfunkkanals. Hof/Hsw am BÜ 501a, Hsf/Hsw auf der Linie von Ls 201W zu Ls 295W.
    finding: funkverzeichnis
    at: 726-731
posten:
  - text: Vor dem BÜ halten.
    basis: general
    rule: ril-408-4816
    at: 1874-1875, 2460-2461
  - text: Das Rangierpersonal stellt den Posten.
    at: 1874-1875
  - text: Warnweste tragen, gut sichtbar am Straßenrand stehen.
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: In Höhe der Andreaskreuze, mindestens 3,0 m von der Gleismitte.
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: Entscheiden, welche Richtung zuerst hält.
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: Die Straße erst betreten, wenn die Lücke reicht oder der Verkehr steht.
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: 'Erst „Anhalten“: ein Arm senkrecht hoch.'
    arm: up
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: 'Dann „Halt“: ein Arm oder beide seitlich.'
    arm: out
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: Zeichen mit der rot-weißen Fahne geben, falls vorhanden.
    light: day
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: Zeichen mit roter Handlampe geben, ebenso bei schlechter Sicht.
    light: dark
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: 'Steht das erste Straßenfahrzeug: zum Warten auffordern, erst dann zur nächsten Richtung.'
    basis: general
    rule: dguv-214-089
    at: 1874-1875
  - text: 'Sichert der Rangierbegleiter: Zp 1 geben, Schrittgeschwindigkeit.'
    basis: general
    rule: ril-408-4816
    at: 1874-1875
  - text: Den Verkehr anhalten, mindestens bis das erste Schienenfahrzeug etwa die Straßenmitte erreicht.
    basis: general
    rule: ebo-11
    at: 1874-1875
emergency:
  steps:
    - text: Gefährdete Fahrten anhalten, die Gefahr selbst abwehren.
      at: 325-327, 870-872
    - text: Zum Melden zuerst den Funk nutzen. Peute H 43, Roß H 31, Fdl Hsf auch Zugfunk C 33 mit Tonruf 1.
      basis: precaution
      finding: notruf-weg
      at: 720-724, 830-839, 1307
    - text: Sofort dem zuständigen Fdl oder Ww melden. Er alarmiert die Notfallmeldestelle, die Hilfe ruft.
      at: 327-330, 805-808, 870-873
    - text: Über GSM-R gibt es hier keinen Notruf und keinen Gruppenruf.
      at: 714-717
    - text: Nichts verändern, Fahrzeuge stehen lassen und vor Ort bleiben, bis der Notfallmanager zustimmt. Verletzte versorgen und retten geht vor.
      at: 809-812, 874-878
    - text: Nach einem gefährlichen Ereignis ruht im Ortsstellbereich jede Fahrt, bis der Notfallmanager ihn freigibt.
      at: 813-814
  contacts: [fdl-hsf, ww-hsw]
  at_once:
    - text: Gefährdete Fahrten anhalten
      at: 325-327
    - text: Funk H 43
      how: Fdl Hsf
      districts: [Peute]
      at: 800-807, 830-831, 4523-4524
    - text: Funk H 31
      how: Ww Hsw
      districts: [Roß]
      at: 800-807, 817-819, 838-839
    - text: Sofort dem Fdl oder Ww melden
      how: 'Fdl Hsf: Funk C 33, Tonruf 1'
      districts: [Allgemein, Ein- und Ausfahrgruppe, Vorbahnhof, Richtungsgruppe, O'Swaldkai und Saalehafen, Windhukkai, Kamerunweg]
      at: 325-328, 720-724, 1307
    - text: Sofort dem Ww Hsw melden
      how: 'Ersatzweise Fdl Hsf: Funk C 33, Tonruf 1'
      districts: [Worthdamm, Spreehafen, Ellerholzdamm, Reiherdamm, Roeloffsufer, Roeloffsufer und Roß]
      at: 325-328, 720-724, 870-872, 1188-1199, 1215-1216
  events:
    - kind: run_through
      steps:
        - text: Anhalten, Weiche nicht weiter befahren
          basis: precaution
          finding: netz-aufgefahren
          at: 1370-1374
        - text: Umgehend dem Fdl oder Ww melden
          at: 805-807, 870-872
        - text: Ob sie befahrbar ist, beurteilt eine Fachkraft der HPA
          how: LST oder Fahrbahn
          at: 1370-1374

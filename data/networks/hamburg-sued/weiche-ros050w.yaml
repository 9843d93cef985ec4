name: Weiche ROS050W
kind: switch
aliases: [ROS050, W 50, Weiche zum Ladegleis]
district: Roß
place: Ortsstellbereich Roß, Zugang zum Ladegleis ROS775
at: 2168-2170, 4238-4243
passages: 2168-2170, 4237-4306
report_to: [ww-hsw]
facts:
  - label: Schlüssel
    topic: keys
    value: für die Weiche ROS050W beim Ww Hsw anmelden und am Stw Hsw abholen
    at: 4242-4244, 4261-4263, 4274-4275
  - label: Grundstellung
    topic: normal_position
    value: zur Fahrt nach links, verschlossen
    normal_position: links
    at: 2168-2170, 4242-4243
  - label: Bauart
    topic: other
    value: mechanisch ortsgestellt, Schlüsselabhängigkeit zur Gleissperre
    at: 2098, 2168-2170
neighbours:
  - card: gleissperre-ros775
    where: im Ladegleis
    at: 4247-4249
  - card: gleis-ros775
    where: hinter der Weiche
    at: 4276-4277
controls:
  Riegelschloss:
    title: gekuppeltes Riegelschloss
    place: an der Weiche ROS050W
    key: Schlüssel ROS050W
    at: 4242-4244
  Kupplungsschieber:
    title: Schieber des Riegelschlosses
    place: an der Weiche ROS050W
    key: keiner
    at: 4298-4300
  Schloss der Gleissperre:
    title: einfaches Riegelschloss
    place: an der Gleissperre im Ladegleis
    key: Schlüssel der Gleissperre
    at: 4247-4249, 4299-4302
keys:
  Schlüssel ROS050W:
    kept: beim Ww Hsw
    at: 4242-4244, 4274-4275
  Schlüssel der Gleissperre:
    kept: im Riegelschloss der Weiche ROS050W
    captive: true
    at: 4247-4249, 4298-4302
indicators:
  Weiche:
    type: state
    article: die
    title: Weiche ROS050W
    at: 4276-4277
  Gleissperre:
    type: state
    article: die
    title: Gleissperre im Ladegleis
    at: 4247-4248
secured_when:
  - see: {Weiche: liegt zum Ladegleis}
    at: 4276-4278, 4283-4284
items:
  schluessel:
    text: Schlüssel der Weiche ROS050W ist ausgeliehen
    close: Schlüssel am Stw Hsw zurückgegeben
    closed_by: schluessel-zurueck
    at: 4267-4269, 4291
  weiche:
    text: Weiche ROS050W ist aufgeschlossen
    close: Weiche nach links gestellt und verschlossen
    closed_by: grundstellung
    at: 4279-4281, 4288-4290
  gleissperre:
    text: Gleissperre im Ladegleis ROS775 ist abgelegt
    close: Gleissperre aufgelegt
    closed_by: grundstellung
    at: 4279-4281
procedures:
  - id: einfahren
    kind: move
    title: Ins Ladegleis
    to: Ladegleis ROS775
    steps:
      - id: anmelden
        call: Schlüssel rechtzeitig anmelden
        contact: ww-hsw
        say: Die Fahrt braucht den Schlüssel für die Weiche ROS050W. Name und EVU des Empfängers nennen.
        asks: true
        refused: halt
        at: 4261-4263
      - id: schluessel
        do: Am Stw Hsw halten, Schlüssel empfangen
        how: Erst nach der Zustimmung zur Rangierfahrt losfahren.
        opens: schluessel
        at: 4274-4275
      - id: aufschliessen
        do: Vor der Weichenspitze halten, Riegelschloss aufschließen
        control: Riegelschloss
        opens: weiche
        at: 4298-4299, 4276-4278
      - id: umstellen
        do: Weiche zum Ladegleis umstellen
        at: 4298-4299, 4276-4277
      - id: schieber
        do: Kupplungsschieber bedienen, zweiten Schlüssel abziehen
        control: Kupplungsschieber
        why: Der zweite Schlüssel wird erst nach dem Umstellen frei.
        at: 4299-4301
      - id: ablegen
        do: Gleissperre aufschließen und ablegen
        control: Schloss der Gleissperre
        opens: gleissperre
        at: 4300-4302
      - id: lage
        observe: Weiche und Gleissperre ansehen
        see: {Weiche: liegt zum Ladegleis, Gleissperre: abgelegt}
        yes: Weiche liegt richtig, Sperre ab
        no: Weiche falsch oder Sperre liegt auf
        secures: [weiche-ros050w, gleissperre-ros775]
        fault: stoerung
        at: 4276-4278, 4283-4284, 4298-4302
      - id: fahrt
        proceed: Ganz ins Ladegleis einfahren
        passes: [weiche-ros050w, gleissperre-ros775]
        at: 4276-4279
      - id: aufenthalt
        choose: 'Nach der Einfahrt: Wird geladen, oder dauert es über 15 Minuten?'
        options:
          - text: Laden, über 15 Minuten oder noch unklar
            usual: true
          - text: Kein Laden, höchstens 15 Minuten
            next: end
        at: 4293-4296
      - id: auflegen
        do: Gleissperre auflegen und verschließen
        control: Schloss der Gleissperre
        why: Die Gleissperre hält Fahrzeuge im Ladegleis zurück.
        revokes: true
        closes: gleissperre
        at: 4279-4281, 4247-4250
      - id: links
        do: Weiche in die Lage nach links stellen
        how: Vorher den zweiten Schlüssel ins Riegelschloss zurückbringen.
        revokes: true
        finding: ladegleis-rueckweg
        at: 4279-4281, 4242-4243
      - id: verschliessen
        do: Riegelschloss verschließen, Schlüssel abziehen
        control: Riegelschloss
        why: Das schützt die Leute, die am Ladegleis arbeiten.
        closes: weiche
        warn: Wer das Ladegleis verlässt, gibt den Schlüssel am Stw Hsw zurück.
        next: end
        at: 4279-4281, 4242-4246, 4267-4269
      - id: halt
        stop: Nicht ins Ladegleis fahren
        why: Ohne den Schlüssel bleibt die Weiche verschlossen.
        contact: ww-hsw
        at: 4242-4244
  - id: ausfahren
    kind: move
    title: Aus dem Ladegleis
    from: Ladegleis ROS775
    steps:
      - id: besonderheiten
        call: Besonderheiten erfragen
        contact: ww-hsw
        say: Fahrt aus dem Ladegleis ROS775. Gibt es Besonderheiten?
        asks: true
        refused: halt
        at: 4284-4287
      - id: funk
        do: Andere Rangierfahrten über Funk verständigen
        at: 4286-4287
      - id: zustand
        choose: Sind Weiche und Gleissperre verschlossen?
        how: Ist der Schlüssel abgegeben, ihn beim Stw Hsw neu anmelden und abholen.
        options:
          - text: Weiche und Gleissperre sind verschlossen
            usual: true
          - text: Beide sind von der Einfahrt noch offen
            next: lage
        at: 4283-4284, 4293-4296, 4261-4263
      - id: aufschliessen
        do: Riegelschloss der Weiche aufschließen
        control: Riegelschloss
        opens: [weiche, schluessel]
        at: 4298-4299, 4283-4284
      - id: umstellen
        do: Weiche zum Ladegleis umstellen
        at: 4298-4299, 4276-4277
      - id: schieber
        do: Kupplungsschieber bedienen, zweiten Schlüssel abziehen
        control: Kupplungsschieber
        why: Der zweite Schlüssel wird erst nach dem Umstellen frei.
        at: 4299-4301
      - id: ablegen
        do: Gleissperre aufschließen und ablegen
        control: Schloss der Gleissperre
        opens: gleissperre
        at: 4300-4302
      - id: lage
        observe: Weiche und Gleissperre ansehen
        see: {Weiche: liegt zum Ladegleis, Gleissperre: abgelegt}
        yes: Weiche liegt richtig, Sperre ab
        no: Weiche falsch oder Sperre liegt auf
        secures: [weiche-ros050w, gleissperre-ros775]
        fault: stoerung
        opens: [weiche, gleissperre, schluessel]
        at: 4276-4278, 4283-4284, 4298-4302
      - id: fahrt
        proceed: Ganz über die Weiche ausfahren
        passes: [weiche-ros050w, gleissperre-ros775]
        at: 4283-4284, 4288
      - id: auflegen
        do: Gleissperre auflegen und verschließen
        control: Schloss der Gleissperre
        why: Die Gleissperre hält Fahrzeuge im Ladegleis zurück.
        revokes: true
        closes: gleissperre
        basis: precaution
        finding: ladegleis-rueckweg
        at: 4288-4290, 4247-4250
      - id: links
        do: Weiche in die Lage nach links stellen
        how: Vorher den zweiten Schlüssel ins Riegelschloss zurückbringen.
        revokes: true
        finding: ladegleis-rueckweg
        at: 4288-4290, 4242-4243
      - id: verschliessen
        do: Riegelschloss verschließen, Schlüssel abziehen
        control: Riegelschloss
        why: Das schützt die Leute, die am Ladegleis arbeiten.
        closes: weiche
        at: 4288-4290, 4242-4246
      - id: rueckgabe
        do: Am Stw Hsw halten, Schlüssel zurückgeben
        closes: schluessel
        at: 4291, 4267-4269
        next: end
      - id: halt
        stop: Im Ladegleis bleiben
        why: Vor der Fahrt müssen die Besonderheiten bekannt sein.
        contact: ww-hsw
        at: 4284-4287
  - id: stoerung
    kind: fault
    title: Schloss, Weiche oder Gleissperre gestört
    steps:
      - id: halt
        stop: Weiche und Gleissperre nicht befahren
        why: Der Fahrweg ist nicht hergestellt.
        contact: ww-hsw
        basis: precaution
        finding: ladegleis-stoerung
        at: 4298-4303
      - id: melden
        call: Störung melden
        contact: ww-hsw
        say: Die Weiche liegt …, die Gleissperre liegt auf / ab.
        at: 801, 805-807
  - id: notfallschluessel
    kind: fault
    title: Schlüssel fehlt
    steps:
      - id: melden
        call: Ww Hsw verständigen
        contact: ww-hsw
        how: Für Notfälle liegt auf dem Stw Hsw ein versiegelter Ersatzschlüssel.
        say: Der Schlüssel der Weiche ROS050W fehlt. Den Grund für den Notfallschlüssel nennen.
        at: 4251-4252, 4270-4272
      - id: netzko
        call: Netzkoordinator verständigen
        contact: netzko
        how: Nur wenn der Notfallschlüssel verwendet wird.
        say: Notfallschlüssel der Weiche ROS050W verwendet, mit Grund.
        finding: ladegleis-stoerung
        at: 4270-4272
  - id: abbrechen
    kind: cancel
    title: Doch nicht fahren
    steps:
      - id: stand
        choose: Was ist schon aufgeschlossen?
        options:
          - text: Weiche und Gleissperre sind aufgeschlossen
            next: grundstellung
          - text: Nur die Weiche ist aufgeschlossen
            next: grundstellung/links
          - text: Weiche verschlossen, Schlüssel schon geholt
            next: schluessel-zurueck
          - text: Weiche verschlossen, kein Schlüssel geholt
            next: end
        at: 4267-4269, 4279-4281
  - id: grundstellung
    kind: close
    title: Grundstellung herstellen
    steps:
      - id: auflegen
        do: Gleissperre auflegen und verschließen
        control: Schloss der Gleissperre
        why: Die Gleissperre hält Fahrzeuge im Ladegleis zurück.
        revokes: true
        closes: gleissperre
        at: 4279-4281, 4247-4250
      - id: links
        do: Weiche in die Lage nach links stellen
        how: Ist der zweite Schlüssel abgezogen, ihn vorher ins Riegelschloss zurückbringen.
        revokes: true
        finding: ladegleis-rueckweg
        at: 4279-4281, 4242-4243
      - id: verschliessen
        do: Riegelschloss verschließen, Schlüssel abziehen
        control: Riegelschloss
        why: Das schützt die Leute, die am Ladegleis arbeiten.
        closes: weiche
        warn: Wer das Ladegleis verlässt, gibt den Schlüssel am Stw Hsw zurück.
        at: 4279-4281, 4242-4246, 4267-4269
  - id: schluessel-zurueck
    kind: close
    title: Schlüssel zurückgeben
    steps:
      - id: rueckgabe
        do: Am Stw Hsw halten, Schlüssel zurückgeben
        closes: schluessel
        how: Die Weiche muss vorher nach links verschlossen sein.
        at: 4291, 4267-4269, 4288-4290

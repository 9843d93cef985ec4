name: Anschlussweiche Annenheide
kind: switch
aliases: [Anschlussweiche Bundeswehr, Weiche Adelheide, 'km 3,742']
district: Anschlussbahn Adelheide
place: Bahnhof Annenheide, am BÜ Annenheider Straße
track: Strecke Delmenhorst – Harpstedt
km: 3,742
at: 776-778
passages: 776-778, 850-859, 894-896
facts:
  - label: Grundstellung
    value: gerade (Streckengleis), verschlossen
    topic: normal_position
    at: 858-859, 895-896
  - label: Nach Adelheide
    value: Linkslage
    topic: switch
    at: 850-851
  - label: Bauart
    value: Linksweiche, handgestellt
    topic: other
    at: 776-777
neighbours:
  - card: bue-annenheider-strasse
    where: zwischen Weiche und Bahnhof
    at: 604-605
controls:
  Anschlussweiche:
    title: Handweiche mit Schloss
    place: km 3,742
    key: nicht angegeben
    at: 776-777, 850-851
indicators:
  Weiche:
    type: state
    article: die
    title: Lage der Anschlussweiche
    at: 850-851, 894
secured_when:
  - see:
      Weiche: Linkslage
    at: 850-851, 894
items:
  links:
    text: Anschlussweiche Annenheide liegt links
    close: Gerade gestellt und verschlossen
    closed_by: grundstellung
    at: 858-859, 895-896
procedures:
  - id: nach-adelheide
    same_as: bue-annenheider-strasse/nach-adelheide
  - id: von-adelheide
    same_as: bue-annenheider-strasse/von-adelheide
  - id: abbruch
    kind: cancel
    title: Bedienung abbrechen
    steps:
      - id: stehen
        do: Fahrt anhalten, dann den Bereich räumen
        basis: precaution
        finding: abbruch
        warn: Nichts zurückstellen, solange ein Fahrzeug darauf oder darin steht.
        how: Über den BÜ Annenheider Straße nur, wenn er gesichert ist.
        at: 858-859, 851-855
      - id: gerade
        do: Anschlussweiche gerade stellen und verschließen
        control: Anschlussweiche
        closes: links
        at: 858-859, 895-896
      - id: bue-aus
        do: AT des BÜ Annenheider Straße bedienen
        only_if: der BÜ eingeschaltet und frei ist
        how: Sie sitzt neben dem Schaltkasten am Empfangsgebäude.
        warn: Vor der Weiterfahrt muss der BÜ neu gesichert werden.
        at: 425-427, 610-611
  - id: grundstellung
    kind: close
    title: Weiche zurückstellen
    steps:
      - id: gerade
        do: Anschlussweiche gerade stellen und verschließen
        control: Anschlussweiche
        closes: links
        only_if: die Fahrt zurück ist oder weitere Fahrten im Netz sein können
        how: Links bleiben darf sie nur bis zur Rückkehr, und nur wenn laut Zugleiter sonst niemand fährt.
        at: 856-859, 895-896
  - id: stoerung
    same_as: bue-annenheider-strasse/stoerung-weiche
  - id: stoerung-bue
    same_as: bue-annenheider-strasse/stoerung
    title: ÜS der Annenheider Straße blinkt nicht

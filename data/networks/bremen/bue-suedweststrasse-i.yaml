name: BÜ Südweststraße I
kind: crossing
aliases: [Südweststraße I, Südweststraße 1, I4t, I 4t]
district: Inlandshafen
place: Südweststraße, zwischen den Weichen 342 und 345
track: Gleise 220, 230
at: 1767, 2018, 2475, 2822-2824
passages: 2008-2036, 2820-2913
facts:
  - label: Einschaltung
    topic: crossing
    value: Aus Gleis 230 selbsttätig, sonst mit der ET des Fahrwegs
    at: 2857-2865, 2869, 2874, 2877
  - label: Sicherung
    value: Lichtzeichen, Halbschranken, Schranken am Geh- und Radweg; mit der Straßenampel gekoppelt (BÜSTRA)
    securing: barriers
    at: 2826-2833
  - label: Ablauf
    topic: crossing
    value: Schranken unten nach 52 s
    at: 2848-2853
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 2885, 2891
  - label: Posten bei Störung
    topic: faults
    value: 2 Posten, ganztags
    at: 2030-2035
restrictions:
  - kind: hazard
    topic: crossing
    moves: [nach-gleis-230, nach-gleis-224]
    text: Aus dem Unterbahnhof schaltet ET12 die Windhukstraße mit ein, ET2 nicht
    at: 2869, 2874
neighbours:
  - card: bue-windhukstrasse
    where: kurz dahinter im Gleis 230 in Richtung Stahlwerke, technisch abhängig
    at: 2896, 2902
controls:
  ET1:
    title: Einschalttaste
    place: aus Gleis 224/230 vor dem ÜSW1-BÜ11
    position: before
    key: DB 21
    at: 2861-2862
  ET2b:
    title: Einschalttaste
    place: aus Gleis 220 vor dem BÜ
    position: before
    key: DB 21
    at: 2864-2865
  ET2:
    title: Einschalttaste
    place: aus dem Unterbahnhof am ÜS2-BÜ11+BÜ12
    position: before
    key: DB 21
    at: 2873-2874
  ET1b:
    title: Einschalttaste
    place: aus dem Unterbahnhof nach Gleis 220 vor dem BÜ
    position: before
    key: DB 21
    at: 2876-2877
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 2879-2880
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 2886-2888
  ET12-BÜ11+12:
    title: Einschalttaste
    place: am BÜ Südweststraße I, vor dem ÜS2-BÜ11+BÜ12
    position: before
    key: DB 21
    at: 2783-2784, 2869
indicators:
  ÜL ET1:
    type: lamp
    title: Überwachungslampe
    place: an der ET1
    article: die
    at: 2863
  ÜL ET2b:
    type: lamp
    title: Überwachungslampe
    place: an der ET2b
    article: die
    at: 2867
  ÜL ET2:
    type: lamp
    title: Überwachungslampe
    place: an der ET2
    article: die
    at: 2875
  ÜL ET1b:
    type: lamp
    title: Überwachungslampe
    place: an der ET1b
    article: die
    at: 2878
  ÜS:
    type: signal
    title: Überwachungssignal
    place: aus Richtung Stahlwerke
    article: das
    at: 2857-2859
  ÜSW1-BÜ11:
    type: signal
    title: Überwachungssignalwiederholer
    place: vor dem BÜ, aus Gleis 224/230
    article: der
    at: 2862-2863
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 2882
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 2887
  ÜS2-BÜ11+BÜ12:
    type: signal
    title: Überwachungssignal
    place: am BÜ Südweststraße I
    article: das
    at: 2869-2872
  ÜSW Windhukstraße:
    type: signal
    title: Überwachungssignalwiederholer
    place: am BÜ Windhukstraße, für Fahrten aus dem Unterbahnhof
    article: der
    at: 2785
secured_when:
  - see: {ÜS: Bü 1, ÜSW1-BÜ11: Bü 1}
    at: 2859, 2862
  - see: {ÜL ET1: blinkt, ÜSW1-BÜ11: Bü 1}
    at: 2863
  - see: {ÜL ET2b: blinkt}
    at: 2867
  - see: {ÜS2-BÜ11+BÜ12: Bü 1, ÜSW Windhukstraße: Bü 1}
    at: 2785, 2870-2872
  - see: {ÜL ET2: blinkt}
    at: 2875
  - see: {ÜL ET1b: blinkt}
    at: 2878
  - see: {ÜL ET1: blinkt}
    at: 2899-2900
  - see: {ÜL RS: blinkt}
    at: 2882
preconditions:
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 2887, 2889
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 2891
findings:
  - id: t-suedwest-et1
    kind: contradiction
    text: 'Südweststraße I: Nach derselben Taste ET1 verlangt die Regelbedienung Bü 1 am ÜSW1-BÜ11, die Störungsregel lässt Bü 0 genügen. Bitte klarstellen, wann das Signal Bü 1 zeigt.'
    readings:
      - text: 'Regelfall: ÜL blinkt und Bü 1'
        at: 2862-2863
      - text: 'Nach Einzeleinschaltung der Windhukstraße: ÜL blinkt bei Bü 0'
        at: 2898-2899
    follows: Die Karte lässt die ÜL allein nur gelten, wenn die Windhukstraße einzeln mit ihrer ET1 eingeschaltet wurde.
    crew: Die ÜL allein genügt nur, wenn die Windhukstraße einzeln mit ET1 eingeschaltet wurde. Sonst muss auch Bü 1 erscheinen.
  - id: t-suedwest-i-bauart
    kind: contradiction
    text: 'Südweststraße I: Die Anweisung nennt die Bauart einmal mit ÜS, einmal mit ÜL. Im Ablauf senken sich die Bäume A1 bis A6, unten an kommen nur A1 bis A4.'
    readings:
      - text: 'Titel: ÜS; sechs Bäume senken sich'
        at: 2821, 2852
      - text: 'Beschreibung: ÜL; vier Bäume erreichen die Endlage'
        at: 2826, 2853
    follows: Die Karte nimmt für jeden Fahrweg die Anzeige aus dem Bedientext.
procedures:
  - id: von-gleis-230
    kind: move
    title: Aus Gleis 230 zum Unterbahnhof (Schleife)
    steps:
      - id: schleife
        do: Einschaltschleifen befahren
        automatic: true
        moving: true
        how: Die Anlage schaltet dabei selbst ein.
        at: 2858
      - id: signal
        observe: ÜS und ÜSW1-BÜ11 beobachten
        see: {ÜS: Bü 1, ÜSW1-BÜ11: Bü 1}
        secures: this
        fault: ersatz-230
        moving: true
        at: 2859, 2862
      - id: fahrt
        proceed: BÜ befahren
        moving: true
        at: 2859
  - id: von-gleis-224
    kind: move
    title: Aus Gleis 224/230 zum Unterbahnhof, per Taste (ET1)
    steps:
      - id: et
        do: Anhalten, ET1 bedienen
        control: ET1
        at: 2862
      - id: signal
        observe: ÜL der ET1 und ÜSW1-BÜ11 ansehen
        see: {ÜL ET1: blinkt, ÜSW1-BÜ11: Bü 1}
        secures: this
        fault: posten
        at: 2863
      - id: fahrt
        proceed: BÜ befahren
        at: 2863
  - id: von-gleis-220
    kind: move
    title: Aus Gleis 220 zum Unterbahnhof
    steps:
      - id: et
        do: Anhalten, ET2b bedienen
        control: ET2b
        at: 2865
      - id: signal
        observe: ÜL der ET2b ansehen
        see: {ÜL ET2b: blinkt}
        secures: this
        fault: posten
        at: 2867
      - id: fahrt
        proceed: BÜ befahren
        at: 2867
  - id: nach-gleis-230
    kind: move
    title: Aus dem Unterbahnhof nach Gleis 230
    steps:
      - id: et
        do: Anhalten, ET12-BÜ11+12 bedienen
        control: ET12-BÜ11+12
        how: Schaltet Südweststraße I und Windhukstraße ein.
        at: 2783-2784, 2869
      - id: signal
        observe: ÜS2-BÜ11+BÜ12 und ÜSW Windhukstraße ansehen
        see: {ÜS2-BÜ11+BÜ12: Bü 1, ÜSW Windhukstraße: Bü 1}
        secures: [this, bue-windhukstrasse]
        fault: ersatz-et2
        finding: t-et12-nachweis
        at: 2785, 2870-2872
      - id: fahrt
        proceed: BÜ Südweststraße I und Windhukstraße befahren
        passes: [this, bue-windhukstrasse]
        at: 2785
  - id: nach-gleis-224
    kind: move
    title: Aus dem Unterbahnhof nach Gleis 224
    steps:
      - id: et
        do: Vor dem ÜS2 halten, ET2 bedienen
        control: ET2
        warn: Der BÜ Windhukstraße wird nicht eingeschaltet.
        at: 2874
      - id: signal
        observe: ÜL der ET2 ansehen
        see: {ÜL ET2: blinkt}
        secures: this
        fault: posten
        how: Das ÜS2-BÜ11+BÜ12 bleibt dabei auf Bü 0. Das ist keine Störung.
        at: 2875
      - id: fahrt
        proceed: BÜ befahren
        at: 2875
  - id: nach-gleis-220
    kind: move
    title: Aus dem Unterbahnhof nach Gleis 220
    steps:
      - id: et
        do: Anhalten, ET1b bedienen
        control: ET1b
        at: 2877
      - id: signal
        observe: ÜL der ET1b ansehen
        see: {ÜL ET1b: blinkt}
        secures: this
        fault: posten
        at: 2878
      - id: fahrt
        proceed: BÜ befahren
        at: 2878
  - id: einzeln-et1
    kind: move
    title: Aus Gleis 230, nach ET1 an der Windhukstraße
    from: Gleis 230
    to: Unterbahnhof
    steps:
      - id: et
        do: Vor dem BÜ halten, ET1 bedienen
        control: ET1
        at: 2898
      - id: signal
        observe: ÜL der ET1 ansehen
        see: {ÜL ET1: blinkt}
        secures: this
        fault: posten
        how: Das ÜSW1-BÜ11 bleibt in diesem Fall auf Bü 0.
        finding: t-suedwest-et1
        at: 2899-2900
      - id: fahrt
        proceed: BÜ befahren
        at: 2899
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        at: 2879-2880
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: posten
        at: 2882
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 2882, 2891
  - id: anschluss-hgm
    same_as: bue-windhukstrasse/anschluss-hgm
  - id: stoerung
    kind: fault
    title: Bü 0 oder ÜL bleibt dunkel
    steps:
      - id: fall
        choose: Was liegt vor?
        options:
          - {text: 'Aus Gleis 230: Bü 0 nach der Schleife', next: ersatz-230, usual: true}
          - {text: 'Nach Gleis 230: Bü 0 nach ET12', next: ersatz-et2}
          - {text: 'Andere Störung, oder ÜL bleibt dunkel', next: posten}
        at: 2898, 2902, 2906
  - id: ersatz-230
    kind: part
    title: Mit ET1 einschalten
    steps:
      - id: halt
        do: Vor dem ÜSW1-BÜ11 anhalten
        at: 2862, 2898
      - id: et
        do: ET1 bedienen
        control: ET1
        at: 2862, 2898
      - id: windhuk
        choose: Wurde die Windhukstraße einzeln mit ihrer ET1 eingeschaltet?
        options:
          - {text: Windhukstraße nicht einzeln eingeschaltet, next: signal, usual: true}
          - {text: Windhukstraße einzeln mit ET1 eingeschaltet, next: lampe}
        at: 2863, 2898-2899
      - id: signal
        observe: ÜL der ET1 und ÜSW1-BÜ11 ansehen
        see: {ÜL ET1: blinkt, ÜSW1-BÜ11: Bü 1}
        secures: this
        fault: posten
        next: fahrt
        at: 2863
      - id: lampe
        observe: ÜL der ET1 ansehen
        see: {ÜL ET1: blinkt}
        secures: this
        fault: posten
        how: Das ÜSW1-BÜ11 bleibt in diesem Fall auf Bü 0.
        finding: t-suedwest-et1
        at: 2899-2900
      - id: fahrt
        proceed: BÜ befahren
        at: 2863, 2899
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 2908
  - id: ersatz-et2
    kind: part
    title: Einzeln mit ET2 einschalten
    steps:
      - id: et
        do: ET2 bedienen, gilt nicht für die Windhukstraße
        control: ET2
        at: 2902
      - id: signal
        observe: ÜL der ET2 ansehen
        see: {ÜL ET2: blinkt}
        secures: this
        fault: posten
        how: Die Überwachungssignale bleiben dabei auf Bü 0.
        at: 2902
      - id: fahrt
        proceed: BÜ befahren
        warn: 'Der BÜ Windhukstraße ist nicht gesichert: dort mit seiner eigenen ET2 einschalten.'
        at: 2802, 2902
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 2908
  - id: posten
    kind: part
    title: Durch Posten sichern
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 2906, 2907
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 2, at: 2030-2035}
        unstaffed: kein-posten
        at: 2904, 2907
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Gilt nur für diesen BÜ. Folgt im Gleis 230 noch der BÜ Windhukstraße, braucht er seine eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 2907
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2030, 2907
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 2908
  - id: ut-dunkel
    same_as: bue-windhukstrasse/ut-dunkel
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
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2887, 2889, 2891
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 2887, 2889, 2891
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2887, 2889, 2891
      - id: aus
        do: AT bedienen
        control: AT
        at: 2886-2888, 2889, 2905
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 2908
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 2886-2888, 2891
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2887, 2889
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 2887, 2889
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2887, 2889
      - id: aus
        do: AT bedienen
        control: AT
        finding: t-at-nachbar
        at: 2886-2888, 2889
  - id: rs-aus
    kind: close
    title: RS ausschalten
    steps:
      - id: rs
        do: RS nach links drehen, Schlüssel entnehmen
        control: RS
        revokes: true
        closes: rs-schluessel
        warn: Damit endet die Sicherung.
        at: 2891

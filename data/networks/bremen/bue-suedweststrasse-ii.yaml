name: BÜ Südweststraße II
kind: crossing
aliases: [Südweststraße II, Südweststraße 2, I5t, I 5t]
district: Inlandshafen
place: Südweststraße, an den Anschlüssen Weserport und Tiemann
track: Anschlussgleise, laut Anlage 2 Gleis 174
at: 1051, 1768, 2050, 2476, 2916-2918
passages: 2037-2066, 2914-2989
facts:
  - label: Einschaltung
    topic: crossing
    value: Erst bei eingestelltem Fahrweg; die ET richtet sich nach dem Ziel
    at: 2943-2953, 2958-2959, 2965-2966
  - label: Sicherung
    value: Lichtzeichen, Halbschranken, Schranken am Geh- und Radweg
    securing: barriers
    at: 2920-2924
  - label: Ablauf
    topic: crossing
    value: Schranken unten nach 62 s
    at: 2933-2939
  - label: Ausschaltung
    topic: crossing
    value: Selbsttätig nach dem Freifahren; nach RS nur mit dem RS
    at: 2972, 2978
  - label: Posten bei Störung
    topic: faults
    value: 1 Posten, ganztags
    at: 2060-2065
neighbours:
  - card: bue-hafenrandstrasse
    where: folgt aus dem Anschluss in Richtung Gleis 150 und 155/156
    at: 2952-2953, 2958-2959
controls:
  ET1:
    title: Einschalttaste nur für diesen BÜ
    place: vor dem BÜ, aus dem Anschluss
    position: before
    key: DB 21
    at: 2942, 2947-2948
  ET7a:
    title: Einschalttaste nach Gleis 150
    place: vor dem BÜ, aus dem Anschluss
    position: before
    key: DB 21
    at: 2942, 2952-2953
  ET8b:
    title: Einschalttaste nach Gleis 155/156
    place: vor dem BÜ, aus dem Anschluss
    position: before
    key: DB 21
    at: 2942, 2958-2959
  ET2:
    title: Einschalttaste
    place: vor dem BÜ, aus dem Unterbahnhof
    position: before
    key: DB 21
    at: 2942, 2965-2966
  RS:
    title: Rangierschalter
    place: am BÜ
    key: I⁰
    at: 2968-2969
  AT:
    title: Ausschalttaste
    place: am BÜ
    key: DB 21
    revokes: true
    at: 2973-2975
indicators:
  Fahrweg:
    type: state
    title: Fahrweg vom Fdl If
    article: der
    at: 2943
  ÜL ET1:
    type: lamp
    title: Überwachungslampe
    place: an der ET1
    article: die
    at: 2949
  ÜL ET7a:
    type: lamp
    title: Überwachungslampe
    place: an der ET7a
    article: die
    at: 2954
  ÜL ET8b:
    type: lamp
    title: Überwachungslampe
    place: an der ET8b
    article: die
    at: 2960
  ÜL ET2:
    type: lamp
    title: Überwachungslampe
    place: an der ET2
    article: die
    at: 2967
  ÜL RS:
    type: lamp
    title: Überwachungslampe
    place: im RS-Gehäuse
    article: die
    at: 2970
  BÜ:
    type: state
    title: Bahnübergang
    article: der
    at: 2974
secured_when:
  - see: {ÜL ET1: blinkt}
    at: 2949
  - see: {ÜL ET7a: blinkt}
    at: 2954
  - see: {ÜL ET8b: blinkt}
    at: 2960
  - see: {ÜL ET2: blinkt}
    at: 2967
  - see: {ÜL RS: blinkt}
    at: 2970
preconditions:
  - before: ET1
    needs: fahrweg
    text: Erst Fahrweg, dann einschalten
    why: So wird der BÜ zügig befahren und wieder geräumt.
    at: 2943
  - before: ET7a
    needs: fahrweg
    text: Erst Fahrweg, dann einschalten
    why: So wird der BÜ zügig befahren und wieder geräumt.
    at: 2943
  - before: ET8b
    needs: fahrweg
    text: Erst Fahrweg, dann einschalten
    why: So wird der BÜ zügig befahren und wieder geräumt.
    at: 2943
  - before: ET2
    needs: fahrweg
    text: Erst Fahrweg, dann einschalten
    why: So wird der BÜ zügig befahren und wieder geräumt.
    at: 2943
  - before: AT
    needs: frei
    text: Vor der AT prüfen, ob der BÜ frei ist
    why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
    at: 2974, 2976
items:
  rs-schluessel:
    text: Schlüssel steckt im RS, die Anlage bleibt eingeschaltet
    close: RS nach links gedreht, Schlüssel entnommen
    closed_by: rs-aus
    at: 2978
findings:
  - id: t-et7a-lampe
    kind: contradiction
    text: 'Südweststraße II: Für die Fahrt aus dem Anschluss nach Gleis 150 nennen die beiden Anweisungen verschiedene Lampen als Nachweis.'
    readings:
      - text: 'Eigene Anweisung: ÜL der ET7a'
        at: 2953-2954
      - text: 'Anweisung Hafenrandstraße: nach ET7a die ÜL der ET8b'
        at: 3075-3076
    follows: Die Karte verlangt die ÜL der bedienten ET7a, wie die eigene Anweisung des BÜ.
    crew: Die Anweisung der Hafenrandstraße nennt hier die ÜL der ET8b. Es gilt die ÜL der bedienten ET7a.
  - id: t-suedwest-ii-bauart
    kind: contradiction
    text: 'Südweststraße II: Die Verzeichnisse führen eine Anlage mit Überwachungssignalen, die Anweisung kennt nur Überwachungslampen.'
    readings:
      - text: 'Anlagen 4b und 4d: ÜS'
        at: 2060, 2476
      - text: 'Anweisung und Anlage 2: ÜL'
        at: 1051, 2920
    follows: Die Karte folgt der Anweisung und nennt nur die ÜL.
  - id: t-suedwest-ii-anschliesser
    kind: contradiction
    text: 'Südweststraße II: Die gekreuzten Gleise sind dreifach verschieden bezeichnet.'
    readings:
      - text: 'Anweisung: Anschlüsse Weserport und Tiemann'
        at: 2918
      - text: 'Bogenliste: Privatgleise Weserport und Kellner'
        at: 616-618
      - text: 'Anlage 2: Gleis 174'
        at: 1051
    follows: Die Karte nennt die Anschließer der Anweisung.
procedures:
  - id: anschluss-ohne-weiterfahrt
    kind: move
    title: Aus dem Anschluss, nicht über die Hafenrandstraße
    from: Gleisanschluss
    steps:
      - id: fahrweg
        observe: 'Vor dem BÜ halten: Ist der Fahrweg eingestellt?'
        see: {Fahrweg: eingestellt}
        sets: fahrweg
        wait: Erst einschalten, wenn der Fdl If den Fahrweg eingestellt hat.
        wait_for: person
        why: So wird der BÜ zügig befahren und wieder geräumt.
        yes: Fahrweg ist eingestellt
        no: Fahrweg ist nicht eingestellt
        at: 2942-2943
      - id: et
        do: Anhalten, ET1 bedienen
        control: ET1
        at: 2947-2948
      - id: signal
        observe: ÜL der ET1 ansehen
        see: {ÜL ET1: blinkt}
        secures: this
        fault: stoerung
        at: 2949
      - id: fahrt
        proceed: BÜ befahren
        warn: Kein anderer BÜ ist eingeschaltet.
        at: 2949, 2951
  - id: nach-gleis-150
    kind: move
    title: Aus dem Anschluss nach Gleis 150
    steps:
      - id: fahrweg
        observe: 'Vor dem BÜ halten: Ist der Fahrweg eingestellt?'
        see: {Fahrweg: eingestellt}
        sets: fahrweg
        wait: Erst einschalten, wenn der Fdl If den Fahrweg eingestellt hat.
        wait_for: person
        why: So wird der BÜ zügig befahren und wieder geräumt.
        yes: Fahrweg ist eingestellt
        no: Fahrweg ist nicht eingestellt
        at: 2942-2943
      - id: et
        do: Anhalten, ET7a bedienen
        control: ET7a
        how: Schaltet verzögert auch die Hafenrandstraße ein.
        at: 2952-2953
      - id: signal
        observe: ÜL der ET7a ansehen
        see: {ÜL ET7a: blinkt}
        secures: this
        fault: stoerung
        finding: t-et7a-lampe
        at: 2954
      - id: fahrt
        proceed: BÜ befahren
        warn: Der BÜ Hafenrandstraße ist erst bei Bü 1 an seinem ÜS2b.I gesichert.
        at: 2954, 2955, 3077
  - id: nach-gleis-155-156
    kind: move
    title: Aus dem Anschluss nach Gleis 155/156
    steps:
      - id: fahrweg
        observe: 'Vor dem BÜ halten: Ist der Fahrweg eingestellt?'
        see: {Fahrweg: eingestellt}
        sets: fahrweg
        wait: Erst einschalten, wenn der Fdl If den Fahrweg eingestellt hat.
        wait_for: person
        why: So wird der BÜ zügig befahren und wieder geräumt.
        yes: Fahrweg ist eingestellt
        no: Fahrweg ist nicht eingestellt
        at: 2942-2943
      - id: et
        do: Anhalten, ET8b bedienen
        control: ET8b
        how: Schaltet verzögert auch Hafenrandstraße und Waterbergstraße ein.
        at: 2958-2959
      - id: signal
        observe: ÜL der ET8b ansehen
        see: {ÜL ET8b: blinkt}
        secures: this
        fault: stoerung
        at: 2960
      - id: fahrt
        proceed: BÜ befahren
        warn: Hafenrandstraße und Waterbergstraße sind erst bei Bü 1 am ÜS1a.I+II gesichert.
        at: 2960, 2961, 3082
  - id: in-den-anschluss
    kind: move
    title: Aus dem Unterbahnhof in den Anschluss
    steps:
      - id: fahrweg
        observe: 'Vor dem BÜ halten: Ist der Fahrweg eingestellt?'
        see: {Fahrweg: eingestellt}
        sets: fahrweg
        wait: Erst einschalten, wenn der Fdl If den Fahrweg eingestellt hat.
        wait_for: person
        why: So wird der BÜ zügig befahren und wieder geräumt.
        yes: Fahrweg ist eingestellt
        no: Fahrweg ist nicht eingestellt
        at: 2942-2943
      - id: et
        do: Anhalten, ET2 bedienen
        control: ET2
        at: 2965-2966
      - id: signal
        observe: ÜL der ET2 ansehen
        see: {ÜL ET2: blinkt}
        secures: this
        fault: stoerung
        at: 2967
      - id: fahrt
        proceed: BÜ befahren
        at: 2967
  - id: rangieren
    kind: move
    title: Rangieren mit Rangierschalter (RS)
    steps:
      - id: fahrweg
        observe: 'Vor dem BÜ halten: Ist der Fahrweg eingestellt?'
        see: {Fahrweg: eingestellt}
        sets: fahrweg
        wait: Erst einschalten, wenn der Fdl If den Fahrweg eingestellt hat.
        wait_for: person
        why: So wird der BÜ zügig befahren und wieder geräumt.
        yes: Fahrweg ist eingestellt
        no: Fahrweg ist nicht eingestellt
        at: 2942-2943
      - id: rs
        do: RS mit dem Schlüssel nach rechts drehen
        control: RS
        opens: rs-schluessel
        requires: fahrweg
        at: 2968-2969
      - id: signal
        observe: ÜL am RS ansehen
        see: {ÜL RS: blinkt}
        secures: this
        fault: stoerung
        at: 2970
      - id: fahrt
        proceed: BÜ befahren
        how: Die Sicherung bleibt, bis der Schlüssel entnommen wird.
        at: 2970, 2978
  - id: stoerung
    kind: fault
    title: ÜL bleibt dunkel
    steps:
      - id: halt
        do: Vor dem BÜ anhalten
        basis: general
        rule: ril-408-4816
        at: 2980, 2982
      - id: posten
        flag: BÜ durch Posten sichern
        posten:
          - {count: 1, at: 2060-2065}
        unstaffed: kein-posten
        at: 2982
      - id: fahrt
        proceed: BÜ befahren
        max_speed: Schrittgeschwindigkeit
        how: Vorher Zp 1 geben. Ist das erste Fahrzeug etwa in Straßenmitte, den BÜ schnellstens räumen.
        next: melden
        warn: Gilt nur für diesen BÜ. Hafenrandstraße und Waterbergstraße brauchen ihre eigene Sicherung.
        basis: general
        rule: ril-408-4816
        at: 2982
      - id: kein-posten
        stop: BÜ nicht befahren
        why: Ohne die nötigen Posten ist der BÜ nicht gesichert.
        contact: fdl-if
        at: 2060, 2982
      - id: melden
        call: Störung melden
        contact: fdl-if
        at: 2983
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
        at: 2974, 2976, 2978
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 2974, 2976, 2978
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2974, 2976, 2978
      - id: aus
        do: AT bedienen
        control: AT
        at: 2973-2975, 2976, 2981
      - id: melden
        call: Störung melden
        contact: fdl-if
        say: Die AT hat gewirkt / nicht gewirkt.
        at: 2983
  - id: abbrechen
    kind: cancel
    title: 'Fahrt entfällt: ausschalten'
    steps:
      - id: womit
        choose: Womit wurde eingeschaltet?
        options:
          - {text: Nicht mit dem Rangierschalter, next: frei, usual: true}
          - {text: Mit dem Rangierschalter, next: rs-aus}
        at: 2973-2975, 2978
      - id: frei
        observe: Prüfen, ob der BÜ frei von Fahrzeugen ist
        see: {BÜ: frei}
        sets: frei
        divert: raeumen
        next: aus
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2974, 2976
      - id: raeumen
        do: BÜ erst räumen
        only_if: eigene Fahrzeuge auf dem BÜ stehen
        warn: Die AT noch nicht bedienen.
        at: 2974, 2976
      - id: frei-erneut
        observe: Erneut prüfen, ob der BÜ frei ist
        see: {BÜ: frei}
        sets: frei
        wait: Warten, bis auch andere Fahrzeuge den BÜ verlassen haben.
        wait_for: other_move
        why: Die AT schaltet auch aus, wenn Eisenbahnfahrzeuge auf dem BÜ stehen.
        yes: BÜ ist frei
        no: BÜ ist nicht frei
        at: 2974, 2976
      - id: aus
        do: AT bedienen
        control: AT
        finding: t-at-nachbar
        at: 2973-2975, 2976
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
        at: 2978

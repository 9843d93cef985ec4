{{define "head" -}}
name: $name
kind: $kind
place: $place
km: $km
at: $at
{{- end}}

{{define "key" -}}
{{if and .kept .key -}}
keys:
  $key: {kept: $kept, at: $work_at}
{{- end}}
{{- end}}

{{define "halt"}}
{{- if .halt}}
      - {id: halten, do: {{if .halt_place}}'Halten: $halt_place'{{else if eq .kind "gate"}}Vor dem Tor halten{{else}}Vor dem BÜ halten{{end}}, at: $work_at}
{{- end}}
{{- end}}

{{/* Where the document is silent, the crew stops and asks. */}}
{{define "stop and report"}}
      - {id: halt, stop: $name nicht befahren, contact: $contact{{if ne .fault "stop"}}, basis: precaution, finding: $slug-stoerung{{end}}, at: $fault_at}
      - {id: melden, call: Störung melden, contact: $contact{{if not .fault}}, basis: precaution, finding: $slug-stoerung{{end}}, at: '{{if eq .fault "report"}}$contact_at, {{end}}$fault_at'}
{{- end}}

{{define "stop without Posten"}}
      - {id: halt, stop: BÜ nicht befahren, contact: $contact, basis: precaution, finding: $slug-ohne-posten, at: $fault_at}
{{- end}}

{{define "findings"}}
findings:
{{- if or (eq .pattern "posten-crossing") (eq .fault "posten" "retry")}}
  - id: $slug-ohne-posten
    kind: gap
    text: '$name: Die Unterlage sagt nicht, was gilt, wenn niemand als Posten sichern kann.'
    readings:
      - {text: Die Stelle verlangt den Posten, at: $fault_at}
    follows: Die Karte lässt dann vorsichtshalber halten.
{{- end}}
{{- if and (not .fault) (ne .pattern "posten-crossing")}}
  - id: $slug-stoerung
    kind: gap
    text: '$name: Die Unterlage sagt nicht, was bei einer Störung gilt.'
    readings:
      - {text: Die Stelle beschreibt nur den Regelfall, at: $fault_at}
    follows: Die Karte lässt vorsichtshalber halten und melden.
{{- end}}
{{- if eq .fault "report"}}
  - id: $slug-stoerung
    kind: gap
    text: '$name: Die Unterlage sagt nicht, ob bei einer Störung gefahren werden darf.'
    readings:
      - {text: Sie verlangt nur die Meldung, at: '$contact_at, $fault_at'}
    follows: Die Karte lässt vorsichtshalber halten.
{{- end}}
{{- if and (ne .kind "crossing") (not .look)}}
  - id: $slug-nachsehen
    kind: gap
    text: '$name: Die Unterlage sagt nicht, woran man sieht, dass gefahren werden kann.'
    readings:
      - {text: Die Stelle beschreibt nur die Bedienung, at: $work_at}
    follows: Die Karte lässt vorsichtshalber vor der Fahrt nachsehen.
{{- end}}
{{- end}}

{{define "ground of look"}}{{if not .look}}basis: precaution, finding: $slug-nachsehen, {{end}}{{end}}

{{/* The key is part of what is left open, until it is back. */}}
{{define "give back"}}
{{- if .give_back}}
      - {id: abgeben, do: Schlüssel zurückbringen, {{if .kept}}how: 'Sein Platz: $kept', {{end}}closes: offen, at: $work_at}
{{- end}}
{{- end}}

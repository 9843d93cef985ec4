{{define "head" -}}
name: $name
kind: {{.}}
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
      - {id: halten, do: Vor dem BÜ halten, at: $work_at}
{{- end}}
{{- end}}

{{/* Where the document is silent, the crew stops and asks. */}}
{{define "ground"}}{{if not .fault}}, basis: precaution, finding: $slug-stoerung{{end}}{{end}}

{{define "stop and report"}}
      - {id: halt, stop: $name nicht befahren, contact: $contact{{template "ground" .}}, at: $fault_at}
      - {id: melden, call: Störung melden, contact: $contact{{template "ground" .}}, at: $fault_at}
{{- if not .fault}}
findings:
  - id: $slug-stoerung
    kind: gap
    text: '$name: Die Unterlage sagt nicht, was bei einer Störung gilt.'
    readings:
      - {text: Die Stelle beschreibt nur den Regelfall, at: $fault_at}
    follows: Die Karte lässt vorsichtshalber halten und melden.
{{- end}}
{{- end}}

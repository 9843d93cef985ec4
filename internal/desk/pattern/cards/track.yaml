{{template "head"}}
facts:
  - {label: Nutzlänge, {{if .length}}length: $length{{else}}value: nicht angegeben, topic: length{{end}}, at: $work_at}
{{- if .gradient}}
  - {label: Neigung, gradient: $gradient, at: $work_at}
{{- end}}
restrictions:
{{- if .speed}}
  - {kind: speed, speed: $speed, text: '$name: höchstens {speed}', at: $work_at}
{{- end}}
{{- if eq .parking "yes"}}
  - {kind: info, parking: yes, text: '$name: Abstellen erlaubt{{if .wagons}}, höchstens $wagons Wagen{{end}}', at: $work_at}
{{- else if .parking}}
  - {kind: ban, parking: no, text: '$name: Abstellen verboten', at: $work_at}
{{- end}}
{{- if .holding}}
  - {kind: duty, topic: holding, text: 'Abgestellte Wagen: $holding', at: $work_at}
{{- end}}

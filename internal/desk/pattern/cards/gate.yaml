{{template "head"}}
controls:
  Tor: {key: $key_or_silence, place: {{if .km}}km $km{{else}}$place{{end}}, at: $work_at}
{{template "key" .}}
indicators:
  Tor: {type: state, at: $work_at}
secured_when:
  - {see: {Tor: offen}, at: $work_at}
{{- if .restore}}
items:
  offen: {text: $name ist offen, close: $name {{if eq .restore "lock"}}verschlossen{{else}}geschlossen{{end}}{{if .give_back}} und Schlüssel zurück{{end}}, closed_by: schliessen, at: $work_at}
{{- end}}
procedures:
  - id: befahren
    kind: move
    title: Öffnen und durchfahren
    steps:
{{- template "halt" .}}
      - {id: oeffnen, do: Tor öffnen, control: Tor, warn: $how, {{if .restore}}opens: offen, {{end}}at: $work_at}
      - {id: ansehen, observe: Tor ansehen, see: {Tor: offen}, yes: Tor ist offen, no: Tor ist nicht offen, secures: this, fault: stoerung, {{template "ground of look" .}}at: $work_at}
      - {id: fahrt, proceed: Durch das Tor fahren, max_speed: $speed, at: $work_at}
{{- if .restore}}
  - id: schliessen
    kind: close
    title: Wieder {{if eq .restore "lock"}}ver{{end}}schließen
    steps:
      - {id: schliessen, do: Tor {{if eq .restore "lock"}}ver{{end}}schließen, control: Tor, revokes: true, {{if not .give_back}}closes: offen, {{end}}at: $work_at}
{{- template "give back" .}}
{{- end}}
  - id: stoerung
    kind: fault
    title: Tor lässt sich nicht öffnen
    steps:
{{- template "stop and report" .}}
{{- template "findings" .}}

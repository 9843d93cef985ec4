{{template "head"}}
{{- if .normal}}
facts:
  - {label: Grundstellung, {{if .normal_to}}value: $normal ($normal_to), {{end}}normal_position: $normal, at: $work_at}
{{- end}}
controls:
{{- if eq .first "derailer"}}
  $derailer: {key: $key_or_silence, place: $derailer_place, at: $work_at}
{{- else}}
  $name: {key: $key_or_silence, at: $work_at}
{{- end}}
{{template "key" .}}
indicators:
  $name: {type: state, at: $work_at}
  $derailer: {type: state, at: $work_at}
secured_when:
  - {see: {$name: liegt für die Fahrt}, at: $work_at}
{{- if .restore}}
items:
  offen: {text: $name und $derailer sind aufgeschlossen, close: Beide in Grundstellung verschlossen{{if .give_back}} und Schlüssel zurück{{end}}, closed_by: verschliessen, at: $work_at}
{{- end}}
procedures:
  - id: befahren
    kind: move
    title: {{if .purpose}}$purpose{{else}}Aufschließen und befahren{{end}}
    steps:
{{- if eq .first "derailer"}}
      - {id: sperre, do: $derailer aufschließen und ablegen, control: $derailer, {{if .restore}}opens: offen, {{end}}at: $work_at}
      - {id: weiche, do: $name aufschließen und umstellen, how: $how, at: $work_at}
{{- else if eq .first "switch"}}
      - {id: weiche, do: $name aufschließen und umstellen, control: $name, {{if .restore}}opens: offen, {{end}}at: $work_at}
      - {id: sperre, do: $derailer aufschließen und ablegen, how: $how, at: $work_at}
{{- else}}
      - {id: stellen, do: $name umstellen und $derailer ablegen, how: 'Reihenfolge nicht angegeben, $how', control: $name, {{if .restore}}opens: offen, {{end}}at: $work_at}
{{- end}}
      - {id: ansehen, observe: Lage ansehen, see: {$name: liegt für die Fahrt, $derailer: abgelegt}, secures: [this, $derailer_slug], yes: Beide liegen richtig, no: Eine liegt nicht richtig, fault: stoerung, {{template "ground of look" .}}at: $work_at}
      - {id: fahrt, proceed: $name und $derailer befahren, passes: [this, $derailer_slug], at: $work_at}
{{- if .restore}}
  - id: verschliessen
    kind: close
    title: Wieder verschließen
    steps:
      - {id: zurueck, do: Beide in Grundstellung bringen und verschließen, {{if not .give_back}}closes: offen, {{end}}at: $work_at}
{{- template "give back" .}}
{{- end}}
  - id: stoerung
    kind: fault
    title: Lässt sich nicht stellen
    steps:
{{- template "stop and report" .}}
{{- template "findings" .}}

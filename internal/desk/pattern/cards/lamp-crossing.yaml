{{template "head"}}
{{- if .securing}}
facts:
  - {label: Sicherung, value: Lichtzeichen{{if eq .securing "barriers"}} und Schranken{{end}}, securing: $securing, at: $work_at}
{{- end}}
controls:
  $control: {place: $control_place, key: $key_or_silence, at: $work_at}
indicators:
  $lamp: {type: {{if .is_signal}}signal{{else}}lamp{{end}}, article: $article, at: $work_at}
secured_when:
  - {see: {$lamp: $aspect}, at: $work_at}
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
{{- template "halt" .}}
      - {id: einschalten, do: $control bedienen, control: $control, at: $work_at}
      - {id: ansehen, observe: $lamp ansehen, see: {$lamp: $aspect}, within: $within, secures: this, fault: stoerung, at: $work_at}
      - {id: fahrt, proceed: BÜ befahren, max_speed: $speed, at: $work_at}
  - id: stoerung
    kind: fault
    title: $lamp zeigt nicht „$aspect“
    steps:
{{- if eq .fault "retry"}}
      - {id: nochmal, do: $control noch einmal bedienen, control: $control, at: '$fault_at, $work_at'}
      - {id: nachsehen, observe: $lamp noch einmal ansehen, see: {$lamp: $aspect}, within: $within, secures: this, fault: posten, at: '$fault_at, $work_at'}
      - {id: weiter, proceed: BÜ befahren, max_speed: $speed, next: melden, at: '$fault_at, $work_at'}
{{- end}}
{{- if eq .fault "posten" "retry"}}
      - {id: posten, flag: BÜ durch Posten sichern, {{if .count}}posten: [{count: $count, at: $fault_at}], {{end}}unstaffed: halt, at: $fault_at}
      - {id: fahrt, proceed: BÜ befahren, max_speed: $fault_speed, next: melden, at: '$fault_at{{if .speed}}, $work_at{{end}}'}
{{- template "stop without Posten"}}
      - {id: melden, call: Störung melden, contact: $contact, at: '$contact_at, $fault_at'}
{{- else}}{{template "stop and report" .}}{{end}}
{{- template "findings" .}}

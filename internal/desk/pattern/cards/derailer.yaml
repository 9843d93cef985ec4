name: $derailer
kind: derailer
{{- if .derailer_place}}
place: $derailer_place
{{- end}}
at: $work_at
{{- if .derailer_normal}}
facts:
  - {label: Grundstellung, value: $derailer_normal, topic: normal_position, at: $work_at}
{{- end}}
same_procedures_as: $slug
secured_when:
  - {see: {$derailer: abgelegt}, at: $work_at}

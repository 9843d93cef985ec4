{{template "head"}}
facts:
  - {label: Sicherung, value: Posten, securing: posten, at: $work_at}
procedures:
  - id: befahren
    kind: move
    title: BÜ befahren
    steps:
{{- template "halt" .}}
      - id: posten
        flag: BÜ durch Posten sichern
{{- if .count}}
        posten:
          - {count: $count, at: $work_at}
{{- end}}
        unstaffed: halt
        at: $work_at
      - {id: fahrt, proceed: BÜ befahren, max_speed: $speed, next: end, at: $work_at}
{{- template "stop without Posten"}}
{{- template "findings" .}}

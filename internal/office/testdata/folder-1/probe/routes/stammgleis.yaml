# yaml-language-server: $schema=../schema/route.schema.json
name: Stammgleis, aufsteigende Kilometer
order: km
at: 13, 22
stops:
  - stretch: stammgleis
    procedure: befahren

# yaml-language-server: $schema=schema/card.schema.json
# Frei erfunden. Eine Karte ohne Ablauf: nur Angaben und Einschränkungen.
name: Weiche 1
kind: switch
km: 0,650
at: 22
passages: 21-23
facts:
  - label: Grundstellung
    normal_position: links
    at: 22
restrictions:
  - kind: ban
    topic: switch
    text: Nicht auffahren
    at: 22-23

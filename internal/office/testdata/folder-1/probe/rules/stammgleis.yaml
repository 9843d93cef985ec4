# yaml-language-server: $schema=../schema/rules.schema.json
# Eine Regel steht nur einmal. "scope" sagt, auf welchen Karten sie erscheint.
- id: geschoben
  kind: speed
  when: pushed
  # Die Zahl steht nur hier. Der Text bekommt sie bei {speed}.
  speed: 5 km/h
  text: Höchstens {speed}
  at: 25-26
  scope:
    stretches: [stammgleis]

# yaml-language-server: $schema=../schema/stretches.schema.json
# Ein Stück Gleis mit seinen Anlagen. Regeln und Fahrwege können es nennen.
- id: stammgleis
  name: Stammgleis
  order: stated
  cards: [bue-1, weiche-1]
  at: 25

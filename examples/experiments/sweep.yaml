# How do the eliminations change as the sets of a Set Cover problem grow denser?
format: 1
instances:
  - generate: set-cover
    count: 8
    sets: 14
    elements: 14
    density: {from: 0.1, to: 0.5, step: 0.1}
rules: cns
orders: [input, random, fewest-supports, look-ahead]
runs: 5
repeat-unseeded: false
optima:
  goals: [longest, shortest]
  engine: bnb
  time-limit: 10

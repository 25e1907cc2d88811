# The generated instances of docs/study.md: families on which order matters, small enough for proven optima.
format: 1
instances:
  - {generate: model-b, count: 20, variables: 14, values: 4, density: 0.25, tightness: 0.3}
  - {generate: list-colouring, count: 20, variables: 20, colours: 5, list: 3, density: 0.22}
  - {generate: distance, count: 20, variables: 12, values: 6, density: 0.25, k: 1}
  - {generate: set-cover, count: 20, sets: 24, elements: 24, density: 0.15}
  - {generate: max2sat, count: 20, variables: 8, clauses: 30}
rules: ["ac,ns", scss]
orders: [all, least-constraining]
runs: 3
repeat-unseeded: false
optima:
  goals: longest
  time-limit: 3

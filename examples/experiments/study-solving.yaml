# The shops of docs/study.md that are small enough for the solver's encoding.
format: 1
instances:
  - {files: [../../study-suites/shops/open/ta4x4*, ../../study-suites/shops/open/ta5x5*, ../../study-suites/shops/job/ft06.xml], family: standard shop}
  - {files: ../../data/corpus/SuperTaillard, family: SuperTaillard}
rules: scss
orders: ns-first
optima:
  goals: longest
  time-limit: 5
solve:
  orders: [ns-first, longest, shortest]
  engine: sat4j
  time-limit: 15

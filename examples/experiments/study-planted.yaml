# The instances of reductions in docs/study.md, which has the commands that make the suites.
format: 1
instances:
  - {files: ../../study-suites/set-cover, family: Set Cover}
  - {files: ../../study-suites/max2sat, family: Max 2-SAT}
  - {files: ../../study-suites/sat, family: SAT}
  - {files: ../../study-suites/weighted, family: weighted Set Cover}
rules: ["ac,ns", scss]
orders: [ns-first, random, least-constraining]
solve:
  orders: [ns-first, longest]
  time-limit: 10

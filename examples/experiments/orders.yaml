# How close does each order come to the longest sequence, on the small cases and on random Max 2-SAT gadgets?
format: 1
instances:
  - ../cases/order-matters-*.xml
  - ../cases/ns-first-loses-*.xml
  - generate: max2sat
    count: 6
    variables: 5
    clauses: 12
rules:
  - ac,ss
  - scss
orders: all
runs: 10
seed: 1
optima:
  goals: [longest, shortest]
  time-limit: 10

# Does reducing first make solving quicker, once its own time is counted?
format: 1
instances:
  - generate: geometric
    count: 6
    variables: 30
    values: 8
    distance: 0.25
rules:
  - ac
  - ac,ns
  - scss
orders: ns-first
solve:
  orders: ns-first
  time-limit: 10

# The planted graphs of docs/study.md. The shortest sequence is known for Vertex Cover, and the longest for the other family.
format: 1
instances:
  - {files: ../../study-suites/vertex-cover, family: Vertex Cover}
  - {files: ../../study-suites/feedback-vertex-set, family: Feedback Vertex Set}
rules: ["ac,ns", cns]
orders: [ns-first, random, least-constraining]
optima:
  goals: [longest, shortest]
  time-limit: 2
solve:
  orders: [longest, shortest]
  time-limit: 10

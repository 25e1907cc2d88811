# The standard shops of docs/study.md, which has the command that writes them.
format: 1
instances:
  - {files: ../../study-suites/shops/open, family: open shop}
  - {files: ../../study-suites/shops/job, family: job shop}
  - {files: ../../study-suites/shops/open-makespan, family: open shop with makespan}
  - {files: ../../study-suites/shops/job-makespan, family: job shop with makespan}
rules: ["ac,ns", scss]
orders: [ns-first, random, least-constraining]
time-limit: 20
optima:
  goals: longest
  time-limit: 8

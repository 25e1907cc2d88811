# The public families of docs/study.md on which order can matter. Link the folder of public files as data in the checkout.
format: 1
instances:
  - {files: ../../data/corpus/SuperTaillard, family: open shop}
  - {files: ../../data/corpus/e0ddr1, family: job shop}
  - {files: [../../data/corpus/Hanoi, ../../data/xcsp3/Hanoi-04.xml.xz], family: Hanoi}
  - {files: ../../data/xcsp3/Rlfap-scen-0*-w1-*, family: frequency assignment}
rules: ["ac,ns", scss]
orders: [ns-first, random, least-constraining]
optima:
  goals: longest
  time-limit: 8

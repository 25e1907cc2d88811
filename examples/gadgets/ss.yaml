# Max 2-SAT to SS and SCSS on domains of four values: the gadget that reduce uses by default. It follows Theorem 6.2 of
# Cooper, "Strengthening neighbourhood substitution", with heads and anchors of our own. Only the value 2 ever goes.
format: 1
source: max2sat
rules: [ss, "ac,ss", "ss,cns", scss]
length: {variable: 2, clause: 0, satisfied: 3}
test-one-to-one: true
variable:
  domains:
    head: [0, 1, 2, 3]
    anchor: [0, 1, 2, 3]
    pivot: [1, 2, 3]
    guard: [1, 2, 3]
    not_head: [0, 1, 2, 3]
    not_anchor: [0, 1, 2, 3]
    not_pivot: [1, 2, 3]
    not_guard: [1, 2, 3]
  frozen: [anchor, guard, not_anchor, not_guard]
  constraints:
    - {between: [head, not_head], allow: [[0, 1], [0, 2], [1, 0], [2, 0], [2, 3], [3, 2], [3, 3]]}
    - {between: [head, anchor], allow: [[0, 0], [1, 1], [2, 0], [2, 2], [3, 0], [3, 2], [3, 3]]}
    - {between: [not_head, not_anchor], allow: [[0, 0], [1, 1], [2, 0], [2, 2], [3, 0], [3, 2], [3, 3]]}
    - {between: [head, pivot], allow: [[0, 1], [1, 1], [2, 1], [2, 2], [3, 3]]}
    - {between: [not_head, not_pivot], allow: [[0, 1], [1, 1], [2, 1], [2, 2], [3, 3]]}
    - {between: [pivot, guard], allow: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 2], [3, 3]]}
    - {between: [not_pivot, not_guard], allow: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 2], [3, 3]]}
  ports: {positive: pivot, negative: not_pivot}
  true-when-gone: [head, 2]
  roles: {not_head: false once 2 goes, anchor: holds the head, not_anchor: holds the head,
          pivot: passes truth on, not_pivot: passes truth on, guard: holds the pivot, not_guard: holds the pivot}
clause:
  domains: {left: [1, 2, 3], middle: [1, 2, 3], right: [1, 2, 3]}
  constraints:
    - {between: [p, left], allow: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 2], [3, 3]]}
    - {between: [left, middle], allow: [[1, 3], [2, 2], [2, 3], [3, 1], [3, 2], [3, 3]]}
    - {between: [right, middle], allow: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 2], [3, 3]]}
    - {between: [q, right], allow: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 2], [3, 3]]}
  weighted: {repeat: left, times: 3, allow: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 2], [3, 3]]}

# A shallow grammar over Jieba's tags, from which the adjacent degree follows.

# Each word's category: by the word itself, or else by the longest listed start of its tag.
words:
  DE: 的 之
  MANNER: 地
  PARTICLE: 了 着 过 们 得 吗 呢 吧 啊 呀 啦 么 等 似的 的话
  LOCALIZER: 时 时候 来说 为止 以来 期间 左右 一样
  AND: 和 与 及 或 以及 或者
  ADV: 会 能 要 想 可以 应该 必须 能够 可能 不能 不会 不要 没有 没 将
  DET: 这 那 该 每 各 某 此 其 本 这个 那个 这些 那些 这种 那种 这样 那样 所有 任何 其他
tags:
  N: n s j l i x eng g vn an
  PRON: r
  TIME: t
  V: v
  ADJ: a b z
  ADV: d ad vd zg
  DET: m
  MEASURE: q
  PREP: p
  CONJ: c
  LOCALIZER: f
  PARTICLE: u y k

# The constructions, in the order in which they are built. Each is: the categories on the left, those
# on the right, the category of the whole (< is the left one's), and the degree of the juncture.
# Degree 1 is the closest. What no rule joins has degree 7, and punctuation has 8.
rules:
  - [N PRON TIME V ADJ ADV DET PREP, PARTICLE, <, 1]
  - [DET, DET MEASURE, DET, 1]
  - [ADV, ADV, ADV, 2]
  - [ADV, ADJ, ADJ, 2]
  - [TIME, TIME, TIME, 2]
  - [N, N, N, 2]  # a compound
  - [ADJ, N, N, 2]
  - [N PRON TIME V ADJ DET, DE, MODIFIER, 1]
  - [N V ADJ ADV DET, MANNER, ADV, 1]
  - [MODIFIER, N V ADJ, N, 3]
  - [DET, N TIME, N, 3]
  - [N PRON TIME DET V, LOCALIZER, N, 2]
  - [AND, N PRON, CONJUNCT, 3]
  - [N PRON, CONJUNCT, N, 5]
  - [PREP, N PRON TIME DET, ADVERBIAL, 3]
  - [ADV, V, V, 3]
  - [V, V, V, 4]
  - [V, N PRON DET ADJ, PREDICATE, 4]  # a verb and its object
  - [ADV, ADVERBIAL, ADVERBIAL, 4]
  - [ADVERBIAL, V ADJ PREDICATE, PREDICATE, 5]
  - [PRON, V ADJ PREDICATE, CLAUSE, 4]
  - [N TIME, V ADJ PREDICATE, CLAUSE, 6]  # a subject and its predicate
  - [CONJ, N PRON V PREDICATE CLAUSE, CLAUSE, 5]

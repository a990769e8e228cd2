; Lexicographic measures, with the arithmetic that their proofs tend to need.

(include-book "ordinals/lexicographic-ordering-without-arithmetic" :dir :system)
(include-book "arithmetic/top-with-meta" :dir :system)

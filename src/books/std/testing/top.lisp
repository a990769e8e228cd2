; All the macros of std/testing.

(include-book "assert-bang")
(include-book "eval")

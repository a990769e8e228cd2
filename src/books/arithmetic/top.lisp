; The basic arithmetic library.

(include-book "equalities")
(include-book "inequalities")
(include-book "natp-posp")

; The basic arithmetic library.

(include-book "equalities")
(include-book "inequalities")
(include-book "rationals")
(include-book "natp-posp")
(include-book "nat-listp")
(include-book "rational-listp")

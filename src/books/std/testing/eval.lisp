; MUST-FAIL, MUST-SUCCEED and their kin.

(include-book "must-fail-local")
(include-book "must-fail-with-error")
(include-book "must-fail-with-hard-error")
(include-book "must-fail-with-soft-error")
(include-book "must-not-prove")
(include-book "must-succeed")

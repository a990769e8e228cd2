; MUST-FAIL, MUST-SUCCEED and their kin.

(include-book "std/testing/must-fail" :dir :system)
(include-book "std/testing/must-succeed" :dir :system)

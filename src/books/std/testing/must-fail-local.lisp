; Another name for std/testing/must-fail.

(include-book "std/testing/must-fail" :dir :system)

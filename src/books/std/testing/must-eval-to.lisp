; Another name for std/testing/must-succeed.

(include-book "std/testing/must-succeed" :dir :system)

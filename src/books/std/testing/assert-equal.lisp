; Another name for std/testing/assert-bang.

(include-book "std/testing/assert-bang" :dir :system)

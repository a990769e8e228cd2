; Another name for xdoc/top.

(include-book "xdoc/top" :dir :system)

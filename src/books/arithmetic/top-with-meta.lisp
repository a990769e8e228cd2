; The basic arithmetic library, with cancellation across whole sums and products.

(include-book "top")
(include-book "meta/meta" :dir :system)

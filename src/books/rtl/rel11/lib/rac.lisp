; The part of the RTL library that is built in.

(include-book "bits")

; MUST-NOT-PROVE succeeds if a THM with its arguments fails.

(include-book "must-fail")

(defmacro must-not-prove (&rest args) `(must-fail (thm ,@args)))

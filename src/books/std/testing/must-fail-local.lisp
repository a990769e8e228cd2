; MUST-FAIL is local already.

(include-book "must-fail")

(defmacro must-fail-local (&rest args) `(must-fail ,@args))

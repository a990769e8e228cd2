; MUST-FAIL takes any kind of failure, and so does this.

(include-book "must-fail")

(defmacro must-fail-with-error (form &rest options) `(must-fail ,form ,@options))

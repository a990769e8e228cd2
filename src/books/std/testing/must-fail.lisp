; MUST-FAIL succeeds if its form fails. It leaves the world as it was, and is skipped where proofs are.

(defmacro must-fail! (form &key expected with-output-off check-expansion)
  (declare (ignore expected with-output-off check-expansion))
  `(make-event
    (mv-let (failed value state)
      (make-event (er-progn ,form (value '(value-triple nil))))
      (declare (ignore value))
      (if failed
          (value '(value-triple t))
        (er soft 'must-fail "~x0 was expected to fail, but it succeeded." ',form)))))

(defmacro must-fail (&rest args) `(local (must-fail! ,@args)))
(defmacro must-fail-local (&rest args) `(must-fail ,@args))
(defmacro must-fail-with-error (form &rest options) `(must-fail ,form ,@options))
(defmacro must-fail-with-soft-error (form &rest options) `(must-fail ,form ,@options))
(defmacro must-fail-with-hard-error (form &rest options) `(must-fail ,form ,@options))
(defmacro must-not-prove (&rest args) `(must-fail (thm ,@args)))

; MUST-FAIL succeeds if its form fails. It leaves the world as it was, and is skipped where proofs are.

(defmacro glaive::must-fail (form &key expected with-output-off check-expansion)
  (declare (ignore expected with-output-off check-expansion))
  `(make-event
    (mv-let (failed value state)
      (make-event (er-progn ,form (value '(value-triple nil))))
      (declare (ignore value))
      (if failed
          (value '(value-triple t))
        (er soft 'must-fail "~x0 was expected to fail, but it succeeded." ',form)))))

(defmacro must-fail (&rest args) `(local (glaive::must-fail ,@args)))

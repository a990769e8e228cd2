; MUST-SUCCEED and its kin run forms as a test, and leave the world as it was.

(defmacro must-succeed (form &key with-output-off check-expansion)
  (declare (ignore with-output-off check-expansion))
  `(make-event (er-progn ,form (value '(value-triple t)))))

(defmacro must-succeed* (&rest args)
  (let ((options (or (member-equal :with-output-off args) (member-equal :check-expansion args))))
    `(must-succeed (progn ,@(butlast args (len options))))))

(defmacro must-prove (&rest args) `(must-succeed (thm ,@args)))

(defmacro must-eval-to (form expected &key ld-skip-proofsp with-output-off check-expansion)
  (declare (ignore ld-skip-proofsp with-output-off check-expansion))
  `(make-event
    (er-let* ((actual ,form))
      (if (equal actual ,expected)
          (value (list 'value-triple (kwote actual)))
        (er soft 'must-eval-to "~x0 has the value ~x1, not ~x2." ',form actual ,expected)))))

(defmacro must-eval-to-t (form &rest options) `(must-eval-to ,form t ,@options))

(defmacro must-be-redundant (&rest events)
  `(encapsulate () (set-enforce-redundancy t) ,@events))

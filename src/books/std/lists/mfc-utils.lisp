; Hypotheses that let a rule fire only on a whole literal of the goal, concluded or assumed.

(defun rewriting-positive-literal-fn (term mfc state)
  (declare (xargs :stobjs state :verify-guards nil) (ignorable state))
  (and (null (mfc-ancestors mfc)) (member-equal term (mfc-clause mfc)) t))

(defun rewriting-negative-literal-fn (term mfc state)
  (declare (xargs :stobjs state :verify-guards nil))
  (rewriting-positive-literal-fn (list 'not term) mfc state))

(defmacro rewriting-positive-literal (term) `(syntaxp (rewriting-positive-literal-fn ,term mfc state)))
(defmacro rewriting-negative-literal (term) `(syntaxp (rewriting-negative-literal-fn ,term mfc state)))

(defun print-mfc (name mfc state)
  (declare (xargs :stobjs state :verify-guards nil) (ignorable state))
  (not (cw "~%~x0: the goal is ~x1, and the ancestors are ~x2.~%" name (mfc-clause mfc) (mfc-ancestors mfc))))

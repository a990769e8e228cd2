; Functions that mean little in the logic, and tell the rewriter how to treat a term or a hypothesis.

(defun hide (x)
  (declare (xargs :guard t))
  x)

(defun quotep (x)
  (declare (xargs :guard t))
  (and (consp x) (eq (car x) 'quote)))

(defun force (x)
  (declare (xargs :guard t))
  x)

(defun case-split (x)
  (declare (xargs :guard t))
  x)

(defun double-rewrite (x)
  (declare (xargs :guard t))
  x)

(defun rewrite-equiv (x)
  (declare (xargs :guard t))
  x)

(defun if* (x y z)
  (declare (xargs :guard t))
  (if x y z))

(defun immediate-force-modep ()
  (declare (xargs :guard t))
  "While this function's executable counterpart is enabled, forced hypotheses are split on at once.")

(defun tau-system (x)
  (declare (xargs :guard t))
  x)

(defun extra-info (x y)
  (declare (xargs :guard t) (ignore x y))
  t)

(defun synp (vars form term)
  (declare (xargs :guard t) (ignore vars form term))
  t)

(defmacro syntaxp (test)
  `(synp 'nil '(syntaxp ,test) '(and ,test t)))

(defmacro bind-free (form &optional vars)
  (declare (xargs :guard (or (eq vars t) (symbol-listp vars))))
  (if vars
      `(synp ',vars '(bind-free ,form ,vars) ',form)
    `(synp 't '(bind-free ,form) ',form)))

(in-theory (disable (:executable-counterpart hide)
                    (:executable-counterpart immediate-force-modep)
                    extra-info
                    (:executable-counterpart extra-info)
                    (:type-prescription extra-info)))

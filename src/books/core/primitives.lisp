; The functions that have axioms instead of definitions, and those that the translator and evaluator know by name.

(defprimitive if (x y z))
(defprimitive equal (x y))
(defprimitive cons (x y))
(defprimitive consp (x))
(defprimitive acl2-numberp (x))
(defprimitive rationalp (x))
(defprimitive integerp (x))
(defprimitive complex-rationalp (x))
(defprimitive characterp (x))
(defprimitive stringp (x))
(defprimitive symbolp (x))
(defprimitive state-p (x))

(defprimitive car (x) :guard (if (consp x) t (equal x nil)))
(defprimitive cdr (x) :guard (if (consp x) t (equal x nil)))

(defprimitive binary-+ (x y) :guard (if (acl2-numberp x) (acl2-numberp y) nil))
(defprimitive binary-* (x y) :guard (if (acl2-numberp x) (acl2-numberp y) nil))
(defprimitive unary-- (x) :guard (acl2-numberp x))
(defprimitive unary-/ (x) :guard (if (acl2-numberp x) (if (equal x 0) nil t) nil))
(defprimitive < (x y) :guard (if (rationalp x) (rationalp y) nil))
(defprimitive numerator (x) :guard (rationalp x))
(defprimitive denominator (x) :guard (rationalp x))
(defprimitive complex (x y) :guard (if (rationalp x) (rationalp y) nil))
(defprimitive realpart (x) :guard (acl2-numberp x))
(defprimitive imagpart (x) :guard (acl2-numberp x))

(defun character-listp (l)
  (declare (xargs :guard t))
  (if (consp l)
      (if (characterp (car l)) (character-listp (cdr l)) nil)
    (equal l nil)))

(defprimitive char-code (x) :guard (characterp x))
(defprimitive code-char (x) :guard (if (integerp x) (if (< x 0) nil (< x 256)) nil))
(defprimitive coerce (x y)
  :guard (if (equal y 'list) (stringp x) (if (equal y 'string) (character-listp x) nil)))

(defprimitive symbol-name (x) :guard (symbolp x))
(defprimitive symbol-package-name (x) :guard (symbolp x))
(defprimitive intern-in-package-of-symbol (str sym) :guard (if (stringp str) (symbolp sym) nil))
(defprimitive pkg-imports (pkg) :guard (stringp pkg))
(defprimitive pkg-witness (pkg) :guard (if (stringp pkg) (if (equal pkg "") nil t) nil))
(defprimitive bad-atom<= (x y))

(defun return-last (fn eager-arg last-arg)
  (declare (ignore fn eager-arg) (xargs :guard t))
  last-arg)

(defun mv-list (input-arity x)
  (declare (ignore input-arity) (xargs :guard t))
  x)

(defun the-check (guard x y)
  (declare (ignore x) (xargs :guard guard))
  y)

; In the logic these return NIL. Outside proofs they stop the evaluation, or print.

(defun throw-nonexec-error (fn actuals)
  (declare (ignore fn actuals) (xargs :guard nil))
  nil)

(defun hard-error (ctx str alist)
  (declare (ignore ctx str alist) (xargs :guard t))
  nil)

(defun illegal (ctx str alist)
  (declare (xargs :guard (hard-error ctx str alist)))
  (hard-error ctx str alist))

(defun fmt-to-comment-window (str alist col evisc-tuple print-base-radix)
  (declare (ignore str alist col evisc-tuple print-base-radix) (xargs :guard t))
  nil)

; What the translator makes of an event that code calls.
(defprimitive glaive-run-event (form state) :mode :program :returns (mv * * state))

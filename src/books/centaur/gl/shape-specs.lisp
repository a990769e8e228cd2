; Constructors of shape specs, and of whole lists of bindings.

(include-book "centaur/gl/portcullis" :dir :system)

(in-package "GL")

(defun numlist (start by n)
  (declare (xargs :guard (and (acl2-numberp start) (acl2-numberp by) (natp n))))
  (if (zp n) nil (cons start (numlist (+ start by) by (- n 1)))))

(defmacro g-boolean (index) `(cons :g-boolean ,index))
(defmacro g-integer (indices) `(cons :g-integer ,indices))
(defmacro g-number (parts) `(cons :g-number ,parts))
(defmacro g-concrete (object) `(cons :g-concrete ,object))
(defmacro g-var (name) `(cons :g-var ,name))
(defmacro g-ite (test then else) `(cons :g-ite (cons (cons ,test ,then) ,else)))
(defmacro g-call (fn args inverse) `(cons :g-call (cons (cons ,fn ,args) ,inverse)))

; A signed integer of N bits, whose indices go from START in steps of BY.
(defun g-int (start by n)
  (declare (xargs :guard (and (acl2-numberp start) (acl2-numberp by) (natp n))))
  (g-integer (numlist start by n)))

(acl2::defprimitive auto-bindings-fn (directives) :mode :program)
(acl2::defprimitive flex-bindings-fn (directives arrange start) :mode :program)

(defmacro auto-bindings (&rest directives)
  (list 'quote (auto-bindings-fn directives)))

(defmacro flex-bindings (directives &key arrange (start '0))
  (list 'quote (flex-bindings-fn directives arrange start)))

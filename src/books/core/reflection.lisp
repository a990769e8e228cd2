; Functions of ACL2's own implementation that macro libraries call.

(defun rule-name-designatorp (x macro-aliases wrld)
  (declare (xargs :mode :program))
  (cond ((symbolp x) (logical-namep (deref-macro-name x macro-aliases) wrld))
        ((or (atom x) (not (true-listp x))) (runep x wrld))
        ((keywordp (car x)) (rule-name-designatorp (cadr x) macro-aliases wrld))
        (t (and (null (cdr x)) (rule-name-designatorp (car x) macro-aliases wrld)))))

; The test that VAR has the type X.
(defprimitive translate-declaration-to-guard (x var wrld) :mode :program)

(defun translate-declaration-to-guard-var-lst (x var-lst wrld)
  (declare (xargs :mode :program))
  (and (consp var-lst)
       (cons (translate-declaration-to-guard x (car var-lst) wrld)
             (translate-declaration-to-guard-var-lst x (cdr var-lst) wrld))))

(defun legal-variable-or-constant-namep (name)
  (declare (xargs :guard t))
  (cond ((legal-constantp name) 'constant)
        ((legal-variablep name) 'variable)
        (t nil)))

; Over the list TERMS: the number of :VARIABLES, the number of :CALLS, or the size of the :CONSTANTS.
(defun glaive::term-count (kind terms)
  (declare (xargs :guard t))
  (if (atom terms)
      0
    (+ (cond ((atom (car terms)) (if (eq kind :variables) 1 0))
             ((quotep (car terms)) (if (eq kind :constants) (acl2-count (car terms)) 0))
             (t (+ (if (eq kind :calls) 1 0) (glaive::term-count kind (cdar terms)))))
       (glaive::term-count kind (cdr terms)))))

(defun glaive::term-rank (term)
  (declare (xargs :guard t))
  (list (glaive::term-count :variables (list term))
        (glaive::term-count :calls (list term))
        (glaive::term-count :constants (list term))
        term))

(defun term-order (term1 term2)
  (declare (xargs :guard t))
  (lexorder (glaive::term-rank term1) (glaive::term-rank term2)))

(defun congruent-stobj-rep (name wrld)
  (declare (xargs :mode :program) (ignore wrld))
  name)

(defun equivalence-rune (fn wrld)
  (declare (xargs :mode :program) (ignore wrld))
  (if (eq fn 'equal)
      '(:definition equal)
    `(:equivalence ,(add-suffix-to-fn fn "-IS-AN-EQUIVALENCE"))))

(defun equal-x-constant (x const)
  (declare (xargs :mode :program))
  (glaive::equality-test x (unquote const)))

(defun match-tests-and-bindings (x pat tests bindings)
  (declare (xargs :mode :program))
  (glaive::match-pattern x pat tests bindings))

(defun list*-macro (lst)
  (declare (xargs :guard (and (true-listp lst) (consp lst))))
  (xxxjoin 'cons lst))

(defconst *inline-suffix* "$INLINE")
(defconst *notinline-suffix* "$NOTINLINE")

(defmacro defun-with-guard-check (name formals guard body)
  `(progn (defun ,(add-suffix name "$GUARD-CHECK") ,formals
            (declare (xargs :guard ,guard) (ignore ,@formals))
            t)
          (defun ,name ,formals (declare (xargs :guard ,guard)) ,body)))

(defmacro member-eql-exec (x lst) `(member-equal ,x ,lst))
(defmacro assoc-eql-exec (x alist) `(assoc-equal ,x ,alist))
(defmacro remove-assoc-eql-exec (x alist) `(remove-assoc-equal ,x ,alist))
(defmacro remove-assoc-eq-exec (x alist) `(remove-assoc-equal ,x ,alist))

; The connectives and list constructors from which every other definition and macro is written.

(defun not (p)
  (declare (xargs :guard t))
  (if p nil t))

(defun implies (p q)
  (declare (xargs :guard t))
  (if p (if q t nil) t))

(defun iff (p q)
  (declare (xargs :guard t))
  (if p (if q t nil) (if q nil t)))

(defun xor (p q)
  (declare (xargs :guard t))
  (if p (if q nil t) (if q t nil)))

(defun booleanp (x)
  (declare (xargs :guard t))
  (if (equal x t) t (equal x nil)))

(defun eq (x y)
  (declare (xargs :guard (if (symbolp x) t (symbolp y))))
  (equal x y))

(defun null (x)
  (declare (xargs :guard t))
  (eq x nil))

(defun atom (x)
  (declare (xargs :guard t))
  (not (consp x)))

(defun listp (x)
  (declare (xargs :guard t))
  (if (consp x) t (equal x nil)))

(defun endp (x)
  (declare (xargs :guard (if (consp x) t (equal x nil))))
  (atom x))

(defun true-listp (x)
  (declare (xargs :guard t))
  (if (consp x) (true-listp (cdr x)) (eq x nil)))

(defun list-macro (lst)
  (declare (xargs :guard t))
  (if (consp lst) `(cons ,(car lst) ,(list-macro (cdr lst))) nil))

(defmacro list (&rest items)
  (list-macro items))

(defun and-macro (lst)
  (declare (xargs :guard t))
  (if (consp lst)
      (if (consp (cdr lst)) `(if ,(car lst) ,(and-macro (cdr lst)) nil) (car lst))
    t))

(defmacro and (&rest conjuncts)
  (and-macro conjuncts))

(defun or-macro (lst)
  (declare (xargs :guard t))
  (if (consp lst)
      (if (consp (cdr lst)) `(if ,(car lst) ,(car lst) ,(or-macro (cdr lst))) (car lst))
    nil))

(defmacro or (&rest disjuncts)
  (or-macro disjuncts))

; Nests calls of FN to the right. A single argument stands for itself.
(defun xxxjoin (fn args)
  (declare (xargs :guard (true-listp args)))
  (if (consp (cdr args)) (list fn (car args) (xxxjoin fn (cdr args))) (car args)))

(defmacro list* (first &rest others)
  (xxxjoin 'cons (cons first others)))

(defun binary-append (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (cons (car x) (binary-append (cdr x) y))))

(defmacro append (&rest lists)
  (xxxjoin 'binary-append lists))

(defun cond-clausesp (clauses)
  (declare (xargs :guard t))
  (if (consp clauses)
      (and (consp (car clauses))
           (true-listp (car clauses))
           (not (cdr (cdr (car clauses))))
           (cond-clausesp (cdr clauses)))
    (eq clauses nil)))

(defun cond-macro (clauses)
  (declare (xargs :guard (cond-clausesp clauses)))
  (if (consp clauses)
      (let ((test (car (car clauses)))
            (result (car (or (cdr (car clauses)) (car clauses)))))
        (if (and (eq test t) (atom (cdr clauses)))
            result
          (list 'if test result (cond-macro (cdr clauses)))))
    nil))

(defmacro cond (&rest clauses)
  (declare (xargs :guard (cond-clausesp clauses)))
  (cond-macro clauses))

(defun eqlablep (x)
  (declare (xargs :guard t))
  (or (acl2-numberp x) (symbolp x) (characterp x)))

(defun eql (x y)
  (declare (xargs :guard (or (eqlablep x) (eqlablep y))))
  (equal x y))

(defun identity (x)
  (declare (xargs :guard t))
  x)

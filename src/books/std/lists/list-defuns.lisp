; The functions of std/lists, without their theorems. Most start disabled.

(defmacro list-fix (x) `(true-list-fix ,x))
(defmacro list-fix-exec (x) `(true-list-fix-exec ,x))
(add-macro-alias list-fix true-list-fix)
(add-macro-alias list-fix-exec true-list-fix-exec)

(defun llist-fix (x)
  (declare (xargs :guard (true-listp x)))
  (list-fix x))

(defun list-equiv (x y)
  (declare (xargs :guard t))
  (equal (list-fix x) (list-fix y)))

(defequiv list-equiv)

(defun set-equiv (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (and (subsetp-equal x y) (subsetp-equal y x)))

(local (defthm subsetp-of-cons-right (implies (subsetp x y) (subsetp x (cons a y)))))
(local (defthm subsetp-is-reflexive (subsetp x x)))
(local (defthm member-of-superset (implies (and (subsetp x y) (member a x)) (member a y))))
(local (defthm subsetp-is-transitive (implies (and (subsetp x y) (subsetp y z)) (subsetp x z))))

(defequiv set-equiv)

(defun binary-append-without-guard (x y)
  (declare (xargs :guard t))
  (append (list-fix x) y))

(defmacro append-without-guard (&rest lists) (xxxjoin 'binary-append-without-guard lists))

(defun revappend-without-guard (x y)
  (declare (xargs :guard t))
  (revappend (list-fix x) y))

(defun rcons (a x)
  (declare (xargs :guard t))
  (append (list-fix x) (list a)))

(defun rev (x)
  (declare (xargs :guard t))
  (if (consp x) (append (rev (cdr x)) (list (car x))) nil))

(defun prefixp (x y)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp y) (equal (car x) (car y)) (prefixp (cdr x) (cdr y)))
    t))

(defun suffixp (x y)
  (declare (xargs :guard t))
  (or (equal x y) (and (consp y) (suffixp x (cdr y)))))

(defun sublistp (x y)
  (declare (xargs :guard t))
  (or (prefixp x y) (and (consp y) (sublistp x (cdr y)))))

(defun flatten (x)
  (declare (xargs :guard t))
  (if (consp x) (append (list-fix (car x)) (flatten (cdr x))) nil))

(defun repeat (n x)
  (declare (xargs :guard (natp n)))
  (if (zp n) nil (cons x (repeat (- n 1) x))))

(defmacro replicate (n x) `(repeat ,n ,x))
(add-macro-alias replicate repeat)

(defun final-cdr (x)
  (declare (xargs :guard t))
  (if (atom x) x (final-cdr (cdr x))))

(defun same-lengthp (x y)
  (declare (xargs :guard t))
  (equal (len x) (len y)))

(defun duplicity (a x)
  (declare (xargs :guard t))
  (cond ((atom x) 0)
        ((equal (car x) a) (+ 1 (duplicity a (cdr x))))
        (t (duplicity a (cdr x)))))

(in-theory (disable list-equiv set-equiv rcons rev prefixp suffixp sublistp flatten repeat final-cdr duplicity))

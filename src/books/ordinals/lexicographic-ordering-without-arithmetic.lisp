; L< is well-founded on naturals and on lists of them, so (llist a b ...) can serve as a measure.

(defmacro llist (&rest components)
  `(list ,@(listlis (make-list (len components) :initial-element 'nfix) components)))

; The ordinal with the elements of X, plus one, as its coefficients.
(defun lsttoo (x)
  (declare (xargs :guard (nat-listp x) :verify-guards nil))
  (if (endp x) 0 (make-ord (len x) (+ 1 (car x)) (lsttoo (cdr x)))))

(defun ltoo (x)
  (declare (xargs :guard (lexp x) :verify-guards nil))
  (if (atom x) x (lsttoo x)))

(local (defthm first-exponent-of-lsttoo
         (and (equal (consp (lsttoo x)) (consp x))
              (implies (consp x) (equal (caar (lsttoo x)) (len x))))))

(local (defthm o-p-of-lsttoo
         (implies (nat-listp x) (o-p (lsttoo x)))))

(local (defthm shorter-list-is-smaller
         (implies (< (len x) (len y)) (o< (lsttoo x) (lsttoo y)))
         :hints (("Goal" :expand ((lsttoo x) (lsttoo y)) :do-not-induct t))))

(local (defthm d<-implies-o<
         (implies (and (nat-listp x) (nat-listp y) (equal (len x) (len y)) (d< x y))
                  (o< (lsttoo x) (lsttoo y)))))

(defthm well-founded-l<
  (and (implies (lexp x) (o-p (ltoo x)))
       (implies (and (lexp x) (lexp y) (l< x y)) (o< (ltoo x) (ltoo y))))
  :rule-classes :well-founded-relation)

; Lists of naturals.

(defthm nat-listp-implies-true-listp (implies (nat-listp x) (true-listp x)) :rule-classes :compound-recognizer)
(defthm nat-listp-when-not-consp (implies (not (consp x)) (equal (nat-listp x) (not x))))
(defthm nat-listp-of-cons (equal (nat-listp (cons a x)) (and (natp a) (nat-listp x))))
(defthm nat-listp-of-cdr-when-nat-listp (implies (nat-listp x) (nat-listp (cdr x))))
(defthm car-nat-listp (implies (and (nat-listp x) x) (natp (car x))) :rule-classes :forward-chaining)

(defthm nat-listp-of-append-weak
  (implies (true-listp x) (equal (nat-listp (append x y)) (and (nat-listp x) (nat-listp y)))))

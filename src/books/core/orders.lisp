; The total order on all objects, and sorting by it.

(defun symbol< (x y)
  (declare (xargs :guard (and (symbolp x) (symbolp y))))
  (if (equal (symbol-name x) (symbol-name y))
      (string< (symbol-package-name x) (symbol-package-name y))
    (string< (symbol-name x) (symbol-name y))))

(defun alphorder (x y)
  (declare (xargs :guard (and (atom x) (atom y))))
  (cond ((rationalp x) (if (rationalp y) (<= x y) t))
        ((rationalp y) nil)
        ((complex-rationalp x)
         (if (complex-rationalp y)
             (or (< (realpart x) (realpart y))
                 (and (= (realpart x) (realpart y)) (<= (imagpart x) (imagpart y))))
           t))
        ((complex-rationalp y) nil)
        ((characterp x) (if (characterp y) (<= (char-code x) (char-code y)) t))
        ((characterp y) nil)
        ((stringp x) (if (stringp y) (and (string<= x y) t) t))
        ((stringp y) nil)
        ((symbolp x) (if (symbolp y) (not (symbol< y x)) t))
        ((symbolp y) nil)
        (t (bad-atom<= x y))))

(defun lexorder (x y)
  (declare (xargs :guard t))
  (cond ((atom x) (if (atom y) (alphorder x y) t))
        ((atom y) nil)
        ((equal (car x) (car y)) (lexorder (cdr x) (cdr y)))
        (t (lexorder (car x) (car y)))))

(defthm symbol<-irreflexive (implies (symbolp x) (not (symbol< x x))))

(defthm symbol<-asymmetric
  (implies (symbol< sym1 sym2) (not (symbol< sym2 sym1)))
  :hints (("Goal" :in-theory (enable string<))))

(defthm symbol<-transitive
  (implies (and (symbol< x y) (symbol< y z) (symbolp x) (symbolp y) (symbolp z))
           (symbol< x z))
  :rule-classes ((:rewrite :match-free :all))
  :hints (("Goal" :in-theory (enable string<))))

(local (defthm equal-of-coerced-strings
         (implies (and (stringp x) (stringp y))
                  (equal (equal (coerce x 'list) (coerce y 'list)) (equal x y)))
         :hints (("Goal" :in-theory (disable coerce-inverse-2)
                         :use (coerce-inverse-2 (:instance coerce-inverse-2 (x y)))))))

(defthm symbol<-trichotomy
  (implies (and (symbolp x) (symbolp y) (not (symbol< x y)))
           (iff (symbol< y x) (not (equal x y))))
  :hints (("Goal" :in-theory (enable string<) :use (:instance symbol-equality (s1 x) (s2 y)))))

(in-theory (disable symbol<))

(local (defthm symbol<=-transitive
         (implies (and (not (symbol< y x)) (not (symbol< z y)) (symbolp x) (symbolp y) (symbolp z))
                  (not (symbol< z x)))
         :hints (("Goal" :in-theory (disable symbol<-trichotomy symbol<-transitive)
                         :use (symbol<-trichotomy (:instance symbol<-transitive (x z) (y x) (z y)))))))

(defthm alphorder-reflexive
  (implies (not (consp x)) (alphorder x x))
  :hints (("Goal" :use (:instance bad-atom<=-total (y x)))))

(defthm alphorder-transitive
  (implies (and (alphorder x y) (alphorder y z) (not (consp x)) (not (consp y)) (not (consp z)))
           (alphorder x z))
  :rule-classes ((:rewrite :match-free :all))
  :hints (("Goal" :in-theory (enable string<))))

(defthm alphorder-anti-symmetric
  (implies (and (not (consp x)) (not (consp y)) (alphorder x y) (alphorder y x))
           (equal x y))
  :rule-classes ((:forward-chaining
                  :corollary (implies (and (alphorder x y) (not (consp x)) (not (consp y)))
                                      (iff (alphorder y x) (equal x y)))))
  :hints (("Goal" :in-theory (enable string<) :use (equal-char-code bad-atom<=-antisymmetric))))

(defthm alphorder-total
  (implies (and (not (consp x)) (not (consp y)))
           (or (alphorder x y) (alphorder y x)))
  :rule-classes ((:forward-chaining
                  :corollary (implies (and (not (alphorder x y)) (not (consp x)) (not (consp y)))
                                      (alphorder y x))))
  :hints (("Goal" :in-theory (enable string<) :use bad-atom<=-total)))

(in-theory (disable alphorder))

(defthm lexorder-reflexive (lexorder x x))

(defthm lexorder-anti-symmetric
  (implies (and (lexorder x y) (lexorder y x)) (equal x y))
  :rule-classes :forward-chaining)

(defthm lexorder-transitive
  (implies (and (lexorder x y) (lexorder y z)) (lexorder x z))
  :rule-classes ((:rewrite :match-free :all)))

(defthm lexorder-total
  (or (lexorder x y) (lexorder y x))
  :rule-classes ((:forward-chaining :corollary (implies (not (lexorder x y)) (lexorder y x)))))

(in-theory (disable lexorder))

(defun merge-lexorder (l1 l2 acc)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (true-listp acc))
                  :measure (+ (len l1) (len l2))))
  (cond ((endp l1) (revappend acc l2))
        ((endp l2) (revappend acc l1))
        ((lexorder (car l1) (car l2)) (merge-lexorder (cdr l1) l2 (cons (car l1) acc)))
        (t (merge-lexorder l1 (cdr l2) (cons (car l2) acc)))))

(defthm true-listp-merge-sort-lexorder
  (implies (and (true-listp l1) (true-listp l2)) (true-listp (merge-lexorder l1 l2 acc)))
  :rule-classes :type-prescription)

(local (defthm len-of-evens
         (<= (* 2 (len (evens l))) (+ 1 (len l)))
         :rule-classes :linear
         :hints (("Goal" :induct (evens l) :expand ((evens l) (len l) (len (cdr l)))))))

(local (defthm len-of-cons-is-positive
         (implies (consp l) (< 0 (len l)))
         :rule-classes :linear))

(defun merge-sort-lexorder (l)
  (declare (xargs :guard (true-listp l) :measure (len l) :verify-guards nil))
  (if (endp (cdr l))
      l
    (merge-lexorder (merge-sort-lexorder (evens l)) (merge-sort-lexorder (odds l)) nil)))

(local (defthm true-listp-of-sorted
         (implies (true-listp l) (true-listp (merge-sort-lexorder l)))))

(verify-guards merge-sort-lexorder)

(defun merge-sort-symbol< (l)
  (declare (xargs :guard (symbol-listp l)))
  (merge-sort-lexorder l))

(defun sort-symbol-listp (x)
  (declare (xargs :guard (symbol-listp x)))
  (merge-sort-lexorder (remove-duplicates-equal x)))

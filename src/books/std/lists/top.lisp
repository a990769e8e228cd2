; The common rules about lists.

(include-book "list-defuns")

(local (in-theory (enable rev repeat flatten rcons)))

(defthm list-fix-when-not-consp (implies (not (consp x)) (equal (list-fix x) nil)))
(defthm list-fix-of-cons (equal (list-fix (cons a x)) (cons a (list-fix x))))
(defthm car-of-list-fix (equal (car (list-fix x)) (car x)))
(defthm cdr-of-list-fix (equal (cdr (list-fix x)) (list-fix (cdr x))))
(defthm len-of-list-fix (equal (len (list-fix x)) (len x)))
(defthm list-fix-when-true-listp (implies (true-listp x) (equal (list-fix x) x)))
(defthm list-fix-under-iff (iff (list-fix x) (consp x)))
(defthm consp-of-list-fix (equal (consp (list-fix x)) (consp x)))

(defthm append-when-not-consp (implies (not (consp x)) (equal (append x y) y)))
(defthm append-of-cons (equal (append (cons a x) y) (cons a (append x y))))
(defthm true-listp-of-append (equal (true-listp (append x y)) (true-listp y)))
(defthm consp-of-append (equal (consp (append x y)) (or (consp x) (consp y))))
(defthm append-under-iff (iff (append x y) (or (consp x) y)))
(defthm len-of-append (equal (len (append x y)) (+ (len x) (len y))))
(defthm equal-when-append-same (equal (equal (append x y1) (append x y2)) (equal y1 y2)))
(defthm append-of-nil (equal (append x nil) (list-fix x)))
(defthm list-fix-of-append (equal (list-fix (append x y)) (append x (list-fix y))))
(defthm car-of-append-when-consp (implies (consp x) (equal (car (append x y)) (car x))))
(defthm cdr-of-append-when-consp (implies (consp x) (equal (cdr (append x y)) (append (cdr x) y))))
(defthm associativity-of-append (equal (append (append a b) c) (append a (append b c))))
(defthm glaive::append-of-list-fix (equal (append (list-fix x) y) (append x y)))

(defthm rev-when-not-consp (implies (not (consp x)) (equal (rev x) nil)))
(defthm rev-of-cons (equal (rev (cons a x)) (append (rev x) (list a))))
(defthm rev-of-list-fix (equal (rev (list-fix x)) (rev x)))
(defthm len-of-rev (equal (len (rev x)) (len x)))
(defthm rev-of-append (equal (rev (append x y)) (append (rev y) (rev x))))
(defthm rev-of-rev (equal (rev (rev x)) (list-fix x)))
(defthm consp-of-rev (equal (consp (rev x)) (consp x)))
(defthm rev-under-iff (iff (rev x) (consp x)))
(defthm revappend-removal (equal (revappend x y) (append (rev x) y)))
(defthm reverse-removal (implies (true-listp x) (equal (reverse x) (rev x))))

(defthm flatten-when-not-consp (implies (not (consp x)) (equal (flatten x) nil)))
(defthm flatten-of-cons (equal (flatten (cons a x)) (append a (flatten x))))
(defthm flatten-of-append (equal (flatten (append x y)) (append (flatten x) (flatten y))))
(defthm len-of-rcons (equal (len (rcons a x)) (+ 1 (len x))))
(defthm rev-of-rcons (equal (rev (rcons a x)) (cons a (rev x))))

(defthm consp-of-take (equal (consp (take n xs)) (not (zp n))))
(defthm len-of-take (equal (len (take n xs)) (nfix n)))
(defthm take-of-cons (equal (take n (cons a x)) (if (zp n) nil (cons a (take (- n 1) x)))))
(defthm take-of-zero (equal (take 0 x) nil))
(defthm car-of-take (implies (<= 1 (nfix n)) (equal (car (take n x)) (car x))))
(defthm take-of-len (equal (take (len x) x) (list-fix x)))

(defthm take-of-append
  (equal (take n (append x y))
         (if (< (nfix n) (len x)) (take n x) (append x (take (- n (len x)) y))))
  :hints (("Goal" :induct (take n x))))

(defthm repeat-when-zp (implies (zp n) (equal (repeat n a) nil)))
(defthm consp-of-repeat (equal (consp (repeat n a)) (not (zp n))))
(defthm len-of-repeat (equal (len (repeat n a)) (nfix n)))
(defthm member-of-repeat (equal (member a (repeat n b)) (if (equal a b) (repeat n b) nil)))

(defthm append-of-repeat-to-cons-of-same
  (equal (append (repeat n a) (cons a x)) (cons a (append (repeat n a) x))))

(defthm rev-of-repeat (equal (rev (repeat n a)) (repeat n a)))
(defthm make-list-ac-removal (equal (make-list-ac n x ac) (append (repeat n x) ac)))

(defthm member-when-atom (implies (atom x) (not (member a x))))
(defthm member-of-cons (equal (member a (cons b x)) (if (equal a b) (cons b x) (member a x))))
(defthm member-of-append (iff (member a (append x y)) (or (member a x) (member a y))))
(defthm member-of-remove (iff (member a (remove b x)) (and (member a x) (not (equal a b)))))

(defthm member-of-set-difference-equal
  (iff (member a (set-difference-equal x y)) (and (member a x) (not (member a y)))))

(defthm member-of-intersection-equal
  (iff (member a (intersection-equal x y)) (and (member a x) (member a y))))

(defthm subsetp-when-atom-left (implies (atom x) (subsetp x y)))
(defthm subsetp-of-cons (equal (subsetp (cons a x) y) (if (member a y) (subsetp x y) nil)))
(defthm subsetp-cons-2 (implies (subsetp a b) (subsetp a (cons x b))))
(defthm subsetp-refl (subsetp x x))
(defthm subsetp-member (implies (and (member a x) (subsetp x y)) (member a y)))
(defthm subsetp-trans (implies (and (subsetp x y) (subsetp y z)) (subsetp x z)))
(defthm subsetp-append1 (equal (subsetp (append a b) c) (and (subsetp a c) (subsetp b c))))

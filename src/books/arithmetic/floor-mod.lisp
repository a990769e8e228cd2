; FLOOR and MOD, characterized by their bounds. Both are left disabled.

(local (include-book "inequalities"))

(in-package "GLAIVE")

(local (defthm quotient-bounds
         (implies (and (natp i) (posp j))
                  (and (<= (* j (nonnegative-integer-quotient i j)) i)
                       (< i (+ j (* j (nonnegative-integer-quotient i j))))))
         :rule-classes nil))

(local (defthm compare-with-fraction
         (implies (and (rationalp q) (rationalp n))
                  (and (iff (< n q) (< (* n (denominator q)) (numerator q)))
                       (iff (< q n) (< (numerator q) (* n (denominator q))))))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable acl2::<-*-right-cancel acl2::<-*-left-cancel)
                         :use ((:instance acl2::<-*-right-cancel (x n) (y q) (z (denominator q)))
                               (:instance acl2::<-*-right-cancel (x q) (y n) (z (denominator q))))))))

(local (defthm antisymmetry
         (implies (and (rationalp q) (rationalp n) (<= n q) (<= q n)) (equal q n))
         :rule-classes nil))

(local (defthm floor-by-1-bounds
         (implies (rationalp q) (and (<= (floor q 1) q) (< q (+ 1 (floor q 1)))))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable nonnegative-integer-quotient)
                         :use ((:instance quotient-bounds (i (abs (numerator q))) (j (denominator q)))
                               (:instance antisymmetry (n (+ 1 (floor q 1))))
                               (:instance compare-with-fraction (n (floor q 1)))
                               (:instance compare-with-fraction (n (+ 1 (floor q 1)))))))))

(defthmd floor-of-quotient
  (equal (floor (* x (/ y)) 1) (floor x y)))

(defthm floor-of-zero (and (equal (floor 0 y) 0) (equal (floor x 0) 0)))

(defthm floor-when-divisible
  (implies (integerp (* x (/ y))) (equal (floor x y) (* x (/ y)))))

(defthm floor-of-non-number
  (implies (or (not (acl2-numberp x)) (not (acl2-numberp y))) (equal (floor x y) 0))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(in-theory (disable floor))

(defthm floor-bounded-by-/
  (implies (rationalp (* x (/ y)))
           (and (<= (floor x y) (* x (/ y)))
                (< (+ -1 (* x (/ y))) (floor x y))))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :in-theory (e/d (floor-of-quotient) (floor-when-divisible))
                  :use (:instance floor-by-1-bounds (q (* x (/ y)))))))

(defthmd floor-unique
  (implies (and (integerp n) (rationalp (* x (/ y))) (<= n (* x (/ y))) (< (* x (/ y)) (+ 1 n)))
           (equal (equal (floor x y) n) t)))

(defthm floor-type-nonnegative
  (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 0 y)) (<= 0 (floor x y)))
  :rule-classes (:type-prescription :linear)
  :hints (("Goal" :cases ((<= 0 (* x (/ y)))))))

(defthm floor-type-negative
  (implies (and (rationalp x) (< x 0) (rationalp y) (< 0 y)) (< (floor x y) 0))
  :rule-classes (:type-prescription :linear)
  :hints (("Goal" :cases ((< (* x (/ y)) 0)))))

(local (defthm scaled-floor-bounds
         (implies (and (rationalp x) (rationalp y))
                  (and (implies (< 0 y) (and (<= (* y (floor x y)) x) (< x (+ y (* y (floor x y))))))
                       (implies (< y 0) (and (<= x (* y (floor x y))) (< (+ y (* y (floor x y))) x)))))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable acl2::<-*-left-cancel acl2::<-*-right-cancel acl2::<-*-/-left
                                             acl2::<-*-/-right
                                             acl2::<-*-/-left-commuted acl2::<-*-/-right-commuted floor-when-divisible)
                         :use ((:instance acl2::<-*-left-cancel (z y) (x (* x (/ y))) (y (floor x y)))
                               (:instance acl2::<-*-left-cancel (z y) (y (* x (/ y))) (x (floor x y)))
                               (:instance acl2::<-*-left-cancel (z y) (x (* x (/ y))) (y (+ 1 (floor x y))))
                               (:instance acl2::<-*-left-cancel (z y) (y (* x (/ y))) (x (+ 1 (floor x y)))))))))

(defthm floor-times-divisor-bounds
  (implies (and (rationalp x) (rationalp y) (< 0 y))
           (and (<= (* y (floor x y)) x)
                (< x (+ y (* y (floor x y))))))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :use scaled-floor-bounds)))

(defthm floor-less-than-dividend
  (implies (and (rationalp x) (< 0 x) (rationalp y) (< 1 y)) (< (floor x y) x))
  :rule-classes :linear
  :hints (("Goal" :cases ((< (* x (/ y)) x)))))

(defthm floor-at-most-dividend
  (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 1 y)) (<= (floor x y) x))
  :rule-classes :linear
  :hints (("Goal" :in-theory (disable floor-less-than-dividend) :use floor-less-than-dividend)))

(defthm mod-bounded-by-modulus
  (implies (and (rationalp x) (rationalp y) (< 0 y))
           (and (<= 0 (mod x y)) (< (mod x y) y)))
  :rule-classes ((:linear :trigger-terms ((mod x y))) :generalize)
  :hints (("Goal" :use scaled-floor-bounds)))

(defthm mod-bounded-by-negative-modulus
  (implies (and (rationalp x) (rationalp y) (< y 0))
           (and (<= (mod x y) 0) (< y (mod x y))))
  :rule-classes ((:linear :trigger-terms ((mod x y))))
  :hints (("Goal" :use scaled-floor-bounds)))

(defthm mod-at-most-dividend
  (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 0 y)) (<= (mod x y) x))
  :rule-classes :linear)

(defthm mod-type-nonnegative
  (implies (and (rationalp x) (rationalp y) (< 0 y)) (<= 0 (mod x y)))
  :rule-classes :type-prescription)

(defthm integerp-mod
  (implies (and (integerp x) (integerp y)) (integerp (mod x y)))
  :rule-classes (:rewrite :type-prescription))

(local (defthm floor-by-complex
         (implies (and (rationalp x) (not (rationalp y))) (equal (floor x y) 0))
         :hints (("Goal" :in-theory (e/d (floor) (floor-when-divisible))
                         :cases ((equal x 0) (rationalp (* (/ x) (* x (/ y)))))
                         :use (:instance rationalp-unary-/ (x (/ y)))))))

(defthm acl2::rationalp-mod
  (implies (rationalp x) (rationalp (mod x y)))
  :rule-classes (:rewrite :type-prescription)
  :hints (("Goal" :cases ((rationalp y)))))

(defthm mod-of-zero (and (equal (mod 0 y) 0) (equal (mod x 0) (fix x))))

(defthm mod-when-divisible
  (implies (and (integerp (* x (/ y))) (acl2-numberp y) (not (equal y 0)))
           (equal (mod x y) 0)))

(defthm floor-when-small
  (implies (and (< x y) (<= 0 x) (rationalp x) (rationalp y)) (equal (floor x y) 0))
  :hints (("Goal" :use (:instance floor-unique (n 0)))))

(defthm mod-when-small
  (implies (and (< x y) (<= 0 x) (rationalp x) (rationalp y)) (equal (mod x y) x)))

(defthm acl2::floor-mod-elim
  (implies (acl2-numberp x) (equal (+ (mod x y) (* y (floor x y))) x))
  :rule-classes (:rewrite :elim))

(defthmd floor-of-plus-multiple
  (implies (and (integerp (* k (/ y))) (rationalp x) (rationalp y))
           (equal (floor (+ k x) y) (+ (* k (/ y)) (floor x y))))
  :hints (("Goal" :use (:instance floor-unique (x (+ k x)) (n (+ (* k (/ y)) (floor x y)))))))

(defthmd mod-of-plus-multiple
  (implies (and (integerp (* k (/ y))) (rationalp x) (rationalp y) (not (equal y 0)))
           (equal (mod (+ k x) y) (mod x y)))
  :hints (("Goal" :in-theory (enable floor-of-plus-multiple))))

(defthmd floor-below-integer
  (implies (and (integerp n) (rationalp x) (rationalp y) (< 0 y))
           (iff (< (floor x y) n) (< x (* n y))))
  :hints (("Goal" :in-theory (disable acl2::<-*-/-left acl2::<-*-/-left-commuted floor-when-divisible)
                  :use (:instance acl2::<-*-/-left (a n)))))

(defthm floor-floor-integer
  (implies (and (rationalp x) (rationalp y) (< 0 y) (integerp z) (< 0 z))
           (equal (floor (floor x y) z) (floor x (* y z))))
  :hints (("Goal" :in-theory (disable floor-when-divisible floor-when-small floor-bounded-by-/ acl2::floor-mod-elim)
                  :use ((:instance floor-below-integer (x (floor x y)) (y z) (n (floor x (* y z))))
                        (:instance floor-below-integer (x (floor x y)) (y z) (n (+ 1 (floor x (* y z)))))
                        (:instance floor-below-integer (n (* z (floor x (* y z)))))
                        (:instance floor-below-integer (n (* z (+ 1 (floor x (* y z))))))
                        (:instance scaled-floor-bounds (y (* y z)))))))

(in-theory (disable mod))

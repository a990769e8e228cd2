; Numerators and denominators. The denominator divides every integer that clears the fraction.

(include-book "inequalities")

(local (defthm right-distributivity (equal (* (+ x y) z) (+ (* x z) (* y z)))))

(local (defun common-divisor (a b)
         (declare (xargs :measure (+ (nfix a) (nfix b))))
         (cond ((or (zp a) (zp b) (equal a b)) (if (zp a) 1 a))
               ((< a b) (common-divisor a (- b a)))
               (t (common-divisor (- a b) b)))))

(local (defthm integerp-of-difference
         (implies (and (integerp a) (integerp b)) (integerp (+ a (- b))))))

(local (defthm integerp-of-difference-commuted
         (implies (and (integerp a) (integerp b)) (integerp (+ (- b) a)))))

(local (defthm common-divisor-clears
         (implies (and (posp a) (posp b) (integerp (* a x)) (integerp (* b x)))
                  (integerp (* x (common-divisor a b))))
         :rule-classes nil))

(local (defthm integerp-of-addend
         (implies (and (integerp (+ a (- b))) (integerp b) (acl2-numberp a)) (integerp a))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable integerp-of-difference integerp-of-difference-commuted)
                         :use (:instance integerp-of-difference (a (+ a (- b))) (b (- b)))))))

(local (defthm integerp-of-minuend
         (implies (and (or (integerp (+ a (- b))) (integerp (+ (- b) a))) (integerp b) (acl2-numberp a))
                  (integerp a))
         :rule-classes ((:forward-chaining
                         :corollary (implies (and (integerp (+ a (- b))) (integerp b) (acl2-numberp a)) (integerp a)))
                        (:forward-chaining
                         :corollary (implies (and (integerp (+ (- b) a)) (integerp b) (acl2-numberp a)) (integerp a))))
         :hints (("Goal" :use integerp-of-addend))))

(local (defthm common-divisor-divides
         (implies (and (posp a) (posp b))
                  (and (integerp (* a (/ (common-divisor a b))))
                       (integerp (* b (/ (common-divisor a b))))))
         :rule-classes nil
         :hints (("Goal" :induct (common-divisor a b)))))

(local (defthm divisor-is-smaller
         (implies (and (posp a) (posp b)) (<= (common-divisor a b) b))
         :rule-classes nil))

(local (defthm denominator-is-least
         (implies (and (rationalp x) (posp d) (integerp (* d x)))
                  (<= (denominator x) d))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable common-divisor)
                         :use ((:instance common-divisor-clears (a (denominator x)) (b d))
                               (:instance common-divisor-divides (a (denominator x)) (b d))
                               (:instance divisor-is-smaller (a (denominator x)) (b d))
                               (:instance lowest-terms
                                          (n (/ (denominator x) (common-divisor (denominator x) d)))
                                          (r (* x (common-divisor (denominator x) d)))
                                          (q (common-divisor (denominator x) d))))))))

(defthm denominator-unary-minus
  (implies (rationalp x) (equal (denominator (- x)) (denominator x)))
  :hints (("Goal" :in-theory (disable *-r-denominator-r)
                  :use ((:instance *-r-denominator-r (r x))
                        (:instance *-r-denominator-r (r (- x)))
                        (:instance denominator-is-least (d (denominator (- x))))
                        (:instance denominator-is-least (x (- x)) (d (denominator x)))))))

(defthm numerator-minus
  (equal (numerator (- i)) (- (numerator i)))
  :hints (("Goal" :in-theory (disable *-r-denominator-r)
                  :cases ((rationalp i))
                  :use ((:instance *-r-denominator-r (r i)) (:instance *-r-denominator-r (r (- i)))))))

(defthm denominator-plus
  (implies (and (rationalp x) (integerp i)) (equal (denominator (+ i x)) (denominator x)))
  :hints (("Goal" :in-theory (disable *-r-denominator-r)
                  :use ((:instance *-r-denominator-r (r x))
                        (:instance *-r-denominator-r (r (+ i x)))
                        (:instance integerp-of-addend (a (* x (denominator (+ i x))))
                                   (b (- (* i (denominator (+ i x))))))
                        (:instance denominator-is-least (d (denominator (+ i x))))
                        (:instance denominator-is-least (x (+ i x)) (d (denominator x)))))))

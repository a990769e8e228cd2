; Normal forms for sums, products, reciprocals and powers, and cancellation in equations.

; Sums

(defthm functional-self-inversion-of-minus (equal (- (- x)) (fix x)))
(defthm minus-cancellation-on-right (equal (+ x y (- x)) (fix y)))
(defthm minus-cancellation-on-left (equal (+ x (- x) y) (fix y)))
(defthm right-cancellation-for-+ (equal (equal (+ x z) (+ y z)) (equal (fix x) (fix y))))
(defthm left-cancellation-for-+ (equal (equal (+ x y) (+ x z)) (equal (fix y) (fix z))))
(defthm equal-minus-0 (equal (equal 0 (- x)) (equal 0 (fix x))))
(defthm inverse-of-+-as=0 (equal (equal (- a b) 0) (equal (fix a) (fix b))))
(defthm equal-minus-minus (equal (equal (- a) (- b)) (equal (fix a) (fix b))))

(defthm equal-constant-+
  (implies (syntaxp (and (quotep c1) (quotep c2)))
           (equal (equal (+ c1 x) c2)
                  (and (acl2-numberp c2) (equal (fix x) (- c2 c1))))))

; Products

(defthm commutativity-2-of-*
  (equal (* x (* y z)) (* y (* x z)))
  :hints (("Goal" :in-theory (disable associativity-of-*)
                  :use (associativity-of-* (:instance associativity-of-* (x y) (y x))))))

(defthm fold-consts-in-*
  (implies (and (syntaxp (quotep x)) (syntaxp (quotep y)))
           (equal (* x (* y z)) (* (* x y) z))))

(defthm times-zero (equal (* 0 x) 0))

(defthm functional-commutativity-of-minus-*-right
  (equal (* x (- y)) (- (* x y)))
  :hints (("Goal" :in-theory (disable distributivity) :use (:instance distributivity (z (- y))))))

(defthm functional-commutativity-of-minus-*-left (equal (* (- x) y) (- (* x y))))

(defthm /-cancellation-on-left
  (implies (and (acl2-numberp x) (not (equal x 0)))
           (equal (* x (/ x) y) (fix y)))
  :hints (("Goal" :in-theory (disable associativity-of-* commutativity-2-of-*)
                  :use (:instance associativity-of-* (y (/ x)) (z y)))))

(defthm /-cancellation-on-right
  (implies (and (acl2-numberp x) (not (equal x 0)))
           (equal (* x y (/ x)) (fix y)))
  :hints (("Goal" :in-theory (disable commutativity-2-of-*)
                  :use (:instance commutativity-2-of-* (z (/ x))))))

(local (defthm product-is-not-zero
         (implies (and (not (equal (fix z) 0)) (not (equal (fix w) 0))) (not (equal (* z w) 0)))
         :rule-classes nil))

(defthm left-cancellation-for-*
  (equal (equal (* z x) (* z y))
         (or (equal (fix z) 0) (equal (fix x) (fix y))))
  :hints (("Goal" :use (:instance product-is-not-zero (w (- x y))))))

(defthm right-cancellation-for-*
  (equal (equal (* x z) (* y z))
         (or (equal (fix z) 0) (equal (fix x) (fix y))))
  :hints (("Goal" :in-theory (disable left-cancellation-for-*) :use left-cancellation-for-*)))

(defthm zero-is-only-zero-divisor
  (equal (equal (* x y) 0)
         (or (equal (fix x) 0) (equal (fix y) 0))))

(defthm equal-*-x-y-x
  (equal (equal (* x y) x)
         (or (equal x 0) (and (equal y 1) (acl2-numberp x))))
  :hints (("Goal" :in-theory (disable left-cancellation-for-* right-cancellation-for-*)
                  :use (:instance left-cancellation-for-* (z x) (x y) (y 1)))))

(defthm equal-*-x-y-y
  (equal (equal (* x y) y)
         (or (equal y 0) (and (equal x 1) (acl2-numberp y))))
  :hints (("Goal" :in-theory (disable equal-*-x-y-x) :use (:instance equal-*-x-y-x (x y) (y x)))))

; Reciprocals

(defthmd equal-/
  (implies (and (syntaxp (not (quotep x))) (acl2-numberp x) (not (equal x 0)))
           (equal (equal (/ x) y) (equal 1 (* x y))))
  :hints (("Goal" :in-theory (disable left-cancellation-for-* right-cancellation-for-*)
                  :use (:instance left-cancellation-for-* (z x) (x (/ x))))))

(defthm functional-self-inversion-of-/
  (equal (/ (/ x)) (fix x))
  :hints (("Goal" :cases ((equal (fix x) 0)) :use (:instance equal-/ (x (/ x)) (y x)))))

(defthm distributivity-of-/-over-*
  (equal (/ (* x y)) (* (/ x) (/ y)))
  :hints (("Goal" :cases ((equal (* x y) 0))
                  :use (:instance equal-/ (x (* x y)) (y (* (/ x) (/ y)))))))

(defthm reciprocal-minus
  (equal (/ (- x)) (- (/ x)))
  :hints (("Goal" :cases ((equal (fix x) 0)) :use (:instance equal-/ (x (- x)) (y (- (/ x)))))))

(defthm equal-/-/
  (equal (equal (/ a) (/ b)) (equal (fix a) (fix b)))
  :hints (("Goal" :in-theory (disable functional-self-inversion-of-/)
                  :use ((:instance functional-self-inversion-of-/ (x a))
                        (:instance functional-self-inversion-of-/ (x b))))))

(defthm equal-*-/-1
  (equal (equal (* (/ x) y) z)
         (if (equal (fix x) 0) (equal z 0) (and (acl2-numberp z) (equal (fix y) (* x z))))))

(defthm equal-*-/-2
  (equal (equal (* y (/ x)) z)
         (if (equal (fix x) 0) (equal z 0) (and (acl2-numberp z) (equal (fix y) (* z x))))))

(defthmd uniqueness-of-*-inverses
  (equal (equal (* x y) 1)
         (and (not (equal (fix x) 0)) (equal y (/ x))))
  :hints (("Goal" :use equal-/)))

(in-theory (enable equal-/))

(defthm numerator-nonzero-forward
  (implies (and (rationalp r) (not (equal r 0))) (not (equal (numerator r) 0)))
  :rule-classes ((:forward-chaining :trigger-terms ((numerator r)))))

(defthm numerator-when-integerp
  (implies (integerp x) (equal (numerator x) x))
  :hints (("Goal" :in-theory (disable rational-implies2)
                  :use (rational-implies2
                        (:instance lowest-terms (n (denominator x)) (r x) (q 1))))))

(defthm integerp==>denominator=1
  (implies (integerp x) (equal (denominator x) 1))
  :hints (("Goal" :in-theory (disable rational-implies2)
                  :use (rational-implies2
                        (:instance lowest-terms (n (denominator x)) (r x) (q 1))))))

(defthm equal-denominator-1
  (equal (equal (denominator x) 1) (or (integerp x) (not (rationalp x))))
  :hints (("Goal" :in-theory (disable rational-implies2) :use rational-implies2)))

(defthm *-r-denominator-r
  (equal (* r (denominator r)) (if (rationalp r) (numerator r) (fix r)))
  :hints (("Goal" :in-theory (disable rational-implies2) :use (:instance rational-implies2 (x r)))))

; Powers

(defthm expt-type-prescription-rationalp
  (implies (rationalp r) (rationalp (expt r i)))
  :rule-classes (:type-prescription :generalize))

(defthm expt-type-prescription-positive
  (implies (and (< 0 r) (rationalp r)) (< 0 (expt r i)))
  :rule-classes (:type-prescription :generalize))

(defthm expt-type-prescription-nonzero
  (implies (and (acl2-numberp r) (not (equal r 0))) (not (equal 0 (expt r i))))
  :rule-classes (:type-prescription :generalize))

(defthm expt-type-prescription-integerp
  (implies (and (<= 0 i) (integerp r)) (integerp (expt r i)))
  :rule-classes (:type-prescription :generalize))

(defthm right-unicity-of-1-for-expt
  (equal (expt r 1) (fix r))
  :hints (("Goal" :expand (expt r 1))))

(defthm expt-1 (equal (expt 1 i) 1))
(defthm expt-minus (equal (expt r (- i)) (/ (expt r i))))

(local (defthm expt-of-successor
         (implies (and (integerp i) (acl2-numberp r) (not (equal r 0)))
                  (and (equal (expt r (+ 1 i)) (* r (expt r i)))
                       (equal (expt r (+ -1 i)) (* (/ r) (expt r i)))))
         :hints (("Goal" :cases ((< i 0) (< 0 i)) :do-not-induct t
                         :expand ((expt r (+ 1 i)) (expt r (+ -1 i)) (expt r i))))))

; Small constants stay in the exponent, where opening EXPT puts them.
(defthm exponents-add
  (implies (and (syntaxp (not (and (quotep i) (integerp (cadr i)) (<= (abs (cadr i)) 2))))
                (acl2-numberp r) (not (equal 0 r)) (integerp i) (integerp j))
           (equal (expt r (+ i j)) (* (expt r i) (expt r j))))
  :hints (("Goal" :induct (expt r i) :in-theory (disable (:definition expt)) :expand (expt r 0))))

(defthm exponents-add-for-nonneg-exponents
  (implies (and (<= 0 i) (<= 0 j) (integerp i) (integerp j))
           (equal (expt r (+ i j)) (* (expt r i) (expt r j))))
  :hints (("Goal" :cases ((equal (fix r) 0)) :do-not-induct t)))

(defthmd exponents-add-unrestricted
  (implies (and (acl2-numberp r) (not (equal 0 r)) (integerp i) (integerp j))
           (equal (expt r (+ i j)) (* (expt r i) (expt r j)))))

(local (in-theory (disable expt-of-successor exponents-add-for-nonneg-exponents equal-/ equal-*-/-1 equal-*-/-2)))

(defthm distributivity-of-expt-over-*
  (equal (expt (* a b) i) (* (expt a i) (expt b i)))
  :hints (("Goal" :induct (expt a i) :expand ((expt a i) (expt b i) (expt (* a b) i)))))

(defthm functional-commutativity-of-expt-/-base
  (equal (expt (/ r) i) (/ (expt r i)))
  :hints (("Goal" :induct (expt r i) :expand ((expt r i) (expt (/ r) i)))))

(defthm exponents-multiply
  (implies (and (integerp i) (integerp j))
           (equal (expt (expt r i) j) (expt r (* i j))))
  :hints (("Goal" :induct (expt r j) :expand (expt (expt r i) j))))

; Signs, cancellation and monotony in inequalities.

(include-book "xdoc/top" :dir :system)
(include-book "equalities")

(local (defthm split-on-comparison
         (equal (equal (< x y) z) (if (< x y) (equal z t) (equal z nil)))))

(defthm <-0-minus (equal (< 0 (- x)) (< x 0)))
(defthm <-minus-zero (equal (< (- x) 0) (< 0 x)))
(defthm <-0-+-negative-1 (equal (< 0 (+ (- y) x)) (< y x)))
(defthm <-0-+-negative-2 (equal (< 0 (+ x (- y))) (< y x)))
(defthm <-+-negative-0-1 (equal (< (+ (- y) x) 0) (< x y)))
(defthm <-+-negative-0-2 (equal (< (+ x (- y)) 0) (< x y)))

(defthm /-preserves-positive
  (implies (rationalp x) (equal (< 0 (/ x)) (< 0 x)))
  :hints (("Goal" :cases ((< 0 x) (< x 0)))))

(defthm /-preserves-negative
  (implies (rationalp x) (equal (< (/ x) 0) (< x 0)))
  :hints (("Goal" :cases ((< 0 x) (< x 0)))))

(local (defthm sign-of-product
         (implies (and (rationalp x) (rationalp y))
                  (and (equal (< (* x y) 0) (or (and (< x 0) (< 0 y)) (and (< 0 x) (< y 0))))
                       (equal (< 0 (* x y)) (or (and (< x 0) (< y 0)) (and (< 0 x) (< 0 y))))))
         :rule-classes nil
         :hints (("Goal" :cases ((and (< 0 x) (< 0 y)) (and (< 0 x) (< y 0))
                                 (and (< x 0) (< 0 y)) (and (< x 0) (< y 0)))))))

(defthm <-*-0
  (implies (and (rationalp x) (rationalp y))
           (equal (< (* x y) 0)
                  (and (not (equal x 0)) (not (equal y 0)) (iff (< x 0) (< 0 y)))))
  :hints (("Goal" :use sign-of-product)))

(defthm 0-<-*
  (implies (and (rationalp x) (rationalp y))
           (equal (< 0 (* x y))
                  (and (not (equal x 0)) (not (equal y 0)) (iff (< 0 x) (< 0 y)))))
  :hints (("Goal" :use sign-of-product)))

(defthm <-*-right-cancel
  (implies (and (rationalp x) (rationalp y) (rationalp z))
           (equal (< (* x z) (* y z))
                  (cond ((< 0 z) (< x y)) ((equal z 0) nil) (t (< y x)))))
  :hints (("Goal" :use (:instance sign-of-product (x (- x y)) (y z)))))

(defthm <-*-left-cancel
  (implies (and (rationalp x) (rationalp y) (rationalp z))
           (equal (< (* z x) (* z y))
                  (cond ((< 0 z) (< x y)) ((equal z 0) nil) (t (< y x)))))
  :hints (("Goal" :in-theory (disable <-*-right-cancel) :use <-*-right-cancel)))

(local (in-theory (disable <-*-left-cancel <-*-right-cancel)))

(defthm <-*-x-y-y
  (implies (and (rationalp x) (rationalp y))
           (equal (< (* x y) y) (cond ((equal y 0) nil) ((< 0 y) (< x 1)) (t (< 1 x)))))
  :hints (("Goal" :use (:instance <-*-right-cancel (z y) (y 1)))))

(defthm <-*-y-x-y
  (implies (and (rationalp x) (rationalp y))
           (equal (< (* y x) y) (cond ((equal y 0) nil) ((< 0 y) (< x 1)) (t (< 1 x))))))

(defthm <-y-*-x-y
  (implies (and (rationalp x) (rationalp y))
           (equal (< y (* x y)) (cond ((equal y 0) nil) ((< 0 y) (< 1 x)) (t (< x 1)))))
  :hints (("Goal" :use (:instance <-*-right-cancel (z y) (y x) (x 1)))))

(defthm <-y-*-y-x
  (implies (and (rationalp x) (rationalp y))
           (equal (< y (* y x)) (cond ((equal y 0) nil) ((< 0 y) (< 1 x)) (t (< x 1))))))

(defthm <-*-/-right
  (implies (and (< 0 y) (rationalp y) (rationalp x) (rationalp a))
           (equal (< a (* x (/ y))) (< (* a y) x)))
  :hints (("Goal" :use (:instance <-*-right-cancel (x a) (y (* x (/ y))) (z y)))))

(defthm <-*-/-right-commuted
  (implies (and (< 0 y) (rationalp y) (rationalp x) (rationalp a))
           (equal (< x (* (/ y) a)) (< (* x y) a))))

(defthm <-*-/-left
  (implies (and (< 0 y) (rationalp y) (rationalp x) (rationalp a))
           (equal (< (* x (/ y)) a) (< x (* a y))))
  :hints (("Goal" :use (:instance <-*-right-cancel (y a) (x (* x (/ y))) (z y)))))

(defthm <-*-/-left-commuted
  (implies (and (< 0 y) (rationalp y) (rationalp x) (rationalp a))
           (equal (< (* (/ y) x) a) (< x (* y a)))))

(defthm <-unary-/-positive-left
  (implies (and (rationalp x) (< 0 x) (rationalp y))
           (equal (< (/ x) y) (< 1 (* x y))))
  :hints (("Goal" :use (:instance <-*-left-cancel (z x) (x (/ x))))))

(defthm <-unary-/-positive-right
  (implies (and (rationalp x) (< 0 x) (rationalp y))
           (equal (< y (/ x)) (< (* x y) 1)))
  :hints (("Goal" :use (:instance <-*-left-cancel (z x) (x y) (y (/ x))))))

(defthm <-unary-/-negative-left
  (implies (and (rationalp x) (< x 0) (rationalp y))
           (equal (< (/ x) y) (< (* x y) 1)))
  :hints (("Goal" :use (:instance <-*-left-cancel (z x) (x y) (y (/ x))))))

(defthm <-unary-/-negative-right
  (implies (and (rationalp x) (< x 0) (rationalp y))
           (equal (< y (/ x)) (< 1 (* x y))))
  :hints (("Goal" :use (:instance <-*-left-cancel (z x) (x (/ x))))))

(defthm /-inverts-order-1
  (implies (and (< 0 x) (< x y) (rationalp x) (rationalp y))
           (< (/ y) (/ x))))

(defthm /-inverts-order-2
  (implies (and (< y 0) (< x y) (rationalp x) (rationalp y))
           (< (/ y) (/ x)))
  :hints (("Goal" :in-theory (disable <-unary-/-negative-left <-unary-/-negative-right)
                  :use (:instance <-*-left-cancel (z (* x y)) (x (/ y)) (y (/ x))))))

(defthm /-inverts-weak-order
  (implies (and (< 0 x) (<= x y) (rationalp x) (rationalp y))
           (not (< (/ x) (/ y)))))

(local (in-theory (disable split-on-comparison)))

(defthm *-preserves->=-for-nonnegatives
  (implies (and (>= x1 x2) (>= y1 y2) (>= x2 0) (>= y2 0)
                (rationalp x1) (rationalp x2) (rationalp y1) (rationalp y2))
           (>= (* x1 y1) (* x2 y2)))
  :hints (("Goal" :use ((:instance <-*-right-cancel (x x1) (y x2) (z y1))
                        (:instance <-*-left-cancel (x y1) (y y2) (z x2))))))

(defthm *-preserves->-for-nonnegatives-1
  (implies (and (> x1 x2) (>= y1 y2) (>= x2 0) (> y2 0)
                (rationalp x1) (rationalp x2) (rationalp y1) (rationalp y2))
           (> (* x1 y1) (* x2 y2)))
  :hints (("Goal" :in-theory (disable *-preserves->=-for-nonnegatives)
                  :use ((:instance <-*-right-cancel (x x2) (y x1) (z y1))
                        (:instance *-preserves->=-for-nonnegatives (x1 x2))))))

(defthm x*y>1-positive
  (implies (and (< 1 x) (< 1 y) (rationalp x) (rationalp y))
           (< 1 (* x y)))
  :rule-classes (:linear :rewrite)
  :hints (("Goal" :in-theory (disable <-y-*-x-y <-y-*-y-x) :use <-y-*-x-y)))

(defthm expt->-1
  (implies (and (< 1 r) (< 0 i) (rationalp r) (integerp i))
           (< 1 (expt r i)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (disable exponents-add-for-nonneg-exponents))))

(defthm expt-is-increasing-for-base>1
  (implies (and (< 1 r) (< i j) (rationalp r) (integerp i) (integerp j))
           (< (expt r i) (expt r j)))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :in-theory (disable expt expt->-1) :use (:instance expt->-1 (i (- j i))))))

(defthm expt-is-weakly-increasing-for-base>1
  (implies (and (< 1 r) (<= i j) (rationalp r) (integerp i) (integerp j))
           (<= (expt r i) (expt r j)))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :in-theory (disable expt expt-is-increasing-for-base>1) :use expt-is-increasing-for-base>1)))

(defthm expt-is-decreasing-for-pos-base<1
  (implies (and (< 0 r) (< r 1) (< i j) (rationalp r) (integerp i) (integerp j))
           (< (expt r j) (expt r i)))
  :hints (("Goal" :in-theory (disable expt expt-is-increasing-for-base>1 expt-is-weakly-increasing-for-base>1)
                  :use (:instance expt-is-increasing-for-base>1 (r (/ r))))))

(defthm expt-is-weakly-decreasing-for-pos-base<1
  (implies (and (< 0 r) (< r 1) (<= i j) (rationalp r) (integerp i) (integerp j))
           (<= (expt r j) (expt r i)))
  :hints (("Goal" :in-theory (disable expt expt-is-decreasing-for-pos-base<1)
                  :use expt-is-decreasing-for-pos-base<1)))

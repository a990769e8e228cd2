; The few rules about numbers that every proof starts with.

(defthm commutativity-2-of-+
  (equal (+ x (+ y z)) (+ y (+ x z))))

(defthm fold-consts-in-+
  (implies (and (syntaxp (quotep x)) (syntaxp (quotep y)))
           (equal (+ x (+ y z)) (+ (+ x y) z))))

(defthm distributivity-of-minus-over-+
  (equal (- (+ x y)) (+ (- x) (- y))))

(defthm rationalp-+
  (implies (and (rationalp x) (rationalp y)) (rationalp (+ x y))))

(defthm rationalp-*
  (implies (and (rationalp x) (rationalp y)) (rationalp (* x y))))

(defthm rationalp-unary--
  (implies (rationalp x) (rationalp (- x))))

(defthm rationalp-unary-/
  (implies (rationalp x) (rationalp (/ x))))

(defthm rationalp-implies-acl2-numberp
  (implies (rationalp x) (acl2-numberp x)))

(defthm complex-equal
  (implies (and (rationalp x1) (rationalp y1) (rationalp x2) (rationalp y2))
           (equal (equal (complex x1 y1) (complex x2 y2))
                  (and (equal x1 x2) (equal y1 y2))))
  :hints (("Goal" :in-theory (disable realpart-complex imagpart-complex)
                  :use ((:instance realpart-complex (x x1) (y y1))
                        (:instance realpart-complex (x x2) (y y2))
                        (:instance imagpart-complex (x x1) (y y1))
                        (:instance imagpart-complex (x x2) (y y2))))))

(defthm complex-0
  (equal (complex x 0) (rfix x))
  :hints (("Goal" :use (:instance complex-definition (y 0)))))

(defthm expt-type-prescription-non-zero-base
  (implies (and (acl2-numberp r) (not (equal r 0)))
           (not (equal (expt r i) 0)))
  :rule-classes :type-prescription)

(defthm rationalp-expt-type-prescription
  (implies (rationalp r) (rationalp (expt r i)))
  :rule-classes :type-prescription)

(defthm o-p-implies-o<g
  (implies (o-p a) (o<g a)))

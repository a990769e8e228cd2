; Integer division in its four roundings, with the remainders.

(defun nonnegative-integer-quotient (i j)
  (declare (xargs :guard (and (integerp i) (<= 0 i) (integerp j) (< 0 j))))
  (if (or (= (nfix j) 0) (< (ifix i) j))
      0
    (+ 1 (nonnegative-integer-quotient (- i j) j))))

(defun floor (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((top (numerator (/ i j)))
        (bottom (denominator (/ i j))))
    (cond ((= bottom 1) top)
          ((<= 0 top) (nonnegative-integer-quotient top bottom))
          (t (- (- (nonnegative-integer-quotient (- top) bottom)) 1)))))

(defun ceiling (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((top (numerator (/ i j)))
        (bottom (denominator (/ i j))))
    (cond ((= bottom 1) top)
          ((<= 0 top) (+ 1 (nonnegative-integer-quotient top bottom)))
          (t (- (nonnegative-integer-quotient (- top) bottom))))))

(defun truncate (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((top (numerator (/ i j)))
        (bottom (denominator (/ i j))))
    (cond ((= bottom 1) top)
          ((<= 0 top) (nonnegative-integer-quotient top bottom))
          (t (- (nonnegative-integer-quotient (- top) bottom))))))

; To the nearest integer, and on a tie to the even one.
(defun round (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (eql j 0)))))
  (let ((exact (/ i j))
        (below (floor i j))
        (above (ceiling i j)))
    (cond ((integerp exact) exact)
          ((< (- exact below) (- above exact)) below)
          ((< (- above exact) (- exact below)) above)
          ((evenp below) below)
          (t above))))

(defun mod (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (eql y 0)))))
  (- x (* (floor x y) y)))

(defun rem (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (eql y 0)))))
  (- x (* (truncate x y) y)))

(defun mod-expt (base exp mod)
  (declare (xargs :guard (and (rationalp base) (integerp exp) (not (and (eql base 0) (< exp 0)))
                              (rationalp mod) (not (eql mod 0)))))
  (mod (expt base exp) mod))

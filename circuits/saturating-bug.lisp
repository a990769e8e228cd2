; A saturating subtracter with a planted bug: this book is meant to fail, with a counterexample.
; The bug shows for one value of Y in 2^32, so random tests would hardly find it.

(in-package "ACL2")

(include-book "operands" :dir :shape-specs)

(defconst *most* (- (expt 2 31) 1))
(defconst *least* (- (expt 2 31)))

(defun saturating-add (x y)
  (let ((sum (logext 32 (+ x y))))
    (cond ((and (<= 0 x) (<= 0 y) (< sum 0)) *most*)
          ((and (< x 0) (< y 0) (<= 0 sum)) *least*)
          (t sum))))

; The bug: the most negative number has no negation in 32 bits.
(defun saturating-subtract (x y)
  (saturating-add x (logext 32 (- y))))

(defun clamp (n)
  (max *least* (min *most* n)))

(def-gl-thm saturating-add-clamps
  :hyp (and (signed-byte-p 32 x) (signed-byte-p 32 y))
  :concl (equal (saturating-add x y) (clamp (+ x y)))
  :g-bindings (interleaved '((x 32 :signed) (y 32 :signed))))

(def-gl-thm saturating-subtract-clamps
  :hyp (and (signed-byte-p 32 x) (signed-byte-p 32 y))
  :concl (equal (saturating-subtract x y) (clamp (- x y)))
  :g-bindings (interleaved '((x 32 :signed) (y 32 :signed))))

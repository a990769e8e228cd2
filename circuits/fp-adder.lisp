; An IEEE 754 single-precision adder, proved against exact addition followed by one rounding to nearest, ties to
; even. It handles subnormals, signed zeros, infinities and overflow, and returns one quiet NaN for every NaN.

(in-package "ACL2")

(include-book "floating-point" :dir :shape-specs)

(defconst *exponent-bits* 8)
(defconst *fraction-bits* 23)

(defconst *sign-place* (+ *exponent-bits* *fraction-bits*))
(defconst *infinity* (ash (logmask *exponent-bits*) *fraction-bits*))
(defconst *nan* (logior *infinity* (ash 1 (- *fraction-bits* 1))))

(defun float-p (x) (unsigned-byte-p (+ 1 *sign-place*) x))
(defun minus-p (x) (logbitp *sign-place* x))
(defun magnitude (x) (loghead *sign-place* x))
(defun with-sign (minus magnitude) (logapp *sign-place* magnitude (if minus 1 0)))

; A finite magnitude stands for its significand times 2^scale, in units of the least subnormal.

(defun scale-of (x)
  (nfix (- (logtail *fraction-bits* (magnitude x)) 1)))

(defun significand (x)
  (logapp *fraction-bits* x (if (equal (logtail *fraction-bits* (magnitude x)) 0) 0 1)))

; The specification. In those units every finite number is an integer, and so is the exact sum.

(defun exact (x)
  (let ((size (ash (significand x) (scale-of x))))
    (if (minus-p x) (- size) size)))

(defun nearest (n)
  (let* ((scale (loghead *exponent-bits* (nfix (- (integer-length n) (+ *fraction-bits* 1)))))
         (kept (loghead (+ *fraction-bits* 1) (logtail scale n)))
         (twice-lost (* 2 (loghead scale n)))
         (unit (ash 1 scale))
         (up (or (< unit twice-lost) (and (equal unit twice-lost) (oddp kept)))))
    (min *infinity* (+ (ash scale *fraction-bits*) kept (if up 1 0)))))

(defun fp-add-spec (a b)
  (cond ((< *infinity* (max (magnitude a) (magnitude b))) *nan*)
        ((equal (magnitude a) *infinity*) (if (equal b (with-sign (not (minus-p a)) a)) *nan* a))
        ((equal (magnitude b) *infinity*) b)
        (t (let ((sum (+ (exact a) (exact b))))
             (with-sign (if (equal sum 0) (and (minus-p a) (minus-p b)) (< sum 0))
                        (nearest (abs sum)))))))

; The design: swap, align, add, normalize and round, on a significand with guard, round and sticky bits below it.

(defconst *datapath-bits* (+ *fraction-bits* 4))

(defun shift-sticky (distance m)
  (logior (logtail distance m) (if (equal (loghead distance m) 0) 0 1)))

(defun normalize (scale sum)
  (if (logbitp *datapath-bits* sum)
      (mv (+ scale 1) (shift-sticky 1 sum))
    (let ((distance (min scale (- *datapath-bits* (integer-length sum)))))
      (mv (- scale distance) (loghead *datapath-bits* (ash sum (nfix distance)))))))

; The hidden bit, and a carry out of the rounding, add into the exponent field.
(defun round-to-even (scale m)
  (let ((up (and (logbitp 2 m) (logtest #b1011 m))))
    (min *infinity* (+ (ash scale *fraction-bits*) (logtail 3 m) (if up 1 0)))))

(defun fp-add (a b)
  (b* (((mv large small) (if (< (magnitude a) (magnitude b)) (mv b a) (mv a b)))
       (subtract (xor (minus-p a) (minus-p b)))
       (cancels (and subtract (equal (magnitude a) (magnitude b))))
       ((when (<= *infinity* (magnitude large)))
        (if (or cancels (< *infinity* (magnitude large))) *nan* large))
       ((when cancels) 0)
       (distance (min *datapath-bits* (nfix (- (scale-of large) (scale-of small)))))
       (aligned (shift-sticky distance (ash (significand small) 3)))
       (sum (+ (ash (significand large) 3) (if subtract (- aligned) aligned)))
       ((mv scale m) (normalize (scale-of large) (loghead (+ *datapath-bits* 1) sum))))
    (with-sign (minus-p large) (round-to-even scale m))))

; The proof has a case for each difference of scales at which the operands overlap, and one on either side.

(defconst *apart* (+ *fraction-bits* 3))

(def-gl-param-thm fp-add-rounds-the-exact-sum
  :hyp (and (float-p a) (float-p b))
  :concl (equal (fp-add a b) (fp-add-spec a b))
  :param-hyp (equal gap (max (- *apart*) (min *apart* (- (scale-of a) (scale-of b)))))
  :param-bindings (case-for-each-exponent-gap 'gap (- *apart*) *apart* 'a 'b *exponent-bits* *fraction-bits*)
  :cov-bindings (aligned-floats 'a 'b 0 *exponent-bits* *fraction-bits*))

; Integers as infinite two's complement bit vectors.

(local (include-book "arithmetic/top" :dir :system))
(local (include-book "arithmetic/floor-mod" :dir :system))

(defun ash (i c)
  (declare (xargs :guard (and (integerp i) (integerp c))))
  (floor (* (ifix i) (expt 2 c)) 1))

(defun lognot (i)
  (declare (xargs :guard (integerp i)))
  (- (- (ifix i)) 1))

(defun binary-logand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (cond ((zip i) 0)
        ((zip j) 0)
        ((eql i -1) j)
        ((eql j -1) i)
        (t (+ (* 2 (binary-logand (floor i 2) (floor j 2)))
              (if (or (evenp i) (evenp j)) 0 1)))))

(defmacro logand (&rest args)
  (cond ((cdr args) (xxxjoin 'binary-logand args))
        (args `(the integer ,(car args)))
        (t -1)))

(defun lognand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logand i j)))

(defun binary-logior (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logand (lognot i) (lognot j))))

(defmacro logior (&rest args)
  (cond ((cdr args) (xxxjoin 'binary-logior args))
        (args `(the integer ,(car args)))
        (t 0)))

(defun lognor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logior i j)))

(defun logandc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand (lognot i) j))

(defun logandc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand i (lognot j)))

(defun logorc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logior (lognot i) j))

(defun logorc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logior i (lognot j)))

(defun binary-logeqv (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand (logorc1 i j) (logorc1 j i)))

(defmacro logeqv (&rest args)
  (cond ((cdr args) (xxxjoin 'binary-logeqv args))
        (args `(the integer ,(car args)))
        (t -1)))

(defun binary-logxor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logeqv i j)))

(defmacro logxor (&rest args)
  (cond ((cdr args) (xxxjoin 'binary-logxor args))
        (args `(the integer ,(car args)))
        (t 0)))

(defun logtest (x y)
  (declare (xargs :guard (and (integerp x) (integerp y))))
  (not (zerop (logand x y))))

(defun logbitp (i j)
  (declare (xargs :guard (and (integerp j) (integerp i) (<= 0 i))))
  (oddp (floor (ifix j) (expt 2 (nfix i)))))

(defun integer-length (i)
  (declare (xargs :guard (integerp i)))
  (cond ((zip i) 0)
        ((= i -1) 0)
        (t (+ 1 (integer-length (floor i 2))))))

; The number of bits that differ from the sign.
(defun logcount (x)
  (declare (xargs :guard (integerp x)))
  (cond ((zip x) 0)
        ((< x 0) (logcount (lognot x)))
        ((evenp x) (logcount (nonnegative-integer-quotient x 2)))
        (t (+ 1 (logcount (nonnegative-integer-quotient x 2))))))

; Sums, products, comparisons, and the recognizers and fixers of numbers.

(defmacro + (&rest terms)
  (if (cdr terms) (xxxjoin 'binary-+ terms) (if terms `(binary-+ 0 ,(car terms)) 0)))

(defmacro * (&rest factors)
  (if (cdr factors) (xxxjoin 'binary-* factors) (if factors `(binary-* 1 ,(car factors)) 1)))

; A subtracted constant comes first, where the rewriter would put it anyway.
(defmacro - (x &optional (y 'nil subtract))
  (cond ((not subtract) (if (acl2-numberp x) (unary-- x) `(unary-- ,x)))
        ((acl2-numberp y) `(binary-+ ,(unary-- y) ,x))
        ((and (consp y) (eq (car y) 'quote) (consp (cdr y)) (acl2-numberp (cadr y)))
         `(binary-+ ,(unary-- (cadr y)) ,x))
        (t `(binary-+ ,x (unary-- ,y)))))

(defmacro / (x &optional (y 'nil divide))
  (if divide `(binary-* ,x (unary-/ ,y)) `(unary-/ ,x)))

(defmacro 1+ (x) `(binary-+ 1 ,x))
(defmacro 1- (x) `(binary-+ -1 ,x))
(defmacro > (x y) `(< ,y ,x))
(defmacro <= (x y) `(not (< ,y ,x)))
(defmacro >= (x y) `(not (< ,x ,y)))
(defmacro int= (i j) `(eql (the integer ,i) (the integer ,j)))
(defmacro real/rationalp (x) `(rationalp ,x))
(defmacro complex/complex-rationalp (x) `(complex-rationalp ,x))
(defmacro the-fixnum (n) `(the (signed-byte 30) ,n))

(defun = (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (equal x y))

(defun /= (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (not (equal x y)))

(defun natp (x)
  (declare (xargs :guard t))
  (and (integerp x) (<= 0 x)))

(defun posp (x)
  (declare (xargs :guard t))
  (and (integerp x) (< 0 x)))

(defun bitp (x)
  (declare (xargs :guard t))
  (or (eql x 0) (eql x 1)))

(defun zp (x)
  (declare (xargs :guard (and (integerp x) (<= 0 x))))
  (if (integerp x) (<= x 0) t))

(defun zip (x)
  (declare (xargs :guard (integerp x)))
  (if (integerp x) (= x 0) t))

(defun zerop (x)
  (declare (xargs :guard (acl2-numberp x)))
  (eql x 0))

(defun plusp (x)
  (declare (xargs :guard (rationalp x)))
  (< 0 x))

(defun minusp (x)
  (declare (xargs :guard (rationalp x)))
  (< x 0))

(defun evenp (x)
  (declare (xargs :guard (integerp x)))
  (integerp (* x 1/2)))

(defun oddp (x)
  (declare (xargs :guard (integerp x)))
  (not (evenp x)))

(defun fix (x)
  (declare (xargs :guard t))
  (if (acl2-numberp x) x 0))

(defun rfix (x)
  (declare (xargs :guard t))
  (if (rationalp x) x 0))

(defun realfix (x)
  (declare (xargs :guard t))
  (if (rationalp x) x 0))

(defun ifix (x)
  (declare (xargs :guard t))
  (if (integerp x) x 0))

(defun nfix (x)
  (declare (xargs :guard t))
  (if (and (integerp x) (<= 0 x)) x 0))

(defun min (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (< x y) x y))

(defun max (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (> x y) x y))

(defun abs (x)
  (declare (xargs :guard (rationalp x)))
  (if (minusp x) (- x) x))

(defun integer-abs (x)
  (declare (xargs :guard t))
  (if (integerp x) (if (< x 0) (- x) x) 0))

(defun signum (x)
  (declare (xargs :guard (rationalp x)))
  (cond ((zerop x) 0)
        ((minusp x) -1)
        (t 1)))

(defun conjugate (x)
  (declare (xargs :guard (acl2-numberp x)))
  (complex (realpart x) (- (imagpart x))))

(defun expt (r i)
  (declare (xargs :guard (and (acl2-numberp r) (integerp i) (not (and (eql r 0) (< i 0))))
                  :measure (abs (ifix i))))
  (cond ((zip i) 1)
        ((= (fix r) 0) 0)
        ((< 0 i) (* r (expt r (- i 1))))
        (t (* (/ r) (expt r (+ i 1))))))

(defun integer-range-p (lower upper x)
  (declare (xargs :guard (and (integerp lower) (integerp upper))))
  (and (integerp x) (<= lower x) (< x upper)))

(defun signed-byte-p (bits x)
  (declare (xargs :guard t))
  (and (integerp bits)
       (< 0 bits)
       (integer-range-p (- (expt 2 (- bits 1))) (expt 2 (- bits 1)) x)))

(defun unsigned-byte-p (bits x)
  (declare (xargs :guard t))
  (and (integerp bits) (<= 0 bits) (integer-range-p 0 (expt 2 bits) x)))

(defun zpf (x)
  (declare (xargs :guard (unsigned-byte-p 29 x)))
  (if (integerp x) (<= x 0) t))

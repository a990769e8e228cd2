; Integers as words: taking bits off, putting bits on, and logic on single bits.

(include-book "std/basic/defs" :dir :system)
(include-book "std/util/define" :dir :system)
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "arithmetic/floor-mod" :dir :system))

(defun zbp (x)
  (declare (xargs :guard (bitp x)))
  (equal (bfix x) 0))

(defun b-not (i)
  (declare (xargs :guard (bitp i)))
  (if (zbp i) 1 0))

(defun b-and (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) 0 (if (zbp j) 0 1)))

(defun b-ior (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) (if (zbp j) 0 1) 1))

(defun b-xor (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) (if (zbp j) 0 1) (if (zbp j) 1 0)))

(defun b-eqv (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) (if (zbp j) 1 0) (if (zbp j) 0 1)))

(defun b-nand (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) 1 (if (zbp j) 1 0)))

(defun b-nor (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) (if (zbp j) 1 0) 0))

(defun b-andc1 (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) (if (zbp j) 0 1) 0))

(defun b-andc2 (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) 0 (if (zbp j) 1 0)))

(defun b-orc1 (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) 1 (if (zbp j) 0 1)))

(defun b-orc2 (i j)
  (declare (xargs :guard (and (bitp i) (bitp j))))
  (if (zbp i) (if (zbp j) 1 0) 1))

(defun b-ite (test then else)
  (declare (xargs :guard (and (bitp test) (bitp then) (bitp else))))
  (if (zbp test) (bfix else) (bfix then)))

(defun ifloor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j) (not (= j 0)))))
  (floor (ifix i) (ifix j)))

(defun imod (i j)
  (declare (xargs :guard (and (integerp i) (integerp j) (not (= j 0)))))
  (mod (ifix i) (ifix j)))

(defun expt2 (n)
  (declare (xargs :guard (natp n)))
  (expt 2 (nfix n)))

(defun binary-- (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (- x y))

(defun logcar (i)
  (declare (xargs :guard (integerp i)))
  (imod i 2))

(defun logcdr (i)
  (declare (xargs :guard (integerp i)))
  (ifloor i 2))

(defun logcons (b i)
  (declare (xargs :guard (and (bitp b) (integerp i))))
  (+ (bfix b) (* 2 (ifix i))))

(defun logbit (pos i)
  (declare (xargs :guard (and (natp pos) (integerp i))))
  (if (logbitp pos i) 1 0))

(defun logmask (size)
  (declare (xargs :guard (natp size)))
  (- (expt2 size) 1))

(defun logmaskp (i)
  (declare (xargs :guard t))
  (and (integerp i) (<= 0 i) (equal i (- (expt2 (integer-length i)) 1))))

(defun bitmaskp (i)
  (declare (xargs :guard (integerp i)))
  (logmaskp (ifix i)))

(defun loghead (size i)
  (declare (xargs :guard (and (natp size) (integerp i))))
  (imod i (expt2 size)))

(defun logtail (pos i)
  (declare (xargs :guard (and (natp pos) (integerp i))))
  (ifloor i (expt2 pos)))

(defun logapp (size i j)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp j))))
  (+ (loghead size i) (* (ifix j) (expt2 size))))

(defun logrpl (size i j)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp j))))
  (logapp size i (logtail size j)))

(defun logext (size i)
  (declare (xargs :guard (and (posp size) (integerp i))))
  (logapp (- size 1) i (if (logbitp (- size 1) i) -1 0)))

(defun logrev1 (size i j)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp j))))
  (if (zp size) (ifix j) (logrev1 (- size 1) (logcdr i) (logcons (logcar i) j))))

(defun logrev (size i)
  (declare (xargs :guard (and (natp size) (integerp i))))
  (logrev1 size i 0))

; I, or the nearest integer that fits SIZE signed bits.
(defun logsat (size i)
  (declare (xargs :guard (and (posp size) (integerp i))))
  (let ((bound (expt2 (- size 1))))
    (cond ((<= bound (ifix i)) (- bound 1))
          ((< (ifix i) (- bound)) (- bound))
          (t (ifix i)))))

(defun logextu (final-size ext-size i)
  (declare (xargs :guard (and (natp final-size) (posp ext-size) (integerp i))))
  (loghead final-size (logext ext-size i)))

(defun lognotu (size i)
  (declare (xargs :guard (and (natp size) (integerp i))))
  (loghead size (lognot i)))

(defun ashu (size i cnt)
  (declare (xargs :guard (and (posp size) (integerp i) (integerp cnt))))
  (loghead size (ash (logext size i) cnt)))

(defun lshu (size i cnt)
  (declare (xargs :guard (and (natp size) (integerp i) (integerp cnt))))
  (loghead size (ash (loghead size i) cnt)))

(defun logite (test then else)
  (declare (xargs :guard (and (integerp test) (integerp then) (integerp else))))
  (logior (logand test then) (logand (lognot test) else)))

; In the community's book these are macros for functions whose names end in $INLINE, which hints may mention.
(glaive::inline-aliases zbp ifloor imod expt2 binary-- logcar logcdr logcons logbit logmask bitmaskp loghead logtail
                        logrev logextu lognotu b-not b-and b-ior b-xor b-eqv b-nand b-nor b-andc1 b-andc2 b-orc1
                        b-orc2 b-ite)

(defmacro loglist* (first &rest others)
  (xxxjoin 'logcons (cons first others)))

(defthm ifloor-type (integerp (ifloor i j)) :rule-classes :type-prescription)
(defthm imod-type (integerp (imod i j)) :rule-classes :type-prescription)
(defthm expt2-type (posp (expt2 n)) :rule-classes :type-prescription)
(defthm logcar-type (bitp (logcar i)) :rule-classes :type-prescription)
(defthm logcdr-type (integerp (logcdr i)) :rule-classes :type-prescription)
(defthm logcons-type (integerp (logcons b i)) :rule-classes :type-prescription)
(defthm logbit-type (bitp (logbit pos i)) :rule-classes :type-prescription)
(defthm logmask-type (natp (logmask size)) :rule-classes :type-prescription)
(defthm loghead-type (natp (loghead size i)) :rule-classes :type-prescription)
(defthm logtail-type (integerp (logtail pos i)) :rule-classes :type-prescription)
(defthm logapp-type (integerp (logapp size i j)) :rule-classes :type-prescription)
(defthm logrpl-type (integerp (logrpl size i j)) :rule-classes :type-prescription)
(defthm logext-type (integerp (logext size i)) :rule-classes :type-prescription)
(local (defthm natp-of-logrev1 (implies (natp j) (natp (logrev1 size i j))) :rule-classes :type-prescription))
(defthm logrev-type (natp (logrev size i)) :rule-classes :type-prescription)
(defthm logsat-type (integerp (logsat size i)) :rule-classes :type-prescription)
(defthm logextu-type (natp (logextu final-size ext-size i)) :rule-classes :type-prescription)
(defthm lognotu-type (natp (lognotu size i)) :rule-classes :type-prescription)
(defthm ashu-type (natp (ashu size i cnt)) :rule-classes :type-prescription)
(defthm lshu-type (natp (lshu size i cnt)) :rule-classes :type-prescription)
(defthm logite-type (integerp (logite test then else)) :rule-classes :type-prescription)

(defthm bitp-of-b-not (bitp (b-not i)))
(defthm bitp-of-b-and (bitp (b-and i j)))
(defthm bitp-of-b-ior (bitp (b-ior i j)))
(defthm bitp-of-b-xor (bitp (b-xor i j)))
(defthm bitp-of-b-eqv (bitp (b-eqv i j)))
(defthm bitp-of-b-nand (bitp (b-nand i j)))
(defthm bitp-of-b-nor (bitp (b-nor i j)))
(defthm bitp-of-b-andc1 (bitp (b-andc1 i j)))
(defthm bitp-of-b-andc2 (bitp (b-andc2 i j)))
(defthm bitp-of-b-orc1 (bitp (b-orc1 i j)))
(defthm bitp-of-b-orc2 (bitp (b-orc2 i j)))

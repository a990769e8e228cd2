; Byte specifiers, which name a field of bits by its size and position, and the ranges of the word operations.

(include-book "basic-definitions")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "arithmetic/floor-mod" :dir :system))

(defmacro bsp (size pos) `(cons ,size ,pos))

(defun bspp (bsp)
  (declare (xargs :guard t))
  (and (consp bsp) (natp (car bsp)) (natp (cdr bsp))))

(defun bsp-size (bsp)
  (declare (xargs :guard (bspp bsp)))
  (car bsp))

(defun bsp-position (bsp)
  (declare (xargs :guard (bspp bsp)))
  (cdr bsp))

(defun rdb (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (loghead (bsp-size bsp) (logtail (bsp-position bsp) i)))

(defun wrb (i bsp j)
  (declare (xargs :guard (and (integerp i) (bspp bsp) (integerp j))))
  (logapp (bsp-position bsp)
          (loghead (bsp-position bsp) j)
          (logapp (bsp-size bsp) i (logtail (+ (bsp-size bsp) (bsp-position bsp)) j))))

(defun rdb-test (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (not (eql (rdb bsp i) 0)))

(defun rdb-field (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (logand i (wrb -1 bsp 0)))

(defun wrb-field (i bsp j)
  (declare (xargs :guard (and (integerp i) (bspp bsp) (integerp j))))
  (wrb (rdb bsp i) bsp j))

(defthm unsigned-byte-p-loghead
  (implies (and (>= size1 size) (integerp size) (>= size 0) (integerp size1))
           (unsigned-byte-p size1 (loghead size i)))
  :hints (("Goal" :in-theory (disable expt expt-is-weakly-increasing-for-base>1)
                  :use (:instance expt-is-weakly-increasing-for-base>1 (r 2) (i size) (j size1)))))

(defthm signed-byte-p-logext
  (implies (posp size) (signed-byte-p size (logext size i)))
  :hints (("Goal" :in-theory (disable expt logbitp exponents-add-for-nonneg-exponents))))

; (part-install val x :low l :high h) and (part-install val x :low l :width w) replace a field of bits.

(include-book "ihs/basic-definitions" :dir :system)

(defun part-install-width-low (val x width low)
  (declare (xargs :guard (and (integerp val) (integerp x) (natp width) (natp low))))
  (logior (logand x (lognot (ash (logmask width) (nfix low))))
          (ash (loghead width val) (nfix low))))

(defun part-install-low-high (val x low high)
  (declare (xargs :guard (and (integerp val) (integerp x) (natp low) (natp high) (<= low high))))
  (part-install-width-low val x (+ 1 (- (nfix high) (nfix low))) low))

(defmacro part-install (val x &key low high width)
  (cond ((and low width (not high)) `(part-install-width-low ,val ,x ,width ,low))
        ((and low high (not width)) `(part-install-low-high ,val ,x ,low ,high))
        (t (hard-error 'part-install "Give :LOW, and either :HIGH or :WIDTH." nil))))

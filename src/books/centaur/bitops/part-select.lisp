; (part-select x :low l :high h) and (part-select x :low l :width w) read a field of bits.

(include-book "ihs/basic-definitions" :dir :system)

(defun part-select-width-low (x width low)
  (declare (xargs :guard (and (integerp x) (natp width) (natp low))))
  (loghead width (logtail low x)))

(defun part-select-low-high (x low high)
  (declare (xargs :guard (and (integerp x) (natp low) (natp high) (<= low high))))
  (part-select-width-low x (+ 1 (- (nfix high) (nfix low))) low))

(defmacro part-select (x &key low high width)
  (cond ((and low width (not high)) `(part-select-width-low ,x ,width ,low))
        ((and low high (not width)) `(part-select-low-high ,x ,low ,high))
        (t (hard-error 'part-select "Give :LOW, and either :HIGH or :WIDTH." nil))))

; Bits as Booleans, and equality up to the fixing of an argument.

(include-book "std/basic/defs" :dir :system)

(defun pos-fix (x)
  (declare (xargs :guard t))
  (if (posp x) x 1))

(defun bool-fix (x)
  (declare (xargs :guard t))
  (if x t nil))

(defun bool->bit (x)
  (declare (xargs :guard t))
  (if x 1 0))

(defun bit->bool (x)
  (declare (xargs :guard (bitp x)))
  (eql x 1))

(defun negp (x)
  (declare (xargs :guard t))
  (and (integerp x) (< x 0)))

(defun bit-equiv (x y)
  (declare (xargs :guard t))
  (equal (bfix x) (bfix y)))

(defequiv bit-equiv)
(defcong bit-equiv equal (bfix x) 1)
(defthm bfix-under-bit-equiv (bit-equiv (bfix x) x))

(defun nat-equiv (x y)
  (declare (xargs :guard t))
  (equal (nfix x) (nfix y)))

(defequiv nat-equiv)
(defcong nat-equiv equal (nfix x) 1)
(defthm nfix-under-nat-equiv (nat-equiv (nfix x) x))

(defun int-equiv (x y)
  (declare (xargs :guard t))
  (equal (ifix x) (ifix y)))

(defequiv int-equiv)
(defcong int-equiv equal (ifix x) 1)
(defthm ifix-under-int-equiv (int-equiv (ifix x) x))

(defun pos-equiv (x y)
  (declare (xargs :guard t))
  (equal (pos-fix x) (pos-fix y)))

(defequiv pos-equiv)
(defcong pos-equiv equal (pos-fix x) 1)
(defthm pos-fix-under-pos-equiv (pos-equiv (pos-fix x) x))

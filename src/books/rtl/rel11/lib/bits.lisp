; The ranges of the RTL library's bit-vector operators.

(include-book "defs")
(local (include-book "arithmetic-5/top" :dir :system))

(in-package "RTL")

(local (in-theory (enable fl bvecp bits bitn)))

(defthm bvecp-forward
  (implies (bvecp x k) (and (integerp x) (<= 0 x) (< x (expt 2 k))))
  :rule-classes :forward-chaining)

(defthm natp-bits (implies (rationalp x) (natp (bits x i j))) :rule-classes :type-prescription)

(defthm bits-bvecp
  (implies (and (<= (+ 1 i (- j)) k) (rationalp x) (integerp i) (integerp j) (natp k))
           (bvecp (bits x i j) k))
  :hints (("Goal" :in-theory (disable acl2::expt-is-weakly-increasing-for-base>1)
                  :use (:instance acl2::expt-is-weakly-increasing-for-base>1 (acl2::r 2) (i (+ 1 i)) (j (+ j k))))))

(defthm bits-tail
  (implies (and (bvecp x (+ 1 i)) (integerp i)) (equal (bits x i 0) x)))

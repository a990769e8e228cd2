; NATP and POSP, for proofs in which they are disabled.

(defthm natp-fc-1 (implies (natp x) (<= 0 x)) :rule-classes :forward-chaining)
(defthm natp-fc-2 (implies (natp x) (integerp x)) :rule-classes :forward-chaining)
(defthm posp-fc-1 (implies (posp x) (< 0 x)) :rule-classes :forward-chaining)
(defthm posp-fc-2 (implies (posp x) (integerp x)) :rule-classes :forward-chaining)
(defthm natp-rw (implies (and (integerp x) (<= 0 x)) (natp x)))
(defthm posp-rw (implies (and (integerp x) (< 0 x)) (posp x)))
(defthm natp-* (implies (and (natp a) (natp b)) (natp (* a b))))
(defthm natp-posp (implies (and (natp a) (not (equal a 0))) (posp a)))
(defthm natp-posp--1 (implies (posp q) (natp (+ -1 q))))
(defthm posp-natp (implies (posp a) (natp a)))

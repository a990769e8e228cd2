; GL proves an adder at one width. Induction proves it at all of them.

(in-package "ACL2")

(include-book "gates")

(defthm ripple-add-adds
  (implies (equal (len a) (len b))
           (equal (bus-value (ripple-add a b carry))
                  (+ (bus-value a) (bus-value b) (if carry 1 0)))))

(defthm ripple-add-is-one-bit-wider
  (equal (len (ripple-add a b carry)) (+ 1 (len a))))

; The barrel shifter of gates.lisp shifts left, right, and right with the sign.

(in-package "ACL2")

(include-book "gates")
(include-book "operands" :dir :shape-specs)

(defconst *width* 64)
(defconst *amount-bits* (integer-length (- *width* 1)))

(defun shift-spec (left arithmetic amount x)
  (loghead *width*
           (cond (left (ash x amount))
                 (arithmetic (ash (logext *width* x) (- amount)))
                 (t (ash x (- amount))))))

(def-gl-thm shifter-shifts
  :hyp (and (booleanp left)
            (booleanp arithmetic)
            (unsigned-byte-p *amount-bits* amount)
            (unsigned-byte-p *width* x))
  :concl (equal (bus-value (shifter left arithmetic (bus-of *amount-bits* amount) (bus-of *width* x)))
                (shift-spec left arithmetic amount x))
  :g-bindings (control-before-data `(left arithmetic (amount ,*amount-bits*)) `((x ,*width*))))

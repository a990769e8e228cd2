; Bindings and a case split for an operation that aligns two floating-point numbers, such as addition.
; Each operand is a natural number: a fraction in the low bits, then an exponent, then the sign.

(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

(program)

; COUNT indices for the bits of a field, from its lowest up. Its highest bit gets TOP, and the two operands alternate.
(defun field-indices (top count)
  (if (zp count)
      nil
    (cons (+ top (* 2 (- count 1))) (field-indices top (- count 1)))))

; The sign and the exponent come first. The fraction follows DELAY places late.
(defun float-shape (lane delay exponent-bits fraction-bits)
  (let ((head-bits (+ exponent-bits 2)))
    (gl::g-integer (append (field-indices (+ lane (* 2 (+ head-bits delay))) fraction-bits)
                           (field-indices lane head-bits)))))

; For operands whose exponents differ by GAP, the fraction bits that are added to each other are neighbours.
(defun aligned-floats (a b gap exponent-bits fraction-bits)
  `((,a ,(float-shape 0 (max 0 (- gap)) exponent-bits fraction-bits))
    (,b ,(float-shape 1 (max 0 gap) exponent-bits fraction-bits))))

; One case for each exponent difference from LOW to HIGH, both included, with VARIABLE bound to it.
(defun case-for-each-exponent-gap (variable low high a b exponent-bits fraction-bits)
  (if (< high low)
      nil
    (cons `(((,variable ,low)) ,(aligned-floats a b low exponent-bits fraction-bits))
          (case-for-each-exponent-gap variable (+ low 1) high a b exponent-bits fraction-bits))))

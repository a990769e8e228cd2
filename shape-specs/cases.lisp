; Case splits for the :param-bindings of def-gl-param-thm. Those of several generators may be appended.

(in-package "ACL2")

(program)

; One case for each of VALUES, with VARIABLE bound to it.
;   :param-hyp (equal op code)  :param-bindings (case-for-each 'code '(0 1 7) bindings)
(defun case-for-each (variable values bindings)
  (if (atom values)
      nil
    (cons `(((,variable ,(car values))) ,bindings)
          (case-for-each variable (cdr values) bindings))))

; The integers from LOW up to HIGH, without HIGH.
(defun integers-between (low high)
  (if (< low high)
      (cons low (integers-between (+ low 1) high))
    nil))

; One case for each value of an opcode of BITS bits.
(defun case-for-each-opcode (variable bits bindings)
  (case-for-each variable (integers-between 0 (expt 2 bits)) bindings))

; One case for each pair of neighbours in BOUNDS, with the variables LOW and HIGH bound to them.
;   :param-hyp (and (<= from x) (< x to))  :param-bindings (case-for-each-range 'from 'to '(0 16 256) bindings)
(defun case-for-each-range (low high bounds bindings)
  (if (atom (cdr bounds))
      nil
    (cons `(((,low ,(first bounds)) (,high ,(second bounds))) ,bindings)
          (case-for-each-range low high (cdr bounds) bindings))))

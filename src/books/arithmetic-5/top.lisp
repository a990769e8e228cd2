; The stronger arithmetic library: like terms, powers, FLOOR and MOD, and a hint for nonlinear reasoning.

(include-book "rule-names")

; A default hint that turns nonlinear arithmetic on for a goal that has stopped changing.
(defun nonlinearp-default-hint (stable-under-simplificationp hist pspv)
  (declare (xargs :guard t) (ignore hist pspv))
  (and stable-under-simplificationp '(:nonlinearp t)))

(defun nonlinearp-default-hint++ (id stable-under-simplificationp hist last-hint-used)
  (declare (xargs :guard t) (ignore id))
  (nonlinearp-default-hint stable-under-simplificationp hist last-hint-used))

; Exponents are always scattered, so these choices between normal forms change nothing.
(defmacro scatter-exponents () '(value-triple :invisible))
(defmacro gather-exponents () '(value-triple :invisible))

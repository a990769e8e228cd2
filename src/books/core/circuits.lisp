; What the functions of DEFCIRCUIT are defined by.

; The digest of a design's sources fixes the design, so this is one function in every world. It gives an output
; port, or for :NEXT the next state. It can be evaluated only on the digests of designs that have been loaded.
(defprimitive defcircuit-output (digest port arguments))

; The low bits of X, as LOGHEAD gives them. That name is the user's until a book defines it.
(defun defcircuit-input (width x)
  (declare (xargs :guard (natp width)))
  (mod (ifix x) (expt 2 width)))

; LAYOUT has a list (name offset width) for each register.
(defun defcircuit-register (name layout st)
  (declare (xargs :guard (alistp layout)))
  (let ((place (cdr (assoc-equal name layout))))
    (if (and (consp place) (consp (cdr place)))
        (defcircuit-input (nfix (cadr place)) (ash (ifix st) (- (nfix (car place)))))
      0)))

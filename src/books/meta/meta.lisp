; Cancels an addend or a factor that stands anywhere on both sides of a relation.

(local (include-book "arithmetic/inequalities" :dir :system))

; The leaves of a nest of calls of the binary function FN.
(defun glaive::operands (fn term)
  (declare (xargs :mode :program))
  (if (and (consp term) (eq (car term) fn))
      (append (glaive::operands fn (cadr term)) (glaive::operands fn (caddr term)))
    (list term)))

(defun glaive::combination (fn terms)
  (declare (xargs :mode :program))
  (cond (terms (xxxjoin fn terms))
        ((eq fn 'binary-+) *0*)
        (t *1*)))

; Binds X to an operand that LHS and RHS share, and LEFT and RIGHT to what remains of them.
(defun glaive::shared-operand (fn lhs rhs)
  (declare (xargs :mode :program))
  (and (or (eq (fn-symb lhs) fn) (eq (fn-symb rhs) fn))
       (let* ((lefts (glaive::operands fn lhs))
              (rights (glaive::operands fn rhs))
              (shared (remove-equal (glaive::combination fn nil) (intersection-equal lefts rights))))
         (and shared
              `((x . ,(car shared))
                (left . ,(glaive::combination fn (remove1-equal (car shared) lefts)))
                (right . ,(glaive::combination fn (remove1-equal (car shared) rights))))))))

(defthm cancel_plus-equal-correct
  (implies (and (bind-free (glaive::shared-operand 'binary-+ lhs rhs) (x left right))
                (or (acl2-numberp lhs) (acl2-numberp rhs))
                (equal (fix lhs) (+ x left))
                (equal (fix rhs) (+ x right)))
           (equal (equal lhs rhs)
                  (and (acl2-numberp lhs) (acl2-numberp rhs) (equal (fix left) (fix right))))))

(defthm cancel_plus-lessp-correct
  (implies (and (bind-free (glaive::shared-operand 'binary-+ lhs rhs) (x left right))
                (equal (fix lhs) (+ x left))
                (equal (fix rhs) (+ x right)))
           (equal (< lhs rhs) (< left right)))
  :hints (("Goal" :cases ((< left right)))))

(defthm cancel_times-equal-correct
  (implies (and (bind-free (glaive::shared-operand 'binary-* lhs rhs) (x left right))
                (equal lhs (* x left))
                (equal rhs (* x right)))
           (equal (equal lhs rhs)
                  (or (equal (fix x) 0) (equal (fix left) (fix right))))))

; Like terms of a sum are collected, and integers are dropped from a sum that is tested for being one.

(include-book "arithmetic/top-with-meta" :dir :system)

(defthm |(* (+ x y) z)| (equal (* (+ x y) z) (+ (* x z) (* y z))))

(defthm times-minus-one (equal (* -1 x) (- x)))

(defthm minus-of-constant-multiple
  (implies (syntaxp (quotep c)) (equal (- (* c x)) (* (- c) x))))

(in-theory (disable functional-commutativity-of-minus-*-left))

(defthm minus-moves-out-of-product
  (implies (syntaxp (not (quotep x))) (equal (* (- x) y) (- (* x y))))
  :hints (("Goal" :by functional-commutativity-of-minus-*-left)))

; An addend as (coefficient . rest).
(defun glaive::monomial (term)
  (declare (xargs :mode :program))
  (case-match term
    (('unary-- x) (cons -1 x))
    (('binary-* ('quote c) x) (cons c x))
    (& (cons 1 term))))

(defun glaive::like-addend (x addends)
  (declare (xargs :mode :program))
  (cond ((endp addends) nil)
        ((equal x (cdr (glaive::monomial (car addends)))) (car addends))
        (t (glaive::like-addend x (cdr addends)))))

; Finds that FIRST is (* C X), and that SUM is (+ (* D X) OTHERS).
(defun glaive::like-terms (first sum)
  (declare (xargs :mode :program))
  (let* ((monomial (glaive::monomial first))
         (addends (glaive::operands 'binary-+ sum))
         (like (and (not (quotep first)) (glaive::like-addend (cdr monomial) addends))))
    (and like
         `((x . ,(cdr monomial))
           (c . ',(car monomial))
           (d . ',(car (glaive::monomial like)))
           (others . ,(glaive::combination 'binary-+ (remove1-equal like addends)))))))

(defthm collect-like-terms
  (implies (and (bind-free (glaive::like-terms first sum) (x c d others))
                (equal (fix first) (* c x))
                (equal (fix sum) (+ (* d x) others)))
           (equal (+ first sum) (+ (* (+ c d) x) others))))

; Each way to write a sum as (+ PART OTHERS), for one addend PART.
(defun glaive::splits (fn before after)
  (declare (xargs :mode :program))
  (and (consp after)
       (cons `((part . ,(car after)) (others . ,(glaive::combination fn (revappend before (cdr after)))))
             (glaive::splits fn (cons (car after) before) (cdr after)))))

(defun glaive::operand-choices (fn term)
  (declare (xargs :mode :program))
  (and (eq (fn-symb term) fn) (glaive::splits fn nil (glaive::operands fn term))))

(defthm integerp-of-minus
  (equal (integerp (- x)) (integerp (fix x)))
  :hints (("Goal" :in-theory (disable functional-self-inversion-of-minus)
                  :use functional-self-inversion-of-minus
                  :cases ((integerp x) (integerp (- x))))))

(defthm integerp-of-sum-with-integer
  (implies (and (bind-free (glaive::operand-choices 'binary-+ sum) (part others))
                (integerp part)
                (equal sum (+ part others)))
           (equal (integerp sum) (integerp (fix others))))
  :hints (("Goal" :cases ((integerp (+ (- part) sum))))))

(defthm integerp-of-product-with-integer
  (implies (and (bind-free (glaive::operand-choices 'binary-* product) (part others))
                (syntaxp (not (quotep part)))
                (integerp part)
                (integerp others)
                (equal product (* part others)))
           (integerp product)))

(defthm constant-factor-to-one-side-of-equal
  (implies (and (syntaxp (and (quotep c) (quotep d))) (acl2-numberp c) (not (equal c 0)) (acl2-numberp d))
           (equal (equal (* c x) d) (equal (fix x) (/ d c)))))

(defthm cancel-factor-in-<
  (implies (and (bind-free (glaive::shared-operand 'binary-* lhs rhs) (x left right))
                (rationalp x) (rationalp left) (rationalp right)
                (equal lhs (* x left))
                (equal rhs (* x right)))
           (equal (< lhs rhs)
                  (cond ((< 0 x) (< left right)) ((< x 0) (< right left)) (t nil)))))

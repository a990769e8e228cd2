; Like terms of a sum are collected, and integers are dropped from a sum that is tested for being one.

(include-book "arithmetic/top-with-meta" :dir :system)

(in-package "GLAIVE")

(defthm acl2::|(* (+ x y) z)| (equal (* (+ x y) z) (+ (* x z) (* y z))))

(defthm times-minus-one (equal (* -1 x) (- x)))

(defthm minus-of-constant-multiple
  (implies (syntaxp (quotep c)) (equal (- (* c x)) (* (- c) x))))

(in-theory (disable acl2::functional-commutativity-of-minus-*-left))

(defthm minus-moves-out-of-product
  (implies (syntaxp (not (quotep x))) (equal (* (- x) y) (- (* x y))))
  :hints (("Goal" :by acl2::functional-commutativity-of-minus-*-left)))

; An addend as (coefficient . rest).
(defun monomial (term)
  (declare (xargs :mode :program))
  (case-match term
    (('unary-- x) (cons -1 x))
    (('binary-* ('quote c) x) (cons c x))
    (& (cons 1 term))))

(defun like-addend (x addends)
  (declare (xargs :mode :program))
  (cond ((endp addends) nil)
        ((equal x (cdr (monomial (car addends)))) (car addends))
        (t (like-addend x (cdr addends)))))

; Finds that FIRST is (* C X), and that SUM is (+ (* D X) OTHERS).
(defun like-terms (first sum)
  (declare (xargs :mode :program))
  (let* ((monomial (monomial first))
         (addends (operands 'binary-+ sum))
         (like (and (not (quotep first)) (like-addend (cdr monomial) addends))))
    (and like
         `((x . ,(cdr monomial))
           (c . ',(car monomial))
           (d . ',(car (monomial like)))
           (others . ,(combination 'binary-+ (remove1-equal like addends)))))))

(defthm collect-like-terms
  (implies (and (bind-free (like-terms first sum) (x c d others))
                (equal (fix first) (* c x))
                (equal (fix sum) (+ (* d x) others)))
           (equal (+ first sum) (+ (* (+ c d) x) others))))

; Each way to write a sum as (+ PART OTHERS), for one addend PART.
(defun splits (fn before after)
  (declare (xargs :mode :program))
  (and (consp after)
       (cons `((part . ,(car after)) (others . ,(combination fn (revappend before (cdr after)))))
             (splits fn (cons (car after) before) (cdr after)))))

(defun operand-choices (fn term)
  (declare (xargs :mode :program))
  (and (eq (acl2::fn-symb term) fn) (splits fn nil (operands fn term))))

(defthm integerp-of-minus
  (equal (integerp (- x)) (integerp (fix x)))
  :hints (("Goal" :in-theory (disable acl2::functional-self-inversion-of-minus)
                  :use acl2::functional-self-inversion-of-minus
                  :cases ((integerp x) (integerp (- x))))))

(defthm integerp-of-sum-with-integer
  (implies (and (bind-free (operand-choices 'binary-+ sum) (part others))
                (integerp part)
                (equal sum (+ part others)))
           (equal (integerp sum) (integerp (fix others))))
  :hints (("Goal" :cases ((integerp (+ (- part) sum))))))

(defthm integerp-of-product-with-integer
  (implies (and (bind-free (operand-choices 'binary-* product) (part others))
                (syntaxp (not (quotep part)))
                (integerp part)
                (integerp others)
                (equal product (* part others)))
           (integerp product)))

(defthm constant-factor-to-one-side-of-equal
  (implies (and (syntaxp (and (quotep c) (quotep d))) (acl2-numberp c) (not (equal c 0)) (acl2-numberp d))
           (equal (equal (* c x) d) (equal (fix x) (/ d c)))))

(defthm product-of-smaller-factors
  (implies (and (< a c) (< b d) (<= 0 a) (<= 0 b) (rationalp a) (rationalp b) (rationalp c) (rationalp d))
           (and (< (* a b) (* c d)) (< (* a b) (* d c))))
  :hints (("Goal" :in-theory (theory 'minimal-theory)
                  :use ((:instance acl2::<-*-left-cancel (z a) (x d) (y b))
                        (:instance acl2::<-*-right-cancel (z d) (x a) (y c))
                        (:instance commutativity-of-* (x c) (y d))))))

(defthm cancel-factor-in-<
  (implies (and (bind-free (shared-operand 'binary-* lhs rhs) (x left right))
                (rationalp x) (rationalp left) (rationalp right)
                (equal lhs (* x left))
                (equal rhs (* x right)))
           (equal (< lhs rhs)
                  (cond ((< 0 x) (< left right)) ((< x 0) (< right left)) (t nil)))))

; The ordinals below epsilon-0 and the size of an object, on which termination proofs rest.

(defun acl2-count (x)
  (declare (xargs :guard t))
  (cond ((consp x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x))))
        ((rationalp x)
         (if (integerp x) (integer-abs x) (+ (integer-abs (numerator x)) (denominator x))))
        ((complex-rationalp x) (+ 1 (acl2-count (realpart x)) (acl2-count (imagpart x))))
        ((stringp x) (length x))
        (t 0)))

; An infinite ordinal is ((exponent . coefficient) . rest), in Cantor normal form.
(defun o-finp (x)
  (declare (xargs :guard t))
  (atom x))

(defmacro o-infp (x) `(not (o-finp ,x)))

(defun o-first-expt (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) 0 (caar x)))

(defun o-first-coeff (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) x (cdar x)))

(defun o-rst (x)
  (declare (xargs :guard (consp x)))
  (cdr x))

; The shape that O< needs in order to run.
(defun o<g (x)
  (declare (xargs :guard t))
  (if (atom x)
      (rationalp x)
    (and (consp (car x))
         (rationalp (o-first-coeff x))
         (o<g (o-first-expt x))
         (o<g (o-rst x)))))

(defun o< (x y)
  (declare (xargs :guard (and (o<g x) (o<g y))))
  (cond ((o-finp x) (or (o-infp y) (< x y)))
        ((o-finp y) nil)
        ((not (equal (o-first-expt x) (o-first-expt y))) (o< (o-first-expt x) (o-first-expt y)))
        ((not (= (o-first-coeff x) (o-first-coeff y))) (< (o-first-coeff x) (o-first-coeff y)))
        (t (o< (o-rst x) (o-rst y)))))

(defmacro o> (x y) `(o< ,y ,x))
(defmacro o<= (x y) `(not (o< ,y ,x)))
(defmacro o>= (x y) `(not (o< ,x ,y)))

(defun o-p (x)
  (declare (xargs :guard t))
  (if (o-finp x)
      (natp x)
    (and (consp (car x))
         (o-p (o-first-expt x))
         (not (eql 0 (o-first-expt x)))
         (posp (o-first-coeff x))
         (o-p (o-rst x))
         (o< (o-first-expt (o-rst x)) (o-first-expt x)))))

(defun make-ord (fe fco rst)
  (declare (xargs :guard (and (posp fco) (o-p fe) (o-p rst))))
  (cons (cons fe fco) rst))

; The older notation: an infinite ordinal lists its exponents, largest first, and ends in a natural.
(defun e0-ord-< (x y)
  (declare (xargs :guard t))
  (cond ((atom x) (or (consp y) (< (rfix x) (rfix y))))
        ((atom y) nil)
        ((e0-ord-< (car x) (car y)) t)
        (t (and (equal (car x) (car y)) (e0-ord-< (cdr x) (cdr y))))))

(defun e0-ordinalp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (e0-ordinalp (car x))
           (not (equal (car x) 0))
           (e0-ordinalp (cdr x))
           (or (atom (cdr x)) (not (e0-ord-< (car x) (cadr x)))))
    (and (integerp x) (<= 0 x))))

; Lexicographic order on lists of naturals: shorter lists come first.
(defun d< (x y)
  (declare (xargs :guard (and (nat-listp x) (nat-listp y))))
  (and (consp x)
       (consp y)
       (or (< (car x) (car y))
           (and (= (car x) (car y)) (d< (cdr x) (cdr y))))))

(defun lexp (x)
  (declare (xargs :guard t))
  (or (natp x) (and (consp x) (nat-listp x))))

(defun l< (x y)
  (declare (xargs :guard (and (lexp x) (lexp y))))
  (or (< (len x) (len y))
      (and (= (len x) (len y)) (if (atom x) (< x y) (d< x y)))))

(defun nfix-list (list)
  (declare (xargs :guard t))
  (if (consp list) (cons (nfix (car list)) (nfix-list (cdr list))) nil))

(defun lex-fix (x)
  (declare (xargs :guard t))
  (if (atom x) (nfix x) (nfix-list x)))

; The axioms about the primitive functions. Every other built-in theorem is proved from these.

; Conses

(defaxiom car-cdr-elim (implies (consp x) (equal (cons (car x) (cdr x)) x)) :rule-classes :elim)
(defaxiom car-cons (equal (car (cons x y)) x))
(defaxiom cdr-cons (equal (cdr (cons x y)) y))

(defaxiom cons-equal
  (equal (equal (cons x1 y1) (cons x2 y2))
         (and (equal x1 x2) (equal y1 y2))))

; The numbers are a field.

(defaxiom closure
  (and (acl2-numberp (+ x y)) (acl2-numberp (* x y)) (acl2-numberp (- x)) (acl2-numberp (/ x)))
  :rule-classes nil)

(defaxiom associativity-of-+ (equal (+ (+ x y) z) (+ x (+ y z))))
(defaxiom commutativity-of-+ (equal (+ x y) (+ y x)))
(defaxiom unicity-of-0 (equal (+ 0 x) (fix x)))
(defaxiom inverse-of-+ (equal (+ x (- x)) 0))
(defaxiom associativity-of-* (equal (* (* x y) z) (* x (* y z))))
(defaxiom commutativity-of-* (equal (* x y) (* y x)))
(defaxiom unicity-of-1 (equal (* 1 x) (fix x)))
(defaxiom inverse-of-* (implies (and (acl2-numberp x) (not (equal x 0))) (equal (* x (/ x)) 1)))
(defaxiom distributivity (equal (* x (+ y z)) (+ (* x y) (* x z))))

; Order

(defaxiom <-on-others (equal (< x y) (< (+ x (- y)) 0)) :rule-classes nil)
(defaxiom zero (not (< 0 0)) :rule-classes nil)

(defaxiom trichotomy
  (and (implies (acl2-numberp x) (or (< 0 x) (equal x 0) (< 0 (- x))))
       (or (not (< 0 x)) (not (< 0 (- x)))))
  :rule-classes nil)

(defaxiom positive
  (and (implies (and (< 0 x) (< 0 y)) (< 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< 0 x) (< 0 y)) (< 0 (* x y))))
  :rule-classes nil)

(defaxiom nonnegative-product
  (implies (rationalp x) (and (rationalp (* x x)) (<= 0 (* x x))))
  :rule-classes ((:type-prescription :typed-term (* x x))))

; Integers, rationals and complex rationals

(defaxiom integer-0 (integerp 0) :rule-classes nil)
(defaxiom integer-1 (integerp 1) :rule-classes nil)
(defaxiom integer-step (implies (integerp x) (and (integerp (+ x 1)) (integerp (+ x -1)))) :rule-classes nil)
(defaxiom integer-implies-rational (implies (integerp x) (rationalp x)) :rule-classes nil)

(defaxiom rational-implies1
  (implies (rationalp x) (and (integerp (denominator x)) (integerp (numerator x)) (< 0 (denominator x))))
  :rule-classes nil)

(defaxiom rational-implies2
  (implies (rationalp x) (equal (* (/ (denominator x)) (numerator x)) x)))

(defaxiom lowest-terms
  (implies (and (integerp n) (rationalp x) (integerp r) (integerp q) (< 0 n)
                (equal (numerator x) (* n r))
                (equal (denominator x) (* n q)))
           (equal n 1))
  :rule-classes nil)

(defaxiom complex-implies1 (and (rationalp (realpart x)) (rationalp (imagpart x))) :rule-classes nil)

(defaxiom complex-definition
  (implies (and (rationalp x) (rationalp y)) (equal (complex x y) (+ x (* #c(0 1) y)))))

(in-theory (disable complex-definition))

(defaxiom nonzero-imagpart (implies (complex-rationalp x) (not (equal 0 (imagpart x)))) :rule-classes nil)

(defaxiom realpart-imagpart-elim
  (implies (acl2-numberp x) (equal (complex (realpart x) (imagpart x)) x))
  :rule-classes (:rewrite :elim))

(defaxiom realpart-complex (implies (and (rationalp x) (rationalp y)) (equal (realpart (complex x y)) x)))
(defaxiom imagpart-complex (implies (and (rationalp x) (rationalp y)) (equal (imagpart (complex x y)) y)))

; Characters and strings

(defaxiom char-code-linear (< (char-code x) 256) :rule-classes :linear)
(defaxiom code-char-type (characterp (code-char n)) :rule-classes :type-prescription)

(defaxiom code-char-char-code-is-identity
  (implies (force (characterp c)) (equal (code-char (char-code c)) c)))

(defaxiom char-code-code-char-is-identity
  (implies (and (force (integerp n)) (force (<= 0 n)) (force (< n 256)))
           (equal (char-code (code-char n)) n)))

(defaxiom coerce-inverse-1 (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x)))
(defaxiom coerce-inverse-2 (implies (stringp x) (equal (coerce (coerce x 'list) 'string) x)))

(defaxiom character-listp-coerce
  (character-listp (coerce str 'list))
  :rule-classes (:rewrite (:forward-chaining :trigger-terms ((coerce str 'list)))))

; Symbols

(defaxiom stringp-symbol-package-name (stringp (symbol-package-name x)) :rule-classes :type-prescription)
(defaxiom symbolp-pkg-witness (symbolp (pkg-witness x)) :rule-classes :type-prescription)

(defaxiom symbolp-intern-in-package-of-symbol
  (symbolp (intern-in-package-of-symbol x y))
  :rule-classes :type-prescription)

(defaxiom symbol-listp-pkg-imports
  (symbol-listp (pkg-imports pkg))
  :rule-classes ((:forward-chaining :trigger-terms ((pkg-imports pkg)))))

(defaxiom symbol-name-pkg-witness (equal (symbol-name (pkg-witness pkg-name)) "ACL2-PKG-WITNESS"))

(defaxiom symbol-package-name-pkg-witness-name
  (equal (symbol-package-name (pkg-witness pkg-name))
         (if (and (stringp pkg-name) (not (equal pkg-name ""))) pkg-name "ACL2")))

(defaxiom intern-in-package-of-symbol-symbol-name
  (implies (and (symbolp x) (equal (symbol-package-name x) (symbol-package-name y)))
           (equal (intern-in-package-of-symbol (symbol-name x) y) x)))

(defaxiom symbol-name-intern-in-package-of-symbol
  (implies (and (stringp s) (symbolp any-symbol))
           (equal (symbol-name (intern-in-package-of-symbol s any-symbol)) s)))

(defaxiom symbol-package-name-intern-in-package-of-symbol
  (implies (and (stringp x) (symbolp y) (not (member-symbol-name x (pkg-imports (symbol-package-name y)))))
           (equal (symbol-package-name (intern-in-package-of-symbol x y)) (symbol-package-name y))))

(defaxiom intern-in-package-of-symbol-is-identity
  (implies (and (stringp x) (symbolp y) (member-symbol-name x (pkg-imports (symbol-package-name y))))
           (equal (intern-in-package-of-symbol x y)
                  (car (member-symbol-name x (pkg-imports (symbol-package-name y)))))))

; The atoms that cannot be written down are totally ordered.

(defaxiom booleanp-bad-atom<=
  (or (equal (bad-atom<= x y) t) (equal (bad-atom<= x y) nil))
  :rule-classes :type-prescription)

(defaxiom bad-atom<=-antisymmetric
  (implies (and (bad-atom x) (bad-atom y) (bad-atom<= x y) (bad-atom<= y x)) (equal x y))
  :rule-classes nil)

(defaxiom bad-atom<=-transitive
  (implies (and (bad-atom<= x y) (bad-atom<= y z) (bad-atom x) (bad-atom y) (bad-atom z))
           (bad-atom<= x z)))

(defaxiom bad-atom<=-total
  (implies (and (bad-atom x) (bad-atom y)) (or (bad-atom<= x y) (bad-atom<= y x)))
  :rule-classes nil)

; Completion: what each primitive does with an argument of the wrong type.

(defaxiom completion-of-car (equal (car x) (if (consp x) (car x) nil)) :rule-classes nil)
(defaxiom completion-of-cdr (equal (cdr x) (if (consp x) (cdr x) nil)) :rule-classes nil)

(defaxiom completion-of-+
  (equal (+ x y) (if (acl2-numberp x) (if (acl2-numberp y) (+ x y) x) (if (acl2-numberp y) y 0)))
  :rule-classes nil)

(defaxiom completion-of-*
  (equal (* x y) (if (and (acl2-numberp x) (acl2-numberp y)) (* x y) 0))
  :rule-classes nil)

(defaxiom completion-of-unary-minus (equal (- x) (if (acl2-numberp x) (- x) 0)) :rule-classes nil)

(defaxiom completion-of-unary-/
  (equal (/ x) (if (and (acl2-numberp x) (not (equal x 0))) (/ x) 0))
  :rule-classes nil)

(defaxiom completion-of-<
  (equal (< x y)
         (if (and (rationalp x) (rationalp y))
             (< x y)
           (or (< (realpart (fix x)) (realpart (fix y)))
               (and (equal (realpart (fix x)) (realpart (fix y)))
                    (< (imagpart (fix x)) (imagpart (fix y)))))))
  :rule-classes nil)

(defaxiom completion-of-numerator (equal (numerator x) (if (rationalp x) (numerator x) 0)) :rule-classes nil)

(defaxiom completion-of-denominator
  (equal (denominator x) (if (rationalp x) (denominator x) 1))
  :rule-classes nil)

(defaxiom completion-of-complex (equal (complex x y) (complex (rfix x) (rfix y))) :rule-classes nil)
(defaxiom completion-of-realpart (equal (realpart x) (if (acl2-numberp x) (realpart x) 0)) :rule-classes nil)
(defaxiom completion-of-imagpart (equal (imagpart x) (if (acl2-numberp x) (imagpart x) 0)) :rule-classes nil)
(defaxiom completion-of-char-code (equal (char-code x) (if (characterp x) (char-code x) 0)) :rule-classes nil)

(defaxiom completion-of-code-char
  (equal (code-char x) (if (and (integerp x) (<= 0 x) (< x 256)) (code-char x) (code-char 0)))
  :rule-classes nil)

(defaxiom completion-of-coerce
  (equal (coerce x y)
         (if (equal y 'list)
             (if (stringp x) (coerce x 'list) nil)
           (coerce (make-character-list x) 'string)))
  :rule-classes nil)

(defaxiom completion-of-symbol-name (equal (symbol-name x) (if (symbolp x) (symbol-name x) "")) :rule-classes nil)

(defaxiom completion-of-pkg-imports (equal (pkg-imports x) (if (stringp x) (pkg-imports x) nil)) :rule-classes nil)

(defaxiom completion-of-symbol-package-name
  (equal (symbol-package-name x) (if (symbolp x) (symbol-package-name x) ""))
  :rule-classes nil)

(defaxiom completion-of-intern-in-package-of-symbol
  (equal (intern-in-package-of-symbol x y)
         (if (and (stringp x) (symbolp y)) (intern-in-package-of-symbol x y) nil))
  :rule-classes nil)

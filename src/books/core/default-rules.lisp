; Rules that give a primitive its default value on an argument of the wrong type.

(defthm default-car
  (implies (not (consp x)) (equal (car x) nil))
  :hints (("Goal" :use completion-of-car)))

(defthm default-cdr
  (implies (not (consp x)) (equal (cdr x) nil))
  :hints (("Goal" :use completion-of-cdr)))

(defthm default-+-1
  (implies (not (acl2-numberp x)) (equal (+ x y) (fix y)))
  :hints (("Goal" :use completion-of-+)))

(defthm default-+-2
  (implies (not (acl2-numberp y)) (equal (+ x y) (fix x)))
  :hints (("Goal" :use completion-of-+)))

(defthm default-*-1
  (implies (not (acl2-numberp x)) (equal (* x y) 0))
  :hints (("Goal" :use completion-of-*)))

(defthm default-*-2
  (implies (not (acl2-numberp y)) (equal (* x y) 0))
  :hints (("Goal" :use completion-of-*)))

(defthm default-unary-minus
  (implies (not (acl2-numberp x)) (equal (- x) 0))
  :hints (("Goal" :use completion-of-unary-minus)))

(defthm default-unary-/
  (implies (or (not (acl2-numberp x)) (equal x 0)) (equal (/ x) 0))
  :hints (("Goal" :use completion-of-unary-/)))

(defthm default-<-1
  (implies (not (acl2-numberp x)) (equal (< x y) (< 0 y)))
  :hints (("Goal" :use (completion-of-< (:instance completion-of-< (x 0))))))

(defthm default-<-2
  (implies (not (acl2-numberp y)) (equal (< x y) (< x 0)))
  :hints (("Goal" :use (completion-of-< (:instance completion-of-< (y 0))))))

(defthm default-numerator
  (implies (not (rationalp x)) (equal (numerator x) 0))
  :hints (("Goal" :use completion-of-numerator)))

(defthm default-denominator
  (implies (not (rationalp x)) (equal (denominator x) 1))
  :hints (("Goal" :use completion-of-denominator)))

(defthm default-realpart
  (implies (not (acl2-numberp x)) (equal (realpart x) 0))
  :hints (("Goal" :use completion-of-realpart)))

(defthm default-imagpart
  (implies (not (acl2-numberp x)) (equal (imagpart x) 0))
  :hints (("Goal" :use completion-of-imagpart)))

(defthm default-complex-1
  (implies (not (rationalp x)) (equal (complex x y) (complex 0 y)))
  :hints (("Goal" :use (completion-of-complex (:instance completion-of-complex (x 0))))))

(defthm default-complex-2
  (implies (not (rationalp y)) (equal (complex x y) (if (rationalp x) x 0)))
  :hints (("Goal" :use (completion-of-complex (:instance complex-definition (x (rfix x)) (y 0))))))

(defthm default-char-code
  (implies (not (characterp x)) (equal (char-code x) 0))
  :hints (("Goal" :use completion-of-char-code)))

(defthm default-code-char
  (implies (and (syntaxp (not (equal x ''0))) (not (and (integerp x) (<= 0 x) (< x 256))))
           (equal (code-char x) (code-char 0)))
  :hints (("Goal" :use completion-of-code-char)))

(defthm default-coerce-1
  (implies (not (stringp x)) (equal (coerce x 'list) nil))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'list)))))

(defthm default-coerce-2
  (implies (and (syntaxp (not (equal y ''string))) (not (equal y 'list)))
           (equal (coerce x y) (coerce x 'string)))
  :hints (("Goal" :use (completion-of-coerce (:instance completion-of-coerce (y 'string))))))

(defthm default-coerce-3
  (implies (not (consp x)) (equal (coerce x 'string) ""))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'string)))))

(defthm default-symbol-name
  (implies (not (symbolp x)) (equal (symbol-name x) ""))
  :hints (("Goal" :use completion-of-symbol-name)))

(defthm default-symbol-package-name
  (implies (not (symbolp x)) (equal (symbol-package-name x) ""))
  :hints (("Goal" :use completion-of-symbol-package-name)))

(defthm default-intern-in-package-of-symbol
  (implies (not (and (stringp x) (symbolp y))) (equal (intern-in-package-of-symbol x y) nil))
  :hints (("Goal" :use completion-of-intern-in-package-of-symbol)))

(defthm default-pkg-imports
  (implies (not (stringp x)) (equal (pkg-imports x) nil))
  :hints (("Goal" :use completion-of-pkg-imports)))

; The few rules about lists that every proof starts with.

(defthm cons-car-cdr
  (equal (cons (car x) (cdr x)) (if (consp x) x (cons nil nil))))

(defthm true-listp-append
  (implies (true-listp b) (true-listp (append a b)))
  :rule-classes :type-prescription)

(defthm append-to-nil
  (implies (true-listp x) (equal (append x nil) x)))

(defthm true-listp-revappend-type-prescription
  (implies (true-listp y) (true-listp (revappend x y)))
  :rule-classes :type-prescription)

(defthm true-listp-first-n-ac-type-prescription
  (true-listp (first-n-ac i l ac))
  :rule-classes :type-prescription)

(defthm true-listp-take
  (true-listp (take n l))
  :rule-classes :type-prescription)

(defthm true-listp-nthcdr-type-prescription
  (implies (true-listp x) (true-listp (nthcdr n x)))
  :rule-classes :type-prescription)

(defthm true-listp-update-nth
  (implies (true-listp l) (true-listp (update-nth key val l)))
  :rule-classes :type-prescription)

(defthm nth-0-cons
  (equal (nth 0 (cons a l)) a))

(defthm nth-add1
  (implies (and (integerp n) (<= 0 n))
           (equal (nth (+ 1 n) (cons a l)) (nth n l))))

(defthm nth-update-nth
  (equal (nth m (update-nth n val l))
         (if (equal (nfix m) (nfix n)) val (nth m l))))

(defthm nth-update-nth-array
  (equal (nth m (update-nth-array n i val l))
         (if (equal (nfix m) (nfix n)) (update-nth i val (nth m l)) (nth m l))))

(defthm len-update-nth
  (equal (len (update-nth n val x)) (max (+ 1 (nfix n)) (len x)))
  :hints (("Goal" :induct (update-nth n val x))))

(defthm pairlis$-true-list-fix
  (equal (pairlis$ x (true-list-fix y)) (pairlis$ x y)))

(defthm boolean-listp-cons
  (equal (boolean-listp (cons x y)) (and (booleanp x) (boolean-listp y))))

(defthm eqlablep-nth
  (implies (eqlable-listp x) (eqlablep (nth n x))))

(defthm characterp-nth
  (implies (and (character-listp x) (<= 0 i) (< i (len x)))
           (characterp (nth i x))))

(defthm character-listp-append
  (implies (true-listp x)
           (equal (character-listp (append x y))
                  (and (character-listp x) (character-listp y)))))

(defthm character-listp-revappend
  (implies (true-listp x)
           (equal (character-listp (revappend x y))
                  (and (character-listp x) (character-listp y)))))

(defthm character-listp-remove-duplicates
  (implies (character-listp x) (character-listp (remove-duplicates-equal x))))

(defthm make-character-list-make-character-list
  (equal (make-character-list (make-character-list x)) (make-character-list x)))

(defthm consp-assoc-equal
  (implies (alistp l) (or (consp (assoc-equal name l)) (equal (assoc-equal name l) nil)))
  :rule-classes (:type-prescription (:forward-chaining :trigger-terms ((assoc-equal name l)))))

(defthm true-list-listp-forward-to-true-listp-assoc-equal
  (implies (true-list-listp l) (true-listp (assoc-equal key l)))
  :rule-classes (:type-prescription (:forward-chaining :trigger-terms ((assoc-equal key l)))))

(in-theory (disable (:type-prescription consp-assoc-equal)
                    (:type-prescription true-list-listp-forward-to-true-listp-assoc-equal)))

(defthm keyword-value-listp-assoc-keyword
  (implies (keyword-value-listp l) (keyword-value-listp (assoc-keyword key l)))
  :rule-classes ((:forward-chaining :trigger-terms ((assoc-keyword key l)))))

(defthm symbol-equality
  (implies (and (symbolp s1) (symbolp s2)
                (equal (symbol-name s1) (symbol-name s2))
                (equal (symbol-package-name s1) (symbol-package-name s2)))
           (equal s1 s2))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable intern-in-package-of-symbol-symbol-name)
                  :use ((:instance intern-in-package-of-symbol-symbol-name (x s1) (y s2))
                        (:instance intern-in-package-of-symbol-symbol-name (x s2) (y s2))))))

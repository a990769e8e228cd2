; Characters: their order, their case and their values as digits.

(defconst *standard-chars*
  '(#\Newline #\Space #\! #\" #\# #\$ #\% #\& #\' #\( #\) #\* #\+ #\, #\- #\. #\/
    #\0 #\1 #\2 #\3 #\4 #\5 #\6 #\7 #\8 #\9 #\: #\; #\< #\= #\> #\? #\@
    #\A #\B #\C #\D #\E #\F #\G #\H #\I #\J #\K #\L #\M #\N #\O #\P #\Q #\R #\S #\T #\U #\V #\W #\X #\Y #\Z
    #\[ #\\ #\] #\^ #\_ #\`
    #\a #\b #\c #\d #\e #\f #\g #\h #\i #\j #\k #\l #\m #\n #\o #\p #\q #\r #\s #\t #\u #\v #\w #\x #\y #\z
    #\{ #\| #\} #\~))

(defun standard-char-p (x)
  (declare (xargs :guard (characterp x)))
  (or (eql (char-code x) 10)
      (and (<= 32 (char-code x)) (<= (char-code x) 126))))

(defun standard-char-p+ (x)
  (declare (xargs :guard t))
  (and (characterp x) (standard-char-p x)))

(defun standard-char-listp (l)
  (declare (xargs :guard t))
  (if (consp l)
      (and (characterp (car l)) (standard-char-p (car l)) (standard-char-listp (cdr l)))
    (equal l nil)))

(defun char< (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (< (char-code x) (char-code y)))

(defun char> (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (> (char-code x) (char-code y)))

(defun char<= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (<= (char-code x) (char-code y)))

(defun char>= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (>= (char-code x) (char-code y)))

(defun upper-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (char<= #\A x) (char<= x #\Z)))

(defun lower-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (char<= #\a x) (char<= x #\z)))

(defun alpha-char-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (or (upper-case-p x) (lower-case-p x)))

(defun char-upcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (code-char (if (lower-case-p x) (- (char-code x) 32) (char-code x))))

(defun char-downcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (code-char (if (upper-case-p x) (+ (char-code x) 32) (char-code x))))

(defun char-equal (x y)
  (declare (xargs :guard (and (characterp x) (standard-char-p x) (characterp y) (standard-char-p y))))
  (eql (char-downcase x) (char-downcase y)))

(defun our-digit-char-p (ch radix)
  (declare (xargs :guard (and (characterp ch) (integerp radix) (<= 2 radix) (<= radix 36))))
  (let ((value (cond ((and (char<= #\0 ch) (char<= ch #\9)) (- (char-code ch) 48))
                     ((and (char<= #\A ch) (char<= ch #\Z)) (- (char-code ch) 55))
                     ((and (char<= #\a ch) (char<= ch #\z)) (- (char-code ch) 87))
                     (t nil))))
    (and value (< value radix) value)))

(defmacro digit-char-p (ch &optional (radix '10))
  `(our-digit-char-p ,ch ,radix))

(defun digit-to-char (n)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (<= n 15))))
  (case n
    (1 #\1) (2 #\2) (3 #\3) (4 #\4) (5 #\5) (6 #\6) (7 #\7) (8 #\8) (9 #\9)
    (10 #\A) (11 #\B) (12 #\C) (13 #\D) (14 #\E) (15 #\F)
    (otherwise #\0)))

(defthm equal-char-code
  (implies (and (characterp x) (characterp y) (equal (char-code x) (char-code y)))
           (equal x y))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable code-char-char-code-is-identity)
                  :use ((:instance code-char-char-code-is-identity (c x))
                        (:instance code-char-char-code-is-identity (c y))))))

(defthm standard-char-p-forward-to-characterp
  (implies (standard-char-p x) (characterp x))
  :rule-classes :forward-chaining)

(defthm alpha-char-p-forward-to-standard-char-p
  (implies (alpha-char-p x) (standard-char-p x))
  :rule-classes :forward-chaining)

(defthm lower-case-p-forward-to-alpha-char-p
  (implies (lower-case-p x) (alpha-char-p x))
  :rule-classes :forward-chaining)

(defthm upper-case-p-forward-to-alpha-char-p
  (implies (upper-case-p x) (alpha-char-p x))
  :rule-classes :forward-chaining)

(defthm lower-case-p-char-downcase
  (implies (upper-case-p x) (lower-case-p (char-downcase x))))

(defthm upper-case-p-char-upcase
  (implies (lower-case-p x) (upper-case-p (char-upcase x))))

(defthm characterp-char-downcase (characterp (char-downcase x)) :rule-classes :type-prescription)
(defthm characterp-char-upcase (characterp (char-upcase x)) :rule-classes :type-prescription)

(in-theory (disable standard-char-p alpha-char-p upper-case-p lower-case-p char-upcase char-downcase))

(defthm standard-char-listp-forward-to-character-listp
  (implies (standard-char-listp x) (character-listp x))
  :rule-classes :forward-chaining)

(defthm standard-char-listp-append
  (implies (true-listp x)
           (equal (standard-char-listp (append x y))
                  (and (standard-char-listp x) (standard-char-listp y)))))

(defthm standard-char-p-nth
  (implies (and (standard-char-listp chars) (<= 0 i) (< i (len chars)))
           (standard-char-p (nth i chars))))

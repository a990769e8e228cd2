; Strings: joining, case and order.

(defun char (s n)
  (declare (xargs :guard (and (stringp s) (integerp n) (<= 0 n) (< n (length s)))))
  (nth n (coerce s 'list)))

(defun string (x)
  (declare (xargs :guard (or (stringp x) (symbolp x) (characterp x))))
  (cond ((stringp x) x)
        ((symbolp x) (symbol-name x))
        (t (coerce (list x) 'string))))

(defun string-append (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (coerce (append (coerce str1 'list) (coerce str2 'list)) 'string))

(defun string-append-lst (x)
  (declare (xargs :guard (string-listp x)))
  (if (endp x) "" (string-append (car x) (string-append-lst (cdr x)))))

(defmacro concatenate (result-type &rest sequences)
  (declare (xargs :guard (member-equal result-type '('string 'list))))
  (cond ((equal result-type ''list) `(append ,@sequences nil))
        ((eql (len sequences) 2) `(string-append ,@sequences))
        (t `(string-append-lst (list ,@sequences)))))

(defun standard-string-p (x)
  (declare (xargs :guard (stringp x)))
  (standard-char-listp (coerce x 'list)))

(defun standard-string-listp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (stringp (car x)) (standard-string-p (car x)) (standard-string-listp (cdr x)))))

(defun standard-string-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (stringp (caar x)) (standard-string-p (caar x)) (standard-string-alistp (cdr x)))))

(defun string-upcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l) nil (cons (char-upcase (car l)) (string-upcase1 (cdr l)))))

(defthm character-listp-string-upcase1-1 (character-listp (string-upcase1 x)))

(defun string-upcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-upcase1 (coerce x 'list)) 'string))

(defun string-downcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l) nil (cons (char-downcase (car l)) (string-downcase1 (cdr l)))))

(defthm character-listp-string-downcase-1 (character-listp (string-downcase1 x)))

(defun string-downcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-downcase1 (coerce x 'list)) 'string))

(defun string-equal (str1 str2)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1)
                              (stringp str2) (standard-string-p str2))))
  (equal (string-downcase1 (coerce str1 'list)) (string-downcase1 (coerce str2 'list))))

(defun assoc-string-equal (str alist)
  (declare (xargs :guard (and (stringp str) (standard-string-p str) (standard-string-alistp alist))))
  (cond ((endp alist) nil)
        ((string-equal str (caar alist)) (car alist))
        (t (assoc-string-equal str (cdr alist)))))

; If L1 comes before L2, the place of their first difference, counted from I.
(defun string<-l (l1 l2 i)
  (declare (xargs :guard (and (character-listp l1) (character-listp l2) (integerp i))))
  (cond ((endp l1) (if (endp l2) nil i))
        ((endp l2) nil)
        ((eql (car l1) (car l2)) (string<-l (cdr l1) (cdr l2) (+ i 1)))
        ((char< (car l1) (car l2)) i)
        (t nil)))

(defun string< (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string<-l (coerce str1 'list) (coerce str2 'list) 0))

(defun string> (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string< str2 str1))

(defun string<= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (if (equal str1 str2) (length str1) (string< str1 str2)))

(defun string>= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (if (equal str1 str2) (length str1) (string> str1 str2)))

(defthm standard-string-alistp-forward-to-alistp
  (implies (standard-string-alistp x) (alistp x))
  :rule-classes :forward-chaining)

(defthm string<-l-irreflexive (not (string<-l x x i)))
(defthm string<-irreflexive (not (string< s s)))

(defthm string<-l-asymmetric
  (implies (and (eqlable-listp x1) (eqlable-listp x2) (integerp i) (string<-l x1 x2 i))
           (not (string<-l x2 x1 i))))

(defthm string<-l-transitive
  (implies (and (string<-l x y i) (string<-l y z j)
                (integerp i) (integerp j) (integerp k)
                (character-listp x) (character-listp y) (character-listp z))
           (string<-l x z k))
  :rule-classes ((:rewrite :match-free :all)))

(local (defthm char-codes-differ
         (implies (and (characterp x) (characterp y) (not (equal x y)) (<= (char-code x) (char-code y)))
                  (< (char-code x) (char-code y)))
         :hints (("Goal" :use equal-char-code))))

(defthm string<-l-trichotomy
  (implies (and (not (string<-l x y i)) (integerp i) (integerp j) (character-listp x) (character-listp y))
           (iff (string<-l y x j) (not (equal x y))))
  :rule-classes ((:rewrite :match-free :all)))

(in-theory (disable standard-char-listp string<-l string<))

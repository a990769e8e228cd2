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
  (if (consp x)
      (and (stringp (car x)) (standard-string-p (car x)) (standard-string-listp (cdr x)))
    (eq x nil)))

(defun standard-string-alistp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp (car x)) (stringp (caar x)) (standard-string-p (caar x)) (standard-string-alistp (cdr x)))
    (eq x nil)))

(defun string-upcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l) nil (cons (char-upcase (car l)) (string-upcase1 (cdr l)))))

(defun string-upcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-upcase1 (coerce x 'list)) 'string))

(defun string-downcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l) nil (cons (char-downcase (car l)) (string-downcase1 (cdr l)))))

(defun string-downcase (x)
  (declare (xargs :guard (and (stringp x) (standard-char-listp (coerce x 'list)))))
  (coerce (string-downcase1 (coerce x 'list)) 'string))

(defun string-equal (str1 str2)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1)
                              (stringp str2) (standard-string-p str2))))
  (and (= (length str1) (length str2))
       (equal (string-downcase1 (take (length str1) (coerce str1 'list)))
              (string-downcase1 (take (length str2) (coerce str2 'list))))))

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

; Lists as sequences: length, indexing, prefixes and reversal.

(defun len (x)
  (declare (xargs :guard t))
  (if (consp x) (+ 1 (len (cdr x))) 0))

(defun length (x)
  (declare (xargs :guard (or (true-listp x) (stringp x))))
  (if (stringp x) (len (coerce x 'list)) (len x)))

(defun nth (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (cond ((endp l) nil)
        ((zp n) (car l))
        (t (nth (- n 1) (cdr l)))))

(defun mv-nth (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (cond ((atom l) nil)
        ((zp n) (car l))
        (t (mv-nth (- n 1) (cdr l)))))

(defun nthcdr (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (zp n) l (nthcdr (+ n -1) (cdr l))))

(defun update-nth (key val l)
  (declare (xargs :guard (and (true-listp l) (integerp key) (<= 0 key))))
  (if (zp key)
      (cons val (cdr l))
    (cons (car l) (update-nth (- key 1) val (cdr l)))))

(defun update-nth-array (j key val l)
  (declare (xargs :guard (and (natp j) (natp key) (true-listp l) (true-listp (nth j l)))))
  (update-nth j (update-nth key val (nth j l)) l))

(defun last (l)
  (declare (xargs :guard (listp l)))
  (if (atom (cdr l)) l (last (cdr l))))

(defun revappend (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (revappend (cdr x) (cons (car x) y))))

(defun take (n l)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (true-listp l))))
  (if (zp n) nil (cons (car l) (take (- n 1) (cdr l)))))

(defun first-n-ac (i l ac)
  (declare (xargs :guard (and (integerp i) (<= 0 i) (true-listp l) (true-listp ac))))
  (if (zp i) (revappend ac nil) (first-n-ac (- i 1) (cdr l) (cons (car l) ac))))

(defun butlast (lst n)
  (declare (xargs :guard (and (true-listp lst) (integerp n) (<= 0 n))))
  (if (<= (len lst) (nfix n)) nil (take (- (len lst) (nfix n)) lst)))

(defun make-list-ac (n val ac)
  (declare (xargs :guard (and (integerp n) (<= 0 n))))
  (if (zp n) ac (make-list-ac (- n 1) val (cons val ac))))

(defmacro make-list (size &key initial-element)
  `(make-list-ac ,size ,initial-element nil))

(defun resize-list (lst n default-value)
  (declare (xargs :guard t))
  (if (and (integerp n) (< 0 n))
      (cons (if (atom lst) default-value (car lst))
            (resize-list (if (atom lst) lst (cdr lst)) (- n 1) default-value))
    nil))

(defun true-list-fix (x)
  (declare (xargs :guard t))
  (if (consp x) (cons (car x) (true-list-fix (cdr x))) nil))

(defun true-list-fix-exec (x)
  (declare (xargs :guard t))
  (if (consp x) (cons (car x) (true-list-fix-exec (cdr x))) nil))

(in-theory (disable true-list-fix-exec))

(defmacro fix-true-list (x) `(true-list-fix ,x))

(defun proper-consp (x)
  (declare (xargs :guard t))
  (and (consp x) (true-listp x)))

(defun improper-consp (x)
  (declare (xargs :guard t))
  (and (consp x) (not (true-listp x))))

(defun evens (l)
  (declare (xargs :guard (true-listp l)))
  (if (endp l) nil (cons (car l) (evens (cddr l)))))

(defun odds (l)
  (declare (xargs :guard (true-listp l)))
  (evens (cdr l)))

(defun all-but-last (l)
  (declare (xargs :guard (true-listp l)))
  (if (endp (cdr l)) nil (cons (car l) (all-but-last (cdr l)))))

(defun and-list (x)
  (declare (xargs :guard (true-listp x)))
  (if (endp (cdr x)) (or (endp x) (car x)) (and (car x) (and-list (cdr x)))))

(defun or-list (x)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) nil (or (car x) (or-list (cdr x)))))

(defun all-nils (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) t (and (eq (car lst) nil) (all-nils (cdr lst)))))

(defun cons-with-hint (x y hint)
  (declare (xargs :guard t) (ignore hint))
  (cons x y))

(defun subst (new old tree)
  (declare (xargs :guard (eqlablep old)))
  (cond ((eql old tree) new)
        ((atom tree) tree)
        (t (cons (subst new old (car tree)) (subst new old (cdr tree))))))

; Association lists and keyword lists.

(defun acons (key datum alist)
  (declare (xargs :guard (alistp alist)))
  (cons (cons key datum) alist))

(defun assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (caar alist)) (car alist))
        (t (assoc-equal x (cdr alist)))))

(defmacro assoc (x alist &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(assoc-equal ,x ,alist))

(defmacro assoc-eq (x alist) `(assoc-equal ,x ,alist))

(defun rassoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (cdar alist)) (car alist))
        (t (rassoc-equal x (cdr alist)))))

(defmacro rassoc (x alist &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(rassoc-equal ,x ,alist))

(defmacro rassoc-eq (x alist) `(rassoc-equal ,x ,alist))

(defun put-assoc-equal (name val alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) (list (cons name val)))
        ((equal name (caar alist)) (cons (cons name val) (cdr alist)))
        (t (cons (car alist) (put-assoc-equal name val (cdr alist))))))

(defmacro put-assoc (name val alist &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(put-assoc-equal ,name ,val ,alist))

(defmacro put-assoc-eq (name val alist) `(put-assoc-equal ,name ,val ,alist))
(defmacro put-assoc-eql (name val alist) `(put-assoc-equal ,name ,val ,alist))

(defun remove1-assoc-equal (key alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal key (caar alist)) (cdr alist))
        (t (cons (car alist) (remove1-assoc-equal key (cdr alist))))))

(defmacro remove1-assoc (key alist &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(remove1-assoc-equal ,key ,alist))

(defmacro remove1-assoc-eq (key alist) `(remove1-assoc-equal ,key ,alist))
(defmacro delete-assoc (&rest args) `(remove1-assoc ,@args))
(defmacro delete-assoc-eq (key alist) `(remove1-assoc-equal ,key ,alist))
(defmacro delete-assoc-equal (key alist) `(remove1-assoc-equal ,key ,alist))

(defun remove-assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (caar alist)) (remove-assoc-equal x (cdr alist)))
        (t (cons (car alist) (remove-assoc-equal x (cdr alist))))))

(defmacro remove-assoc (x alist &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(remove-assoc-equal ,x ,alist))

(defmacro remove-assoc-eq (x alist) `(remove-assoc-equal ,x ,alist))

(defun strip-cars (x)
  (declare (xargs :guard (alistp x)))
  (if (endp x) nil (cons (caar x) (strip-cars (cdr x)))))

(defun strip-cdrs (x)
  (declare (xargs :guard (alistp x)))
  (if (endp x) nil (cons (cdar x) (strip-cdrs (cdr x)))))

(defun all->=-len (lst n)
  (declare (xargs :guard (natp n)))
  (if (atom lst)
      (eq lst nil)
    (and (<= n (len (car lst))) (all->=-len (cdr lst) n))))

(defun strip-cadrs (x)
  (declare (xargs :guard (all->=-len x 2)))
  (if (endp x) nil (cons (cadar x) (strip-cadrs (cdr x)))))

(defun strip-cddrs (x)
  (declare (xargs :guard (all->=-len x 2)))
  (if (endp x) nil (cons (cddar x) (strip-cddrs (cdr x)))))

(defun strip-caddrs (x)
  (declare (xargs :guard (all->=-len x 3)))
  (if (endp x) nil (cons (caddar x) (strip-caddrs (cdr x)))))

(defun pairlis$ (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp x) nil (cons (cons (car x) (car y)) (pairlis$ (cdr x) (cdr y)))))

; As PAIRLIS$, but as long as the second list.
(defun pairlis2 (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp y) nil (cons (cons (car x) (car y)) (pairlis2 (cdr x) (cdr y)))))

(defun pairlis-x1 (x1 lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (cons x1 (car lst)) (pairlis-x1 x1 (cdr lst)))))

(defun pairlis-x2 (lst x2)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (cons (car lst) x2) (pairlis-x2 (cdr lst) x2))))

(defun listlis (xs ys)
  (declare (xargs :guard (and (true-listp xs) (true-listp ys))))
  (if (endp xs) nil (cons (list (car xs) (car ys)) (listlis (cdr xs) (cdr ys)))))

(defun alist-to-doublets (alist)
  (declare (xargs :guard (alistp alist)))
  (if (endp alist) nil (cons (list (caar alist) (cdar alist)) (alist-to-doublets (cdr alist)))))

(defun sublis (alist tree)
  (declare (xargs :guard (eqlable-alistp alist)))
  (if (atom tree)
      (if (assoc-equal tree alist) (cdr (assoc-equal tree alist)) tree)
    (cons (sublis alist (car tree)) (sublis alist (cdr tree)))))

(defun keywordp (x)
  (declare (xargs :guard t))
  (and (symbolp x) (equal (symbol-package-name x) "KEYWORD")))

(defun keyword-listp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (keywordp (car x)) (keyword-listp (cdr x)))
    (eq x nil)))

(defun keyword-value-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (null l)
    (and (keywordp (car l)) (consp (cdr l)) (keyword-value-listp (cddr l)))))

(defun assoc-keyword (key l)
  (declare (xargs :guard (keyword-value-listp l)))
  (cond ((endp l) nil)
        ((eq key (car l)) l)
        (t (assoc-keyword key (cddr l)))))

(defun remove-keyword (word l)
  (declare (xargs :guard (and (keywordp word) (keyword-value-listp l))))
  (cond ((endp l) nil)
        ((eq word (car l)) (remove-keyword word (cddr l)))
        (t (list* (car l) (cadr l) (remove-keyword word (cddr l))))))

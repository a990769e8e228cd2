; Lists as sets. The variants for EQ and EQL are macros for the function that compares with EQUAL.

(defun member-equal (x lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) nil)
        ((equal x (car lst)) lst)
        (t (member-equal x (cdr lst)))))

(defun glaive::equality-testp (test)
  (declare (xargs :guard t))
  (member-equal test '(nil 'eq 'eql 'equal)))

(defmacro member (x l &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(member-equal ,x ,l))

(defmacro member-eq (x lst) `(member-equal ,x ,lst))

(defun subsetp-equal (x y)
  (declare (xargs :guard (and (true-listp y) (true-listp x))))
  (cond ((endp x) t)
        ((member-equal (car x) y) (subsetp-equal (cdr x) y))
        (t nil)))

(defmacro subsetp (x y &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(subsetp-equal ,x ,y))

(defmacro subsetp-eq (x y) `(subsetp-equal ,x ,y))

(defun set-equalp-equal (lst1 lst2)
  (declare (xargs :guard (and (true-listp lst1) (true-listp lst2))))
  (and (subsetp-equal lst1 lst2) (subsetp-equal lst2 lst1)))

(defun no-duplicatesp-equal (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) t)
        ((member-equal (car l) (cdr l)) nil)
        (t (no-duplicatesp-equal (cdr l)))))

(defmacro no-duplicatesp (x &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(no-duplicatesp-equal ,x))

(defmacro no-duplicatesp-eq (x) `(no-duplicatesp-equal ,x))

(defun add-to-set-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (if (member-equal x l) l (cons x l)))

(defmacro add-to-set (x lst &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(add-to-set-equal ,x ,lst))

(defmacro add-to-set-eq (x lst) `(add-to-set-equal ,x ,lst))
(defmacro add-to-set-eql (x lst) `(add-to-set-equal ,x ,lst))

(defun remove-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((equal x (car l)) (remove-equal x (cdr l)))
        (t (cons (car l) (remove-equal x (cdr l))))))

(defmacro remove (x l &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(remove-equal ,x ,l))

(defmacro remove-eq (x lst) `(remove-equal ,x ,lst))

(defun remove1-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((equal x (car l)) (cdr l))
        (t (cons (car l) (remove1-equal x (cdr l))))))

(defmacro remove1 (x l &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(remove1-equal ,x ,l))

(defmacro remove1-eq (x lst) `(remove1-equal ,x ,lst))

(defun remove-duplicates-equal (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((member-equal (car l) (cdr l)) (remove-duplicates-equal (cdr l)))
        (t (cons (car l) (remove-duplicates-equal (cdr l))))))

(defmacro remove-duplicates (x &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(let ((x ,x))
     (if (stringp x)
         (coerce (remove-duplicates-equal (coerce x 'list)) 'string)
       (remove-duplicates-equal x))))

(defmacro remove-duplicates-eq (x) `(remove-duplicates-equal ,x))

(defun duplicates (lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) nil)
        ((member-equal (car lst) (cdr lst)) (add-to-set-equal (car lst) (duplicates (cdr lst))))
        (t (duplicates (cdr lst)))))

(defun set-difference-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (set-difference-equal (cdr l1) l2))
        (t (cons (car l1) (set-difference-equal (cdr l1) l2)))))

(defmacro set-difference$ (l1 l2 &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(set-difference-equal ,l1 ,l2))

(defmacro set-difference-eq (l1 l2) `(set-difference-equal ,l1 ,l2))

(defun glaive::without-test (args)
  (declare (xargs :guard (true-listp args)))
  (if (or (endp args) (eq (car args) :test))
      nil
    (cons (car args) (glaive::without-test (cdr args)))))

(defun union-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((endp l1) l2)
        ((member-equal (car l1) l2) (union-equal (cdr l1) l2))
        (t (cons (car l1) (union-equal (cdr l1) l2)))))

(defmacro union$ (&rest args) (xxxjoin 'union-equal (glaive::without-test args)))
(defmacro union-eq (&rest lists) (xxxjoin 'union-equal lists))

(defun intersection-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (cons (car l1) (intersection-equal (cdr l1) l2)))
        (t (intersection-equal (cdr l1) l2))))

(defmacro intersection$ (first &rest args) (xxxjoin 'intersection-equal (cons first (glaive::without-test args))))
(defmacro intersection-eq (first &rest lists) (xxxjoin 'intersection-equal (cons first lists)))

(defun intersectp-equal (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (cond ((endp x) nil)
        ((member-equal (car x) y) t)
        (t (intersectp-equal (cdr x) y))))

(defmacro intersectp (x y &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(intersectp-equal ,x ,y))

(defmacro intersectp-eq (x y) `(intersectp-equal ,x ,y))

(defun subsequencep (lst1 lst2)
  (declare (xargs :guard (and (eqlable-listp lst1) (true-listp lst2))))
  (cond ((endp lst1) t)
        ((member-equal (car lst1) lst2) (subsequencep (cdr lst1) (cdr (member-equal (car lst1) lst2))))
        (t nil)))

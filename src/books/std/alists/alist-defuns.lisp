; Functions on alists that pass over any element that is not a cons.

(include-book "std/lists/list-defuns" :dir :system)

(defund alist-keys (x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((atom (car x)) (alist-keys (cdr x)))
        (t (cons (caar x) (alist-keys (cdr x))))))

(defund alist-vals (x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((atom (car x)) (alist-vals (cdr x)))
        (t (cons (cdar x) (alist-vals (cdr x))))))

(defund alists-agree (keys al1 al2)
  (declare (xargs :guard t))
  (or (atom keys)
      (and (equal (hons-get (car keys) al1) (hons-get (car keys) al2))
           (alists-agree (cdr keys) al1 al2))))

(defund sub-alistp (a b)
  (declare (xargs :guard t))
  (alists-agree (alist-keys a) a b))

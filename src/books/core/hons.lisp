; Hash-consing and fast alists, by their logical meaning.

(defun hons (x y)
  (declare (xargs :guard t))
  (cons x y))

(defun hons-equal (x y)
  (declare (xargs :guard t))
  (equal x y))

(defun hons-equal-lite (x y)
  (declare (xargs :guard t))
  (equal x y))

(defun hons-copy (x)
  (declare (xargs :guard t))
  x)

(defun hons-copy-persistent (x)
  (declare (xargs :guard t))
  x)

(defun hons-assoc-equal (key alist)
  (declare (xargs :guard t))
  (cond ((atom alist) nil)
        ((and (consp (car alist)) (hons-equal key (caar alist))) (car alist))
        (t (hons-assoc-equal key (cdr alist)))))

(defun hons-get (key alist)
  (declare (xargs :guard t))
  (hons-assoc-equal key alist))

(defun hons-acons (key val alist)
  (declare (xargs :guard t))
  (cons (cons key val) alist))

(defun hons-acons! (key val alist)
  (declare (xargs :guard t))
  (cons (cons key val) alist))

(defun hons-remove-assoc (k x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((and (consp (car x)) (not (equal k (caar x)))) (cons (car x) (hons-remove-assoc k (cdr x))))
        (t (hons-remove-assoc k (cdr x)))))

(defun count-keys (al)
  (declare (xargs :guard t :measure (len al)))
  (cond ((atom al) 0)
        ((consp (car al)) (+ 1 (count-keys (hons-remove-assoc (caar al) (cdr al)))))
        (t (count-keys (cdr al)))))

(defun make-fast-alist (alist)
  (declare (xargs :guard t))
  alist)

(defun fast-alist-free (alist)
  (declare (xargs :guard t))
  alist)

(defun flush-hons-get-hash-table-link (alist)
  (declare (xargs :guard t))
  alist)

; Pushes onto ANS each entry of ALIST whose key is not there yet.
(defun fast-alist-fork (alist ans)
  (declare (xargs :guard t))
  (cond ((atom alist) ans)
        ((or (atom (car alist)) (hons-assoc-equal (caar alist) ans)) (fast-alist-fork (cdr alist) ans))
        (t (fast-alist-fork (cdr alist) (cons (car alist) ans)))))

(defun fast-alist-fork! (alist ans)
  (declare (xargs :guard t))
  (fast-alist-fork alist ans))

(defun fast-alist-clean (alist)
  (declare (xargs :guard t))
  (fast-alist-fork alist (if (consp alist) (cdr (last alist)) alist)))

(defun fast-alist-clean! (alist)
  (declare (xargs :guard t))
  (fast-alist-clean alist))

(defun fast-alist-len (alist)
  (declare (xargs :guard t))
  (len (fast-alist-fork alist nil)))

(defmacro hons-shrink-alist (alist ans) `(fast-alist-fork ,alist ,ans))
(defmacro hons-shrink-alist! (alist ans) `(fast-alist-fork! ,alist ,ans))
(defmacro with-fast-alist (alist form) `(prog2$ ,alist ,form))
(defmacro with-stolen-alist (alist form) `(prog2$ ,alist ,form))
(defmacro fast-alist-free-on-exit (alist form) `(prog2$ ,alist ,form))

; Memory is managed without the user's help, so these have nothing to do.
(defun hons-clear (gc)
  (declare (xargs :guard t) (ignore gc))
  nil)

(defun hons-wash ()
  (declare (xargs :guard t))
  nil)

(defun clear-memoize-table (fn)
  (declare (xargs :guard t))
  fn)

(defun clear-memoize-tables ()
  (declare (xargs :guard t))
  nil)

(defmacro hons-resize (&rest sizes)
  (declare (ignore sizes))
  nil)

(defmacro gc$ (&rest options)
  (declare (ignore options))
  nil)

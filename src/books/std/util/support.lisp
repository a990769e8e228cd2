; What libraries of macros build on: B*, RAISE, the parsing of options, and tuples.

(include-book "std/util/bstar" :dir :system)

; An error in the function that DEFINE is defining. Its value in the logic is NIL.
(defmacro raise (str &rest args)
  `(hard-error __function__ ,str ,(make-fmt-bindings *base-10-chars* args)))

(in-package "STD")

(defun tuplep (n x)
  (declare (xargs :guard (natp n)))
  (and (true-listp x) (equal (len x) n)))

(defun tuple-listp (n x)
  (declare (xargs :guard (natp n)))
  (or (atom x) (and (tuplep n (car x)) (tuple-listp n (cdr x)))))

(defun cons-listp (x)
  (declare (xargs :guard t))
  (or (atom x) (and (consp (car x)) (cons-listp (cdr x)))))

(defun getarg+ (arg default alist)
  (declare (xargs :mode :program))
  (or (getarg arg nil alist) default))

; Replaces in STR each key of ALIST by its value.
(defun dumb-str-sublis (alist str)
  (declare (xargs :mode :program))
  (b* (((when (endp alist)) str)
       (at (search (caar alist) str))
       ((unless at) (dumb-str-sublis (cdr alist) str)))
    (concatenate 'string
                 (dumb-str-sublis (cdr alist) (subseq str 0 at))
                 (cdar alist)
                 (dumb-str-sublis alist (subseq str (+ at (length (caar alist))) nil)))))

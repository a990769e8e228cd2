; What the axioms about characters, symbols and other atoms are stated with.

(defun make-character-list (x)
  (declare (xargs :guard t))
  (cond ((atom x) nil)
        ((characterp (car x)) (cons (car x) (make-character-list (cdr x))))
        (t (cons (code-char 0) (make-character-list (cdr x))))))

(defun member-symbol-name (str l)
  (declare (xargs :guard (symbol-listp l)))
  (cond ((endp l) nil)
        ((equal str (symbol-name (car l))) l)
        (t (member-symbol-name str (cdr l)))))

; The logic allows atoms that cannot be written down.
(defun bad-atom (x)
  (declare (xargs :guard t))
  (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))

(in-theory (disable member-symbol-name))

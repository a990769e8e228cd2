; DEFUND and DEFTHMD: events whose rules start disabled.

; The tail, starting with KEY, of the first XARGS among SPECS that has it.
(defun glaive::find-xarg-in-specs (key specs)
  (declare (xargs :mode :program))
  (cond ((endp specs) nil)
        ((and (consp (car specs)) (eq (caar specs) 'xargs) (member-equal key (evens (cdar specs))))
         (assoc-keyword key (cdar specs)))
        (t (glaive::find-xarg-in-specs key (cdr specs)))))

(defun glaive::find-xarg (key forms)
  (declare (xargs :mode :program))
  (glaive::find-xarg-in-specs key (glaive::declared-specs forms)))

(defmacro defund (name formals &rest body)
  (if (eq (cadr (glaive::find-xarg :mode body)) :program)
      `(defun ,name ,formals ,@body)
    `(progn (defun ,name ,formals ,@body)
            (in-theory (disable ,name)))))

(defmacro defthmd (name term &rest options)
  (if (and (member-equal :rule-classes options) (null (cadr (member-equal :rule-classes options))))
      `(defthm ,name ,term ,@options)
    `(progn (defthm ,name ,term ,@options)
            (in-theory (disable ,name)))))

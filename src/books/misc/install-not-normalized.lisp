; Adds a definition rule with the body of a function as it was written.

(defun install-not-normalized-name (name)
  (declare (xargs :guard (symbolp name)))
  (intern-in-package-of-symbol
   (string-append (symbol-name name) "$NOT-NORMALIZED")
   (if (equal (symbol-package-name name) "COMMON-LISP") 'install-not-normalized name)))

(defun glaive::not-normalized-rule-name (fn main names)
  (declare (xargs :mode :program))
  (cond ((and names (symbolp names) (eq fn main)) names)
        ((and (consp names) (assoc-eq fn names)) (cadr (assoc-eq fn names)))
        (t (install-not-normalized-name fn))))

(defun glaive::not-normalized-rules (fns main names enable state)
  (declare (xargs :mode :program :stobjs state))
  (and (consp fns)
       (let* ((fn (car fns))
              (wrld (w state))
              (clique (recursivep fn nil wrld))
              (enabled (if (eq enable :auto) (not (disabledp (list :definition fn))) enable)))
         (cons `(,(if enabled 'defthm 'defthmd)
                 ,(glaive::not-normalized-rule-name fn main names)
                 (equal (,fn ,@(formals fn wrld)) ,(body fn nil wrld))
                 :hints (("Goal" :by ,fn))
                 :rule-classes ((:definition :install-body t
                                 ,@(and clique
                                        `(:clique ,clique
                                          :controller-alist ,(controller-alist fn wrld))))))
               (glaive::not-normalized-rules (cdr fns) main names enable state)))))

(defmacro install-not-normalized (name &key (allp 't) defthm-name (enable ':auto))
  `(make-event
    (if (and (symbolp ',name) (body ',name nil (w state)) (logicp ',name (w state)))
        (value (cons 'progn
                     (glaive::not-normalized-rules (or (and ,allp (recursivep ',name nil (w state))) '(,name))
                                                   ',name ,defthm-name ,enable state)))
      (er soft 'install-not-normalized "~x0 is not a function that is defined in logic mode." ',name))))

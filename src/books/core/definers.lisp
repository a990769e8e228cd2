; Events that abbreviate DEFUN, DEFTHM and ENCAPSULATE.

(defmacro defn (name formals &rest body)
  `(defun ,name ,formals (declare (xargs :guard t)) ,@body))

(defmacro defnd (name formals &rest body)
  `(defund ,name ,formals (declare (xargs :guard t)) ,@body))

(defmacro defuns (&rest definitions)
  (if (cdr definitions)
      `(mutual-recursion ,@(pairlis-x1 'defun definitions))
    `(defun ,@(car definitions))))

(defun glaive::non-executable-defun (name formals body)
  (declare (xargs :mode :program))
  `(defun ,name ,formals
     (declare (xargs :non-executable t ,@(if (glaive::find-xarg :mode body) nil '(:mode :logic))))
     ,@(butlast body 1)
     (prog2$ (throw-nonexec-error ',name (list ,@formals)) ,(car (last body)))))

(defmacro defun-nx (name formals &rest body)
  `(progn ,(glaive::non-executable-defun name formals body)
          (in-theory (disable (:executable-counterpart ,name)))))

(defmacro defund-nx (name formals &rest body)
  `(progn ,(glaive::non-executable-defun name formals body)
          (in-theory (disable ,name (:executable-counterpart ,name)))))

; NAME becomes a macro for a function whose name has the SUFFIX.
(defun glaive::suffixed-definition (definer suffix name formals body)
  (declare (xargs :mode :program))
  (let ((fn (add-suffix name suffix)))
    `(progn (defmacro ,name ,formals (list ',fn ,@formals))
            (add-macro-fn ,name ,fn)
            (,definer ,fn ,formals ,@body))))

(defmacro defun-inline (name formals &rest body)
  (glaive::suffixed-definition 'defun "$INLINE" name formals body))

(defmacro defund-inline (name formals &rest body)
  (glaive::suffixed-definition 'defund "$INLINE" name formals body))

(defmacro defun-notinline (name formals &rest body)
  (glaive::suffixed-definition 'defun "$NOTINLINE" name formals body))

(defmacro defund-notinline (name formals &rest body)
  (glaive::suffixed-definition 'defund "$NOTINLINE" name formals body))

(defun glaive::starp (x)
  (declare (xargs :mode :program))
  (and (symbolp x) (equal (symbol-name x) "*")))

(defun glaive::stub-formals (inputs n)
  (declare (xargs :mode :program))
  (if (endp inputs)
      nil
    (cons (if (glaive::starp (car inputs)) (packn (list 'x n)) (car inputs))
          (glaive::stub-formals (cdr inputs) (+ n 1)))))

; A body with the given OUTPUTS: each is one of STOBJS, or else NIL.
(defun glaive::stub-body (outputs stobjs)
  (declare (xargs :mode :program))
  (cond ((atom outputs) (car (member-equal outputs stobjs)))
        ((endp (cdr outputs)) '(mv))
        (t `(mv ,(glaive::stub-body (cadr outputs) stobjs) ,@(cdr (glaive::stub-body (cdr outputs) stobjs))))))

(defun glaive::stub-event (signature name formals stobjs outputs)
  (declare (xargs :mode :program))
  `(encapsulate (,signature)
     (logic)
     (local (defun ,name ,formals
              (declare (ignorable ,@formals) (xargs :stobjs ,stobjs :verify-guards nil))
              ,(glaive::stub-body outputs stobjs)))))

(defmacro defstub (name inputs &rest spec)
  (declare (xargs :guard (and (symbolp name) (symbol-listp inputs) (consp spec))))
  (if (and (symbolp (car spec)) (equal (symbol-name (car spec)) "=>"))
      (let ((formals (glaive::stub-formals inputs 1)))
        (glaive::stub-event `((,name ,@inputs) ,@spec) name formals (intersection-equal formals inputs) (cadr spec)))
    (let ((stobjs (cadr (member-equal :stobjs spec))))
      (glaive::stub-event `(,name ,inputs ,@spec)
                  name
                  inputs
                  (union-equal (intersection-equal '(state) inputs) (if (listp stobjs) stobjs (list stobjs)))
                  (car spec)))))

(defmacro assert-event (assertion &key msg on-skip-proofs (stobjs-out 'nil) (safe-mode 'nil) (ctx 'nil))
  (declare (ignore stobjs-out safe-mode ctx))
  `(value-triple ,assertion :check ,(or msg t) ,@(and on-skip-proofs `(:on-skip-proofs ,on-skip-proofs))))

(defmacro deftheory-static (name theory)
  `(make-event (let ((world (w state)))
                 (declare (ignorable world))
                 (list 'deftheory ',name (kwote ,theory)))))

; Also proves that the :EXEC body ends on every argument that meets the guard.
(defmacro defexec (name formals &rest body)
  (let* ((specs (glaive::declared-specs (butlast body 1)))
         (exec-xargs (cdr (assoc-equal 'exec-xargs specs)))
         (declaration `(declare ,@(remove-assoc-equal 'exec-xargs specs)))
         (exec (cadr (assoc-keyword :exec (cdar (last body)))))
         (test (cadr (or (assoc-keyword :test exec-xargs) (glaive::find-xarg :guard body) '(:guard t))))
         (proof (remove-keyword :test (remove-keyword :default-value exec-xargs))))
    `(encapsulate ()
       (local (encapsulate ()
                (local (defun ,name ,formals
                         (declare (ignorable ,@formals)
                                  (xargs :verify-guards nil
                                         ,@proof
                                         ,@(and (not (assoc-keyword :measure proof))
                                                (take (if (glaive::find-xarg :measure body) 2 0)
                                                      (glaive::find-xarg :measure body)))))
                         (if ,test ,exec ,(cadr (assoc-keyword :default-value exec-xargs)))))
                (value-triple :invisible)))
       (defun ,name ,formals ,declaration ,(car (last body))))))

(defmacro defthy (name &rest args) `(deftheory ,name ,@args))

(defmacro verify-guards+ (name &rest options)
  `(make-event (list* 'verify-guards (deref-macro-name ',name (macro-aliases (w state))) ',options)))

; DEFCONSTS defines constants from the results of a form that may use state and stobjs.

(include-book "std/util/bstar" :dir :system)

(in-package "STD")

; A variable for each constant among NAMES, which may also hold & and stobjs, and forms for their events.
(defun constant-variables (names)
  (declare (xargs :mode :program))
  (b* (((when (endp names)) (mv nil nil))
       ((mv vars events) (constant-variables (cdr names)))
       ((unless (glaive::constant-namep (car names))) (mv (cons (car names) vars) events))
       (var (add-suffix (car names) " VALUE")))
    (mv (cons var vars) (cons `(list 'defconst ',(car names) (kwote ,var)) events))))

(defmacro defconsts (names form)
  (b* (((mv vars events) (constant-variables (if (listp names) names (list names))))
       (stobjs (remove 'state (remove '& (intersection-eq vars (if (listp names) names nil))))))
    `(make-event (b* ((,(if (cdr vars) (cons 'mv vars) (car vars)) ,form))
                   (mv nil (list 'progn ,@events) state ,@stobjs)))))

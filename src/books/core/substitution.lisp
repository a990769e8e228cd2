; Substitution, matching and fresh variables, for programs that compute with terms.

(defun lambda-keywordp (x)
  (declare (xargs :guard t))
  (and (symbolp x) (eql (car (coerce (symbol-name x) 'list)) #\&)))

(defun legal-variablep (name)
  (declare (xargs :guard t))
  (and (symbolp name)
       (not (keywordp name))
       (not (lambda-keywordp name))
       (not (glaive::constant-namep name))
       (not (member-equal name *common-lisp-specials-and-constants*))))

(defun legal-constantp (name)
  (declare (xargs :guard t))
  (or (booleanp name) (and (symbolp name) (not (keywordp name)) (glaive::constant-namep name))))

(defun arglistp1 (lst)
  (declare (xargs :guard t))
  (if (atom lst) (null lst) (and (legal-variablep (car lst)) (arglistp1 (cdr lst)))))

(defun arglistp (lst)
  (declare (xargs :guard t))
  (and (arglistp1 lst) (no-duplicatesp-equal (true-list-fix lst))))

(defun cons-term (fn args)
  (declare (xargs :guard t))
  (cons fn args))

(defmacro cons-term* (fn &rest args) `(cons-term ,fn (list ,@args)))

(mutual-recursion
 (defun sublis-var (alist form)
   (declare (xargs :guard (and (symbol-alistp alist) (pseudo-termp form))))
   (cond ((variablep form) (if (assoc-equal form alist) (cdr (assoc-equal form alist)) form))
         ((fquotep form) form)
         (t (cons-term (ffn-symb form) (sublis-var-lst alist (fargs form))))))

 (defun sublis-var-lst (alist l)
   (declare (xargs :guard (and (symbol-alistp alist) (pseudo-term-listp l))))
   (if (endp l) nil (cons (sublis-var alist (car l)) (sublis-var-lst alist (cdr l))))))

(defun subcor-var (vars terms form)
  (declare (xargs :mode :program))
  (sublis-var (pairlis$ vars terms) form))

(defun subst-var (new old form)
  (declare (xargs :mode :program))
  (sublis-var (list (cons old new)) form))

(defun subst-var-lst (new old l)
  (declare (xargs :mode :program))
  (sublis-var-lst (list (cons old new)) l))

(mutual-recursion
 (defun subst-expr (new old term)
   (declare (xargs :mode :program))
   (cond ((equal term old) new)
         ((or (variablep term) (fquotep term)) term)
         (t (cons-term (ffn-symb term) (glaive::subst-expr-lst new old (fargs term))))))

 (defun glaive::subst-expr-lst (new old args)
   (declare (xargs :mode :program))
   (and args (cons (subst-expr new old (car args)) (glaive::subst-expr-lst new old (cdr args))))))

(mutual-recursion
 (defun sublis-fn-simple (alist term)
   (declare (xargs :mode :program))
   (cond ((or (variablep term) (fquotep term)) term)
         ((flambda-applicationp term)
          (cons (make-lambda (lambda-formals (car term)) (sublis-fn-simple alist (lambda-body (car term))))
                (sublis-fn-lst-simple alist (fargs term))))
         (t (cons (or (cdr (assoc-equal (car term) alist)) (car term))
                  (sublis-fn-lst-simple alist (fargs term))))))

 (defun sublis-fn-lst-simple (alist terms)
   (declare (xargs :mode :program))
   (and terms (cons (sublis-fn-simple alist (car terms)) (sublis-fn-lst-simple alist (cdr terms))))))

(mutual-recursion
 (defun remove-guard-holders-weak (term lamp)
   (declare (xargs :mode :program))
   (cond ((or (variablep term) (fquotep term)) term)
         ((member-equal (car term) '(return-last mv-list the-check))
          (remove-guard-holders-weak (car (last term)) lamp))
         ((flambda-applicationp term)
          (cons (make-lambda (lambda-formals (car term))
                             (remove-guard-holders-weak (lambda-body (car term)) lamp))
                (remove-guard-holders-weak-lst (fargs term) lamp)))
         (t (cons (car term) (remove-guard-holders-weak-lst (fargs term) lamp)))))

 (defun remove-guard-holders-weak-lst (lst lamp)
   (declare (xargs :mode :program))
   (and lst (cons (remove-guard-holders-weak (car lst) lamp) (remove-guard-holders-weak-lst (cdr lst) lamp)))))

(defun remove-guard-holders (term wrld)
  (declare (xargs :mode :program) (ignore wrld))
  (remove-guard-holders-weak term t))

; Closes the lambda over the other variables of BODY.
(defun make-lambda-application (formals body actuals)
  (declare (xargs :mode :program))
  (let ((others (set-difference-equal (reverse (all-vars body)) formals)))
    (cons (make-lambda (append formals others) body) (append actuals others))))

(mutual-recursion
 (defun one-way-unify1 (pat term alist)
   (declare (xargs :mode :program))
   (cond ((and (variablep pat) (assoc-equal pat alist)) (mv (equal (cdr (assoc-equal pat alist)) term) alist))
         ((variablep pat) (mv t (acons pat term alist)))
         ((fquotep pat) (mv (equal pat term) alist))
         ((and (nvariablep term) (equal (car pat) (car term)))
          (mv-let (matched extended) (one-way-unify1-lst (fargs pat) (fargs term) alist)
            (mv matched (if matched extended alist))))
         (t (mv nil alist))))

 (defun one-way-unify1-lst (pl tl alist)
   (declare (xargs :mode :program))
   (if (endp pl)
       (mv t alist)
     (mv-let (matched alist) (one-way-unify1 (car pl) (car tl) alist)
       (if matched (one-way-unify1-lst (cdr pl) (cdr tl) alist) (mv nil alist))))))

(defun one-way-unify (pat term)
  (declare (xargs :mode :program))
  (one-way-unify1 pat term nil))

(defun genvar (pkg-witness prefix n avoid-lst)
  (declare (xargs :mode :program))
  (let ((var (packn-pos (if n (list prefix n) (list prefix)) pkg-witness)))
    (if (and (legal-variablep var) (not (member-equal var avoid-lst)))
        var
      (genvar pkg-witness (if (or (not n) (legal-variablep var)) prefix "V") (if n (+ n 1) 0) avoid-lst))))

(defun strip-not (term)
  (declare (xargs :mode :program))
  (case-match term
    (('not x) (mv t x))
    (('if x ''nil ''t) (mv t x))
    (& (mv nil term))))

(defun all-ffn-symbs (term ans)
  (declare (xargs :mode :program))
  (all-fnnames1 nil term ans))

(defun all-ffn-symbs-lst (lst ans)
  (declare (xargs :mode :program))
  (all-fnnames1 t lst ans))

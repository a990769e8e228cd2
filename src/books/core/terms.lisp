; Terms and clauses as data, for SYNTAXP, BIND-FREE, metafunctions and clause processors.

(defconst *t* ''t)
(defconst *nil* ''nil)
(defconst *0* ''0)
(defconst *1* ''1)
(defconst *-1* ''-1)
(defconst *true-clause* (list *t*))

(defmacro variablep (x) `(atom ,x))
(defmacro nvariablep (x) `(consp ,x))
(defmacro fquotep (x) `(eq 'quote (car ,x)))
(defmacro unquote (x) `(cadr ,x))
(defmacro ffn-symb (x) `(car ,x))
(defmacro fargs (x) `(cdr ,x))
(defmacro fcons-term (fn args) `(cons ,fn ,args))
(defmacro fcons-term* (&rest items) `(list ,@items))
(defmacro flambdap (fn) `(consp ,fn))
(defmacro flambda-applicationp (term) `(consp (car ,term)))
(defmacro lambda-formals (x) `(cadr ,x))
(defmacro lambda-body (x) `(caddr ,x))
(defmacro make-lambda (args body) `(list 'lambda ,args ,body))
(defmacro ffn-symb-p (term sym) `(let ((term ,term) (sym ,sym)) (and (consp term) (eq (car term) sym))))

(defun cdrn (x i)
  (declare (xargs :guard (natp i)))
  (if (zp i) x (cdrn (list 'cdr x) (- i 1))))

(defmacro fargn (x n)
  (declare (xargs :guard (posp n)))
  `(car ,(cdrn x n)))

(defun quote-listp (l)
  (declare (xargs :guard (true-listp l)))
  (if (endp l) (null l) (and (quotep (car l)) (quote-listp (cdr l)))))

(defun kwote (x)
  (declare (xargs :guard t))
  (list 'quote x))

(defun kwote-lst (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (kwote (car lst)) (kwote-lst (cdr lst)))))

(defun fn-symb (x)
  (declare (xargs :guard t))
  (if (and (nvariablep x) (not (fquotep x))) (car x) nil))

(defun lambda-applicationp (term)
  (declare (xargs :guard t))
  (and (consp term) (flambda-applicationp term)))

(mutual-recursion
 (defun pseudo-termp (x)
   (declare (xargs :guard t))
   (cond ((atom x) (symbolp x))
         ((eq (car x) 'quote) (and (consp (cdr x)) (null (cddr x))))
         ((not (true-listp x)) nil)
         ((not (pseudo-term-listp (cdr x))) nil)
         ((symbolp (car x)) t)
         (t (and (true-listp (car x))
                 (equal (length (car x)) 3)
                 (eq (caar x) 'lambda)
                 (symbol-listp (lambda-formals (car x)))
                 (pseudo-termp (lambda-body (car x)))
                 (equal (length (lambda-formals (car x))) (length (cdr x)))))))

 (defun pseudo-term-listp (lst)
   (declare (xargs :guard t))
   (if (atom lst)
       (equal lst nil)
     (and (pseudo-termp (car lst)) (pseudo-term-listp (cdr lst))))))

(defthm pseudo-term-listp-forward-to-true-listp
  (implies (pseudo-term-listp x) (true-listp x))
  :rule-classes :forward-chaining
  :hints (("Goal" :induct (true-listp x))))

(defun pseudo-term-list-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (equal l nil)
    (and (pseudo-term-listp (car l)) (pseudo-term-list-listp (cdr l)))))

(mutual-recursion
 (defun all-vars1 (term ans)
   (declare (xargs :guard (and (pseudo-termp term) (true-listp ans)) :verify-guards nil))
   (cond ((variablep term) (add-to-set-equal term ans))
         ((fquotep term) ans)
         (t (all-vars1-lst (fargs term) ans))))

 (defun all-vars1-lst (lst ans)
   (declare (xargs :guard (and (pseudo-term-listp lst) (true-listp ans))))
   (if (endp lst) ans (all-vars1-lst (cdr lst) (all-vars1 (car lst) ans)))))

(local (defun all-vars-induction (flag x ans)
         (cond ((atom x) ans)
               (flag (list (all-vars-induction nil (car x) ans) (all-vars-induction t (cdr x) (all-vars1 (car x) ans))))
               (t (all-vars-induction t (cdr x) ans)))))

(local (defthm true-listp-of-all-vars
         (implies (true-listp ans) (true-listp (if flag (all-vars1-lst x ans) (all-vars1 x ans))))
         :rule-classes ((:rewrite :corollary (implies (and (true-listp ans) (equal flag nil))
                                                      (true-listp (all-vars1 x ans)))))
         :hints (("Goal" :induct (all-vars-induction flag x ans)))))

(verify-guards all-vars1)

(defun all-vars (term)
  (declare (xargs :guard (pseudo-termp term)))
  (all-vars1 term nil))

(defun all-fnnames1 (flg x acc)
  (declare (xargs :guard (and (true-listp acc) (if flg (pseudo-term-listp x) (pseudo-termp x)))
                  :verify-guards nil))
  (cond ((atom x) acc)
        (flg (all-fnnames1 nil (car x) (all-fnnames1 t (cdr x) acc)))
        ((fquotep x) acc)
        ((flambda-applicationp x) (all-fnnames1 nil (lambda-body (car x)) (all-fnnames1 t (fargs x) acc)))
        (t (all-fnnames1 t (fargs x) (add-to-set-equal (car x) acc)))))

(local (defthm true-listp-of-all-fnnames1
         (implies (true-listp acc) (true-listp (all-fnnames1 flg x acc)))))

(verify-guards all-fnnames1)

(defmacro all-fnnames (term) `(all-fnnames1 nil ,term nil))
(defmacro all-fnnames-lst (lst) `(all-fnnames1 t ,lst nil))

(mutual-recursion
 (defun dumb-occur (x y)
   (declare (xargs :guard (and (pseudo-termp x) (pseudo-termp y))))
   (cond ((equal x y) t)
         ((or (variablep y) (fquotep y)) nil)
         (t (dumb-occur-lst x (fargs y)))))

 (defun dumb-occur-lst (x lst)
   (declare (xargs :guard (and (pseudo-termp x) (pseudo-term-listp lst))))
   (and (consp lst) (or (dumb-occur x (car lst)) (dumb-occur-lst x (cdr lst))))))

(defun dumb-occur-var (var term)
  (declare (xargs :guard (and (symbolp var) (pseudo-termp term))))
  (dumb-occur var term))

(mutual-recursion
 (defun ffnnamep (fn term)
   (declare (xargs :guard (pseudo-termp term)))
   (cond ((or (variablep term) (fquotep term)) nil)
         ((equal fn (car term)) t)
         (t (or (and (flambda-applicationp term) (ffnnamep fn (lambda-body (car term))))
                (ffnnamep-lst fn (fargs term))))))

 (defun ffnnamep-lst (fn l)
   (declare (xargs :guard (pseudo-term-listp l)))
   (and (consp l) (or (ffnnamep fn (car l)) (ffnnamep-lst fn (cdr l))))))

(defun dumb-negate-lit (term)
  (declare (xargs :guard (pseudo-termp term)))
  (cond ((variablep term) (list 'not term))
        ((fquotep term) (if (equal term *nil*) *t* *nil*))
        ((eq (car term) 'not) (fargn term 1))
        ((and (eq (car term) 'equal) (equal (fargn term 2) *nil*)) (fargn term 1))
        ((and (eq (car term) 'equal) (equal (fargn term 1) *nil*)) (fargn term 2))
        (t (list 'not term))))

(defun dumb-negate-lit-lst (lst)
  (declare (xargs :guard (pseudo-term-listp lst)))
  (if (endp lst) nil (cons (dumb-negate-lit (car lst)) (dumb-negate-lit-lst (cdr lst)))))

(defun conjoin2 (t1 t2)
  (declare (xargs :guard t))
  (cond ((or (equal t1 *nil*) (equal t2 *nil*)) *nil*)
        ((equal t1 *t*) t2)
        ((equal t2 *t*) t1)
        (t (list 'if t1 t2 *nil*))))

(defun conjoin (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) *t*)
        ((endp (cdr l)) (car l))
        (t (conjoin2 (car l) (conjoin (cdr l))))))

(defun disjoin2 (t1 t2)
  (declare (xargs :guard t))
  (cond ((or (equal t1 *t*) (equal t2 *t*)) *t*)
        ((equal t1 *nil*) t2)
        ((equal t2 *nil*) t1)
        (t (list 'if t1 *t* t2))))

(defun disjoin (lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) *nil*)
        ((endp (cdr lst)) (car lst))
        (t (disjoin2 (car lst) (disjoin (cdr lst))))))

(defun disjoin-lst (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (if (endp clause-list) nil (cons (disjoin (car clause-list)) (disjoin-lst (cdr clause-list)))))

(defun conjoin-clauses (clause-list)
  (declare (xargs :guard (true-list-listp clause-list)))
  (conjoin (disjoin-lst clause-list)))

; The clauses in the result of a clause processor that returns (mv error clauses ...).
(defun clauses-result (tuple)
  (declare (xargs :guard (true-listp tuple)))
  (if (car tuple) (list nil) (cadr tuple)))

(defun implicate (t1 t2)
  (declare (xargs :guard (and (pseudo-termp t1) (pseudo-termp t2))))
  (cond ((equal t1 *t*) t2)
        ((or (equal t1 *nil*) (equal t2 *t*)) *t*)
        ((equal t2 *nil*) (dumb-negate-lit t1))
        (t (list 'implies t1 t2))))

(defun flatten-ands-in-lit (term)
  (declare (xargs :guard (pseudo-termp term)))
  (cond ((equal term *t*) nil)
        ((and (ffn-symb-p term 'if) (equal (fargn term 3) *nil*))
         (append (flatten-ands-in-lit (fargn term 1)) (flatten-ands-in-lit (fargn term 2))))
        (t (list term))))

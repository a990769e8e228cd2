; Theorems about the named results of a function made by DEFINE: :RETURNS, MORE-RETURNS and DEFRET.

(include-book "std/util/support" :dir :system)
(include-book "tools/mv-nth" :dir :system)

(in-package "STD")

; NAME is what users call, which is a macro for FN if there are optional or keyword parameters.
(defrec definition-info (name fn formals guard results recursive) t)

(defun find-definition-info (name world)
  (declare (xargs :mode :program))
  (let ((table (table-alist 'define-table world)))
    (or (cdr (assoc-equal (or name (cdr (assoc-equal :latest table))) table))
        (hard-error 'defret "~x0 was not introduced by DEFINE." (list (cons #\0 (or name "A function")))))))

(defun return-specs (returns)
  (declare (xargs :mode :program))
  (cond ((null returns) nil)
        ((and (consp returns) (eq (car returns) 'mv)) (cdr returns))
        (t (list returns))))

(defun spec-names (specs)
  (declare (xargs :mode :program))
  (and (consp specs) (cons (car (as-list (car specs))) (spec-names (cdr specs)))))

(defun ignorable-patterns (names)
  (declare (xargs :mode :program))
  (and (consp names)
       (cons (acl2::packn-pos (list "?" (car names)) (car names)) (ignorable-patterns (cdr names)))))

(defun definition-call (info)
  (declare (xargs :mode :program))
  (cons (access definition-info info :fn) (access definition-info info :formals)))

; TERM, with the names of the results bound to them.
(defun with-results (info term)
  (declare (xargs :mode :program))
  (let ((patterns (ignorable-patterns (access definition-info info :results))))
    (cond ((null patterns) term)
          ((cdr patterns) `(b* (((mv ,@patterns) ,(definition-call info))) ,term))
          (t `(b* ((,(car patterns) ,(definition-call info))) ,term)))))

; Fills in <CALL>, <VALUES>, <FN!>, and <FN>, which may also be a part of a name.
(defun fill-placeholders (x info)
  (declare (xargs :mode :program))
  (cond ((consp x) (cons (fill-placeholders (car x) info) (fill-placeholders (cdr x) info)))
        ((not (and (symbolp x) (position #\< (symbol-name x)))) x)
        ((equal (symbol-name x) "<CALL>") (definition-call info))
        ((equal (symbol-name x) "<VALUES>") (access definition-info info :results))
        ((equal (symbol-name x) "<FN!>") (access definition-info info :fn))
        ((equal (symbol-name x) "<FN>") (access definition-info info :name))
        (t (let ((name (symbol-name (access definition-info info :name))))
             (intern-in-package-of-symbol (dumb-str-sublis `(("<FN>" . ,name)) (symbol-name x)) x)))))

(defun forced-conjuncts (terms)
  (declare (xargs :mode :program))
  (cond ((endp terms) nil)
        ((and (consp (car terms)) (eq (caar terms) 'and)) (forced-conjuncts (append (cdar terms) (cdr terms))))
        (t (cons `(force ,(car terms)) (forced-conjuncts (cdr terms))))))

(defun with-hypothesis (hyp info term)
  (declare (xargs :mode :program))
  (let* ((guard (access definition-info info :guard))
         (hyp (sublis `((:guard . ,guard) (:fguard and ,@(forced-conjuncts (list guard)))) hyp)))
    (if (member-equal hyp '(nil t (and))) term `(implies ,hyp ,term))))

(defun spec-theorem-name (result type info)
  (declare (xargs :mode :program))
  (let ((name (access definition-info info :name)))
    (acl2::packn-pos `(,(if (symbolp type) type "RETURN-TYPE") "-OF-" ,name
                 ,@(and (cdr (access definition-info info :results)) (list "." result)))
               name)))

; The name, formula and options of the theorem for (result type . options), or NIL if it claims nothing.
(defun spec-theorem (spec info)
  (declare (xargs :mode :program))
  (b* (((cons result args) (as-list spec))
       ((mv options others) (split-options result '(:hyp :hints :rule-classes :name :props :otf-flg) args))
       (type (car (without-strings others)))
       ((when (booleanp type)) nil)
       (claim (with-results info (if (symbolp type) (list type result) type))))
    (fill-placeholders (list* (or (option-value :name options) (spec-theorem-name result type info))
                              (with-hypothesis (option-value :hyp options) info claim)
                              (options-among '(:hints :rule-classes :otf-flg) options))
                       info)))

(defun spec-theorems (specs info)
  (declare (xargs :mode :program))
  (and (consp specs)
       (let ((theorem (spec-theorem (car specs) info)))
         (append (and theorem (list theorem)) (spec-theorems (cdr specs) info)))))

(defun theorem-events (theorems default-hints)
  (declare (xargs :mode :program))
  (and (consp theorems)
       (cons `(defthm ,@(car theorems)
                ,@(and default-hints (not (assoc-keyword :hints (cddar theorems))) `(:hints ,default-hints)))
             (theorem-events (cdr theorems) default-hints))))

(defun returns-events (specs info hints)
  (declare (xargs :mode :program))
  (theorem-events (spec-theorems specs info)
                  (or hints
                      (and (access definition-info info :recursive)
                           `(("Goal" :induct ,(definition-call info) :expand (,(definition-call info)))
                             ,(expand-calls-hint (list (access definition-info info :fn))))))))

(defmacro more-returns (&rest args)
  (let ((name (and (symbolp (car args)) (car args))))
    `(make-event
      (cons 'progn (returns-events ',(if name (cdr args) args) (find-definition-info ',name (w state)) nil)))))

(defun defret-theorem (name args world)
  (declare (xargs :mode :program))
  (b* (((mv options terms)
        (split-options name '(:hyp :fn :hints :rule-classes :pre-bind :otf-flg :instructions :parents :short :long)
                       args))
       (info (find-definition-info (option-value :fn options) world))
       (claim (with-hypothesis (option-value :hyp options) info (with-results info (car terms))))
       (bindings (option-value :pre-bind options)))
    (fill-placeholders (list* name
                              (if bindings `(b* ,bindings ,claim) claim)
                              (options-among '(:hints :rule-classes :otf-flg :instructions) options))
                       info)))

(defmacro defret (name &rest args)
  `(make-event (cons 'defthm (defret-theorem ',name ',args (w state)))))

(defmacro defretd (name &rest args)
  `(make-event (cons 'defthmd (defret-theorem ',name ',args (w state)))))

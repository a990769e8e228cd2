; Rulesets: named lists of rules that can grow, for ENABLE*, DISABLE* and E/D*.

(defun get-ruleset (name world)
  (declare (xargs :mode :program))
  (cdr (assoc name (table-alist 'ruleset-table world))))

(defun is-ruleset (name world)
  (declare (xargs :mode :program))
  (consp (assoc name (table-alist 'ruleset-table world))))

(defmacro ruleset (name) `(get-ruleset ,name world))

(defun rules-of-class1 (class theory)
  (declare (xargs :mode :program))
  (cond ((endp theory) nil)
        ((and (consp (car theory)) (eq (caar theory) class)) (cons (car theory) (rules-of-class1 class (cdr theory))))
        (t (rules-of-class1 class (cdr theory)))))

(defmacro rules-of-class (class name) `(rules-of-class1 ,class (universal-theory ,name)))

; Replaces each ruleset among X, and each form such as (:CURRENT-THEORY name), by its rules.
(defun expand-ruleset (x world)
  (declare (xargs :mode :program))
  (and (consp x)
       (append (let ((item (car x)))
                 (case-match item
                   ((':ruleset name) (expand-ruleset (ruleset name) world))
                   ((':theory name) (theory name))
                   ((':current-theory name) (current-theory name))
                   ((':executable-counterpart-theory name) (executable-counterpart-theory name))
                   ((':rules-of-class class name) (rules-of-class class name))
                   (& (if (is-ruleset item world) (expand-ruleset (ruleset item) world) (list item)))))
               (expand-ruleset (cdr x) world))))

(defmacro ruleset-theory (name) `(expand-ruleset (ruleset ,name) world))

; MUST-EXIST is T, NIL or :EITHER. One rule, or a list of runes, may be given without a quote.
(defun glaive::ruleset-event (name form must-exist extend)
  (declare (xargs :mode :program))
  (let ((rules (cond ((legal-variablep form) (kwote (list form)))
                     ((and (consp form) (consp (car form))) (kwote form))
                     (t form))))
    `(table ruleset-table
            ',name
            (if (iff (is-ruleset ',name world) ,(if (eq must-exist :either) `(is-ruleset ',name world) must-exist))
                ,(if extend `(union-equal ,rules (ruleset ',name)) rules)
              (er hard ',name ,(if must-exist "This is not a ruleset." "This is a ruleset already."))))))

(defmacro def-ruleset (name form) (glaive::ruleset-event name form nil nil))
(defmacro add-to-ruleset (name form) (glaive::ruleset-event name form t t))
(defmacro def-ruleset! (name form) (glaive::ruleset-event name form :either t))
(defmacro add-to-ruleset! (name form) (glaive::ruleset-event name form :either t))
(defmacro set-ruleset! (name form) (glaive::ruleset-event name form :either nil))

(defun e/d*-fn (theory e/d-list enable-p)
  (declare (xargs :mode :program))
  (if (endp e/d-list)
      theory
    (e/d*-fn `(,(if enable-p 'union-theories 'set-difference-theories)
               ,theory
               (expand-ruleset ',(car e/d-list) world))
             (cdr e/d-list)
             (not enable-p))))

(defmacro e/d* (&rest lists) (e/d*-fn '(current-theory :here) lists t))
(defmacro e/d** (&rest lists) (e/d*-fn nil lists t))
(defmacro enable* (&rest names) `(e/d* ,names))
(defmacro disable* (&rest names) `(e/d* () ,names))

; CASE-MATCH, abbreviations and records: macros that take an object apart by its shape.

(defun glaive::constant-namep (x)
  (declare (xargs :guard (symbolp x)))
  (let ((chars (coerce (symbol-name x) 'list)))
    (and (cdr chars) (eql (car chars) #\*) (eql (car (last chars)) #\*))))

(defun glaive::equality-test (x constant)
  (declare (xargs :mode :program))
  (list (cond ((symbolp constant) 'eq) ((eqlablep constant) 'eql) (t 'equal)) x (kwote constant)))

; Adds the tests and the bindings under which the value of the form X matches PATTERN, newest first.
(defun glaive::match-pattern (x pattern tests bindings)
  (declare (xargs :mode :program))
  (cond ((and (quotep pattern) (consp (cdr pattern)) (null (cddr pattern)))
         (mv (cons (glaive::equality-test x (cadr pattern)) tests) bindings))
        ((and (consp pattern) (eq (car pattern) 'quote~))
         (mv (list* `(equal (symbol-name ,x) ,(symbol-name (cadr pattern))) `(symbolp ,x) tests) bindings))
        ((consp pattern)
         (mv-let (tests bindings)
           (glaive::match-pattern `(car ,x) (car pattern) (cons `(consp ,x) tests) bindings)
           (glaive::match-pattern `(cdr ,x) (cdr pattern) tests bindings)))
        ((or (not (symbolp pattern)) (booleanp pattern) (keywordp pattern))
         (mv (cons (glaive::equality-test x pattern) tests) bindings))
        ((equal (symbol-name pattern) "&") (mv tests bindings))
        ((glaive::constant-namep pattern) (mv (cons `(equal ,x ,pattern) tests) bindings))
        ((eql (car (coerce (symbol-name pattern) 'list)) #\!)
         (let ((outer (intern-in-package-of-symbol (subseq (symbol-name pattern) 1 nil) pattern)))
           (mv (cons `(equal ,x ,outer) tests) bindings)))
        ((assoc-equal pattern bindings)
         (mv (cons `(equal ,x ,(cadr (assoc-equal pattern bindings))) tests) bindings))
        (t (mv tests (cons (list pattern x) bindings)))))

(defun glaive::match-branches (x clauses)
  (declare (xargs :mode :program))
  (if (endp clauses)
      nil
    (mv-let (tests bindings) (glaive::match-pattern x (caar clauses) nil nil)
      (let ((body (if (or bindings (cddar clauses))
                      `(let ,(reverse bindings) ,@(cdar clauses))
                    (cadar clauses))))
        (if tests
            `(if (and ,@(reverse tests)) ,body ,(glaive::match-branches x (cdr clauses)))
          body)))))

(defmacro case-match (x &rest clauses)
  (declare (xargs :guard (and (symbolp x) (true-list-listp clauses) (all->=-len clauses 2))))
  (glaive::match-branches x clauses))

(defmacro match (x pat) `(case-match ,x (,pat t)))

(defun glaive::abbreviation-bindings (formals)
  (declare (xargs :mode :program))
  (if (endp formals)
      nil
    (cons `(list ',(car formals) ,(car formals)) (glaive::abbreviation-bindings (cdr formals)))))

(defmacro defabbrev (name formals &rest body)
  (declare (xargs :guard (and (symbolp name) (symbol-listp formals) (consp body))))
  `(defmacro ,name ,formals
     (list* 'let
            (list ,@(glaive::abbreviation-bindings formals))
            ',(if (and (stringp (car body)) (cdr body)) (cdr body) body))))

; A record is a tree of conses in the shape of its fields. Unless it is cheap, its name comes first.
(defun glaive::record-macro (verb name)
  (declare (xargs :mode :program))
  (packn-pos (list verb " " name " record") name))

(defun glaive::record-fields (shape)
  (declare (xargs :mode :program))
  (cond ((consp shape) (append (glaive::record-fields (car shape)) (glaive::record-fields (cdr shape))))
        ((or (null shape) (stringp shape)) nil)
        (t (list (intern (symbol-name shape) "KEYWORD")))))

(defun glaive::record-path (field shape x)
  (declare (xargs :mode :program))
  (cond ((atom shape) x)
        ((member-equal field (glaive::record-fields (car shape))) (glaive::record-path field (car shape) `(car ,x)))
        (t (glaive::record-path field (cdr shape) `(cdr ,x)))))

; Builds a record from the keyword list VALUES. The other fields come from the form OLD, if there is one.
(defun glaive::record-builder (name shape values old)
  (declare (xargs :mode :program))
  (cond ((and old (not (intersectp-equal (glaive::record-fields shape) (evens values)))) old)
        ((consp shape)
         `(cons ,(glaive::record-builder name (car shape) values (and old `(car ,old)))
                ,(glaive::record-builder name (cdr shape) values (and old `(cdr ,old)))))
        ((stringp shape) (kwote name))
        (t (cadr (assoc-keyword (car (glaive::record-fields shape)) values)))))

(defun glaive::record-tests (name shape x)
  (declare (xargs :mode :program))
  (cond ((consp shape)
         `((consp ,x) ,@(glaive::record-tests name (car shape) `(car ,x))
                  ,@(glaive::record-tests name (cdr shape) `(cdr ,x))))
        ((stringp shape) `((eq ,x ',name)))
        (shape nil)
        (t `((null ,x)))))

(defmacro defrec (name fields cheap &optional recognizer)
  (let ((shape (if cheap fields (cons "name" fields))))
    `(progn
       (defmacro ,(glaive::record-macro "Make" name) (&rest values)
         (declare (xargs :guard (and (keyword-value-listp values)
                                     (subsetp-equal (evens values) ',(glaive::record-fields shape)))))
         (glaive::record-builder ',name ',shape values nil))
       (defmacro ,(glaive::record-macro "Change" name) (x &rest values)
         (declare (xargs :guard (and (keyword-value-listp values)
                                     (subsetp-equal (evens values) ',(glaive::record-fields shape)))))
         (list 'let (list (list 'record-to-change x))
               '(declare (ignorable record-to-change))
               (glaive::record-builder ',name ',shape values 'record-to-change)))
       (defmacro ,(glaive::record-macro "Access" name) (x field)
         (declare (xargs :guard (member-equal field ',(glaive::record-fields shape))))
         (glaive::record-path field ',shape x))
       (defabbrev ,(or recognizer (packn-pos (list "WEAK-" name "-P") name)) (x)
         (declare (ignorable x))
         (and ,@(glaive::record-tests name shape 'x))))))

(defmacro make (name &rest values) `(,(glaive::record-macro "Make" name) ,@values))
(defmacro change (name x &rest values) `(,(glaive::record-macro "Change" name) ,x ,@values))
(defmacro access (name x field) `(,(glaive::record-macro "Access" name) ,x ,field))

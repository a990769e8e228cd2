; DEFLIST, DEFALIST and DEFPROJECTION: a function over the elements of a list, with its usual theorems.

(include-book "std/util/defaggregate" :dir :system)

(in-package "STD")

; The templates below call the list X and use the variables A, Y and N.
(defun list-variable (name formals)
  (declare (xargs :mode :program))
  (or (car (acl2::member-symbol-name "X" formals))
      (hard-error name "One of the formals has to be named X." nil)))

; In TEMPLATE, (:KEY term) stands for the form under KEY in FORMS, with the term in the place of X.
(defun instantiate (template x forms)
  (declare (xargs :mode :program))
  (cond ((eq template 'x) x)
        ((member template '(a y n)) (intern-in-package-of-symbol (symbol-name template) 'b*))
        ((atom template) template)
        ((assoc-equal (car template) forms)
         (subst (instantiate (cadr template) x forms) x (option-value (car template) forms)))
        (t (cons (instantiate (car template) x forms) (instantiate (cdr template) x forms)))))

; A template is (name-parts formula . options). Among the parts, :NAME is the function and :HEAD the element's.
(defun template-theorems (templates x forms)
  (declare (xargs :mode :program))
  (and (consp templates)
       (let ((name (car (option-value :call forms)))
             (head (car (as-list (option-value :element forms)))))
         (cons `(defthm ,(join-name (sublis `((:name . ,name) (:head . ,head)) (caar templates)) name)
                  ,@(instantiate (cdar templates) x forms))
               (template-theorems (cdr templates) x forms)))))

(defconst *list-templates*
  '(((:name "-OF-CONS") (equal (:call (cons a x)) (and (:element a) (:call x))))
    ((:name "-OF-CDR-WHEN-" :name) (implies (:call x) (:call (cdr x))))
    ((:head "-OF-CAR-WHEN-" :name) (implies (and (:call x) (consp x)) (:element (car x))))
    ((:head "-WHEN-MEMBER-EQUAL-OF-" :name) (implies (and (member-equal a x) (:call x)) (:element a))
     :rule-classes ((:rewrite :match-free :all)))
    ((:head "-OF-NTH-WHEN-" :name) (implies (and (:call x) (< (nfix n) (len x))) (:element (nth n x))))
    ((:name "-OF-NTHCDR") (implies (:call x) (:call (nthcdr n x)))
     :hints (("Goal" :induct (nthcdr n x))))
    ((:name "-OF-REMOVE") (implies (:call x) (:call (remove-equal a x))))
    ((:name "-OF-SET-DIFFERENCE-EQUAL") (implies (:call x) (:call (set-difference-equal x y))))))

(defconst *loose-list-templates*
  '(((:name "-WHEN-NOT-CONSP") (implies (not (consp x)) (:call x)))
    ((:name "-OF-LIST-FIX") (equal (:call (true-list-fix x)) (:call x)))
    ((:name "-OF-APPEND") (equal (:call (append x y)) (and (:call x) (:call y)))
     :hints (("Goal" :induct (append x y))))
    ((:name "-OF-REVAPPEND") (equal (:call (revappend x y)) (and (:call x) (:call y)))
     :hints (("Goal" :induct (revappend x y))))))

(defconst *true-list-templates*
  '(((:name "-WHEN-NOT-CONSP") (implies (not (consp x)) (equal (:call x) (not x))))
    (("TRUE-LISTP-WHEN-" :name) (implies (:call x) (true-listp x)))
    ((:name "-OF-LIST-FIX") (implies (:call x) (:call (true-list-fix x))))
    ((:name "-OF-APPEND") (equal (:call (append x y)) (and (:call (true-list-fix x)) (:call y)))
     :hints (("Goal" :induct (append x y))))
    ((:name "-OF-REVAPPEND") (equal (:call (revappend x y)) (and (:call (true-list-fix x)) (:call y)))
     :hints (("Goal" :induct (revappend x y))))))

(defconst *list-options*
  '(:guard :verify-guards :guard-hints :guard-debug :mode :already-definedp :rest :verbosep :parents :short :long))

; Defines the function by the template BODY, proves the TEMPLATES, and disables it.
(defun list-function-event (name formals body templates forms options rest)
  (declare (xargs :mode :program))
  (let ((x (list-variable name formals))
        (forms (acons :call (cons name formals) forms)))
    `(encapsulate ()
       ,@(and (option-value :mode options) `((table acl2-defaults-table :defun-mode ,(option-value :mode options))))
       ,@(and (not (option-value :already-definedp options))
              `((defund ,name ,formals
                  (declare (xargs :guard ,(getarg :guard t options)
                                  ,@(options-among '(:verify-guards :guard-hints) options)))
                  ,(instantiate body x forms))))
       (local (in-theory (enable ,name)))
       ,@(template-theorems templates x forms)
       ,@(option-value :rest options)
       ,@(without-strings rest))))

(defun recognizer-event (name formals element extra-templates forms options rest)
  (declare (xargs :mode :program))
  (let ((strict (option-value :true-listp options)))
    (list-function-event name formals
                         `(if (consp x) (and (:element (car x)) (:call (cdr x))) ,(if strict '(null x) t))
                         (append (if strict *true-list-templates* *loose-list-templates*) extra-templates)
                         (acons :element element forms)
                         options rest)))

(defmacro deflist (name formals &rest args)
  (b* (((mv main rest) (split-/// name args))
       ((mv options forms)
        (split-options name (append '(:true-listp :negatedp :elementp-of-nil :cheap) *list-options*) main))
       (element (if (option-value :negatedp options) `(not ,(car forms)) (car forms))))
    (recognizer-event name formals element *list-templates* nil options rest)))

(defconst *alist-templates*
  '(((:name "-OF-CONS") (equal (:call (cons a x)) (and (consp a) (:key (car a)) (:val (cdr a)) (:call x))))
    ((:name "-OF-CDR-WHEN-" :name) (implies (:call x) (:call (cdr x))))
    (("KEY-OF-CAAR-WHEN-" :name) (implies (and (:call x) (consp x)) (and (consp (car x)) (:key (caar x)))))
    (("VAL-OF-CDAR-WHEN-" :name) (implies (and (:call x) (consp x)) (:val (cdar x))))
    (("VAL-OF-ASSOC-WHEN-" :name) (implies (and (:call x) (assoc-equal a x)) (:val (cdr (assoc-equal a x)))))
    (("VAL-OF-HONS-ASSOC-EQUAL-WHEN-" :name)
     (implies (and (:call x) (hons-assoc-equal a x)) (:val (cdr (hons-assoc-equal a x)))))))

; A key or value that may be anything gets a test that is true, and that a rule can conclude.
(defun anything-p (x)
  (declare (xargs :guard t) (ignore x))
  t)

(defmacro defalist (name formals &rest args)
  (b* (((mv main rest) (split-/// name args))
       ((mv options &)
        (split-options name (append '(:key :val :true-listp :keyp-of-nil :valp-of-nil) *list-options*) main))
       (x (list-variable name formals))
       (forms `((:key . ,(or (option-value :key options) `(anything-p ,x)))
                (:val . ,(or (option-value :val options) `(anything-p ,x))))))
    (recognizer-event name formals (instantiate '(and (consp x) (:key (car x)) (:val (cdr x))) x forms)
                      *alist-templates* forms options rest)))

(defconst *projection-templates*
  '(((:name "-WHEN-NOT-CONSP") (implies (not (consp x)) (equal (:call x) nil)))
    ((:name "-OF-CONS") (equal (:call (cons a x)) (cons (:element a) (:call x))))
    (("LEN-OF-" :name) (equal (len (:call x)) (len x)))
    (("CONSP-OF-" :name) (equal (consp (:call x)) (consp x)))
    (("CDR-OF-" :name) (equal (cdr (:call x)) (:call (cdr x))))
    ((:name "-OF-LIST-FIX") (equal (:call (true-list-fix x)) (:call x)))
    ((:name "-OF-APPEND") (equal (:call (append x y)) (append (:call x) (:call y)))
     :hints (("Goal" :induct (append x y))))
    (("NTH-OF-" :name) (implies (< (nfix n) (len x)) (equal (nth n (:call x)) (:element (nth n x)))))))

(defmacro defprojection (name formals &rest args)
  (b* (((mv main rest) (split-/// name args))
       ((mv options forms)
        (split-options name (append '(:result-type :returns :nil-preservingp :optimize :parallelize :share-suffix)
                                    *list-options*)
                       main))
       ((mv vars & guards &) (read-formals formals nil))
       (guard `(and ,@guards ,(getarg :guard t options)))
       (type (or (option-value :result-type options) (cadr (as-list (option-value :returns options))))))
    (list-function-event name vars '(if (consp x) (cons (:element (car x)) (:call (cdr x))) nil)
                         (append *projection-templates*
                                 (and type (symbolp type) `(((,type "-OF-" :name) (implies ,guard (,type (:call x)))))))
                         `((:element . ,(car forms)))
                         (acons :guard guard options)
                         rest)))

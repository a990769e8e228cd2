; Events that store a setting in a table. Those of ACL2-DEFAULTS-TABLE end with their book.

(defmacro program () '(table acl2-defaults-table :defun-mode :program))
(defmacro logic () '(table acl2-defaults-table :defun-mode :logic))

(defmacro set-verify-guards-eagerness (level)
  (declare (xargs :guard (member-equal level '(0 1 2 3))))
  `(table acl2-defaults-table :verify-guards-eagerness ,level))

(defmacro set-ignore-ok (flag)
  (declare (xargs :guard (member-equal flag '(t nil :warn))))
  `(table acl2-defaults-table :ignore-ok ,flag))

(defmacro set-irrelevant-formals-ok (flag)
  (declare (xargs :guard (member-equal flag '(t nil :warn))))
  `(table acl2-defaults-table :irrelevant-formals-ok ,flag))

(defmacro set-state-ok (flag) `(table acl2-defaults-table :state-ok ,flag))
(defmacro set-enforce-redundancy (flag) `(table acl2-defaults-table :enforce-redundancy ,flag))
(defmacro set-bogus-defun-hints-ok (flag) `(table acl2-defaults-table :bogus-defun-hints-ok ,flag))
(defmacro set-bogus-measure-ok (flag) `(table acl2-defaults-table :bogus-measure-ok ,flag))
(defmacro set-bogus-mutual-recursion-ok (flag) `(table acl2-defaults-table :bogus-mutual-recursion-ok ,flag))
(defmacro set-compile-fns (flag) `(table acl2-defaults-table :compile-fns ,flag))
(defmacro set-let*-abstractionp (flag) `(table acl2-defaults-table :let*-abstractionp ,flag))
(defmacro set-let*-abstraction (flag) `(set-let*-abstractionp ,flag))
(defmacro set-prover-step-limit (limit) `(table acl2-defaults-table :step-limit ,limit))
(defmacro set-tau-auto-mode (flag) `(table acl2-defaults-table :tau-auto-modep ,flag))
(defmacro set-in-theory-redundant-okp (flag) `(table acl2-defaults-table :in-theory-redundant-okp ,flag))
(defmacro set-induction-depth-limit! (limit) `(table induction-depth-limit-table t ,limit))
(defmacro set-induction-depth-limit (limit) `(local (set-induction-depth-limit! ,limit)))

(defmacro add-macro-alias (macro-name fn-name)
  `(table macro-aliases-table ',macro-name ',fn-name))

(defmacro remove-macro-alias (macro-name)
  `(table macro-aliases-table nil
          (remove-assoc-equal ',macro-name (table-alist 'macro-aliases-table world))
          :clear))

(defmacro macro-aliases (wrld) `(table-alist 'macro-aliases-table ,wrld))

(defun deref-macro-name (macro-name macro-aliases)
  (declare (xargs :guard (alistp macro-aliases)))
  (let ((entry (assoc-equal macro-name macro-aliases)))
    (if entry (cdr entry) macro-name)))

; Calls of FN are also shown as calls of MACRO, flattened if it associates to the right.
(defmacro add-macro-fn (macro fn &optional right-associate-p)
  `(progn (add-macro-alias ,macro ,fn)
          (table untrans-table ',fn '(,macro . ,right-associate-p))))

(defmacro add-binop (macro fn) `(add-macro-fn ,macro ,fn t))

(defmacro remove-macro-fn (fn)
  `(table untrans-table nil (remove-assoc-equal ',fn (table-alist 'untrans-table world)) :clear))

(defmacro remove-binop (fn) `(remove-macro-fn ,fn))
(defmacro add-nth-alias (alias name) `(table nth-aliases-table ',alias ',name))

; These only tune the output, the caches or the compiler of ACL2. No verdict depends on them.
(defun glaive::idle-event (args)
  (declare (xargs :guard t) (ignore args))
  '(value-triple :invisible))

(defmacro comp (&rest args) (glaive::idle-event args))
(defmacro memoize (&rest args) (glaive::idle-event args))
(defmacro unmemoize (&rest args) (glaive::idle-event args))
(defmacro never-memoize (&rest args) (glaive::idle-event args))
(defmacro profile (&rest args) (glaive::idle-event args))
(defmacro set-inhibit-warnings (&rest args) (glaive::idle-event args))
(defmacro set-inhibit-warnings! (&rest args) (glaive::idle-event args))
(defmacro toggle-inhibit-warning (&rest args) (glaive::idle-event args))
(defmacro set-inhibit-output-lst (&rest args) (glaive::idle-event args))
(defmacro set-inhibited-summary-types (&rest args) (glaive::idle-event args))
(defmacro set-gc-strategy (&rest args) (glaive::idle-event args))
(defmacro set-gag-mode (&rest args) (glaive::idle-event args))
(defmacro set-slow-alist-action (&rest args) (glaive::idle-event args))
(defmacro set-rw-cache-state (&rest args) (glaive::idle-event args))
(defmacro set-rw-cache-state! (&rest args) (glaive::idle-event args))
(defmacro set-waterfall-parallelism (&rest args) (glaive::idle-event args))
(defmacro set-splitter-output (&rest args) (glaive::idle-event args))
(defmacro set-match-free-error (&rest args) (glaive::idle-event args))
(defmacro set-debugger-enable (&rest args) (glaive::idle-event args))
(defmacro set-evisc-tuple (&rest args) (glaive::idle-event args))
(defmacro set-print-clause-ids (&rest args) (glaive::idle-event args))
(defmacro set-raw-proof-format (&rest args) (glaive::idle-event args))
(defmacro set-check-invariant-risk (&rest args) (glaive::idle-event args))
(defmacro set-register-invariant-risk (&rest args) (glaive::idle-event args))
(defmacro set-duplicate-keys-action (&rest args) (glaive::idle-event args))
(defmacro set-guard-msg (&rest args) (glaive::idle-event args))
(defmacro extend-pe-table (&rest args) (glaive::idle-event args))
(defmacro regenerate-tau-database (&rest args) (glaive::idle-event args))

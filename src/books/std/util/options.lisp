; Parsing for macros whose keyword options may stand anywhere among their other arguments.

(include-book "std/portcullis" :dir :system)

(in-package "STD")

; Splits ARGS into an alist of options and the other forms. A keyword at the very end is a form.
(defun split-options (ctx allowed args)
  (declare (xargs :mode :program))
  (cond ((endp args) (mv nil nil))
        ((not (and (keywordp (car args)) (consp (cdr args))))
         (mv-let (options others) (split-options ctx allowed (cdr args))
           (mv options (cons (car args) others))))
        ((member-equal (car args) allowed)
         (mv-let (options others) (split-options ctx allowed (cddr args))
           (mv (acons (car args) (cadr args) options) others)))
        (t (mv (hard-error ctx "There is no option ~x0.~%The options are ~&1."
                           (list (cons #\0 (car args)) (cons #\1 allowed)))
               nil))))

(defun extract-keywords (ctx legal-kwds args kwd-alist)
  (declare (xargs :mode :program))
  (mv-let (options others) (split-options ctx legal-kwds args)
    (mv (revappend options kwd-alist) others)))

(defun getarg (key default alist)
  (declare (xargs :mode :program))
  (let ((entry (assoc-equal key alist)))
    (if entry (cdr entry) default)))

(defun option-value (key options)
  (declare (xargs :mode :program))
  (cdr (assoc-equal key options)))

; The options with one of the KEYS, as a keyword list.
(defun options-among (keys options)
  (declare (xargs :mode :program))
  (cond ((endp options) nil)
        ((member-equal (caar options) keys)
         (list* (caar options) (cdar options) (options-among keys (cdr options))))
        (t (options-among keys (cdr options)))))

; The forms before the separator ///, and those after it.
(defun split-/// (ctx x)
  (declare (xargs :mode :program) (ignorable ctx))
  (let ((tail (member-equal '/// x)))
    (mv (take (- (len x) (len tail)) x) (cdr tail))))

(defun without-strings (forms)
  (declare (xargs :mode :program))
  (cond ((endp forms) nil)
        ((stringp (car forms)) (without-strings (cdr forms)))
        (t (cons (car forms) (without-strings (cdr forms))))))

(defun occurs-in-tree (x tree)
  (declare (xargs :mode :program))
  (if (consp tree)
      (or (occurs-in-tree x (car tree)) (occurs-in-tree x (cdr tree)))
    (equal x tree)))

(defun calls-among (fns terms)
  (declare (xargs :mode :program))
  (cond ((atom terms) nil)
        ((or (atom (car terms)) (quotep (car terms))) (calls-among fns (cdr terms)))
        (t (union-equal (if (member (caar terms) fns) (list (car terms)) (calls-among fns (cdar terms)))
                        (calls-among fns (cdr terms))))))

; A computed hint that opens the calls of FNS in the conclusion.
(defun expand-calls-computed-hint (clause fns)
  (declare (xargs :mode :program))
  (let ((calls (calls-among fns (last clause))))
    (and calls `(:expand ,calls))))

(defun expand-calls-hint (fns)
  (declare (xargs :mode :program))
  `(and stable-under-simplificationp (expand-calls-computed-hint clause ',fns)))

(defun as-list (x)
  (declare (xargs :mode :program))
  (if (listp x) x (list x)))

; Functions that do little in the logic, and steer symbolic execution from inside a term.

(include-book "centaur/gl/portcullis" :dir :system)

(in-package "GL")

(defun always-equal (x y)
  (declare (xargs :guard t))
  (equal x y))

(defun gl-mbe-fn (spec impl forms)
  (declare (xargs :guard t) (ignore impl forms))
  spec)

; GL checks that the two are equal, and goes on with IMPL.
(defmacro gl-mbe (spec impl) `(gl-mbe-fn ,spec ,impl '(,spec . ,impl)))
(defmacro gl-mbe-fast (spec impl) `(gl-mbe ,spec ,impl))

(defun gl-assert-fn (x message)
  (declare (xargs :guard t) (ignore message))
  (if x t nil))

(defmacro gl-assert (x &key msg gmsg)
  `(gl-assert-fn ,x ,(or gmsg msg (list 'quote x))))

(defun gl-concretize-fn (x)
  (declare (xargs :guard t))
  x)

(defmacro gl-concretize (x) `(gl-concretize-fn ,x))

(defun gl-force-check-fn (x)
  (declare (xargs :guard t))
  x)

; The check is always the strong one, in both directions.
(defmacro gl-force-check (x &key strong direction)
  (declare (ignore strong direction))
  `(gl-force-check-fn ,x))

(defmacro gl-force-check-strong (x) `(gl-force-check ,x))
(defmacro gl-force-true (x &key strong) `(gl-force-check ,x :strong ,strong))
(defmacro gl-force-false (x &key strong) `(gl-force-check ,x :strong ,strong))

(defun gl-aside (form)
  (declare (xargs :guard t) (ignore form))
  nil)

(defun gl-ignore (x)
  (declare (xargs :guard t) (ignore x))
  nil)

(defun gl-hide (x)
  (declare (xargs :guard t))
  x)

(defun gl-error (x)
  (declare (xargs :guard t) (ignore x))
  nil)

; Documentation forms are accepted and ignored. The events of a section are run.

(include-book "std/util/options" :dir :system)

(in-package "STD")

(defmacro defxdoc (name &rest documentation) (glaive::idle-event (cons name documentation)))
(defmacro acl2::defxdoc-raw (name &rest documentation) (glaive::idle-event (cons name documentation)))
(defmacro acl2::defpointer (&rest topics) (glaive::idle-event topics))
(defmacro acl2::set-default-parents (&rest topics) (glaive::idle-event topics))
(defmacro xdoc-extend (&rest documentation) (glaive::idle-event documentation))
(defmacro xdoc::xdoc-prepend (&rest documentation) (glaive::idle-event documentation))
(defmacro xdoc::order-subtopics (&rest topics) (glaive::idle-event topics))
(defmacro xdoc::add-resource-directory (&rest directories) (glaive::idle-event directories))
(defmacro xdoc::without-xdoc (&rest events) `(progn ,@events))

(defun xdoc::get-xdoc-table (world)
  (declare (xargs :mode :program) (ignore world))
  nil)

(defun xdoc::get-default-parents (world)
  (declare (xargs :mode :program) (ignore world))
  nil)

(defun xdoc::full-escape-symbol (x)
  (declare (xargs :mode :program))
  (concatenate 'string "|" (symbol-package-name x) "|::|" (symbol-name x) "|"))

(defun section-events (name args)
  (declare (xargs :mode :program))
  (mv-let (options events)
    (split-options name
                   '(:parents :short :long :autodoc :extension :set-as-default-parent :pkg :no-xdoc-override)
                   args)
    (declare (ignore options))
    (or (without-strings events) '((value-triple :invisible)))))

(defmacro defsection (name &rest args)
  `(encapsulate () (value-triple :invisible) ,@(section-events name args)))

(defmacro defsection-progn (name &rest args)
  `(progn ,@(section-events name args)))

; Documentation forms are accepted and ignored. The events of a section are run.

(include-book "std/util/support" :dir :system)

(defmacro defxdoc (name &rest documentation) (idle-event (cons name documentation)))
(defmacro defxdoc+ (name &rest documentation) (idle-event (cons name documentation)))
(defmacro defxdoc-raw (name &rest documentation) (idle-event (cons name documentation)))
(defmacro defpointer (&rest topics) (idle-event topics))
(defmacro set-default-parents (&rest topics) (idle-event topics))
(defmacro xdoc-extend (&rest documentation) (idle-event documentation))
(defmacro xdoc-prepend (&rest documentation) (idle-event documentation))
(defmacro xdoc::order-subtopics (&rest topics) (idle-event topics))
(defmacro xdoc::add-resource-directory (&rest directories) (idle-event directories))
(defmacro xdoc::without-xdoc (&rest events) `(progn ,@events))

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

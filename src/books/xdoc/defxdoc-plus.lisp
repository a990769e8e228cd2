; DEFXDOC+ is accepted and ignored.

(include-book "top")

(defmacro defxdoc+ (name &rest documentation) (glaive::idle-event (cons name documentation)))

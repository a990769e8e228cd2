; ASSERT! is an event that fails unless its form is true. It may go on to run another event.

(defmacro assert! (assertion &optional event)
  (if event
      `(progn (assert-event ,assertion) ,event)
    `(assert-event ,assertion)))

(defmacro assert-equal (left right) `(assert-event (equal ,left ,right)))

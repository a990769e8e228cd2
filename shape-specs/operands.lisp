; Bindings for the usual arrangement of a datapath: a few controls, and operands that meet bit by bit.
;
; A variable is described as NAME for a Boolean, (NAME BITS) for a natural number, or (NAME BITS :signed).

(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

(program)

; A natural number needs one more index than it has bits, for its sign.
(defun index-count (description)
  (cond ((atom description) 1)
        ((eq (third description) :signed) (second description))
        (t (+ 1 (second description)))))

; The binding whose lowest bit has the index LOWEST, and whose higher bits come earlier, STEP apart.
(defun binding-from-top (description lowest step)
  (if (atom description)
      (list description (gl::g-boolean lowest))
    (list (first description) (gl::g-int lowest (- step) (index-count description)))))

(defun widest (descriptions)
  (if (atom descriptions)
      0
    (max (index-count (car descriptions)) (widest (cdr descriptions)))))

(defun bind-lanes (descriptions lowest lanes)
  (if (atom descriptions)
      nil
    (cons (binding-from-top (car descriptions) lowest lanes)
          (bind-lanes (cdr descriptions) (+ lowest 1) lanes))))

(defun interleaved-from (start operands)
  (let ((lanes (len operands)))
    (bind-lanes operands (+ start (* lanes (- (widest operands) 1))) lanes)))

(defun controls-from (start controls operands)
  (if (atom controls)
      (interleaved-from start operands)
    (let ((end (+ start (index-count (car controls)))))
      (cons (binding-from-top (car controls) (- end 1) 1)
            (controls-from end (cdr controls) operands)))))

; Bits of equal weight are neighbours, the highest first. This keeps the BDDs of sums and comparisons linear.
;   (interleaved '((a 32) (b 32) carry-in))
(defun interleaved (operands)
  (interleaved-from 0 operands))

; The controls come first, one after another, so that each of their values selects a simple function of the data.
;   (control-before-data '(left (amount 5)) '((x 32)))
(defun control-before-data (controls operands)
  (controls-from 0 controls operands))

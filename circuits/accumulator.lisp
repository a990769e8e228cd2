; A carry-save accumulator takes one word a cycle and never propagates a carry.
; GL proves what one cycle does, and induction carries that to a run of any length.

(in-package "ACL2")

(include-book "operands" :dir :shape-specs)

(defund wordp (x)
  (unsigned-byte-p 32 x))

; The unit has two registers. The total that they stand for is their sum.

(defund next-sums (sums carries word)
  (logxor sums carries word))

(defund next-carries (sums carries word)
  (loghead 32 (ash (logior (logand sums carries) (logand sums word) (logand carries word)) 1)))

(defund add-words (x y)
  (loghead 32 (+ x y)))

(defun run-accumulator (sums carries words)
  (if (consp words)
      (run-accumulator (next-sums sums carries (car words))
                       (next-carries sums carries (car words))
                       (cdr words))
    (add-words sums carries)))

(defun running-total (total words)
  (if (consp words)
      (running-total (add-words total (car words)) (cdr words))
    total))

(defun word-listp (words)
  (if (consp words)
      (and (wordp (car words)) (word-listp (cdr words)))
    (null words)))

; Each conjunct becomes a rewrite rule.
(def-gl-thm one-cycle
  :hyp (and (wordp sums) (wordp carries) (wordp word))
  :concl (and (wordp (next-sums sums carries word))
              (wordp (next-carries sums carries word))
              (equal (add-words (next-sums sums carries word) (next-carries sums carries word))
                     (add-words (add-words sums carries) word)))
  :g-bindings (interleaved '((sums 32) (carries 32) (word 32))))

(defthm any-number-of-cycles
  (implies (and (wordp sums) (wordp carries) (word-listp words))
           (equal (run-accumulator sums carries words)
                  (running-total (add-words sums carries) words))))

; A FIFO in SystemVerilog behaves as a list. GL proves one cycle under an invariant, and induction every run.

(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

(defcircuit fifo :verilog "rtl/fifo.sv" :parameters (("WIDTH" . 8) ("LEVELS" . 2)))

; The inputs of a cycle are one number: push, pop, and then the data.
(defund queue-step (queue inputs)
  (append (if (logbitp 1 inputs) (cdr queue) queue)
          (if (and (logbitp 0 inputs) (< (len queue) 4)) (list (logtail 2 inputs)) nil)))

(defund fifo-step (st inputs)
  (fifo-next st inputs (logtail 1 inputs) (logtail 2 inputs)))

; What comes out if the FIFO is popped until it is empty.
(defun drained (n st)
  (if (or (zp n) (equal (fifo->empty st 0 0 0) 1))
      nil
    (cons (fifo->head st 0 0 0) (drained (- n 1) (fifo-next st 0 1 0)))))

(defund contents (st)
  (drained 4 st))

(defund invariant (st)
  (let ((count (fifo-state-ref "count" st)))
    (and (<= count 4)
         (equal (fifo-state-ref "free" st) (loghead 2 (+ (fifo-state-ref "first" st) count))))))

(def-gl-thm starts-empty
  :hyp (and (unsigned-byte-p *fifo-state-bits* st) (fifo-initial-p st))
  :concl (and (invariant st) (equal (contents st) nil)))

(def-gl-thm one-cycle
  :hyp (and (unsigned-byte-p *fifo-state-bits* st) (unsigned-byte-p 10 inputs) (invariant st))
  :concl (and (unsigned-byte-p *fifo-state-bits* (fifo-step st inputs))
              (invariant (fifo-step st inputs))
              (equal (contents (fifo-step st inputs)) (queue-step (contents st) inputs))))

(in-theory (disable unsigned-byte-p))

(defun trace-p (trace)
  (or (atom trace)
      (and (unsigned-byte-p 10 (car trace)) (trace-p (cdr trace)))))

(defun fifo-run (st trace)
  (if (atom trace) st (fifo-run (fifo-step st (car trace)) (cdr trace))))

(defun queue-run (queue trace)
  (if (atom trace) queue (queue-run (queue-step queue (car trace)) (cdr trace))))

(defthm every-run
  (implies (and (unsigned-byte-p *fifo-state-bits* st) (invariant st) (trace-p trace))
           (equal (contents (fifo-run st trace)) (queue-run (contents st) trace))))

(defthm every-run-from-the-start
  (implies (and (unsigned-byte-p *fifo-state-bits* st) (fifo-initial-p st) (trace-p trace))
           (equal (contents (fifo-run st trace)) (queue-run nil trace))))

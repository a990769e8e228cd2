; A pipeline in SystemVerilog, over several cycles from any state, against a machine that has no stages.

(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

(defcircuit pipe :verilog "rtl/pipeline.sv")

; An instruction has 12 bits: the target, the source, and the constant.
(defun target (instruction) (loghead 2 instruction))
(defun source (instruction) (loghead 2 (logtail 2 instruction)))
(defun constant (instruction) (logtail 4 instruction))

(defun model-run (program registers)
  (if (atom program)
      registers
    (let* ((instruction (car program))
           (sum (+ (nth (source instruction) registers) (constant instruction))))
      (model-run (cdr program) (update-nth (target instruction) (loghead 8 sum) registers)))))

(defun pipe-run (program st)
  (if (atom program)
      st
    (let ((instruction (car program)))
      (pipe-run (cdr program)
                (pipe-next st (target instruction) (source instruction) (constant instruction))))))

; The registers that a program sees: those of the design, once the pending result is written.
(defun registers-of (st)
  (update-nth (pipe-state-ref "pending" st)
              (pipe-state-ref "result" st)
              (list (pipe-state-ref "r[0]" st) (pipe-state-ref "r[1]" st)
                    (pipe-state-ref "r[2]" st) (pipe-state-ref "r[3]" st))))

(def-gl-thm three-instructions-run-as-in-the-model
  :hyp (and (unsigned-byte-p *pipe-state-bits* st)
            (unsigned-byte-p 12 i) (unsigned-byte-p 12 j) (unsigned-byte-p 12 k))
  :concl (equal (registers-of (pipe-run (list i j k) st))
                (model-run (list i j k) (registers-of st))))

; A 32-bit ALU with negative, zero, carry and overflow flags, proved one opcode at a time.

(in-package "ACL2")

(include-book "gates")
(include-book "operands" :dir :shape-specs)
(include-book "cases" :dir :shape-specs)

(defconst *width* 32)
(defconst *amount-bits* (integer-length (- *width* 1)))

; The specification, on integers. An operation's opcode is its place in this list.

(defconst *operations* '(:add :sub :slt :sltu :and :or :xor :nor :srl :sra :sll))

(defun signed (x)
  (logext *width* x))

(defun exact-result (operation x y)
  (let ((amount (loghead *amount-bits* y)))
    (case operation
      (:add (+ x y))
      (:sub (- x y))
      (:slt (if (< (signed x) (signed y)) 1 0))
      (:sltu (if (< x y) 1 0))
      (:and (logand x y))
      (:or (logior x y))
      (:xor (logxor x y))
      (:nor (lognor x y))
      (:srl (ash x (- amount)))
      (:sra (ash (signed x) (- amount)))
      (otherwise (ash x amount)))))

; The result, and then the flags. After a subtraction, the carry says that nothing was borrowed.
(defun alu-spec (opcode x y)
  (let* ((operation (nth opcode *operations*))
         (result (loghead *width* (exact-result operation x y))))
    (list result
          (< (signed result) 0)
          (equal result 0)
          (case operation
            (:add (not (unsigned-byte-p *width* (+ x y))))
            (:sub (<= y x)))
          (case operation
            (:add (not (signed-byte-p *width* (+ (signed x) (signed y)))))
            (:sub (not (signed-byte-p *width* (- (signed x) (signed y)))))))))

; The design, in gates. Bit 3 of the opcode selects the shifter, and bit 2 the logic unit.

(defun invert-when (condition bus)
  (xor-row bus (copies (len bus) condition)))

; Returns the sum, the carry out and the signed overflow.
(defun adder (subtract a b)
  (let* ((addend (invert-when subtract b))
         (total (ripple-add a addend subtract))
         (sum (take *width* total)))
    (mv sum
        (top-bit total)
        (and (iff (top-bit a) (top-bit addend)) (xor (top-bit a) (top-bit sum))))))

(defun logic-unit (op1 op0 a b)
  (select op0
          (invert-when op1 (or-row a b))
          (select op1 (xor-row a b) (and-row a b))))

(defun alu (opcode x y)
  (b* (((list op0 op1 op2 op3) (bus-of 4 opcode))
       (a (bus-of *width* x))
       (b (bus-of *width* y))
       ((mv sum carry overflow) (adder (or op0 op1) a b))
       (less (if op0 (not carry) (xor (top-bit sum) overflow)))
       (result (select op3
                       (shifter op1 op0 (take *amount-bits* b) a)
                       (select op2
                               (logic-unit op1 op0 a b)
                               (select op1 (cons less (copies (- *width* 1) nil)) sum))))
       (adds (not (or op3 op2 op1))))
    (list (bus-value result) (top-bit result) (all-clear-p result) (and adds carry) (and adds overflow))))

; The proof. For a shift, Y is a control, and so it goes before X.

(defconst *sums* (control-before-data '((opcode 4)) `((x ,*width*) (y ,*width*))))
(defconst *shifts* (control-before-data `((opcode 4) (y ,*width*)) `((x ,*width*))))

(def-gl-param-thm alu-meets-its-specification
  :hyp (and (natp opcode)
            (< opcode (len *operations*))
            (unsigned-byte-p *width* x)
            (unsigned-byte-p *width* y))
  :concl (equal (alu opcode x y) (alu-spec opcode x y))
  :param-hyp (equal opcode code)
  :param-bindings (append (case-for-each 'code (integers-between 0 8) *sums*)
                          (case-for-each 'code (integers-between 8 11) *shifts*))
  :cov-bindings *sums*)

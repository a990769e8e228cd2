; Byte specifiers, which name a field of bits by its size and position, and the ranges of the word operations.

(include-book "basic-definitions")
(local (include-book "arithmetic/top" :dir :system))
(local (include-book "arithmetic/floor-mod" :dir :system))

(defmacro bsp (size pos) `(cons ,size ,pos))

(defun bspp (bsp)
  (declare (xargs :guard t))
  (and (consp bsp) (natp (car bsp)) (natp (cdr bsp))))

(defun bsp-size (bsp)
  (declare (xargs :guard (bspp bsp)))
  (car bsp))

(defun bsp-position (bsp)
  (declare (xargs :guard (bspp bsp)))
  (cdr bsp))

(defun rdb (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (loghead (bsp-size bsp) (logtail (bsp-position bsp) i)))

(defun wrb (i bsp j)
  (declare (xargs :guard (and (integerp i) (bspp bsp) (integerp j))))
  (logapp (bsp-position bsp)
          (loghead (bsp-position bsp) j)
          (logapp (bsp-size bsp) i (logtail (+ (bsp-size bsp) (bsp-position bsp)) j))))

(defun rdb-test (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (not (eql (rdb bsp i) 0)))

(defun rdb-field (bsp i)
  (declare (xargs :guard (and (bspp bsp) (integerp i))))
  (logand i (wrb -1 bsp 0)))

(defun wrb-field (i bsp j)
  (declare (xargs :guard (and (integerp i) (bspp bsp) (integerp j))))
  (wrb (rdb bsp i) bsp j))

; The guards of the word operations, as hypotheses of rules.
(defmacro logbit-guard (pos i) `(and (force (natp ,pos)) (force (integerp ,i))))
(defmacro logmask-guard (size) `(and (force (natp ,size))))
(defmacro loghead-guard (size i) `(and (force (natp ,size)) (force (integerp ,i))))
(defmacro logtail-guard (pos i) `(and (force (natp ,pos)) (force (integerp ,i))))
(defmacro logapp-guard (size i j)
  `(and (force (natp ,size)) (force (integerp ,i)) (force (integerp ,j))))
(defmacro logrpl-guard (size i j)
  `(and (force (natp ,size)) (force (integerp ,i)) (force (integerp ,j))))
(defmacro logext-guard (size i) `(and (force (posp ,size)) (force (integerp ,i))))
(defmacro logrev-guard (size i) `(and (force (natp ,size)) (force (integerp ,i))))
(defmacro logextu-guard (final-size ext-size i)
  `(and (force (natp ,final-size)) (force (posp ,ext-size)) (force (integerp ,i))))
(defmacro lognotu-guard (size i) `(and (force (natp ,size)) (force (integerp ,i))))
(defmacro ashu-guard (size i cnt)
  `(and (force (posp ,size)) (force (integerp ,i)) (force (integerp ,cnt))))
(defmacro lshu-guard (size i cnt)
  `(and (force (natp ,size)) (force (integerp ,i)) (force (integerp ,cnt))))
(defmacro rdb-guard (bsp i) `(and (force (bspp ,bsp)) (force (integerp ,i))))
(defmacro wrb-guard (i bsp j)
  `(and (force (integerp ,i)) (force (bspp ,bsp)) (force (integerp ,j))))

(defthm unsigned-byte-p-forward
  (implies (unsigned-byte-p bits i)
           (and (integerp i) (>= i 0) (< i (expt 2 bits))))
  :rule-classes :forward-chaining)

(defthm signed-byte-p-forward
  (implies (signed-byte-p bits i)
           (and (integerp i) (>= i (- (expt 2 (- bits 1)))) (< i (expt 2 (- bits 1)))))
  :rule-classes :forward-chaining)

(defthm unsigned-byte-p-unsigned-byte-p
  (implies (and (unsigned-byte-p size i) (integerp size1) (>= size1 size))
           (unsigned-byte-p size1 i))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable expt expt-is-weakly-increasing-for-base>1)
                  :use (:instance expt-is-weakly-increasing-for-base>1 (r 2) (i size) (j size1)))))

(defthm unsigned-byte-p-loghead
  (implies (and (>= size1 size) (integerp size) (>= size 0) (integerp size1))
           (unsigned-byte-p size1 (loghead size i)))
  :hints (("Goal" :in-theory (disable expt expt-is-weakly-increasing-for-base>1)
                  :use (:instance expt-is-weakly-increasing-for-base>1 (r 2) (i size) (j size1)))))

(defthm signed-byte-p-logext
  (implies (posp size) (signed-byte-p size (logext size i)))
  :hints (("Goal" :in-theory (disable expt logbitp exponents-add-for-nonneg-exponents))))

(defthm loghead-upper-bound
  (< (loghead size i) (expt 2 (nfix size)))
  :rule-classes ((:linear :trigger-terms ((loghead size i)))))

(defthm logcdr-<-0
  (equal (< (logcdr i) 0) (and (integerp i) (< i 0)))
  :hints (("Goal" :cases ((< i 0)))))

(defthm justify-logcdr-induction
  (and (implies (> i 0) (< (logcdr i) i))
       (implies (< i -1) (< i (logcdr i)))))

(defconst *logops-functions*
  '(binary-logior binary-logxor binary-logand binary-logeqv lognand lognor logandc1 logandc2 logorc1 logorc2 lognot
    logtest logbitp ash logcount integer-length signed-byte-p unsigned-byte-p logcar logcdr logcons logbit logmask
    logmaskp loghead logtail logapp logrpl logext logrev1 logrev logsat lognotu logextu ashu lshu bspp bsp-size
    bsp-position rdb wrb rdb-test rdb-field wrb-field b-not b-and b-ior b-xor b-eqv b-nand b-nor b-andc1 b-andc2
    b-orc1 b-orc2))

(deftheory logops-functions *logops-functions*)

(deftheory logops-definitions-theory
  '(logcar-type logcdr-type logcons-type logbit-type logmask-type loghead-type logtail-type logapp-type logext-type
    unsigned-byte-p-forward signed-byte-p-forward
    unsigned-byte-p-loghead signed-byte-p-logext loghead-upper-bound logcdr-<-0 justify-logcdr-induction))

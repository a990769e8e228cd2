; Printing, and reading and writing files. A channel's type is :character, :byte or :object.

(defconst *standard-co* 'acl2-output-channel::standard-character-output-0)

(defun standard-co (state) (declare (xargs :stobjs state) (ignorable state)) *standard-co*)
(defun proofs-co (state) (declare (xargs :stobjs state) (ignorable state)) *standard-co*)

(defprimitive open-input-channel (file-name typ state) :guard (stringp file-name) :returns (mv * state))
(defprimitive open-output-channel (file-name typ state) :guard (stringp file-name) :returns (mv * state))
(defprimitive open-input-channel-p (channel typ state))
(defprimitive open-output-channel-p (channel typ state))
(defprimitive close-input-channel (channel state) :returns state)
(defprimitive close-output-channel (channel state) :returns state)

(defprimitive read-char$ (channel state) :returns (mv * state))
(defprimitive peek-char$ (channel state))
(defprimitive read-byte$ (channel state) :returns (mv * state))
(defprimitive read-object (channel state) :returns (mv * * state))

(defprimitive princ$ (x channel state) :guard (atom x) :returns state)
(defprimitive prin1$ (x channel state) :guard (atom x) :returns state)
(defprimitive print-object$ (x channel state) :returns state)
(defprimitive write-byte$ (x channel state) :guard (unsigned-byte-p 8 x) :returns state)
(defprimitive set-print-base (base state) :guard (member base '(2 8 10 16)) :returns state)
(defprimitive set-print-radix (radix state) :returns state)
(defprimitive getenv$ (str state) :guard (stringp str) :returns (mv * * state))

(defprimitive fmt1 (str alist col channel state evisc-tuple) :mode :program :returns (mv * state))
(defprimitive glaive-format-to-string (str alist) :mode :program :returns (mv * *))

(defun newline (channel state)
  (declare (xargs :stobjs state))
  (princ$ #\Newline channel state))

(defun set-print-base-radix (base state)
  (declare (xargs :mode :program))
  (pprogn (set-print-base base state) (set-print-radix (not (eql base 10)) state)))

(defun fmt (str alist channel state evisc-tuple)
  (declare (xargs :mode :program))
  (pprogn (newline channel state) (fmt1 str alist 0 channel state evisc-tuple)))

(defun fms (str alist channel state evisc-tuple)
  (declare (xargs :mode :program))
  (mv-let (col state)
    (fmt str alist channel state evisc-tuple)
    (declare (ignore col))
    state))

(defmacro fmt1! (&rest args) (cons 'fmt1 args))
(defmacro fmt! (&rest args) (cons 'fmt args))
(defmacro fms! (&rest args) (cons 'fms args))

(defmacro fmx (str &rest args)
  `(fmt ,str ,(glaive-format-alist '(#\0 #\1 #\2 #\3 #\4 #\5 #\6 #\7 #\8 #\9) args) *standard-co* state nil))

(defmacro fmt1-to-string (str alist col &key &allow-other-keys)
  (declare (ignore col))
  `(glaive-format-to-string ,str ,alist))

(defmacro fmt-to-string (str alist &key &allow-other-keys)
  `(glaive-format-to-string "~%~@0" (list (cons #\0 (cons ,str ,alist)))))

(defmacro fms-to-string (&rest args)
  `(mv-nth 1 (mv-list 2 (fmt-to-string ,@args))))

(defmacro observation (ctx str &rest args)
  `(prog2$ (cw "~|Observation in ~x0: ~@1~%" ,ctx (msg ,str ,@args)) state))

(defmacro warning$ (ctx summary str &rest args)
  (declare (ignore summary))
  `(prog2$ (cw "~|Warning in ~x0: ~@1~%" ,ctx (msg ,str ,@args)) state))

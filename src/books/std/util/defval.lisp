; DEFVAL: a DEFCONST with documentation and events of its own.

(include-book "xdoc/top" :dir :system)

(in-package "STD")

(defmacro defval (name &rest args)
  (mv-let (main rest) (split-/// name args)
    (mv-let (options forms) (split-options name '(:parents :short :long :showdef :showval :prepwork) main)
      `(encapsulate () ,@(option-value :prepwork options) (defconst ,name ,@forms) ,@(without-strings rest)))))

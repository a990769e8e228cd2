; Making symbols, and spelling atoms as lists of characters.

(local (include-book "arithmetic/top" :dir :system))
(local (include-book "arithmetic/floor-mod" :dir :system))

(defmacro intern$ (name package)
  `(intern-in-package-of-symbol ,name (pkg-witness ,package)))

(defmacro intern (name package)
  (declare (xargs :guard (member-equal package '("ACL2" "KEYWORD" "COMMON-LISP" *main-lisp-package-name*
                                                 "ACL2-INPUT-CHANNEL" "ACL2-OUTPUT-CHANNEL"))))
  (cond ((equal package "ACL2") `(intern-in-package-of-symbol ,name 'rewrite))
        ((equal package "KEYWORD") `(intern-in-package-of-symbol ,name :keyword))
        (t `(intern$ ,name ,package))))

(defun symbol-name-lst (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (if (endp lst) nil (cons (symbol-name (car lst)) (symbol-name-lst (cdr lst)))))

(defun print-base-p (print-base)
  (declare (xargs :guard t))
  (and (member-equal print-base '(2 8 10 16)) t))

(defun explode-nonnegative-integer (n print-base ans)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (print-base-p print-base))))
  (if (or (zp n) (not (print-base-p print-base)))
      (or ans '(#\0))
    (explode-nonnegative-integer (floor n print-base)
                                 print-base
                                 (cons (digit-to-char (mod n print-base)) ans))))

(defthm true-listp-explode-nonnegative-integer
  (implies (true-listp ans) (true-listp (explode-nonnegative-integer n print-base ans)))
  :rule-classes :type-prescription)

(local (defthm character-listp-of-digits
         (implies (character-listp ans) (character-listp (explode-nonnegative-integer n print-base ans)))
         :hints (("Goal" :in-theory (disable digit-to-char print-base-p floor-mod-elim)))))

(defun glaive::explode-rational (x print-base)
  (declare (xargs :guard (and (rationalp x) (print-base-p print-base))))
  (append (if (< x 0) '(#\-) nil)
          (explode-nonnegative-integer (abs (numerator x)) print-base nil)
          (if (integerp x) nil (cons #\/ (explode-nonnegative-integer (denominator x) print-base nil)))))

(defun explode-atom (x print-base)
  (declare (xargs :guard (and (or (acl2-numberp x) (characterp x) (stringp x) (symbolp x))
                              (print-base-p print-base))))
  (cond ((rationalp x) (glaive::explode-rational x print-base))
        ((complex-rationalp x)
         `(#\# #\C #\( ,@(glaive::explode-rational (realpart x) print-base)
               #\Space ,@(glaive::explode-rational (imagpart x) print-base) #\)))
        ((characterp x) (list x))
        ((stringp x) (coerce x 'list))
        (t (coerce (symbol-name x) 'list))))

(defthm true-listp-explode-atom
  (true-listp (explode-atom n print-base))
  :rule-classes :type-prescription)

(defun packn1 (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (if (endp lst) nil (append (explode-atom (car lst) 10) (packn1 (cdr lst)))))

(local (defthm character-listp-of-packn1
         (character-listp (packn1 lst))))

; The symbol, in the package of WITNESS, that is spelled by the atoms of LST.
(defun packn-pos (lst witness)
  (declare (xargs :guard (and (good-atom-listp lst) (symbolp witness))))
  (intern-in-package-of-symbol (coerce (packn1 lst) 'string) witness))

(defun fix-pkg (pkg)
  (declare (xargs :guard (and (or (null pkg) (stringp pkg)) (not (equal pkg "")))))
  (if (or (null pkg) (equal pkg "COMMON-LISP")) "ACL2" pkg))

; The first symbol of LST in a package of the user's, or else one of the package ACL2.
(defun glaive::package-witness-among (lst)
  (declare (xargs :guard t))
  (cond ((atom lst) 'rewrite)
        ((and (symbolp (car lst)) (not (equal (symbol-package-name (car lst)) "COMMON-LISP")))
         (car lst))
        (t (glaive::package-witness-among (cdr lst)))))

(defun packn (lst)
  (declare (xargs :guard (good-atom-listp lst)))
  (packn-pos lst (glaive::package-witness-among lst)))

(defun pack2 (n1 n2)
  (declare (xargs :guard (good-atom-listp (list n1 n2))))
  (packn (list n1 n2)))

(defun add-suffix (sym str)
  (declare (xargs :guard (and (symbolp sym) (stringp str))))
  (intern-in-package-of-symbol (string-append (symbol-name sym) str) sym))

(defun add-suffix-to-fn (sym suffix)
  (declare (xargs :guard (and (symbolp sym) (stringp suffix))))
  (intern-in-package-of-symbol (string-append (symbol-name sym) suffix)
                               (if (equal (symbol-package-name sym) "COMMON-LISP") 'rewrite sym)))

(defun make-var-lst1 (root sym n acc)
  (declare (xargs :guard (and (symbolp sym) (character-listp root) (natp n))))
  (if (zp n)
      acc
    (let ((name (coerce (append root (explode-nonnegative-integer (- n 1) 10 nil)) 'string)))
      (make-var-lst1 root sym (- n 1) (cons (intern-in-package-of-symbol name sym) acc)))))

(defun make-var-lst (sym n)
  (declare (xargs :guard (and (symbolp sym) (natp n))))
  (make-var-lst1 (coerce (symbol-name sym) 'list) sym n nil))

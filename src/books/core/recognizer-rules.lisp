; Rules that say what the recognizers imply.

(defthm booleanp-compound-recognizer
  (equal (booleanp x) (or (equal x t) (equal x nil)))
  :rule-classes :compound-recognizer)

(defthm eqlablep-recog
  (equal (eqlablep x) (or (acl2-numberp x) (symbolp x) (characterp x)))
  :rule-classes :compound-recognizer)

(defthm natp-compound-recognizer
  (equal (natp x) (and (integerp x) (<= 0 x)))
  :rule-classes :compound-recognizer)

(defthm posp-compound-recognizer
  (equal (posp x) (and (integerp x) (< 0 x)))
  :rule-classes :compound-recognizer)

(defthm bitp-compound-recognizer
  (equal (bitp x) (or (equal x 0) (equal x 1)))
  :rule-classes :compound-recognizer)

(defthm zp-compound-recognizer
  (equal (zp x) (or (not (integerp x)) (<= x 0)))
  :rule-classes :compound-recognizer)

(defthm zip-compound-recognizer
  (equal (zip x) (or (not (integerp x)) (equal x 0)))
  :rule-classes :compound-recognizer)

(defthm bad-atom-compound-recognizer
  (iff (bad-atom x) (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))
  :rule-classes :compound-recognizer)

; On a variable, ZP and ZIP stay closed, and type reasoning knows what they mean.
(defthm zp-open
  (implies (syntaxp (not (symbolp x)))
           (equal (zp x) (if (integerp x) (<= x 0) t))))

(defthm zip-open
  (implies (syntaxp (not (symbolp x)))
           (equal (zip x) (if (integerp x) (equal x 0) t))))

(in-theory (disable booleanp eqlablep zp zip bad-atom))

(defthm alistp-forward-to-true-listp
  (implies (alistp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm eqlable-alistp-forward-to-alistp
  (implies (eqlable-alistp x) (alistp x))
  :rule-classes :forward-chaining)

(defthm symbol-alistp-forward-to-eqlable-alistp
  (implies (symbol-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defthm character-alistp-forward-to-eqlable-alistp
  (implies (character-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defthm nat-alistp-forward-to-eqlable-alistp
  (implies (nat-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defthm atom-listp-forward-to-true-listp
  (implies (atom-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm eqlable-listp-forward-to-atom-listp
  (implies (eqlable-listp x) (atom-listp x))
  :rule-classes :forward-chaining)

(defthm good-atom-listp-forward-to-atom-listp
  (implies (good-atom-listp x) (atom-listp x))
  :rule-classes :forward-chaining)

(defthm symbol-listp-forward-to-eqlable-listp
  (implies (symbol-listp x) (eqlable-listp x))
  :rule-classes :forward-chaining)

(defthm character-listp-forward-to-eqlable-listp
  (implies (character-listp x) (eqlable-listp x))
  :rule-classes :forward-chaining)

(defthm boolean-listp-forward-to-symbol-listp
  (implies (boolean-listp x) (symbol-listp x))
  :rule-classes :forward-chaining)

(defthm true-list-listp-forward-to-true-listp
  (implies (true-list-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm keyword-value-listp-forward-to-true-listp
  (implies (keyword-value-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm acl2-number-listp-forward-to-true-listp
  (implies (acl2-number-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defthm rational-listp-forward-to-acl2-number-listp
  (implies (rational-listp x) (acl2-number-listp x))
  :rule-classes :forward-chaining)

(defthm integer-listp-forward-to-rational-listp
  (implies (integer-listp x) (rational-listp x))
  :rule-classes :forward-chaining)

(defthm nat-listp-forward-to-integer-listp
  (implies (nat-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

(defthm pos-listp-forward-to-integer-listp
  (implies (pos-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

(defthm keywordp-forward-to-symbolp
  (implies (keywordp x) (symbolp x))
  :rule-classes :forward-chaining)

(defthm boolean-listp-forward
  (implies (boolean-listp (cons a lst)) (and (booleanp a) (boolean-listp lst)))
  :rule-classes :forward-chaining)

(defthm integer-range-p-forward
  (implies (and (integer-range-p lower (1+ upper-1) x) (integerp upper-1))
           (and (integerp x) (<= lower x) (<= x upper-1)))
  :rule-classes :forward-chaining)

(defthm signed-byte-p-forward-to-integerp
  (implies (signed-byte-p n x) (integerp x))
  :rule-classes :forward-chaining)

(defthm unsigned-byte-p-forward-to-nonnegative-integerp
  (implies (unsigned-byte-p n x) (and (integerp x) (<= 0 x)))
  :rule-classes :forward-chaining)

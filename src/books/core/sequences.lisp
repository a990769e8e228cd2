; Functions that take a list or a string alike.

(defun reverse (x)
  (declare (xargs :guard (or (true-listp x) (stringp x))))
  (if (stringp x)
      (coerce (revappend (coerce x 'list) nil) 'string)
    (revappend x nil)))

(defun subseq-list (lst start end)
  (declare (xargs :guard (and (true-listp lst) (integerp start) (integerp end) (<= 0 start) (<= start end))))
  (take (- end start) (nthcdr start lst)))

(local (defthm character-listp-of-take
         (implies (and (character-listp l) (<= n (len l))) (character-listp (take n l)))))

(local (defthm nthcdr-of-characters
         (implies (and (character-listp l) (natp n) (<= n (len l)))
                  (and (character-listp (nthcdr n l)) (equal (len (nthcdr n l)) (- (len l) n))))))

(defun subseq (seq start end)
  (declare (xargs :guard (and (or (true-listp seq) (stringp seq))
                              (integerp start)
                              (<= 0 start)
                              (or (null end) (and (integerp end) (<= end (length seq))))
                              (<= start (or end (length seq))))))
  (if (stringp seq)
      (coerce (subseq-list (coerce seq 'list) start (or end (length seq))) 'string)
    (subseq-list seq start (or end (length seq)))))

(defthm stringp-subseq-type-prescription
  (implies (stringp seq) (stringp (subseq seq start end)))
  :rule-classes :type-prescription)

(defthm true-listp-subseq-type-prescription
  (implies (not (stringp seq)) (true-listp (subseq seq start end)))
  :rule-classes :type-prescription)

(defun position-equal-ac (item lst acc)
  (declare (xargs :guard (and (true-listp lst) (acl2-numberp acc))))
  (cond ((endp lst) nil)
        ((equal item (car lst)) (fix acc))
        (t (position-equal-ac item (cdr lst) (+ 1 acc)))))

(defthm natp-position-equal-ac
  (implies (natp acc) (or (natp (position-equal-ac item lst acc)) (equal (position-equal-ac item lst acc) nil)))
  :rule-classes :type-prescription)

(defun position-equal (item lst)
  (declare (xargs :guard (or (stringp lst) (true-listp lst))))
  (if (stringp lst)
      (position-equal-ac item (coerce lst 'list) 0)
    (position-equal-ac item lst 0)))

(defmacro position (x seq &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(position-equal ,x ,seq))

(defmacro position-ac (item lst acc &key test)
  (declare (xargs :guard (glaive::equality-testp test)) (ignorable test))
  `(position-equal-ac ,item ,lst ,acc))

(defmacro position-eq (item lst) `(position-equal ,item ,lst))
(defmacro position-eq-ac (item lst acc) `(position-equal-ac ,item ,lst ,acc))

(defun substitute-ac (new old seq acc)
  (declare (xargs :guard (and (true-listp acc) (true-listp seq) (or (eqlablep old) (eqlable-listp seq)))))
  (if (endp seq)
      (revappend acc nil)
    (substitute-ac new old (cdr seq) (cons (if (eql old (car seq)) new (car seq)) acc))))

(local (defthm character-listp-of-substitute-ac
         (implies (and (characterp new) (character-listp seq) (character-listp acc))
                  (character-listp (substitute-ac new old seq acc)))))

(defun substitute (new old seq)
  (declare (xargs :guard (or (and (stringp seq) (characterp new))
                             (and (true-listp seq) (or (eqlablep old) (eqlable-listp seq))))))
  (if (stringp seq)
      (coerce (substitute-ac new old (coerce seq 'list) nil) 'string)
    (substitute-ac new old seq nil)))

(defthm stringp-substitute-type-prescription
  (implies (stringp seq) (stringp (substitute new old seq)))
  :rule-classes :type-prescription)

(defthm true-listp-substitute-type-prescription
  (implies (not (stringp seq)) (true-listp (substitute new old seq)))
  :rule-classes :type-prescription)

(defun glaive::sequence-items (seq)
  (declare (xargs :guard t))
  (if (stringp seq) (coerce seq 'list) (true-list-fix seq)))

; How often X occurs among the first END elements of LST.
(defun count-listp (x lst end)
  (declare (xargs :guard (and (true-listp lst) (natp end))))
  (cond ((or (endp lst) (zp end)) 0)
        ((equal x (car lst)) (+ 1 (count-listp x (cdr lst) (- end 1))))
        (t (count-listp x (cdr lst) (- end 1)))))

(defun count-fn (item sequence start end)
  (declare (xargs :guard (and (or (true-listp sequence) (stringp sequence))
                              (natp start)
                              (or (null end) (and (natp end) (<= end (length sequence)))))))
  (count-listp item
               (nthcdr start (glaive::sequence-items sequence))
               (nfix (- (or end (length sequence)) start))))

(defmacro count (item sequence &key (start '0) end)
  `(count-fn ,item ,sequence ,start ,end))

; The first or last place, counted from AT, where PATTERN occurs in ITEMS.
(defun glaive::search-items (pattern items at from-end)
  (declare (xargs :guard (and (true-listp pattern) (true-listp items) (natp at))))
  (let ((here (and (<= (len pattern) (len items)) (equal pattern (take (len pattern) items)) at)))
    (if (or (endp items) (and here (not from-end)))
        here
      (or (glaive::search-items pattern (cdr items) (+ at 1) from-end) here))))

(defun glaive::searchable-rangep (seq start end test)
  (declare (xargs :guard t))
  (and (if (eq test 'char-equal)
           (and (stringp seq) (standard-string-p seq))
         (and (eq test 'equal) (or (stringp seq) (true-listp seq))))
       (natp start)
       (natp end)
       (<= start end)
       (<= end (length seq))))

(defun glaive::searched-items (seq start end test)
  (declare (xargs :guard (glaive::searchable-rangep seq start end test)))
  (subseq-list (glaive::sequence-items (if (eq test 'char-equal) (string-downcase seq) seq)) start end))

(defun glaive::search-end (seq end given)
  (declare (xargs :guard t))
  (if given end (len (glaive::sequence-items seq))))

(defun search-fn (seq1 seq2 from-end test start1 start2 end1 end2 end1p end2p)
  (declare (xargs :guard (and (iff (stringp seq1) (stringp seq2))
                              (glaive::searchable-rangep seq1 start1 (glaive::search-end seq1 end1 end1p) test)
                              (glaive::searchable-rangep seq2 start2 (glaive::search-end seq2 end2 end2p) test))))
  (glaive::search-items (glaive::searched-items seq1 start1 (glaive::search-end seq1 end1 end1p) test)
                (glaive::searched-items seq2 start2 (glaive::search-end seq2 end2 end2p) test)
                start2
                from-end))

(defmacro search (seq1 seq2 &key from-end (test ''equal) (start1 '0) (start2 '0)
                       (end1 'nil end1p) (end2 'nil end2p))
  `(search-fn ,seq1 ,seq2 ,from-end ,test ,start1 ,start2 ,end1 ,end2 ,end1p ,end2p))

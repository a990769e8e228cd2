; E0-ORD-< is well-founded on the E0-ORDINALPs, because they translate to ordinals in order.

; Adds one copy of omega to the power EXPONENT in front of the ordinal X.
(defun glaive::add-power (exponent x)
  (if (and (consp x) (equal exponent (caar x)))
      (make-ord exponent (+ 1 (cdar x)) (cdr x))
    (make-ord exponent 1 x)))

(defun atoc (x)
  (if (atom x) x (glaive::add-power (atoc (car x)) (atoc (cdr x)))))

(local (defthm o<-irreflexive (not (o< x x))))
(local (defthm o<-asymmetric (implies (o< x y) (not (o< y x)))))

(local (defthm e0-ord-<-trichotomy
         (implies (and (e0-ordinalp x) (e0-ordinalp y) (not (equal x y)) (not (e0-ord-< y x)))
                  (e0-ord-< x y))
         :rule-classes nil))

(local (defthm shape-of-atoc
         (and (equal (consp (atoc x)) (consp x))
              (implies (consp x) (and (consp (car (atoc x))) (equal (caar (atoc x)) (atoc (car x))))))))

(local (defthm coefficient-of-atoc
         (implies (consp x) (posp (cdar (atoc x))))
         :rule-classes :type-prescription))

(local (defthm add-power-monotone
         (implies (and (o< x y)
                       (or (atom x) (posp (cdar x)))
                       (or (atom y) (posp (cdar y)))
                       (or (atom x) (equal exponent (caar x)) (o< (caar x) exponent))
                       (or (atom y) (equal exponent (caar y)) (o< (caar y) exponent)))
                  (o< (glaive::add-power exponent x) (glaive::add-power exponent y)))
         :rule-classes nil))

(local (defthm add-power-of-smaller-exponent
         (implies (o< a b) (o< (glaive::add-power a x) (glaive::add-power b y)))))

(local (defun ordered-pair-induction (x y)
         (declare (xargs :measure (+ (acl2-count x) (acl2-count y))))
         (if (and (consp x) (consp y))
             (list (ordered-pair-induction (car x) (car y))
                   (ordered-pair-induction (cdr x) (cdr y))
                   (or (atom (cdr x)) (ordered-pair-induction (cadr x) (car x)))
                   (or (atom (cdr y)) (ordered-pair-induction (cadr y) (car y))))
           (list x y))))

(local (defun head-is-largest (x)
         (or (atom (cdr x)) (equal (cadr x) (car x)) (o< (atoc (cadr x)) (atoc (car x))))))

(local (defthm atoc-monotone-step
         (implies (and (consp x) (consp y) (equal (car x) (car y))
                       (o< (atoc (cdr x)) (atoc (cdr y)))
                       (head-is-largest x)
                       (head-is-largest y))
                  (o< (atoc x) (atoc y)))
         :hints (("Goal" :in-theory (disable glaive::add-power o< atoc)
                         :expand ((atoc x) (atoc y))
                         :use (:instance add-power-monotone
                                         (exponent (atoc (car x))) (x (atoc (cdr x))) (y (atoc (cdr y))))))))

(local (defthm atoc-monotone-at-head
         (implies (if (atom x)
                      (or (consp y) (< x y))
                    (and (consp y) (o< (atoc (car x)) (atoc (car y)))))
                  (o< (atoc x) (atoc y)))
         :hints (("Goal" :do-not-induct t :expand ((atoc x) (atoc y))))))

(local (defun monotone-at (x y)
         (implies (and (e0-ordinalp x) (e0-ordinalp y) (e0-ord-< x y)) (o< (atoc x) (atoc y)))))

(local (defthm head-of-ordinal-is-largest
         (implies (and (e0-ordinalp x) (or (atom (cdr x)) (monotone-at (cadr x) (car x))))
                  (head-is-largest x))
         :hints (("Goal" :in-theory (disable atoc o< e0-ord-< atoc-monotone-step atoc-monotone-at-head)
                         :use (:instance e0-ord-<-trichotomy (x (cadr x)) (y (car x)))))))

(local (defthm e0-ordinalp-of-parts
         (implies (and (e0-ordinalp x) (consp x)) (and (e0-ordinalp (car x)) (e0-ordinalp (cdr x))))))

(local (defthm atoc-monotone-by-cases
         (implies (and (consp x) (consp y)
                       (monotone-at (car x) (car y))
                       (monotone-at (cdr x) (cdr y))
                       (or (atom (cdr x)) (monotone-at (cadr x) (car x)))
                       (or (atom (cdr y)) (monotone-at (cadr y) (car y))))
                  (monotone-at x y))
         :hints (("Goal" :in-theory (disable atoc o< e0-ord-< e0-ordinalp monotone-at head-is-largest)
                         :expand ((monotone-at x y) (monotone-at (car x) (car y)) (monotone-at (cdr x) (cdr y))
                                  (e0-ord-< x y))))))

(local (defthm atoc-monotone-on-atoms
         (implies (or (atom x) (atom y)) (monotone-at x y))
         :hints (("Goal" :in-theory (disable atoc o<) :do-not-induct t))))

(local (defthm atoc-monotone-everywhere
         (monotone-at x y)
         :rule-classes nil
         :hints (("Goal" :induct (ordered-pair-induction x y) :in-theory (disable monotone-at)))))

(local (defthm atoc-monotone
         (implies (and (e0-ordinalp x) (e0-ordinalp y) (e0-ord-< x y))
                  (o< (atoc x) (atoc y)))
         :hints (("Goal" :use atoc-monotone-everywhere :in-theory
                         (disable atoc-monotone-by-cases atoc-monotone-on-atoms)))))

(local (defthm o-p-of-add-power
         (implies (and (o-p exponent) (not (equal exponent 0)) (o-p x)
                       (case-split (or (atom x) (equal exponent (caar x)) (o< (caar x) exponent))))
                  (o-p (glaive::add-power exponent x)))))

(local (defthm next-exponent-is-not-larger
         (implies (and (not (equal (atoc x) (atoc y))) (e0-ordinalp x) (e0-ordinalp y) (not (e0-ord-< y x)))
                  (o< (atoc x) (atoc y)))
         :hints (("Goal" :in-theory (disable atoc o< e0-ord-< e0-ordinalp monotone-at atoc-monotone)
                         :use (e0-ord-<-trichotomy atoc-monotone)))))

(local (defthm atoc-is-0
         (equal (equal (atoc x) 0) (equal x 0))))

(local (defthm o-p-of-atoc
         (implies (e0-ordinalp x) (o-p (atoc x)))
         :hints (("Goal" :induct (atoc x) :in-theory (disable glaive::add-power o<)))))

(defthm e0-ordinal-well-founded-cnf
  (and (implies (e0-ordinalp x) (o-p (atoc x)))
       (implies (and (e0-ordinalp x) (e0-ordinalp y) (e0-ord-< x y))
                (o< (atoc x) (atoc y))))
  :rule-classes :well-founded-relation)

; Signs, bounds and normal forms of the bitwise operations, and their halves by FLOOR and MOD.

(include-book "centaur/bitops/portcullis" :dir :system)
(local (include-book "centaur/bitops/ihs-extensions" :dir :system))

(in-package "GLAIVE")

(defthm acl2::|(logand y x)| (equal (logand y x) (logand x y)))
(defthm acl2::|(logior y x)| (equal (logior y x) (logior x y)))
(defthm acl2::|(logxor y x)| (equal (logxor y x) (logxor x y)))
(defthm acl2::|(logand (logand x y) z)| (equal (logand (logand x y) z) (logand x y z)))
(defthm acl2::|(logior (logior x y) z)| (equal (logior (logior x y) z) (logior x y z)))
(defthm |(logxor (logxor x y) z)| (equal (logxor (logxor x y) z) (logxor x y z)))
(defthm acl2::|(logand y x z)| (equal (logand y x z) (logand x y z)))
(defthm acl2::|(logior y x z)| (equal (logior y x z) (logior x y z)))
(defthm |(logxor y x z)| (equal (logxor y x z) (logxor x y z)))

(defthm bitwise-identities
  (and (equal (logand 0 x) 0) (equal (logand -1 x) (ifix x)) (equal (logand x x) (ifix x))
       (equal (logior 0 x) (ifix x)) (equal (logior -1 x) -1) (equal (logior x x) (ifix x))
       (equal (logxor 0 x) (ifix x)) (equal (logxor x x) 0)))

(defthm logand-nonnegative
  (implies (or (natp x) (natp y)) (natp (logand x y)))
  :rule-classes ((:type-prescription :corollary (implies (natp x) (natp (logand x y))))
                 (:type-prescription :corollary (implies (natp y) (natp (logand x y))))))

(defthm logior-nonnegative (implies (and (natp x) (natp y)) (natp (logior x y))) :rule-classes :type-prescription)
(defthm logxor-nonnegative (implies (and (natp x) (natp y)) (natp (logxor x y))) :rule-classes :type-prescription)

(defthm logand-bounds
  (implies (<= 0 x) (and (<= (logand x y) x) (<= (logand y x) x)))
  :rule-classes :linear)

(local (defthm division-by-power-of-2
         (implies (and (integerp x) (natp n))
                  (and (equal (floor x (expt 2 n)) (acl2::logtail n x))
                       (equal (mod x (expt 2 n)) (acl2::loghead n x))))
         :hints (("Goal" :in-theory (union-theories '(acl2::logtail acl2::loghead acl2::ifloor acl2::imod acl2::expt2 ifix nfix natp posp)
                                                    (theory 'minimal-theory))
                         :use acl2::expt2-type))))

(local (in-theory (disable floor mod expt)))

(defmacro distribute (name outer inner)
  `(defthm ,name
     (implies (and (integerp x) (integerp y) (natp n))
              (equal (,outer (,inner x y) (expt 2 n))
                     (,inner (,outer x (expt 2 n)) (,outer y (expt 2 n)))))))

(distribute floor-of-logand-by-power floor logand)
(distribute floor-of-logior-by-power floor logior)
(distribute floor-of-logxor-by-power floor logxor)
(distribute mod-of-logand-by-power mod logand)
(distribute mod-of-logior-by-power mod logior)
(distribute mod-of-logxor-by-power mod logxor)

(local (defthm mask-as-loghead
         (implies (natp n) (equal (+ -1 (expt 2 n)) (acl2::loghead n -1)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable bitops::loghead-plus-logtail)))))

(defthm logand-with-mask
  (implies (and (integerp x) (natp n))
           (equal (logand x (+ -1 (expt 2 n))) (mod x (expt 2 n))))
  :hints (("Goal" :use (mask-as-loghead
                        (:instance acl2::logbitp-mismatch-correct (i (logand x (acl2::loghead n -1))) (j (acl2::loghead n x)))))))

(defthm acl2::logand-constant-mask
  (implies (and (syntaxp (quotep c)) (integerp x) (equal (+ -1 (expt 2 (integer-length c))) c))
           (equal (logand c x) (mod x (+ 1 c))))
  :hints (("Goal" :in-theory (disable logand-with-mask division-by-power-of-2 integer-length)
                  :use (:instance logand-with-mask (n (integer-length c))))))

(in-theory (disable logand logior logxor logeqv))

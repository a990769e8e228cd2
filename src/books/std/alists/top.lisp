; The common rules about alists.

(include-book "alist-defuns")

(local (in-theory (enable alist-keys alist-vals)))

(defthm strip-cars-when-atom (implies (atom x) (equal (strip-cars x) nil)))
(defthm strip-cars-of-cons (equal (strip-cars (cons a x)) (cons (car a) (strip-cars x))))
(defthm strip-cars-of-append (equal (strip-cars (append x y)) (append (strip-cars x) (strip-cars y))))
(defthm len-of-strip-cars (equal (len (strip-cars x)) (len x)))
(defthm strip-cdrs-when-atom (implies (atom x) (equal (strip-cdrs x) nil)))
(defthm strip-cdrs-of-cons (equal (strip-cdrs (cons a x)) (cons (cdr a) (strip-cdrs x))))
(defthm strip-cdrs-of-append (equal (strip-cdrs (append x y)) (append (strip-cdrs x) (strip-cdrs y))))
(defthm len-of-strip-cdrs (equal (len (strip-cdrs x)) (len x)))
(defthm alist-keys-of-append (equal (alist-keys (append x y)) (append (alist-keys x) (alist-keys y))))
(defthm alist-vals-of-append (equal (alist-vals (append x y)) (append (alist-vals x) (alist-vals y))))
(defthm alist-keys-member-hons-assoc-equal (iff (member-equal x (alist-keys a)) (hons-assoc-equal x a)))

(defthm hons-assoc-equal-append
  (equal (hons-assoc-equal x (append a b)) (or (hons-assoc-equal x a) (hons-assoc-equal x b))))

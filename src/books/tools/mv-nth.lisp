; Keeps (mv-nth 0 x) from becoming (car x), so that rules about the values of a function go on matching.

(defthm mv-nth-of-cons
  (implies (syntaxp (quotep n))
           (equal (mv-nth n (cons a b)) (if (zp n) a (mv-nth (- n 1) b)))))

(in-theory (disable mv-nth))

; (bash term) returns goals that imply TERM, and that simplification cannot take further.

(defmacro bash (term &key hints verbose)
  `(glaive::bash ,term :hints ,hints :verbose ,verbose))

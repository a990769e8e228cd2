; Including GL costs nothing, so there is no need to keep it local to the theorem.

(include-book "centaur/gl/gl" :dir :system)

(defmacro gl::defthm-using-gl (name &rest args)
  (gl::theorem-event 'gl::defthm-using-gl '(:rule) name args))

; GL itself has all that other books expect of this one.

(include-book "centaur/gl/gl" :dir :system)

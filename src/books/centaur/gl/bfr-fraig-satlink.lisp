; The mode event is part of GL itself.

(include-book "centaur/gl/bfr-satlink" :dir :system)

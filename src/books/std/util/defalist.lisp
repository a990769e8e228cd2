; DEFALIST is defined beside DEFLIST.

(include-book "std/util/deflist" :dir :system)

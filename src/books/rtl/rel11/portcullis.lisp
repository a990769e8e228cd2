; The package RTL.

(include-book "std/portcullis" :dir :system)

(defpkg "RTL"
  (append '(*default-step-limit* a a1 a2 b b* b1 b2 binary-logand binary-logeqv binary-logior binary-logxor
            c c1 c2 const-fns-gen d d1 d2 def-gl-rule def-gl-thm defundd e e1 e2 f f1 f2 find-lemmas g g1 g2
            h h1 h2 i i1 i2 j j1 j2 k k1 k2 l l1 l2 loop-fns-gen m m1 m2 n n1 n2 nonlinearp-default-hint
            nonlinearp-default-hint++ o o1 o2 p p1 p2 proof-by-arith q q1 q2 r r1 r2 rtl s s1 s2 t1 t2 u1 u2
            v v1 v2 w1 w2 x x1 x2 y y1 y2 z z1 z2)
          std::*std-exports*
          (remove-eq 'sum$ *standard-acl2-imports*)))

; The package BITOPS, which shares the names of its operations and rules with the package ACL2.

(include-book "std/portcullis" :dir :system)

(defconst *bitops-exports*
  '(ihsext-basic-thms ihsext-advanced-thms ihsext-bad-type-thms ihsext-redefs ihsext-recursive-redefs
    ihsext-inductions ihsext-bounds-thms ihsext-arithmetic bitops-congruences
    bitops-congruences-incompatible logbitp-case-splits logbitp-case-splits+ ihs-ext-disabled-rules lnfix
    lifix lbfix lposfix pos-fix int-equiv nat-equiv bit-equiv pos-equiv bit->bool bool->bit negp zbp
    arith-equiv-forwarding logbitp logbit logior logand lognot logxor logite logcons logcar logcdr loghead
    logtail logext logapp logrev logrev1 logcount logmask logmaskp bitmaskp b-eqv b-nand b-nor b-andc1
    b-andc2 b-orc1 b-orc2 b-not b-and b-ior b-xor b-ite bfix bitp binary-logand binary-logior binary-logxor
    binary-- maybe-bitp maybe-bit-fix logcdr-induction-1 logcdr-induction-2 logcdr-induction-3
    sub1-logcdr-induction-1 sub1-logcdr-induction-2 sub1-logcdr-induction-2-w/carry sub1-logcdr-induction-3
    integer-length** ash** logbitp** loghead** logtail** lognot** logand** logior** logxor**
    unsigned-byte-p** signed-byte-p** logsquash** logapp** logmask** logcount** logrev** bitmaskp** logext**
    nth-slice2 nth-slice4 nth-slice8 nth-slice16 nth-slice32 nth-slice64 nth-slice128 nth-slice256
    nth-slice512 nth-slice nth-slice$ negate-slice8 negate-slice16 negate-slice32 negate-slice64 abs-diff
    setbit clearbit copybit notbit bitscan-fwd bitscan-rev install-bit install-bit** part-select
    part-install fast-rotate-left rotate-left rotate-left-1 rotate-left** rotate-left**-tr fast-rotate-right
    rotate-right rotate-right-1 rotate-right** rotate-right**-tr fast-logext fast-logext-fn fast-logrev-u8
    fast-logrev-u16 fast-logrev-u32 fast-logrev-u64 signed-saturate signed-saturate-fn unsigned-saturate
    unsigned-saturate-fn merge-2-bits merge-4-bits merge-8-bits merge-16-bits merge-2-u2s merge-4-u2s
    merge-8-u2s merge-2-u4s merge-4-u4s merge-2-u8s merge-4-u8s merge-8-u8s merge-16-u8s merge-32-u8s
    merge-2-u16s merge-4-u16s merge-8-u16s merge-16-u16s merge-2-u32s merge-4-u32s merge-8-u32s
    merge-16-u32s merge-2-u64s merge-4-u64s merge-8-u64s merge-2-u128s merge-4-u128s merge-2-u256s parity
    fast-parity logrepeat fast-logrepeat fast-logrepeat! right-shift-to-logtail equal-by-logbitp logbitp-hyp
    logbitp-lhs logbitp-rhs equal-by-logbitp-hint equal-by-logbitp-hammer equal-by-logbitp-witnessing
    unequal-by-logbitp-witnessing logbitp-reasoning logbitp-mismatch logbitp-mismatch-correct
    unsigned-byte-p-of-logand-1 unsigned-byte-p-of-logand-2 unsigned-byte-p-of-logior
    unsigned-byte-p-of-loghead unsigned-byte-p-of-logtail unsigned-byte-p-of-ash unsigned-byte-p-of-logxor
    unsigned-byte-p-of-logsquash unsigned-byte-p-of-logapp unsigned-byte-p-of-logrev))

(defpkg "BITOPS"
  (append '(*bitops-exports* a add-context-rule add-to-ruleset add-wizard-advice assert! b b* bitops c d
            def-gl-thm def-ruleset def-ruleset! std::defaggregate std::defalist defconsts std::defenum
            defexample define defines definstantiate std::deflist std::defmapappend defmvtypes
            std::defprojection defret std::defretd defrule defruled defruledl defrulel defsection
            defsection-progn std::defsum defval defwitness defxdoc disable* do-not e e/d* enable* f fun g h
            i introduce-var j k l logand-upper-bound logbitp-logtail logcar-logcdr-elim loghead-identity
            loghead-upper-bound logtail-identity m more-returns n non-parallel-book o p pos
            pseudo-term-list-listp q r raise ret rule s signed-byte-p-logops size size1 std tag
            tag-reasoning unsigned-byte-p-logand unsigned-byte-p-logior v why with-redef witness-cp
            witness-cp-instance-rules witness-cp-witness-rules x y z __function__)
          *bitops-exports*
          glaive::*library-imports*))

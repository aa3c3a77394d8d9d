; M is MDS exactly when it is with sigma applied to each entry.
; This follows from the laws and identities below.
(set-logic UF)
(set-info :status unsat)
(declare-sort F 0)
(declare-const f.zero F)
(declare-const f.one F)
(declare-fun f.add (F F) F)
(declare-fun f.sub (F F) F)
(declare-fun f.mul (F F) F)
; sigma is any map with these laws.
(declare-fun sigma (F) F)
(assert (forall ((a F) (b F)) (! (= (sigma (f.sub a b)) (f.sub (sigma a) (sigma b))) :pattern ((f.sub (sigma a) (sigma b))))))
(assert (forall ((a F) (b F)) (! (= (sigma (f.mul a b)) (f.mul (sigma a) (sigma b))) :pattern ((f.mul (sigma a) (sigma b))))))
(assert (forall ((a F)) (! (= (= (sigma a) f.zero) (= a f.zero)) :pattern ((sigma a)))))
; No minor of a 2x2 matrix is zero. r0.1c0.2 has rows 0, 1 and columns 0, 2.
(define-fun mds2 ((x11 F) (x12 F) (x21 F) (x22 F)) Bool
(let (
  (r0c0 x11)
  (r0c1 x12)
  (r1c0 x21)
  (r1c1 x22))
(let (
  (r0.1c0.1 (f.sub (f.mul r0c0 r1c1) (f.mul r0c1 r1c0))))
(and true true (distinct r0c0 f.zero) (distinct r0c1 f.zero) (distinct r1c0 f.zero) (distinct r1c1 f.zero) (distinct r0.1c0.1 f.zero)))))
(declare-const m11 F)
(declare-const m12 F)
(declare-const m21 F)
(declare-const m22 F)
; The conclusion fails.
(assert (not (= (mds2 m11 m12  m21 m22) (mds2 (sigma m11) (sigma m12)  (sigma m21) (sigma m22)))))
(check-sat)

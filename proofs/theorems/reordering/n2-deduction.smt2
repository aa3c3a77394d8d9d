; M is MDS exactly when it is with two neighbouring rows, or columns, swapped.
; This follows from the laws and identities below.
(set-logic UF)
(set-info :status unsat)
(declare-sort F 0)
(declare-const f.zero F)
(declare-const f.one F)
(declare-fun f.add (F F) F)
(declare-fun f.sub (F F) F)
(declare-fun f.mul (F F) F)
; All that is assumed of F. It is true in every field.
(assert (distinct f.one f.zero))
(assert (forall ((a F) (b F)) (! (= (= (f.mul a b) f.zero) (or (= a f.zero) (= b f.zero))) :pattern ((f.mul a b)))))
(assert (forall ((a F) (b F)) (! (and (=> (= a f.one) (= (f.mul a b) b)) (=> (= b f.one) (= (f.mul a b) a))) :pattern ((f.mul a b)))))
(assert (forall ((a F) (b F)) (! (and (=> (= a f.zero) (= (f.add a b) b)) (=> (= b f.zero) (= (f.add a b) a))) :pattern ((f.add a b)))))
(assert (forall ((a F) (b F)) (! (= (= (f.sub a b) f.zero) (= a b)) :pattern ((f.sub a b)))))
; The determinant of a 2x2 matrix, given row by row.
(define-fun det2 ((x11 F) (x12 F) (x21 F) (x22 F)) F
(let (
  (r0c0 x11)
  (r0c1 x12)
  (r1c0 x21)
  (r1c1 x22))
(let (
  (r0.1c0.1 (f.sub (f.mul r0c0 r1c1) (f.mul r0c1 r1c0))))
r0.1c0.1)))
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
; Proved in n2-identities.smt2.
(assert (and
  (= (det2 m21 m22  m11 m12) (f.sub f.zero (det2 m11 m12  m21 m22)))
  (= (det2 m12 m11  m22 m21) (f.sub f.zero (det2 m11 m12  m21 m22)))))
; The conclusion fails.
(assert (not (and
  (= (mds2 m11 m12  m21 m22) (mds2 m21 m22  m11 m12))
  (= (mds2 m11 m12  m21 m22) (mds2 m12 m11  m22 m21)))))
(check-sat)

; Swap the first rows of the halves of [I; M] to get [T; B], and let u be the inverse of m11.
; Then the P below has P T = B, so column operations give [I; P]; and P is MDS exactly when M is.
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
(declare-const u F)
(define-fun p11 () F u)
(define-fun p12 () F (f.sub f.zero (f.mul u m12)))
(define-fun p21 () F (f.mul u m21))
(define-fun p22 () F (f.sub m22 (f.mul (f.mul u m21) m12)))
; Proved in n2-identities.smt2.
(assert (and
  (= (f.add (f.mul p11 m11) (f.mul p12 f.zero)) (f.mul f.one (f.mul u m11)))
  (= (f.add (f.mul p11 m12) (f.mul p12 f.one)) f.zero)
  (= (f.add (f.mul p21 m11) (f.mul p22 f.zero)) (f.mul m21 (f.mul u m11)))
  (= (f.add (f.mul p21 m12) (f.mul p22 f.one)) m22)
  (= p11 (f.mul u f.one))
  (= p12 (f.sub f.zero (f.mul u m12)))
  (= p21 (f.mul u m21))
  (= p22 (f.add (f.mul u (det2 m11 m12  m21 m22)) (f.mul (f.sub f.one (f.mul u m11)) m22)))
  (= (det2 p11 p12  p21 p22) (f.mul u m22))))
; Hypothesis "inverse".
(assert (= (f.mul u m11) f.one))
; The conclusion fails.
(assert (not (and
  (and
    (= (f.add (f.mul p11 m11) (f.mul p12 f.zero)) f.one)
    (= (f.add (f.mul p11 m12) (f.mul p12 f.one)) f.zero)
    (= (f.add (f.mul p21 m11) (f.mul p22 f.zero)) m21)
    (= (f.add (f.mul p21 m12) (f.mul p22 f.one)) m22))
  (= (mds2 m11 m12  m21 m22) (mds2 p11 p12  p21 p22)))))
(check-sat)

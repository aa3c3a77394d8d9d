; If M is MDS, so is S = Diag(l) M Diag(t).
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
(declare-const l1 F)
(declare-const l2 F)
(declare-const t1 F)
(declare-const t2 F)
(define-fun s11 () F (f.mul (f.mul l1 m11) t1))
(define-fun s12 () F (f.mul (f.mul l1 m12) t2))
(define-fun s21 () F (f.mul (f.mul l2 m21) t1))
(define-fun s22 () F (f.mul (f.mul l2 m22) t2))
; Proved in n2-identities.smt2.
(assert (and
  (= s11 (f.mul (f.mul l1 t1) m11))
  (= s12 (f.mul (f.mul l1 t2) m12))
  (= s21 (f.mul (f.mul l2 t1) m21))
  (= s22 (f.mul (f.mul l2 t2) m22))
  (= (det2 s11 s12  s21 s22) (f.mul (f.mul (f.mul (f.mul l1 l2) t1) t2) (det2 m11 m12  m21 m22)))))
; Hypothesis "d1-non-singular".
(assert (and
  (distinct l1 f.zero)
  (distinct l2 f.zero)))
; Hypothesis "d2-non-singular".
(assert (and
  (distinct t1 f.zero)
  (distinct t2 f.zero)))
; Hypothesis "mds".
(assert (mds2 m11 m12  m21 m22))
; The conclusion fails.
(assert (not (mds2 s11 s12  s21 s22)))
(check-sat)

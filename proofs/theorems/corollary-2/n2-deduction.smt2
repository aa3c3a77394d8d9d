; M1 has ones in its first row and column, and interior R. The five conditions: (1) R is MDS;
; (2) R stays non-singular when a row, a column or both become ones; (3) no entry is 1;
; (4) no row or column repeats an entry; (5) R minus the matrix of ones is non-singular.
; If R meets them, then M1 is MDS.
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
; No minor of a 1x1 matrix is zero. r0.1c0.2 has rows 0, 1 and columns 0, 2.
(define-fun mds1 ((x11 F)) Bool
(let (
  (r0c0 x11))
(and true true (distinct r0c0 f.zero))))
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
(declare-const r11 F)
; Proved in n2-identities.smt2.
(assert (and
  (= (det2 f.one f.one  f.one r11) (f.sub r11 f.one))
  (= (det2 f.one f.one  f.one r11) (f.sub r11 f.one))))
; Hypothesis "condition-1".
(assert (mds1 r11))
; Hypothesis "condition-2".
(assert (and
  (distinct f.one f.zero)
  (distinct f.one f.zero)
  (distinct f.one f.zero)))
; Hypothesis "condition-3".
(assert (distinct r11 f.one))
; Hypothesis "condition-4".
(assert true)
; Hypothesis "condition-5".
(assert (distinct (f.sub r11 f.one) f.zero))
; The conclusion fails.
(assert (not (mds2 f.one f.one  f.one r11)))
(check-sat)

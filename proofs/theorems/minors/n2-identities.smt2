; det is Leibniz's formula, and mds says that no minor is zero.
; These identities hold for all integers, so as polynomials, and so in every field.
(set-logic QF_NIA)
(set-info :status unsat)
(define-sort F () Int)
(define-fun f.zero () F 0)
(define-fun f.one () F 1)
(define-fun f.add ((a F) (b F)) F (+ a b))
(define-fun f.sub ((a F) (b F)) F (- a b))
(define-fun f.mul ((a F) (b F)) F (* a b))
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
(declare-const m11 F)
(declare-const m12 F)
(declare-const m21 F)
(declare-const m22 F)
(assert (not (= (det2 m11 m12  m21 m22) (f.sub (f.mul m11 m22) (f.mul m12 m21)))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

; If the factors (l, r, t) and (L, R, T) give the same product D1 M1 D2, they are the same.
; There is no counterexample over GF(5).
(set-logic QF_BV)
(set-info :status unsat)
; GF(5). A digit is a residue modulo p, and an element packs its m coefficients, x^0 in the lowest bits.
(define-sort D () (_ BitVec 3))
(define-sort F () (_ BitVec 3))
(define-fun d.p () D (_ bv5 3))
(define-fun d.sub ((a D) (b D)) D (ite (bvult a b) (bvadd (bvsub a b) d.p) (bvsub a b)))
(define-fun d.add ((a D) (b D)) D (d.sub a (bvsub d.p b)))
(define-fun d.wide ((a D)) (_ BitVec 6) ((_ zero_extend 3) a))
(define-fun d.mul ((a D) (b D)) D ((_ extract 2 0) (bvurem (bvmul (d.wide a) (d.wide b)) (d.wide d.p))))
(define-fun f.digit0 ((a F)) D ((_ extract 2 0) a))
(define-fun f.zero () F (_ bv0 3))
(define-fun f.one () F (_ bv1 3))
(define-fun f.valid ((a F)) Bool (and true (bvult (f.digit0 a) d.p)))
(define-fun f.add ((a F) (b F)) F
  (d.add (f.digit0 a) (f.digit0 b)))
(define-fun f.sub ((a F) (b F)) F
  (d.sub (f.digit0 a) (f.digit0 b)))
; a times the digit c.
(define-fun f.scale ((c D) (a F)) F
  (d.mul c (f.digit0 a)))
; The sum of a * x^i times digit i of b.
(define-fun f.mul ((a F) (b F)) F
  (let ((a0 a) (sum0 (f.scale (f.digit0 b) a)))
  sum0))
(declare-const l1 F)
(assert (f.valid l1))
(declare-const l2 F)
(assert (f.valid l2))
(declare-const r11 F)
(assert (f.valid r11))
(declare-const t2 F)
(assert (f.valid t2))
(declare-const L1 F)
(assert (f.valid L1))
(declare-const L2 F)
(assert (f.valid L2))
(declare-const R11 F)
(assert (f.valid R11))
(declare-const T2 F)
(assert (f.valid T2))
; Hypothesis "d1-non-singular".
(assert (and
  (distinct l1 f.zero)
  (distinct l2 f.zero)))
; Hypothesis "d2-non-singular".
(assert (distinct t2 f.zero))
; Hypothesis "same-product".
(assert (and
  (= (f.mul (f.mul l1 f.one) f.one) (f.mul (f.mul L1 f.one) f.one))
  (= (f.mul (f.mul l1 f.one) t2) (f.mul (f.mul L1 f.one) T2))
  (= (f.mul (f.mul l2 f.one) f.one) (f.mul (f.mul L2 f.one) f.one))
  (= (f.mul (f.mul l2 r11) t2) (f.mul (f.mul L2 R11) T2))))
; The conclusion fails.
(assert (not (and
  (= l1 L1)
  (= l2 L2)
  (= r11 R11)
  (= t2 T2))))
(check-sat)

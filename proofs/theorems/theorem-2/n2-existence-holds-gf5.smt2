; A matrix M with no zero entry is Diag(l) M1 Diag(1, t2, ...), where M1 has ones in its first row
; and column and interior R, and no factor has a zero entry. The u and v are inverses of entries.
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
(declare-const m11 F)
(assert (f.valid m11))
(declare-const m12 F)
(assert (f.valid m12))
(declare-const m21 F)
(assert (f.valid m21))
(declare-const m22 F)
(assert (f.valid m22))
(declare-const u1 F)
(assert (f.valid u1))
(declare-const u2 F)
(assert (f.valid u2))
(declare-const v2 F)
(assert (f.valid v2))
(define-fun l1 () F m11)
(define-fun l2 () F m21)
(define-fun r11 () F (f.mul (f.mul (f.mul u2 m22) m11) v2))
(define-fun t2 () F (f.mul u1 m12))
; Hypothesis "no-zero-entry".
(assert (and
  (distinct m11 f.zero)
  (distinct m12 f.zero)
  (distinct m21 f.zero)
  (distinct m22 f.zero)))
; Hypothesis "inverses".
(assert (and
  (= (f.mul u1 m11) f.one)
  (= (f.mul u2 m21) f.one)
  (= (f.mul v2 m12) f.one)))
; The conclusion fails.
(assert (not (and
  (and
    (= (f.mul (f.mul l1 f.one) f.one) m11)
    (= (f.mul (f.mul l1 f.one) t2) m12)
    (= (f.mul (f.mul l2 f.one) f.one) m21)
    (= (f.mul (f.mul l2 r11) t2) m22))
  (and
    (distinct l1 f.zero)
    (distinct l2 f.zero)
    (distinct r11 f.zero)
    (distinct t2 f.zero)))))
(check-sat)

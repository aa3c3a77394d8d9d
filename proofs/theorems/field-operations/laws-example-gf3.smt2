; The valid patterns form a commutative ring with no zero divisors, and obey the laws that deductions assume.
; They are the literals of the 3 elements, each the polynomial in x that its digits spell, in
; GF(3).
; This is not vacuous: the hypotheses can be met over GF(3).
(set-logic QF_BV)
(set-info :status sat)
; GF(3). A digit is a residue modulo p, and an element packs its m coefficients, x^0 in the lowest bits.
(define-sort D () (_ BitVec 2))
(define-sort F () (_ BitVec 2))
(define-fun d.p () D (_ bv3 2))
(define-fun d.sub ((a D) (b D)) D (ite (bvult a b) (bvadd (bvsub a b) d.p) (bvsub a b)))
(define-fun d.add ((a D) (b D)) D (d.sub a (bvsub d.p b)))
(define-fun d.wide ((a D)) (_ BitVec 4) ((_ zero_extend 2) a))
(define-fun d.mul ((a D) (b D)) D ((_ extract 1 0) (bvurem (bvmul (d.wide a) (d.wide b)) (d.wide d.p))))
(define-fun f.digit0 ((a F)) D ((_ extract 1 0) a))
(define-fun f.zero () F (_ bv0 2))
(define-fun f.one () F (_ bv1 2))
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
(declare-const a F)
(assert (f.valid a))
(declare-const b F)
(assert (f.valid b))
(declare-const c F)
(assert (f.valid c))
; And in a case of interest.
(assert (and
  (distinct a f.zero)
  (distinct b f.zero)
  (distinct c f.zero)))
(check-sat)

; The valid patterns form a commutative ring with no zero divisors, and obey the laws that deductions assume.
; They are the literals of the 9 elements, each the polynomial in x that its digits spell, in
; GF(3^2) modulo x^2 + 2x + 2.
; This is not vacuous: the hypotheses can be met over GF(9).
(set-logic QF_BV)
(set-info :status sat)
; GF(3^2) modulo x^2 + 2x + 2. A digit is a residue modulo p, and an element packs its m coefficients, x^0 in the lowest bits.
(define-sort D () (_ BitVec 2))
(define-sort F () (_ BitVec 4))
(define-fun d.p () D (_ bv3 2))
(define-fun d.sub ((a D) (b D)) D (ite (bvult a b) (bvadd (bvsub a b) d.p) (bvsub a b)))
(define-fun d.add ((a D) (b D)) D (d.sub a (bvsub d.p b)))
(define-fun d.wide ((a D)) (_ BitVec 4) ((_ zero_extend 2) a))
(define-fun d.mul ((a D) (b D)) D ((_ extract 1 0) (bvurem (bvmul (d.wide a) (d.wide b)) (d.wide d.p))))
(define-fun f.digit0 ((a F)) D ((_ extract 1 0) a))
(define-fun f.digit1 ((a F)) D ((_ extract 3 2) a))
(define-fun f.zero () F (_ bv0 4))
(define-fun f.one () F (_ bv1 4))
(define-fun f.valid ((a F)) Bool (and true (bvult (f.digit0 a) d.p) (bvult (f.digit1 a) d.p)))
(define-fun f.add ((a F) (b F)) F
  (concat (d.add (f.digit1 a) (f.digit1 b))
  (d.add (f.digit0 a) (f.digit0 b))))
(define-fun f.sub ((a F) (b F)) F
  (concat (d.sub (f.digit1 a) (f.digit1 b))
  (d.sub (f.digit0 a) (f.digit0 b))))
; a times the digit c.
(define-fun f.scale ((c D) (a F)) F
  (concat (d.mul c (f.digit1 a))
  (d.mul c (f.digit0 a))))
; a times x, where x^m is minus the modulus without its leading term.
(define-fun f.shift ((a F)) F
  (f.sub (bvshl a (_ bv2 4)) (f.scale (f.digit1 a) (_ bv10 4))))
; The sum of a * x^i times digit i of b.
(define-fun f.mul ((a F) (b F)) F
  (let ((a0 a) (sum0 (f.scale (f.digit0 b) a)))
  (let ((a1 (f.shift a0)))
  (let ((sum1 (f.add sum0 (f.scale (f.digit1 b) a1))))
  sum1))))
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

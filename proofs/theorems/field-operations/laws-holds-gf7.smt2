; The valid patterns form a commutative ring with no zero divisors, and obey the laws that deductions assume.
; They are the literals of the 7 elements, each the polynomial in x that its digits spell, in
; GF(7).
; There is no counterexample over GF(7).
(set-logic QF_BV)
(set-info :status unsat)
; GF(7). A digit is a residue modulo p, and an element packs its m coefficients, x^0 in the lowest bits.
(define-sort D () (_ BitVec 3))
(define-sort F () (_ BitVec 3))
(define-fun d.p () D (_ bv7 3))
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
(declare-const a F)
(assert (f.valid a))
(declare-const b F)
(assert (f.valid b))
(declare-const c F)
(assert (f.valid c))
; The conclusion fails.
(assert (not (and
  (and
    (and (f.valid f.zero) (f.valid f.one) (distinct f.zero f.one))
    (and (f.valid (f.add a b)) (f.valid (f.sub a b)) (f.valid (f.mul a b)))
    (= (f.add a b) (f.add b a))
    (= (f.add (f.add a b) c) (f.add a (f.add b c)))
    (= (f.add a f.zero) a)
    (= (f.add (f.sub a b) b) a)
    (= (f.mul a b) (f.mul b a))
    (= (f.mul (f.mul a b) c) (f.mul a (f.mul b c)))
    (= (f.mul a f.one) a)
    (= (f.mul a f.zero) f.zero)
    (= (f.mul a (f.add b c)) (f.add (f.mul a b) (f.mul a c)))
    (= (= (f.mul a b) f.zero) (or (= a f.zero) (= b f.zero)))
    (and (=> (= a f.one) (= (f.mul a b) b)) (=> (= b f.one) (= (f.mul a b) a)))
    (and (=> (= a f.zero) (= (f.add a b) b)) (=> (= b f.zero) (= (f.add a b) a)))
    (= (= (f.sub a b) f.zero) (= a b)))
  (or (= a (_ bv0 3)) (= a (_ bv1 3)) (= a (_ bv2 3)) (= a (_ bv3 3)) (= a (_ bv4 3)) (= a (_ bv5 3)) (= a (_ bv6 3)))
  (distinct (_ bv0 3) (_ bv1 3) (_ bv2 3) (_ bv3 3) (_ bv4 3) (_ bv5 3) (_ bv6 3))
  (and
    (and (f.valid (_ bv0 3)) (= (_ bv0 3) (f.add f.zero f.zero)))
    (and (f.valid (_ bv1 3)) (= (_ bv1 3) (f.add f.zero f.one)))
    (and (f.valid (_ bv2 3)) (= (_ bv2 3) (f.add f.zero (f.add f.one f.one))))
    (and (f.valid (_ bv3 3)) (= (_ bv3 3) (f.add f.zero (f.add (f.add f.one f.one) f.one))))
    (and (f.valid (_ bv4 3)) (= (_ bv4 3) (f.add f.zero (f.mul (f.add f.one f.one) (f.add f.one f.one)))))
    (and (f.valid (_ bv5 3)) (= (_ bv5 3) (f.add f.zero (f.add (f.mul (f.add f.one f.one) (f.add f.one f.one)) f.one))))
    (and (f.valid (_ bv6 3)) (= (_ bv6 3) (f.add f.zero (f.mul (f.add f.one f.one) (f.add (f.add f.one f.one) f.one))))))
  (= (f.add (f.mul (f.add f.one f.one) (f.add (f.add f.one f.one) f.one)) f.one) f.zero))))
(check-sat)

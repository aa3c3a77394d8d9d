; C is an MDS representative with inverse D, and alpha_i is the smaller square root of d_ii / c_ii.
; Then some d_ij with i < j is not alpha_i alpha_j c_ij, so Algorithm 2 prints nothing.
; This is not vacuous: the hypotheses can be met over GF(5).
(set-logic QF_BV)
(set-info :status sat)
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
; No minor of a 3x3 matrix is zero. r0.1c0.2 has rows 0, 1 and columns 0, 2.
(define-fun mds3 ((x11 F) (x12 F) (x13 F) (x21 F) (x22 F) (x23 F) (x31 F) (x32 F) (x33 F)) Bool
(let (
  (r0c0 x11)
  (r0c1 x12)
  (r0c2 x13)
  (r1c0 x21)
  (r1c1 x22)
  (r1c2 x23)
  (r2c0 x31)
  (r2c1 x32)
  (r2c2 x33))
(let (
  (r0.1c0.1 (f.sub (f.mul r0c0 r1c1) (f.mul r0c1 r1c0)))
  (r0.1c0.2 (f.sub (f.mul r0c0 r1c2) (f.mul r0c2 r1c0)))
  (r0.1c1.2 (f.sub (f.mul r0c1 r1c2) (f.mul r0c2 r1c1)))
  (r0.2c0.1 (f.sub (f.mul r0c0 r2c1) (f.mul r0c1 r2c0)))
  (r0.2c0.2 (f.sub (f.mul r0c0 r2c2) (f.mul r0c2 r2c0)))
  (r0.2c1.2 (f.sub (f.mul r0c1 r2c2) (f.mul r0c2 r2c1)))
  (r1.2c0.1 (f.sub (f.mul r1c0 r2c1) (f.mul r1c1 r2c0)))
  (r1.2c0.2 (f.sub (f.mul r1c0 r2c2) (f.mul r1c2 r2c0)))
  (r1.2c1.2 (f.sub (f.mul r1c1 r2c2) (f.mul r1c2 r2c1))))
(let (
  (r0.1.2c0.1.2 (f.sub (f.mul r0.1c0.1 r2c2) (f.sub (f.mul r0.1c0.2 r2c1) (f.mul r0.1c1.2 r2c0)))))
(and true true (distinct r0c0 f.zero) (distinct r0c1 f.zero) (distinct r0c2 f.zero) (distinct r1c0 f.zero) (distinct r1c1 f.zero) (distinct r1c2 f.zero) (distinct r2c0 f.zero) (distinct r2c1 f.zero) (distinct r2c2 f.zero) (distinct r0.1c0.1 f.zero) (distinct r0.1c0.2 f.zero) (distinct r0.1c1.2 f.zero) (distinct r0.2c0.1 f.zero) (distinct r0.2c0.2 f.zero) (distinct r0.2c1.2 f.zero) (distinct r1.2c0.1 f.zero) (distinct r1.2c0.2 f.zero) (distinct r1.2c1.2 f.zero) (distinct r0.1.2c0.1.2 f.zero))))))
(declare-const r11 F)
(assert (f.valid r11))
(declare-const r12 F)
(assert (f.valid r12))
(declare-const r21 F)
(assert (f.valid r21))
(declare-const r22 F)
(assert (f.valid r22))
(declare-const d11 F)
(assert (f.valid d11))
(declare-const d12 F)
(assert (f.valid d12))
(declare-const d13 F)
(assert (f.valid d13))
(declare-const d21 F)
(assert (f.valid d21))
(declare-const d22 F)
(assert (f.valid d22))
(declare-const d23 F)
(assert (f.valid d23))
(declare-const d31 F)
(assert (f.valid d31))
(declare-const d32 F)
(assert (f.valid d32))
(declare-const d33 F)
(assert (f.valid d33))
(declare-const alpha1 F)
(assert (f.valid alpha1))
(declare-const alpha2 F)
(assert (f.valid alpha2))
(declare-const alpha3 F)
(assert (f.valid alpha3))
; Hypothesis "mds".
(assert (mds3 f.one f.one f.one  f.one r11 r12  f.one r21 r22))
; Hypothesis "inverse".
(assert (and
  (= (f.add (f.add (f.mul f.one d11) (f.mul f.one d21)) (f.mul f.one d31)) f.one)
  (= (f.add (f.add (f.mul f.one d12) (f.mul f.one d22)) (f.mul f.one d32)) f.zero)
  (= (f.add (f.add (f.mul f.one d13) (f.mul f.one d23)) (f.mul f.one d33)) f.zero)
  (= (f.add (f.add (f.mul f.one d11) (f.mul r11 d21)) (f.mul r12 d31)) f.zero)
  (= (f.add (f.add (f.mul f.one d12) (f.mul r11 d22)) (f.mul r12 d32)) f.one)
  (= (f.add (f.add (f.mul f.one d13) (f.mul r11 d23)) (f.mul r12 d33)) f.zero)
  (= (f.add (f.add (f.mul f.one d11) (f.mul r21 d21)) (f.mul r22 d31)) f.zero)
  (= (f.add (f.add (f.mul f.one d12) (f.mul r21 d22)) (f.mul r22 d32)) f.zero)
  (= (f.add (f.add (f.mul f.one d13) (f.mul r21 d23)) (f.mul r22 d33)) f.one)))
; Hypothesis "roots".
(assert (and
  (= d11 (f.mul (f.mul alpha1 alpha1) f.one))
  (= d22 (f.mul (f.mul alpha2 alpha2) r11))
  (= d33 (f.mul (f.mul alpha3 alpha3) r22))))
; Hypothesis "smaller".
(assert (and
  (bvult alpha1 (f.sub f.zero alpha1))
  (bvult alpha2 (f.sub f.zero alpha2))
  (bvult alpha3 (f.sub f.zero alpha3))))
(check-sat)

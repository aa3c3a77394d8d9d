; C has ones in its first row and column and interior R, D is its inverse, and M = Diag(l) C Diag(1, t2, ...).
; If d_ij = alpha_i alpha_j c_ij with no alpha_i zero, and l_i t_i = alpha_i, then M is involutory.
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
(declare-const d11 F)
(assert (f.valid d11))
(declare-const d12 F)
(assert (f.valid d12))
(declare-const d21 F)
(assert (f.valid d21))
(declare-const d22 F)
(assert (f.valid d22))
(declare-const alpha1 F)
(assert (f.valid alpha1))
(declare-const alpha2 F)
(assert (f.valid alpha2))
(define-fun m11 () F (f.mul (f.mul l1 f.one) f.one))
(define-fun m12 () F (f.mul (f.mul l1 f.one) t2))
(define-fun m21 () F (f.mul (f.mul l2 f.one) f.one))
(define-fun m22 () F (f.mul (f.mul l2 r11) t2))
(define-fun mm11 () F (f.add (f.mul m11 m11) (f.mul m12 m21)))
(define-fun mm12 () F (f.add (f.mul m11 m12) (f.mul m12 m22)))
(define-fun mm21 () F (f.add (f.mul m21 m11) (f.mul m22 m21)))
(define-fun mm22 () F (f.add (f.mul m21 m12) (f.mul m22 m22)))
; Hypothesis "inverse".
(assert (and
  (and
    (= (f.add (f.mul f.one d11) (f.mul f.one d21)) f.one)
    (= (f.add (f.mul f.one d12) (f.mul f.one d22)) f.zero)
    (= (f.add (f.mul f.one d11) (f.mul r11 d21)) f.zero)
    (= (f.add (f.mul f.one d12) (f.mul r11 d22)) f.one))
  (and
    (= (f.add (f.mul d11 f.one) (f.mul d12 f.one)) f.one)
    (= (f.add (f.mul d11 f.one) (f.mul d12 r11)) f.zero)
    (= (f.add (f.mul d21 f.one) (f.mul d22 f.one)) f.zero)
    (= (f.add (f.mul d21 f.one) (f.mul d22 r11)) f.one))))
; Hypothesis "non-zero".
(assert (and
  (distinct alpha1 f.zero)
  (distinct alpha2 f.zero)))
; Hypothesis "criterion".
(assert (and
  (= d11 (f.mul (f.mul alpha1 alpha1) f.one))
  (= d12 (f.mul (f.mul alpha1 alpha2) f.one))
  (= d21 (f.mul (f.mul alpha2 alpha1) f.one))
  (= d22 (f.mul (f.mul alpha2 alpha2) r11))))
; Hypothesis "form-of-d1-and-d2".
(assert (and
  (= (f.mul l1 f.one) alpha1)
  (= (f.mul l2 t2) alpha2)))
; The conclusion fails.
(assert (not (and
  (= mm11 f.one)
  (= mm12 f.zero)
  (= mm21 f.zero)
  (= mm22 f.one))))
(check-sat)

; C has ones in its first row and column and interior R, D is its inverse, and M = Diag(l) C Diag(1, t2, ...).
; If M is involutory, then alpha_i = l_i t_i is not zero and d_ij = alpha_i alpha_j c_ij.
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
(declare-const l1 F)
(declare-const l2 F)
(declare-const r11 F)
(declare-const t2 F)
(declare-const d11 F)
(declare-const d12 F)
(declare-const d21 F)
(declare-const d22 F)
(define-fun m11 () F (f.mul (f.mul l1 f.one) f.one))
(define-fun m12 () F (f.mul (f.mul l1 f.one) t2))
(define-fun m21 () F (f.mul (f.mul l2 f.one) f.one))
(define-fun m22 () F (f.mul (f.mul l2 r11) t2))
(define-fun mm11 () F (f.add (f.mul m11 m11) (f.mul m12 m21)))
(define-fun mm12 () F (f.add (f.mul m11 m12) (f.mul m12 m22)))
(define-fun mm21 () F (f.add (f.mul m21 m11) (f.mul m22 m21)))
(define-fun mm22 () F (f.add (f.mul m21 m12) (f.mul m22 m22)))
(define-fun alpha1 () F (f.mul l1 f.one))
(define-fun alpha2 () F (f.mul l2 t2))
(define-fun s11 () F (f.add (f.mul f.one (f.mul alpha1 f.one)) (f.mul f.one (f.mul alpha2 f.one))))
(define-fun s12 () F (f.add (f.mul f.one (f.mul alpha1 f.one)) (f.mul f.one (f.mul alpha2 r11))))
(define-fun s21 () F (f.add (f.mul f.one (f.mul alpha1 f.one)) (f.mul r11 (f.mul alpha2 f.one))))
(define-fun s22 () F (f.add (f.mul f.one (f.mul alpha1 f.one)) (f.mul r11 (f.mul alpha2 r11))))
; Proved in n2-necessary-identities.smt2.
(assert (and
  (= mm11 (f.mul (f.mul l1 f.one) s11))
  (= (f.add (f.mul d11 (f.mul alpha1 s11)) (f.mul d12 (f.mul alpha1 s21))) (f.add (f.mul (f.add (f.mul d11 f.one) (f.mul d12 f.one)) (f.mul (f.mul alpha1 alpha1) f.one)) (f.mul (f.add (f.mul d11 f.one) (f.mul d12 r11)) (f.mul (f.mul alpha2 alpha1) f.one))))
  (= mm12 (f.mul (f.mul l1 t2) s12))
  (= (f.add (f.mul d11 (f.mul alpha2 s12)) (f.mul d12 (f.mul alpha2 s22))) (f.add (f.mul (f.add (f.mul d11 f.one) (f.mul d12 f.one)) (f.mul (f.mul alpha1 alpha2) f.one)) (f.mul (f.add (f.mul d11 f.one) (f.mul d12 r11)) (f.mul (f.mul alpha2 alpha2) r11))))
  (= mm21 (f.mul (f.mul l2 f.one) s21))
  (= (f.add (f.mul d21 (f.mul alpha1 s11)) (f.mul d22 (f.mul alpha1 s21))) (f.add (f.mul (f.add (f.mul d21 f.one) (f.mul d22 f.one)) (f.mul (f.mul alpha1 alpha1) f.one)) (f.mul (f.add (f.mul d21 f.one) (f.mul d22 r11)) (f.mul (f.mul alpha2 alpha1) f.one))))
  (= mm22 (f.mul (f.mul l2 t2) s22))
  (= (f.add (f.mul d21 (f.mul alpha2 s12)) (f.mul d22 (f.mul alpha2 s22))) (f.add (f.mul (f.add (f.mul d21 f.one) (f.mul d22 f.one)) (f.mul (f.mul alpha1 alpha2) f.one)) (f.mul (f.add (f.mul d21 f.one) (f.mul d22 r11)) (f.mul (f.mul alpha2 alpha2) r11))))))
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
; Hypothesis "non-singular".
(assert (and
  (distinct l1 f.zero)
  (distinct l2 f.zero)
  (distinct t2 f.zero)))
; Hypothesis "involutory".
(assert (and
  (= mm11 f.one)
  (= mm12 f.zero)
  (= mm21 f.zero)
  (= mm22 f.one)))
; The conclusion fails.
(assert (not (and
  (and
    (distinct alpha1 f.zero)
    (distinct alpha2 f.zero))
  (and
    (= d11 (f.mul (f.mul alpha1 alpha1) f.one))
    (= d12 (f.mul (f.mul alpha1 alpha2) f.one))
    (= d21 (f.mul (f.mul alpha2 alpha1) f.one))
    (= d22 (f.mul (f.mul alpha2 alpha2) r11))))))
(check-sat)

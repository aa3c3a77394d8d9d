; If M is MDS, so is S = Diag(l) M Diag(t).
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
(declare-const l1 F)
(declare-const l2 F)
(declare-const t1 F)
(declare-const t2 F)
(define-fun s11 () F (f.mul (f.mul l1 m11) t1))
(define-fun s12 () F (f.mul (f.mul l1 m12) t2))
(define-fun s21 () F (f.mul (f.mul l2 m21) t1))
(define-fun s22 () F (f.mul (f.mul l2 m22) t2))
(assert (not (and
  (= s11 (f.mul (f.mul l1 t1) m11))
  (= s12 (f.mul (f.mul l1 t2) m12))
  (= s21 (f.mul (f.mul l2 t1) m21))
  (= s22 (f.mul (f.mul l2 t2) m22))
  (= (det2 s11 s12  s21 s22) (f.mul (f.mul (f.mul (f.mul l1 l2) t1) t2) (det2 m11 m12  m21 m22))))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

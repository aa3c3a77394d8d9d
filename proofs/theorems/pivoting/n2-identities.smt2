; Swap the first rows of the halves of [I; M] to get [T; B], and let u be the inverse of m11.
; Then the P below has P T = B, so column operations give [I; P]; and P is MDS exactly when M is.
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
(declare-const u F)
(define-fun p11 () F u)
(define-fun p12 () F (f.sub f.zero (f.mul u m12)))
(define-fun p21 () F (f.mul u m21))
(define-fun p22 () F (f.sub m22 (f.mul (f.mul u m21) m12)))
(assert (not (and
  (= (f.add (f.mul p11 m11) (f.mul p12 f.zero)) (f.mul f.one (f.mul u m11)))
  (= (f.add (f.mul p11 m12) (f.mul p12 f.one)) f.zero)
  (= (f.add (f.mul p21 m11) (f.mul p22 f.zero)) (f.mul m21 (f.mul u m11)))
  (= (f.add (f.mul p21 m12) (f.mul p22 f.one)) m22)
  (= p11 (f.mul u f.one))
  (= p12 (f.sub f.zero (f.mul u m12)))
  (= p21 (f.mul u m21))
  (= p22 (f.add (f.mul u (det2 m11 m12  m21 m22)) (f.mul (f.sub f.one (f.mul u m11)) m22)))
  (= (det2 p11 p12  p21 p22) (f.mul u m22)))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

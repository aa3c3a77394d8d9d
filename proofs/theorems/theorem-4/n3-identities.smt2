; M1 has ones in its first row and column, and interior R. The five conditions: (1) R is MDS;
; (2) R stays non-singular when a row, a column or both become ones; (3) no entry is 1;
; (4) no row or column repeats an entry; (5) R minus the matrix of ones is non-singular.
; If M1 is MDS, then R meets them.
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
; The determinant of a 3x3 matrix, given row by row.
(define-fun det3 ((x11 F) (x12 F) (x13 F) (x21 F) (x22 F) (x23 F) (x31 F) (x32 F) (x33 F)) F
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
  (r0.1c1.2 (f.sub (f.mul r0c1 r1c2) (f.mul r0c2 r1c1))))
(let (
  (r0.1.2c0.1.2 (f.sub (f.mul r0.1c0.1 r2c2) (f.sub (f.mul r0.1c0.2 r2c1) (f.mul r0.1c1.2 r2c0)))))
r0.1.2c0.1.2))))
(declare-const r11 F)
(declare-const r12 F)
(declare-const r21 F)
(declare-const r22 F)
(assert (not (and
  (= (det2 f.one f.one  f.one r11) (f.sub r11 f.one))
  (= (det2 f.one f.one  f.one r12) (f.sub r12 f.one))
  (= (det2 f.one f.one  r11 r12) (f.sub r12 r11))
  (= (det2 f.one f.one  f.one r21) (f.sub r21 f.one))
  (= (det2 f.one f.one  f.one r22) (f.sub r22 f.one))
  (= (det2 f.one f.one  r21 r22) (f.sub r22 r21))
  (= (det2 f.one r11  f.one r21) (f.sub r21 r11))
  (= (det2 f.one r12  f.one r22) (f.sub r22 r12))
  (= (det3 f.one f.one f.one  f.one r11 r12  f.one r21 r22) (det2 (f.sub r11 f.one) (f.sub r12 f.one)  (f.sub r21 f.one) (f.sub r22 f.one)))
  (= (det2 f.one f.one  f.one r11) (det2 r11 f.one  f.one f.one))
  (= (det2 f.one f.one  f.one r12) (f.sub f.zero (det2 f.one r12  f.one f.one)))
  (= (det2 f.one f.one  r11 r12) (f.sub f.zero (det2 r11 r12  f.one f.one)))
  (= (det2 f.one f.one  f.one r21) (f.sub f.zero (det2 f.one f.one  r21 f.one)))
  (= (det2 f.one r11  f.one r21) (f.sub f.zero (det2 r11 f.one  r21 f.one))))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

; M1 has ones in its first row and column, and interior R. The five conditions: (1) R is MDS;
; (2) R stays non-singular when a row, a column or both become ones; (3) no entry is 1;
; (4) no row or column repeats an entry; (5) R minus the matrix of ones is non-singular.
; If R meets them, no minor of M1 of order 1, 2, n - 1 or n is zero.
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
(declare-const r11 F)
(assert (not (and
  (= (det2 f.one f.one  f.one r11) (f.sub r11 f.one))
  (= (det2 f.one f.one  f.one r11) (f.sub r11 f.one)))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

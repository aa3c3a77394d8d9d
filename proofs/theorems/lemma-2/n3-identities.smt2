; In characteristic 2, the conditions of Lemma 2 hold exactly when the 3x3 representative is MDS.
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
; Lemma 2 of Kumar, Mishra, Samanta, Gupta and Gaur, "Construction of all MDS and involutory MDS matrices": when
; [[1, 1, 1], [1, a, b], [1, c, d]] is MDS, in characteristic 2. The two conditions with an inverse are multiplied
; through by a and by a + 1, which the first conditions make non-zero.
(define-fun lemma-2 ((a F) (b F) (c F) (d F)) Bool
  (and
    (distinct a f.zero) (distinct b f.zero) (distinct c f.zero) (distinct d f.zero)
    (distinct a f.one) (distinct b f.one) (distinct c f.one) (distinct d f.one)
    (distinct b a) (distinct c a) (distinct d b) (distinct d c)
    (distinct (f.mul a d) (f.mul b c))
    (distinct (f.mul (f.add a f.one) (f.add d f.one)) (f.mul (f.add b f.one) (f.add c f.one)))))
(declare-const a F)
(declare-const b F)
(declare-const c F)
(declare-const d F)
(assert (not (and
  (= (det2 f.one f.one  f.one a) (f.sub a f.one))
  (= (det2 f.one f.one  f.one b) (f.sub b f.one))
  (= (det2 f.one f.one  a b) (f.sub b a))
  (= (det2 f.one f.one  f.one c) (f.sub c f.one))
  (= (det2 f.one f.one  f.one d) (f.sub d f.one))
  (= (det2 f.one f.one  c d) (f.sub d c))
  (= (det2 f.one a  f.one c) (f.sub c a))
  (= (det2 f.one b  f.one d) (f.sub d b))
  (= (det3 f.one f.one f.one  f.one a b  f.one c d) (det2 (f.sub a f.one) (f.sub b f.one)  (f.sub c f.one) (f.sub d f.one)))
  (= (f.add a f.one) (f.add (f.sub a f.one) (f.mul (f.add f.one f.one) f.one)))
  (= (f.add b f.one) (f.add (f.sub b f.one) (f.mul (f.add f.one f.one) f.one)))
  (= (f.add c f.one) (f.add (f.sub c f.one) (f.mul (f.add f.one f.one) f.one)))
  (= (f.add d f.one) (f.add (f.sub d f.one) (f.mul (f.add f.one f.one) f.one))))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

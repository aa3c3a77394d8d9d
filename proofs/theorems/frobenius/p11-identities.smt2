; In characteristic 11, sigma(a) = a^11 keeps differences, products and being zero.
; These identities hold for all integers, so as polynomials, and so in every field.
(set-logic QF_NIA)
(set-info :status unsat)
(define-sort F () Int)
(define-fun f.zero () F 0)
(define-fun f.one () F 1)
(define-fun f.add ((a F) (b F)) F (+ a b))
(define-fun f.sub ((a F) (b F)) F (- a b))
(define-fun f.mul ((a F) (b F)) F (* a b))
(define-fun sigma ((a F)) F (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul a a) a) a) a) a) a) a) a) a) a))
(declare-const a F)
(declare-const b F)
(define-fun c () F (f.sub a b))
(assert (not (and
  (= (f.sub (sigma a) (sigma b)) (f.add (sigma c) (f.mul (f.add (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add f.one f.one)) f.one)) f.one) (f.add (f.add (f.add (f.add (f.add (f.add (f.add (f.add (f.add (f.mul (f.mul f.one c) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul b b) b) b) b) b) b) b) b) b)) (f.mul (f.mul (f.add (f.mul (f.add f.one f.one) (f.add f.one f.one)) f.one) (f.mul c c)) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul b b) b) b) b) b) b) b) b))) (f.mul (f.mul (f.add (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add (f.add f.one f.one) f.one)) f.one)) f.one) (f.mul (f.mul c c) c)) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul b b) b) b) b) b) b) b))) (f.mul (f.mul (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add (f.add f.one f.one) f.one)) f.one)) f.one)) (f.mul (f.mul (f.mul c c) c) c)) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul b b) b) b) b) b) b))) (f.mul (f.mul (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add f.one f.one)) f.one))) f.one)) (f.mul (f.mul (f.mul (f.mul c c) c) c) c)) (f.mul (f.mul (f.mul (f.mul (f.mul b b) b) b) b) b))) (f.mul (f.mul (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add f.one f.one)) f.one))) f.one)) (f.mul (f.mul (f.mul (f.mul (f.mul c c) c) c) c) c)) (f.mul (f.mul (f.mul (f.mul b b) b) b) b))) (f.mul (f.mul (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add (f.add f.one f.one) f.one)) f.one)) f.one)) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul c c) c) c) c) c) c)) (f.mul (f.mul (f.mul b b) b) b))) (f.mul (f.mul (f.add (f.mul (f.add f.one f.one) (f.add (f.mul (f.add f.one f.one) (f.add (f.add f.one f.one) f.one)) f.one)) f.one) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul c c) c) c) c) c) c) c)) (f.mul (f.mul b b) b))) (f.mul (f.mul (f.add (f.mul (f.add f.one f.one) (f.add f.one f.one)) f.one) (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul c c) c) c) c) c) c) c) c)) (f.mul b b))) (f.mul (f.mul f.one (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul (f.mul c c) c) c) c) c) c) c) c) c)) b)))))
  (= (sigma (f.mul a b)) (f.mul (sigma a) (sigma b))))))
(check-sat-using (then (using-params simplify :som true :arith_lhs true :som_blowup 1000000) qfnia))

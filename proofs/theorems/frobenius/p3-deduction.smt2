; In characteristic 3, sigma(a) = a^3 keeps differences, products and being zero.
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
; And F has characteristic 3.
(assert (= (f.add (f.add f.one f.one) f.one) f.zero))
(define-fun sigma ((a F)) F (f.mul (f.mul a a) a))
(declare-const a F)
(declare-const b F)
(define-fun c () F (f.sub a b))
; Proved in p3-identities.smt2.
(assert (and
  (= (f.sub (sigma a) (sigma b)) (f.add (sigma c) (f.mul (f.add (f.add f.one f.one) f.one) (f.add (f.mul (f.mul f.one c) (f.mul b b)) (f.mul (f.mul f.one (f.mul c c)) b)))))
  (= (sigma (f.mul a b)) (f.mul (sigma a) (sigma b)))))
; The conclusion fails.
(assert (not (and
  (= (sigma (f.sub a b)) (f.sub (sigma a) (sigma b)))
  (= (sigma (f.mul a b)) (f.mul (sigma a) (sigma b)))
  (= (= (sigma a) f.zero) (= a f.zero)))))
(check-sat)

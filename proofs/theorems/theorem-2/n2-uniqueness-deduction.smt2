; If the factors (l, r, t) and (L, R, T) give the same product D1 M1 D2, they are the same.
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
(declare-const L1 F)
(declare-const L2 F)
(declare-const R11 F)
(declare-const T2 F)
; Proved in n2-uniqueness-identities.smt2.
(assert (and
  (= (f.mul l1 (f.sub t2 T2)) (f.sub (f.mul (f.mul l1 f.one) t2) (f.mul (f.mul l1 f.one) T2)))
  (= (f.mul (f.mul l2 t2) (f.sub r11 R11)) (f.sub (f.mul (f.mul l2 r11) t2) (f.mul (f.mul l2 R11) t2)))))
; Hypothesis "d1-non-singular".
(assert (and
  (distinct l1 f.zero)
  (distinct l2 f.zero)))
; Hypothesis "d2-non-singular".
(assert (distinct t2 f.zero))
; Hypothesis "same-product".
(assert (and
  (= (f.mul (f.mul l1 f.one) f.one) (f.mul (f.mul L1 f.one) f.one))
  (= (f.mul (f.mul l1 f.one) t2) (f.mul (f.mul L1 f.one) T2))
  (= (f.mul (f.mul l2 f.one) f.one) (f.mul (f.mul L2 f.one) f.one))
  (= (f.mul (f.mul l2 r11) t2) (f.mul (f.mul L2 R11) T2))))
; The conclusion fails.
(assert (not (and
  (= l1 L1)
  (= l2 L2)
  (= r11 R11)
  (= t2 T2))))
(check-sat)

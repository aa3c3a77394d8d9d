; A matrix M with no zero entry is Diag(l) M1 Diag(1, t2, ...), where M1 has ones in its first row
; and column and interior R, and no factor has a zero entry. The u and v are inverses of entries.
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
(declare-const m11 F)
(declare-const m12 F)
(declare-const m21 F)
(declare-const m22 F)
(declare-const u1 F)
(declare-const u2 F)
(declare-const v2 F)
(define-fun l1 () F m11)
(define-fun l2 () F m21)
(define-fun r11 () F (f.mul (f.mul (f.mul u2 m22) m11) v2))
(define-fun t2 () F (f.mul u1 m12))
; Proved in n2-existence-identities.smt2.
(assert (and
  (= (f.mul (f.mul l1 f.one) t2) (f.mul m12 (f.mul u1 m11)))
  (= (f.mul (f.mul l2 r11) t2) (f.mul m22 (f.mul (f.mul (f.mul u1 m11) (f.mul u2 m21)) (f.mul v2 m12))))))
; Hypothesis "no-zero-entry".
(assert (and
  (distinct m11 f.zero)
  (distinct m12 f.zero)
  (distinct m21 f.zero)
  (distinct m22 f.zero)))
; Hypothesis "inverses".
(assert (and
  (= (f.mul u1 m11) f.one)
  (= (f.mul u2 m21) f.one)
  (= (f.mul v2 m12) f.one)))
; The conclusion fails.
(assert (not (and
  (and
    (= (f.mul (f.mul l1 f.one) f.one) m11)
    (= (f.mul (f.mul l1 f.one) t2) m12)
    (= (f.mul (f.mul l2 f.one) f.one) m21)
    (= (f.mul (f.mul l2 r11) t2) m22))
  (and
    (distinct l1 f.zero)
    (distinct l2 f.zero)
    (distinct r11 f.zero)
    (distinct t2 f.zero)))))
(check-sat)

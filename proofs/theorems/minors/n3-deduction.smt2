; det is Leibniz's formula, and mds says that no minor is zero.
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
; No minor of a 3x3 matrix is zero. r0.1c0.2 has rows 0, 1 and columns 0, 2.
(define-fun mds3 ((x11 F) (x12 F) (x13 F) (x21 F) (x22 F) (x23 F) (x31 F) (x32 F) (x33 F)) Bool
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
  (r0.1c1.2 (f.sub (f.mul r0c1 r1c2) (f.mul r0c2 r1c1)))
  (r0.2c0.1 (f.sub (f.mul r0c0 r2c1) (f.mul r0c1 r2c0)))
  (r0.2c0.2 (f.sub (f.mul r0c0 r2c2) (f.mul r0c2 r2c0)))
  (r0.2c1.2 (f.sub (f.mul r0c1 r2c2) (f.mul r0c2 r2c1)))
  (r1.2c0.1 (f.sub (f.mul r1c0 r2c1) (f.mul r1c1 r2c0)))
  (r1.2c0.2 (f.sub (f.mul r1c0 r2c2) (f.mul r1c2 r2c0)))
  (r1.2c1.2 (f.sub (f.mul r1c1 r2c2) (f.mul r1c2 r2c1))))
(let (
  (r0.1.2c0.1.2 (f.sub (f.mul r0.1c0.1 r2c2) (f.sub (f.mul r0.1c0.2 r2c1) (f.mul r0.1c1.2 r2c0)))))
(and true true (distinct r0c0 f.zero) (distinct r0c1 f.zero) (distinct r0c2 f.zero) (distinct r1c0 f.zero) (distinct r1c1 f.zero) (distinct r1c2 f.zero) (distinct r2c0 f.zero) (distinct r2c1 f.zero) (distinct r2c2 f.zero) (distinct r0.1c0.1 f.zero) (distinct r0.1c0.2 f.zero) (distinct r0.1c1.2 f.zero) (distinct r0.2c0.1 f.zero) (distinct r0.2c0.2 f.zero) (distinct r0.2c1.2 f.zero) (distinct r1.2c0.1 f.zero) (distinct r1.2c0.2 f.zero) (distinct r1.2c1.2 f.zero) (distinct r0.1.2c0.1.2 f.zero))))))
(declare-const m11 F)
(declare-const m12 F)
(declare-const m13 F)
(declare-const m21 F)
(declare-const m22 F)
(declare-const m23 F)
(declare-const m31 F)
(declare-const m32 F)
(declare-const m33 F)
; Proved in n3-identities.smt2.
(assert (= (det3 m11 m12 m13  m21 m22 m23  m31 m32 m33) (f.sub (f.add (f.add (f.mul (f.mul m11 m22) m33) (f.mul (f.mul m12 m23) m31)) (f.mul (f.mul m13 m21) m32)) (f.add (f.add (f.mul (f.mul m11 m23) m32) (f.mul (f.mul m12 m21) m33)) (f.mul (f.mul m13 m22) m31)))))
; The conclusion fails.
(assert (not (and
  (= (det3 m11 m12 m13  m21 m22 m23  m31 m32 m33) (f.sub (f.add (f.add (f.mul (f.mul m11 m22) m33) (f.mul (f.mul m12 m23) m31)) (f.mul (f.mul m13 m21) m32)) (f.add (f.add (f.mul (f.mul m11 m23) m32) (f.mul (f.mul m12 m21) m33)) (f.mul (f.mul m13 m22) m31))))
  (= (mds3 m11 m12 m13  m21 m22 m23  m31 m32 m33) (and
    (distinct m11 f.zero)
    (distinct m12 f.zero)
    (distinct m13 f.zero)
    (distinct m21 f.zero)
    (distinct m22 f.zero)
    (distinct m23 f.zero)
    (distinct m31 f.zero)
    (distinct m32 f.zero)
    (distinct m33 f.zero)
    (distinct (det2 m11 m12  m21 m22) f.zero)
    (distinct (det2 m11 m13  m21 m23) f.zero)
    (distinct (det2 m12 m13  m22 m23) f.zero)
    (distinct (det2 m11 m12  m31 m32) f.zero)
    (distinct (det2 m11 m13  m31 m33) f.zero)
    (distinct (det2 m12 m13  m32 m33) f.zero)
    (distinct (det2 m21 m22  m31 m32) f.zero)
    (distinct (det2 m21 m23  m31 m33) f.zero)
    (distinct (det2 m22 m23  m32 m33) f.zero)
    (distinct (det3 m11 m12 m13  m21 m22 m23  m31 m32 m33) f.zero))))))
(check-sat)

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

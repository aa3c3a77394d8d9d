//! The paper's conditions, from the definitions in smt/. They hold in characteristic 2 only.

/// Defines `(lemma-2 a b c d)`.
pub const LEMMA_2: &str = include_str!("../../../smt/lemma-2.smt2");
/// Defines `(appendix-a l1 l2 l3 t2 t3 a b c d)`, and its polynomials `appendix-a.1` to `appendix-a.15`.
pub const APPENDIX_A: &str = include_str!("../../../smt/appendix-a.smt2");
/// Defines `(section-5 l1 l2 l3 t2 t3 a b c d)`, after the other two.
pub const SECTION_5: &str = include_str!("../../../smt/section-5.smt2");

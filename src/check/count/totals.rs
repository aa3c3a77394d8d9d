//! The step from what a proof counts to the counts that a certificate states.

use num_bigint::BigUint;

use crate::model::count_certificate::{CountCertificate, TotalRule};
use crate::model::{Counts, Error, Problem, Result};

/// Scaling rows and columns keeps a matrix MDS (the paper's Lemma 1), and takes it to exactly one representative in
/// exactly one way once the first column's factor is fixed (its Theorem 2).
pub fn by_unique_decomposition(problem: &Problem, representatives: BigUint) -> (TotalRule, Counts) {
    let diagonal_pairs = (problem.field.order() - 1u8).pow((problem.rows + problem.cols - 1) as u32);
    let counts = Counts { total: diagonal_pairs * &representatives, representatives: Some(representatives) };
    (TotalRule::UniqueDecomposition, counts)
}

/// The members of the involutory family are normal forms. Each has (q − 1)^(n − 1) diagonal conjugates, and shares its
/// representative only with the normal form of its negative. The other families are counted whole.
pub fn of_family(problem: &Problem, members: BigUint) -> (TotalRule, Counts) {
    if !problem.family.has_representatives() {
        return (TotalRule::Whole, Counts { representatives: None, total: members });
    }
    let conjugates = (problem.field.order() - 1u8).pow(problem.rows as u32 - 1);
    let signs = if problem.field.is_binary() { 1u8 } else { 2 };
    (TotalRule::DiagonalConjugation, Counts { representatives: Some(&members / signs), total: members * conjugates })
}

/// The certificate must name the rule that applies, and state the counts that follow by it.
pub fn require_stated(certificate: &CountCertificate, (rule, counts): (TotalRule, Counts)) -> Result<()> {
    let invalid = |name, reason| Err(Error::invalid("the stated counts", name, reason));
    if certificate.total_rule != rule {
        return invalid("total", "the named rule does not apply to this proof".into());
    }
    if certificate.representatives != counts.representatives {
        let proved = counts.representatives.map_or("no".into(), |number| number.to_string());
        return invalid("sum", format!("the proof gives {proved} representatives"));
    }
    if certificate.total != counts.total {
        return invalid("total", format!("the proof gives a total of {}", counts.total));
    }
    Ok(())
}

//! When the class of a representative holds an involutory matrix.

use super::claim::Claim;
use super::decomposition::Factors;
use super::terms::*;
use super::theorem::{Effort, SIZES, Theorem};

/// M = D1·C·D2 for a representative C with the inverse D.
struct Class {
    factors: Factors,
    inverse: Grid,
    /// M·M.
    square: Grid,
    /// The diagonal of D1·D2.
    diagonal: Vec<Term>,
}

const NOTATION: &str = "C has ones in its first row and column and interior R, D is its inverse, \
                        and M = Diag(l) C Diag(1, t2, ...).";

impl Class {
    fn unknown(claim: &mut Claim, n: usize) -> Self {
        let factors = Factors::unknown(claim, ["l", "r", "t"], n);
        let inverse = claim.unknown_matrix("d", n);
        let matrix = claim.define_matrix("m", &factors.product());
        let square = claim.define_matrix("mm", &times(&matrix, &matrix));
        let diagonal = (0..n).map(|i| mul(&factors.left[i], &factors.right[i])).collect();
        let (c, unit) = (&factors.representative, identity_matrix(n));
        claim.assume("inverse", all([times(c, &inverse), times(&inverse, c)].map(|side| same_entries(&side, &unit))));
        claim.require_of_example(all_nonzero(c[1..].iter().flat_map(|row| &row[1..])));
        Self { factors, inverse, square, diagonal }
    }

    /// The entries α_i·α_j·c_ij.
    fn twisted(&self, alpha: &[Term]) -> Grid {
        grid(alpha.len(), |i, j| product([&alpha[i], &alpha[j], &self.factors.representative[i][j]]))
    }

    /// Assumes that M is involutory, and names α_i = λ_i·θ_i. The identities give d_ij = α_i·α_j·c_ij.
    fn assume_involutory(&self, claim: &mut Claim) -> Vec<Term> {
        let Factors { left, representative: c, right } = &self.factors;
        let n = c.len();
        claim.assume("non-singular", all_nonzero(left.iter().chain(&right[1..])));
        claim.assume("involutory", same_entries(&self.square, &identity_matrix(n)));
        let alpha: Vec<Term> = (0..n).map(|i| claim.define(format!("alpha{}", i + 1), &self.diagonal[i])).collect();
        // S = C·Diag(α)·C is M·M without its outer factors, so S·Diag(α) = I. Then multiply by D on the left.
        let s = claim.define_matrix("s", &times(c, &grid(n, |i, j| mul(&alpha[i], &c[i][j]))));
        let from_s = times(&self.inverse, &grid(n, |i, j| mul(&alpha[j], &s[i][j])));
        let from_c = times(&times(&self.inverse, c), &self.twisted(&alpha));
        for (i, j) in cells(n) {
            claim.identity(&self.square[i][j], &product([&left[i], &right[j], &s[i][j]]));
            claim.identity(&from_s[i][j], &from_c[i][j]);
        }
        alpha
    }
}

fn necessary(n: usize) -> Claim {
    let meaning = "If M is involutory, then alpha_i = l_i t_i is not zero and d_ij = alpha_i alpha_j c_ij.";
    let mut claim = Claim::new(format!("n{n}-necessary"), format!("{NOTATION}\n{meaning}"));
    let class = Class::unknown(&mut claim, n);
    let alpha = class.assume_involutory(&mut claim);
    claim.conclude(all_nonzero(&alpha));
    claim.conclude(same_entries(&class.inverse, &class.twisted(&alpha)));
    claim
}

fn sufficient(n: usize) -> Claim {
    let meaning = "If d_ij = alpha_i alpha_j c_ij with no alpha_i zero, and l_i t_i = alpha_i, then M is involutory.";
    let mut claim = Claim::new(format!("n{n}-sufficient"), format!("{NOTATION}\n{meaning}"));
    let class = Class::unknown(&mut claim, n);
    let Class { factors: Factors { left, representative, right }, inverse, square, diagonal } = &class;
    let alpha = claim.unknowns("alpha", 1..=n);
    claim.assume("non-zero", all_nonzero(&alpha));
    claim.assume("criterion", same_entries(inverse, &class.twisted(&alpha)));
    claim.assume("form-of-d1-and-d2", all((0..n).map(|i| equal(&diagonal[i], &alpha[i]))));
    let c_times_d = times(representative, &class.twisted(diagonal));
    for (i, j) in cells(n) {
        let multiple = mul(&diagonal[j], &square[i][j]);
        claim.identity(&multiple, &product([&left[i], &right[j], &c_times_d[i][j]]));
        if i == j {
            claim.identity(&mul(&diagonal[j], &sub(&square[i][j], ONE)), &sub(&multiple, &diagonal[j]));
        }
    }
    claim.conclude(same_entries(square, &identity_matrix(n)));
    claim
}

/// Adds the proof and the runs over bit-vectors, which are alike for the three claims here.
fn settle(theorem: &mut Theorem, claim: &Claim, n: usize, needed: &[&str], effort: Effort) {
    theorem.prove(claim, if n == 3 { 5 } else { 4 });
    match n {
        2 => theorem.repeat(claim, effort.fields(&[4, 5], &[7, 8])),
        3 => {
            theorem.repeat(claim, effort.fields(&[], &[4, 5]));
            theorem.needs(claim, needed, 4);
        }
        _ => {}
    }
}

pub fn theorem_3(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "theorem-3",
        statement: "Let the representative M1 = (c_ij) have the inverse (d_ij). Some D1·M1·D2 is involutory exactly \
                    when there are non-zero α_i with d_ij = α_i·α_j·c_ij. The pairs that serve are D1 = Diag(α_1, \
                    λ_2, …, λ_n) and D2 = Diag(1, α_2/λ_2, …, α_n/λ_n), for such α_i and any non-zero λ_i.",
        scope: "n = 2, 3, 4; every field",
        reading: Some(
            "M1 is invertible, and the α_i say that some D1 and D2 give an involutory matrix, not that all do: \
             Examples 1 and 2 share M1, and only the second is involutory.",
        ),
        on_paper: vec!["The proof writes θ_i = α_i/λ_i as λ_i·θ_i = α_i. Such pairs exist: take λ_2 = … = λ_n = 1."],
        ..Theorem::default()
    };
    for n in SIZES {
        settle(&mut theorem, &necessary(n), n, &["involutory"], effort);
        settle(&mut theorem, &sufficient(n), n, &["criterion", "form-of-d1-and-d2"], effort);
    }
    theorem
}

fn squares_and_symmetry(n: usize) -> Claim {
    let meaning = "If M is involutory, then d_ii is c_ii times a non-zero square, d_ij c_ji = d_ji c_ij, \
                   and d_i1 = d_1i.";
    let mut claim = Claim::new(format!("n{n}"), format!("{NOTATION}\n{meaning}"));
    let class = Class::unknown(&mut claim, n);
    let alpha = class.assume_involutory(&mut claim);
    let (c, d, twisted) = (&class.factors.representative, &class.inverse, class.twisted(&alpha));
    claim.conclude(all_nonzero(&alpha));
    claim.conclude(all((0..n).map(|i| equal(&d[i][i], &twisted[i][i]))));
    for (i, j) in cells(n).filter(|(i, j)| i < j) {
        claim.identity(&mul(&twisted[i][j], &c[j][i]), &mul(&twisted[j][i], &c[i][j]));
        claim.conclude(equal(&mul(&d[i][j], &c[j][i]), &mul(&d[j][i], &c[i][j])));
    }
    claim.conclude(all((1..n).map(|i| equal(&d[i][0], &d[0][i]))));
    claim
}

pub fn corollary_1(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "corollary-1",
        statement: "If D1·M1·D2 is involutory, then each d_ii/c_ii is a non-zero square, and d_ij/c_ij = d_ji/c_ji. \
                    So d_11 is a non-zero square, and d_i1 = d_1i.",
        scope: "n = 2, 3, 4; every field",
        on_paper: vec![
            "The equations are proved with their denominators cleared; no c_ij of a representative is zero.",
        ],
        ..Theorem::default()
    };
    for n in SIZES {
        settle(&mut theorem, &squares_and_symmetry(n), n, &["involutory"], effort);
    }
    theorem
}

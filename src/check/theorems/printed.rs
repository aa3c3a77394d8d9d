//! The conditions that the paper spells out for n = 3 and 4 in characteristic 2, as audits load them from smt/.

use super::claim::Claim;
use super::decomposition::scaling_identities;
use super::five_conditions::border_identities;
use super::needed::{each_condition_is_needed, each_term_is_needed};
use super::terms::*;
use super::theorem::{Effort, Theorem};
use crate::check::smt::paper::{APPENDIX_A, LEMMA_2, SECTION_5};

/// The parameters of the definitions in smt/. Lemma 2 takes the last four.
const PARAMETERS: [&str; 9] = ["l1", "l2", "l3", "t2", "t3", "a", "b", "c", "d"];

fn binary_claim(name: &str, meaning: &str, functions: &[&str], parameters: &[&str]) -> Claim {
    let mut claim = Claim::new(name, meaning);
    (claim.characteristic, claim.functions) = (Some(2), functions.concat());
    for &parameter in parameters {
        claim.unknown(parameter);
    }
    claim
}

/// left = right + 2·w, so that the two are equal in characteristic 2.
fn equal_modulo_two(claim: &mut Claim, left: &str, right: &str, w: &str) {
    claim.identity(left, &add(right, &mul(&natural(2), w)));
}

fn sum_is_difference(claim: &mut Claim, x: &str, y: &str) {
    equal_modulo_two(claim, &add(x, y), &sub(x, y), y);
}

/// `unsigned` is the determinant with every sign made +.
fn unsigned_is_determinant(claim: &mut Claim, unsigned: &str, matrix: &Grid) {
    let [_, odd] = permutation_sums(matrix);
    equal_modulo_two(claim, unsigned, &det(matrix), &odd);
}

/// The product without its factors 1, as smt/ writes it.
fn monomial<const N: usize>(factors: [&Term; N]) -> Term {
    product(factors.into_iter().filter(|&factor| factor != ONE))
}

fn inner_interior() -> Grid {
    grid(2, |i, j| PARAMETERS[5 + 2 * i + j].into())
}

fn diagonals() -> [[Term; 3]; 2] {
    [["l1", "l2", "l3"], [ONE, "t2", "t3"]].map(|diagonal| diagonal.map(Term::from))
}

/// R = Diag(l1, l2, l3)·[[1, 1, 1], [1, a, b], [1, c, d]]·Diag(1, t2, t3).
fn interior() -> Grid {
    let ([left, right], inner) = (diagonals(), bordered(&inner_interior()));
    grid(3, |i, j| monomial([&inner[i][j], &left[i], &right[j]]))
}

fn applied(function: &str, parameters: &[&str]) -> Term {
    format!("({function} {})", parameters.join(" "))
}

/// The identities for the minors of the representative with this interior, where the paper writes x + 1 for x − 1.
fn binary_border_identities(claim: &mut Claim, interior: &Grid) {
    border_identities(claim, interior);
    for entry in interior.iter().flatten() {
        sum_is_difference(claim, entry, ONE);
    }
}

/// Each polynomial of Appendix A, with the minor that it equals. The last 3×3 minor, which is R, has none.
fn appendix_identities(claim: &mut Claim) -> Vec<(Term, Term)> {
    let representative = bordered(&interior());
    let polynomials = (1..=15).map(|number| applied(&format!("appendix-a.{number}"), &PARAMETERS));
    let pair = |(polynomial, minor): (Term, Minor)| {
        unsigned_is_determinant(claim, &polynomial, &minor.submatrix(&representative));
        (polynomial, minor.of(&representative))
    };
    polynomials.zip(Minor::of_order(4, 3)).map(pair).collect()
}

pub fn lemma_2(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "lemma-2",
        statement: "[[1, 1, 1], [1, a, b], [1, c, d]] is MDS exactly when a, b, c and d meet the 14 conditions in \
                    smt/lemma-2.smt2.",
        scope: "n = 3; every field of characteristic 2",
        on_paper: vec!["The file multiplies the two conditions with an inverse through by a and by a + 1."],
        ..Theorem::default()
    };
    let parameters = &PARAMETERS[5..];
    let meaning = "In characteristic 2, the conditions of Lemma 2 hold exactly when the 3x3 representative is MDS.";
    let mut claim = binary_claim("n3", meaning, &[LEMMA_2], parameters);
    let is_mds = mds(&bordered(&inner_interior()));
    binary_border_identities(&mut claim, &inner_interior());
    claim.conclude(equal(&applied("lemma-2", parameters), &is_mds));
    claim.require_of_example(is_mds.clone());
    theorem.prove(&claim, 8);
    theorem.repeat(&claim, effort.fields(&[4, 8, 16], &[32]));
    theorem.obligations.push(each_condition_is_needed(LEMMA_2, "lemma-2", 1..=14, parameters, &is_mds));
    theorem
}

pub fn section_5(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "section-5",
        statement: "The representative with the interior Diag(λ1, λ2, λ3)·[[1, 1, 1], [1, a, b], [1, c, d]]·Diag(1, \
                    θ2, θ3) is MDS exactly when the conditions in smt/section-5.smt2 hold, with those of Lemma 2 and \
                    Appendix A.",
        scope: "n = 4; every field of characteristic 2",
        on_paper: vec!["By `theorem-2` for n = 3, each interior with no zero entry has that form, in one way."],
        ..Theorem::default()
    };
    let meaning = "In characteristic 2, the conditions of Section 5 hold exactly when the 4x4 representative is MDS.";
    let mut claim = binary_claim("n4", meaning, &[LEMMA_2, APPENDIX_A, SECTION_5], &PARAMETERS);
    let ([left, right], inner, r) = (diagonals(), bordered(&inner_interior()), interior());
    // Condition 1, then 2, then 3 and 5.
    scaling_identities(&mut claim, &left, &inner, &right, &r);
    binary_border_identities(&mut claim, &inner_interior());
    appendix_identities(&mut claim);
    binary_border_identities(&mut claim, &r);
    let plus_ones = grid(3, |i, j| add(&r[i][j], ONE));
    unsigned_is_determinant(&mut claim, &format!("(f.det3 {})", plus_ones.concat().join(" ")), &plus_ones);
    // Condition 4 compares two entries of a row or column without the factor that they share.
    for (line, (one, other)) in (0..3).flat_map(|line| [(0, 1), (0, 2), (1, 2)].map(|pair| (line, pair))) {
        let in_row = |k: usize| (&r[line][k], monomial([&inner[line][k], &right[k]]));
        let in_col = |k: usize| (&r[k][line], monomial([&inner[k][line], &left[k]]));
        for (shared, (first, x), (second, y)) in
            [(&left[line], in_row(one), in_row(other)), (&right[line], in_col(one), in_col(other))]
        {
            claim.identity(&sub(second, first), &mul(shared, &sub(&y, &x)));
            sum_is_difference(&mut claim, &x, &y);
            sum_is_difference(&mut claim, &y, &x);
        }
    }
    let is_mds = mds(&bordered(&r));
    claim.conclude(equal(&applied("section-5", &PARAMETERS), &is_mds));
    claim.require_of_example(is_mds.clone());
    theorem.prove(&claim, 16);
    theorem.repeat(&claim, vec![4]);
    // The file's first five lines say that no λ or θ is zero, which the rest imply. The quick run drops one line
    // of each of the paper's five conditions.
    let dropped = if effort == Effort::Slow { (6..=35).collect() } else { vec![6, 7, 16, 34, 35] };
    theorem.obligations.push(each_condition_is_needed(&claim.functions, "section-5", dropped, &PARAMETERS, &is_mds));
    theorem
}

pub fn appendix_a(_: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "appendix-a",
        statement: "The 15 polynomials in smt/appendix-a.smt2 are the 3×3 minors of the representative other than R, \
                    in lexicographic order of rows and then columns.",
        scope: "n = 4; every field of characteristic 2",
        ..Theorem::default()
    };
    let meaning = "In characteristic 2, the polynomials of Appendix A are 15 of the 3x3 minors of the representative.";
    let mut claim = binary_claim("n4", meaning, &[APPENDIX_A], &PARAMETERS);
    let pairs = appendix_identities(&mut claim);
    let none_is_zero = applied("appendix-a", &PARAMETERS);
    claim.conclude(all(pairs.iter().map(|(polynomial, minor)| equal(polynomial, minor))));
    claim.conclude(equal(&none_is_zero, &all_nonzero(pairs.iter().map(|(_, minor)| minor))));
    claim.require_of_example(none_is_zero.clone());
    theorem.prove(&claim, 8);
    theorem.repeat(&claim, vec![2]);
    // Section 5 without its condition 2.
    let functions = [LEMMA_2, APPENDIX_A, &SECTION_5.replace(&none_is_zero, "true")].concat();
    let others = applied("section-5", &PARAMETERS);
    let is_mds = mds(&bordered(&interior()));
    theorem.obligations.push(each_term_is_needed(&functions, &others, pairs.len(), &PARAMETERS, &is_mds));
    theorem
}

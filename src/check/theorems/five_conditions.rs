//! The five conditions on the interior R of a representative: necessary for MDS, and sufficient up to n = 4.

use itertools::Itertools;

use super::claim::Claim;
use super::decomposition::roomy_field;
use super::terms::*;
use super::theorem::{Effort, SIZES, Theorem};

const NAMES: [&str; 5] = ["condition-1", "condition-2", "condition-3", "condition-4", "condition-5"];
const NOTATION: &str = "M1 has ones in its first row and column, and interior R. The five conditions: (1) R is MDS;
(2) R stays non-singular when a row, a column or both become ones; (3) no entry is 1;
(4) no row or column repeats an entry; (5) R minus the matrix of ones is non-singular.";

/// The determinant of R with ones in a row, a column, or both.
fn with_ones(r: &Grid, row: Option<usize>, col: Option<usize>) -> Term {
    det(&grid(r.len(), |i, j| if Some(i) == row || Some(j) == col { ONE.into() } else { r[i][j].clone() }))
}

fn less_ones(r: &Grid) -> Term {
    det(&grid(r.len(), |i, j| sub(&r[i][j], ONE)))
}

pub fn five_conditions(r: &Grid) -> [Term; 5] {
    let size = r.len();
    let lines = || std::iter::once(None).chain((0..size).map(Some));
    let replaced = lines().cartesian_product(lines()).skip(1).map(|(row, col)| nonzero(&with_ones(r, row, col)));
    let pairs = cells(size).filter(|(a, b)| a < b).cartesian_product(0..size);
    [
        mds(r),
        all(replaced),
        all(r.iter().flatten().map(|entry| differ(entry, ONE))),
        all(pairs.flat_map(|((a, b), k)| [differ(&r[k][b], &r[k][a]), differ(&r[b][k], &r[a][k])])),
        nonzero(&less_ones(r)),
    ]
}

fn on_border(minor: &Minor) -> bool {
    minor.rows[0] == 0 || minor.cols[0] == 0
}

/// In the representative with interior R, each 2×2 minor on the border is a difference of two entries, and the
/// determinant is that of R minus ones.
pub fn border_identities(claim: &mut Claim, r: &Grid) {
    let m = bordered(r);
    for minor in Minor::of_order(m.len(), 2).filter(on_border) {
        let (top, bottom, left, right) = (minor.rows[0], minor.rows[1], minor.cols[0], minor.cols[1]);
        let neighbour = if top == 0 { &m[bottom][left] } else { &m[top][right] };
        claim.identity(&minor.of(&m), &sub(&m[bottom][right], neighbour));
    }
    claim.identity(&det(&m), &less_ones(r));
}

/// A claim about an unknown R, with the identities between the minors of M1 and the terms of the conditions.
fn about_interior(n: usize, meaning: &str) -> (Claim, Grid) {
    let mut claim = Claim::new(format!("n{n}"), format!("{NOTATION}\n{meaning}"));
    let r = claim.unknown_matrix("r", n - 1);
    let m = bordered(&r);
    border_identities(&mut claim, &r);
    for minor in Minor::of_order(n, n - 1).filter(on_border) {
        // The line of ones moves to the place of the line of R that is left out, past this many others.
        let [row, col] = [&minor.rows, &minor.cols].map(|kept| (0..n - 1).find(|line| !kept.contains(&(line + 1))));
        let replaced = with_ones(&r, row, col);
        let is_even = (row.unwrap_or(0) + col.unwrap_or(0)) % 2 == 0;
        claim.identity(&minor.of(&m), &if is_even { replaced } else { negative(&replaced) });
    }
    (claim, r)
}

fn assuming_conditions(n: usize, meaning: &str) -> (Claim, Grid) {
    let (mut claim, r) = about_interior(n, meaning);
    for (name, condition) in NAMES.into_iter().zip(five_conditions(&r)) {
        claim.assume(name, condition);
    }
    (claim, bordered(&r))
}

/// Adds the proof and the runs over bit-vectors, which are alike for the three results here.
fn settle(theorem: &mut Theorem, claim: &Claim, n: usize, effort: Effort) {
    theorem.prove(claim, roomy_field(n));
    match n {
        2 => theorem.repeat(claim, vec![4]),
        3 => theorem.repeat(claim, effort.fields(&[5, 8, 16], &[7, 9])),
        _ if theorem.id == "corollary-2" => theorem.repeat(claim, effort.fields(&[7], &[8])),
        _ => theorem.repeat(claim, effort.fields(&[], &[7, 8])),
    }
}

pub fn theorem_4(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "theorem-4",
        statement: "If a representative is MDS, its interior R meets five conditions: (1) R is MDS; (2) R stays \
                    non-singular when a row, a column or both are replaced by ones; (3) no entry is 1; (4) no row or \
                    column repeats an entry; (5) R minus the matrix of ones is non-singular.",
        scope: "n = 2, 3, 4; every field",
        ..Theorem::default()
    };
    for n in SIZES {
        let (mut claim, r) = about_interior(n, "If M1 is MDS, then R meets them.");
        claim.assume("mds", mds(&bordered(&r)));
        claim.conclude(all(five_conditions(&r)));
        settle(&mut theorem, &claim, n, effort);
        if n == 3 {
            theorem.needs(&claim, &["mds"], 8);
        }
    }
    theorem
}

pub fn theorem_5(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "theorem-5",
        statement: "If R meets the five conditions, no minor of the representative of order 1, 2, n − 1 or n is zero.",
        scope: "n = 2, 3, 4; every field",
        ..Theorem::default()
    };
    for n in SIZES {
        let (mut claim, m) =
            assuming_conditions(n, "If R meets them, no minor of M1 of order 1, 2, n - 1 or n is zero.");
        let minors = [1, 2, n - 1, n].into_iter().unique().flat_map(|order| Minor::of_order(n, order));
        claim.conclude(all(minors.map(|minor| nonzero(&minor.of(&m)))));
        settle(&mut theorem, &claim, n, effort);
        if n == 3 {
            theorem.needs(&claim, &["condition-1", "condition-5"], 8);
        }
    }
    theorem
}

pub fn corollary_2(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "corollary-2",
        statement: "For n ≤ 4, if R meets the five conditions, the representative is MDS.",
        scope: "n = 2, 3, 4; every field",
        ..Theorem::default()
    };
    for n in SIZES {
        let (mut claim, m) = assuming_conditions(n, "If R meets them, then M1 is MDS.");
        claim.conclude(mds(&m));
        settle(&mut theorem, &claim, n, effort);
        // For smaller n, some of the conditions follow from the others.
        if n == 4 {
            theorem.needs(&claim, &NAMES, 16);
        }
    }
    theorem
}

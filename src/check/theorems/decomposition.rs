//! M = D1·M1·D2: scaling keeps a matrix MDS, and the decomposition exists and is unique.

use super::claim::Claim;
use super::terms::*;
use super::theorem::{Effort, SIZES, Theorem};

/// The order of a field of characteristic 2 in which Z3 soon finds an n×n MDS matrix.
pub fn roomy_field(n: usize) -> u32 {
    if n < 4 { 4 } else { 16 }
}

/// An unknown M and D1·M·D2 for non-singular diagonal D1 and D2, with the identities between their minors.
pub fn scaling(claim: &mut Claim, n: usize) -> (Grid, Grid) {
    let matrix = claim.unknown_matrix("m", n);
    let (left, right) = (claim.unknowns("l", 1..=n), claim.unknowns("t", 1..=n));
    let image = claim.define_matrix("s", &scaled(&left, &matrix, &right));
    claim.assume("d1-non-singular", all_nonzero(&left));
    claim.assume("d2-non-singular", all_nonzero(&right));
    scaling_identities(claim, &left, &matrix, &right, &image);
    (matrix, image)
}

/// Each minor of `image` = Diag(left)·matrix·Diag(right) is that of `matrix`, times the factors of its lines.
pub fn scaling_identities(claim: &mut Claim, left: &[Term], matrix: &Grid, right: &[Term], image: &Grid) {
    for minor in Minor::all(matrix.len()) {
        let factor = product(minor.rows.iter().map(|&i| &left[i]).chain(minor.cols.iter().map(|&j| &right[j])));
        claim.identity(&minor.of(image), &mul(&factor, &minor.of(matrix)));
    }
}

pub fn lemma_1(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "lemma-1",
        statement: "If M is MDS, and D1 and D2 are diagonal and non-singular, then D1·M·D2 is MDS.",
        scope: "n = 2, 3, 4; every field",
        ..Theorem::default()
    };
    for n in SIZES {
        let mut claim = Claim::new(format!("n{n}"), "If M is MDS, so is S = Diag(l) M Diag(t).");
        let (matrix, image) = scaling(&mut claim, n);
        claim.assume("mds", mds(&matrix));
        claim.conclude(mds(&image));
        theorem.prove(&claim, roomy_field(n));
        match n {
            2 => theorem.repeat(&claim, effort.fields(&[3, 4], &[5])),
            3 => theorem.needs(&claim, &["d1-non-singular", "d2-non-singular", "mds"], 4),
            _ => {}
        }
    }
    theorem
}

/// Unknown factors of D1·M1·D2, where the first entry of D2 is 1.
pub struct Factors {
    pub left: Vec<Term>,
    pub representative: Grid,
    pub right: Vec<Term>,
}

impl Factors {
    pub fn unknown(claim: &mut Claim, [left, interior, right]: [&str; 3], n: usize) -> Self {
        Self {
            left: claim.unknowns(left, 1..=n),
            representative: bordered(&claim.unknown_matrix(interior, n - 1)),
            right: [vec![ONE.into()], claim.unknowns(right, 2..=n)].concat(),
        }
    }

    pub fn product(&self) -> Grid {
        scaled(&self.left, &self.representative, &self.right)
    }

    /// The entries that are not 1 by definition.
    fn entries(&self) -> Vec<Term> {
        let entries = self.left.iter().chain(self.representative.iter().flatten()).chain(&self.right);
        entries.filter(|&entry| entry != ONE).cloned().collect()
    }
}

fn existence(n: usize) -> Claim {
    let meaning = "A matrix M with no zero entry is Diag(l) M1 Diag(1, t2, ...), where M1 has ones in its first row\n\
                   and column and interior R, and no factor has a zero entry. The u and v are inverses of entries.";
    let mut claim = Claim::new(format!("n{n}-existence"), meaning);
    let m = claim.unknown_matrix("m", n);
    let u = claim.unknowns("u", 1..=n);
    let v = [vec![u[0].clone()], claim.unknowns("v", 2..=n)].concat();
    let (column_unit, row_unit) = (|i: usize| mul(&u[i], &m[i][0]), |j: usize| mul(&v[j], &m[0][j]));
    claim.assume("no-zero-entry", all_nonzero(m.iter().flatten()));
    claim.assume("inverses", all((0..n).map(column_unit).chain((1..n).map(row_unit)).map(|unit| equal(&unit, ONE))));

    let interior = grid(n - 1, |i, j| product([&u[i + 1], &m[i + 1][j + 1], &m[0][0], &v[j + 1]]));
    let factors = Factors {
        left: (0..n).map(|i| claim.define(format!("l{}", i + 1), &m[i][0])).collect(),
        representative: bordered(&claim.define_matrix("r", &interior)),
        right: (0..n)
            .map(|j| if j == 0 { ONE.into() } else { claim.define(format!("t{}", j + 1), &mul(&u[0], &m[0][j])) })
            .collect(),
    };
    let rebuilt = factors.product();
    for (i, j) in cells(n).filter(|&(_, j)| j > 0) {
        let units = if i == 0 { column_unit(0) } else { product([column_unit(0), column_unit(i), row_unit(j)]) };
        claim.identity(&rebuilt[i][j], &mul(&m[i][j], &units));
    }
    claim.conclude(same_entries(&rebuilt, &m));
    claim.conclude(all_nonzero(&factors.entries()));
    claim
}

fn uniqueness(n: usize) -> Claim {
    let meaning = "If the factors (l, r, t) and (L, R, T) give the same product D1 M1 D2, they are the same.";
    let mut claim = Claim::new(format!("n{n}-uniqueness"), meaning);
    let one = Factors::unknown(&mut claim, ["l", "r", "t"], n);
    let other = Factors::unknown(&mut claim, ["L", "R", "T"], n);
    let matrix = one.product();
    claim.assume("d1-non-singular", all_nonzero(&one.left));
    claim.assume("d2-non-singular", all_nonzero(&one.right[1..]));
    claim.assume("same-product", same_entries(&matrix, &other.product()));
    claim.require_of_example(all_nonzero(&one.entries()));
    // The first column gives D1, then the first row gives D2, and then the rest gives R.
    for (i, j) in cells(n).filter(|&(_, j)| j > 0) {
        let (l, t, entry) = (&one.left[i], &one.right[j], &other.representative[i][j]);
        let (difference, changed) = match i {
            0 => (mul(l, &sub(t, &other.right[j])), product([l, entry, &other.right[j]])),
            _ => (product([l, t, &sub(&one.representative[i][j], entry)]), product([l, entry, t])),
        };
        claim.identity(&difference, &sub(&matrix[i][j], &changed));
    }
    claim.conclude(all(one.entries().iter().zip(other.entries()).map(|(a, b)| equal(a, &b))));
    claim
}

pub fn theorem_2(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "theorem-2",
        statement: "A matrix with no zero entry is D1·M1·D2 in exactly one way, where D1 and D2 are diagonal and \
                    non-singular, D2 starts with 1, and M1 has ones in its first row and column.",
        scope: "n = 2, 3, 4; every field",
        reading: Some(
            "The interior R of M1 may hold any non-zero entries. Equation (1) also excludes 1, which is right for \
             MDS matrices but not for all matrices.",
        ),
        on_paper: vec!["The non-zero entries of the first row and column have inverses, which the proof names."],
        ..Theorem::default()
    };
    for n in SIZES {
        for (claim, needed) in
            [(existence(n), &["no-zero-entry"][..]), (uniqueness(n), &["d1-non-singular", "d2-non-singular"])]
        {
            theorem.prove(&claim, 4);
            theorem.repeat(&claim, if n == 2 { effort.fields(&[4, 5], &[8]) } else { effort.fields(&[4], &[5]) });
            if n == 3 {
                theorem.needs(&claim, needed, 4);
            }
        }
    }
    theorem
}

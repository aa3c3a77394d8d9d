//! What single matrices settle. Z3 checks each over bit-vectors, and a certificate shows it again.

use super::claim::Claim;
use super::exhibit::{Exhibit, Fact};
use super::five_conditions::five_conditions;
use super::terms::*;
use super::theorem::{Effort, Theorem};
use super::theory::small_field;
use crate::check::smt::BitVectorField;
use crate::model::{Family, Matrix, Problem};

/// A matrix over a small field, with its status and the name of its certificate.
struct Specimen {
    name: &'static str,
    order: u32,
    rows: &'static [&'static [u8]],
    mds: bool,
    involutory: bool,
}

const INVOLUTORY_REPRESENTATIVES: [Specimen; 2] = [
    Specimen::involutory_mds("remark-2-gf27", 27, &[&[1, 1, 1, 1], &[1, 2, 3, 6], &[1, 19, 22, 24], &[1, 11, 13, 17]]),
    Specimen::involutory_mds(
        "remark-2-gf16",
        16,
        &[&[1, 1, 1, 1, 1], &[1, 10, 12, 3, 4], &[1, 12, 10, 4, 3], &[1, 5, 2, 12, 10], &[1, 2, 5, 10, 12]],
    ),
];

const NOT_MDS: Specimen = Specimen {
    name: "remark-3-gf16",
    order: 16,
    rows: &[&[1, 1, 1, 1, 1], &[1, 2, 3, 4, 5], &[1, 7, 8, 6, 15], &[1, 13, 7, 14, 12], &[1, 14, 2, 3, 11]],
    mds: false,
    involutory: false,
};

const OPPOSITES: [Specimen; 2] = [
    Specimen::involutory_mds("algorithm-2-gf5", 5, &[&[2, 1, 1], &[1, 1, 2], &[1, 2, 1]]),
    Specimen::involutory_mds("algorithm-2-gf5-negated", 5, &[&[3, 4, 4], &[4, 4, 3], &[4, 3, 4]]),
];

impl Specimen {
    const fn involutory_mds(name: &'static str, order: u32, rows: &'static [&'static [u8]]) -> Self {
        Self { name, order, rows, mds: true, involutory: true }
    }

    fn exhibit(&self) -> Exhibit {
        let rows = self.rows.iter().map(|row| row.iter().map(|&entry| entry.into()).collect());
        let matrix = Matrix::new(rows.collect()).expect("a specimen is square");
        let field = small_field(self.order).spec().clone();
        Exhibit { name: self.name, fact: Fact::Matrix { field, matrix, mds: self.mds, involutory: self.involutory } }
    }

    /// Names the entries, and concludes what the certificate must show.
    fn define(&self, claim: &mut Claim, letter: &str) -> Grid {
        let (n, encoding) = (self.rows.len(), BitVectorField::new(&small_field(self.order)));
        let m = claim.define_matrix(letter, &grid(n, |i, j| encoding.literal(&self.rows[i][j].into())));
        claim.conclude(equal(&mds(&m), &self.mds.to_string()));
        claim.conclude(equal(&same_entries(&times(&m, &m), &identity_matrix(n)), &self.involutory.to_string()));
        m
    }
}

/// Adds the proof that the specimen is a representative whose interior meets the five conditions.
fn show_representative(theorem: &mut Theorem, specimen: Specimen, meaning: &str) {
    let n = specimen.rows.len();
    let mut claim =
        Claim::new(format!("n{n}"), format!("M is a representative, R meets the five conditions, {meaning}"));
    let m = specimen.define(&mut claim, "m");
    let interior = grid(n - 1, |i, j| m[i + 1][j + 1].clone());
    claim.conclude(same_entries(&m, &bordered(&interior)));
    claim.conclude(all(five_conditions(&interior)));
    theorem.obligations.push(claim.over(specimen.order));
    theorem.exhibits.push(specimen.exhibit());
}

pub fn remark_2(_: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "remark-2",
        statement: "No representative is involutory.",
        scope: "false for n = 4 over GF(27) and for n = 5 over GF(16), by MDS representatives",
        is_false: true,
        on_paper: vec![
            "The first entry of M1·M1 is n, so the remark does hold unless n is 1 modulo the characteristic. That \
             includes n = 2 and n = 4 in characteristic 2.",
        ],
        ..Theorem::default()
    };
    for specimen in INVOLUTORY_REPRESENTATIVES {
        show_representative(&mut theorem, specimen, "and M is MDS and involutory.");
    }
    theorem
}

pub fn remark_3(_: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "remark-3",
        statement: "Past n = 4, the five conditions are not enough to make a representative MDS.",
        scope: "n = 5, by a representative over GF(16) that meets them and is not MDS",
        ..Theorem::default()
    };
    show_representative(&mut theorem, NOT_MDS, "and M is neither MDS nor involutory.");
    theorem
}

/// Over GF(5), with the root 1 of 1 and the root 2 of 4, no 3×3 representative passes the algorithm's test.
fn smaller_roots() -> Claim {
    let meaning = "C is an MDS representative with inverse D, and alpha_i is the smaller square root of d_ii / c_ii.\n\
                   Then some d_ij with i < j is not alpha_i alpha_j c_ij, so Algorithm 2 prints nothing.";
    let mut claim = Claim::new("n3-smaller-roots", meaning);
    let c = bordered(&claim.unknown_matrix("r", 2));
    let (d, alpha) = (claim.unknown_matrix("d", 3), claim.unknowns("alpha", 1..=3));
    let agrees = |(i, j): (usize, usize)| equal(&d[i][j], &product([&alpha[i], &alpha[j], &c[i][j]]));
    claim.assume("mds", mds(&c));
    claim.assume("inverse", same_entries(&times(&c, &d), &identity_matrix(3)));
    claim.assume("roots", all((0..3).map(|i| agrees((i, i)))));
    claim.assume("smaller", all(alpha.iter().map(|root| format!("(bvult {root} {})", negative(root)))));
    claim.conclude(format!("(not {})", all(cells(3).filter(|(i, j)| i < j).map(agrees))));
    claim
}

pub fn algorithm_2_odd(_: Effort) -> Theorem {
    let family = Family { involutory: true, ..Family::default() };
    let problem = Problem { rows: 3, cols: 3, field: small_field(5).spec().clone(), family };
    let missed = Exhibit { name: "algorithm-2-gf5-count", fact: Fact::Count { problem, total: 128u8.into() } };
    let mut theorem = Theorem {
        id: "algorithm-2-odd",
        statement: "Algorithm 2 prints every involutory MDS matrix, in odd characteristic too.",
        scope: "false for n = 3 over GF(5): with the smaller square root each time it prints none of the 128, and \
                with any choice of roots it misses one of two matrices M and −M",
        is_false: true,
        on_paper: vec![
            "M and −M have one representative and different first entries, but all that the algorithm prints for a \
             representative has the first entry α_1. To mend it, take α_j = d_1j/α_1, for both signs of α_1.",
        ],
        exhibits: OPPOSITES.iter().map(Specimen::exhibit).chain([missed]).collect(),
        ..Theorem::default()
    };
    let mut opposites = Claim::new("n3-opposites", "M and N = -M are involutory and MDS, and m11 is not n11.");
    let (m, n) = (OPPOSITES[0].define(&mut opposites, "m"), OPPOSITES[1].define(&mut opposites, "n"));
    opposites.conclude(same_entries(&n, &grid(3, |i, j| negative(&m[i][j]))));
    opposites.conclude(differ(&m[0][0], &n[0][0]));
    let roots = smaller_roots();
    theorem.obligations = vec![opposites.over(5), roots.over(5), roots.example(5), roots.without("smaller", 5)];
    theorem
}

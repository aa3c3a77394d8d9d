//! The moves that count certificates make on a partial matrix keep its number of completions.
//!
//! Z3 proves that each move keeps the whole matrix MDS or not MDS. A move on the top rows also maps each further row
//! one to one, so it pairs off the completions.

use super::claim::Claim;
use super::decomposition::{roomy_field, scaling};
use super::terms::*;
use super::theorem::{Effort, SIZES, Theorem};
use super::theory::{Theory, for_all};

const SCOPE: &str = "n×n matrices for n = 2, 3, 4; every field";
const OTHER_SIZES: &str = "Certificates for larger and for rectangular matrices rest on the same argument, on paper.";

fn conclude_equally_mds(claim: &mut Claim, matrix: &Grid, image: &Grid) {
    claim.conclude(equal(&mds(matrix), &mds(image)));
}

/// Adds the proof of a move on `matrix`, with an example in which the matrix is MDS.
fn settle(theorem: &mut Theorem, claim: &mut Claim, matrix: &Grid, effort: Effort) {
    claim.require_of_example(mds(matrix));
    theorem.prove(claim, roomy_field(matrix.len()));
    if matrix.len() == 2 {
        theorem.repeat(claim, effort.fields(&[3, 4], &[5]));
    }
}

pub fn reordering(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "reordering",
        statement: "Reordering the rows or the columns of a partial matrix keeps its number of MDS completions.",
        scope: SCOPE,
        on_paper: vec![
            "Z3 proves that swapping two neighbouring rows or columns keeps the whole matrix MDS or not MDS. Such \
             swaps give every order, and each pairs off the completions.",
            OTHER_SIZES,
        ],
        ..Theorem::default()
    };
    for n in SIZES {
        let meaning = "M is MDS exactly when it is with two neighbouring rows, or columns, swapped.";
        let mut claim = Claim::new(format!("n{n}"), meaning);
        let m = claim.unknown_matrix("m", n);
        for line in 0..n - 1 {
            let swap = |k: usize| if k == line || k == line + 1 { 2 * line + 1 - k } else { k };
            let (by_rows, by_cols) = (grid(n, |i, j| m[swap(i)][j].clone()), grid(n, |i, j| m[i][swap(j)].clone()));
            // A minor that has just one of the two lines becomes another minor, term for term.
            for minor in Minor::all(n) {
                for (lines, image) in [(&minor.rows, &by_rows), (&minor.cols, &by_cols)] {
                    if lines.contains(&line) && lines.contains(&(line + 1)) {
                        claim.identity(&minor.of(image), &negative(&minor.of(&m)));
                    }
                }
            }
            conclude_equally_mds(&mut claim, &m, &by_rows);
            conclude_equally_mds(&mut claim, &m, &by_cols);
        }
        settle(&mut theorem, &mut claim, &m, effort);
    }
    theorem
}

fn pivot(n: usize) -> (Claim, Grid) {
    let meaning = "Swap the first rows of the halves of [I; M] to get [T; B], and let u be the inverse of m11.\n\
                   Then the P below has P T = B, so column operations give [I; P]; and P is MDS exactly when M is.";
    let mut claim = Claim::new(format!("n{n}"), meaning);
    let (m, u) = (claim.unknown_matrix("m", n), claim.unknown("u"));
    let unit = mul(&u, &m[0][0]);
    claim.assume("inverse", equal(&unit, ONE));
    let pivoted = grid(n, |i, j| match (i, j) {
        (0, 0) => u.clone(),
        (0, _) => negative(&mul(&u, &m[0][j])),
        (_, 0) => mul(&u, &m[i][0]),
        _ => sub(&m[i][j], &product([&u, &m[i][0], &m[0][j]])),
    });
    let p = claim.define_matrix("p", &pivoted);

    let (mut top, mut bottom) = (identity_matrix(n), m.clone());
    std::mem::swap(&mut top[0], &mut bottom[0]);
    let restored = times(&p, &top);
    for (i, j) in cells(n) {
        claim.identity(&restored[i][j], &if j == 0 { mul(&bottom[i][j], &unit) } else { bottom[i][j].clone() });
    }
    claim.conclude(same_entries(&restored, &bottom));

    for minor in Minor::all(n) {
        let Minor { rows, cols } = &minor;
        let multiple = |minor: &Minor| mul(&u, &minor.of(&m));
        let value = match (rows[0] == 0, cols[0] == 0) {
            (true, true) => multiple(&Minor { rows: rows[1..].to_vec(), cols: cols[1..].to_vec() }),
            (true, false) => negative(&multiple(&minor)),
            (false, true) => multiple(&minor),
            (false, false) => {
                let larger = Minor { rows: [&[0], &rows[..]].concat(), cols: [&[0], &cols[..]].concat() };
                add(&multiple(&larger), &mul(&sub(ONE, &unit), &minor.of(&m)))
            }
        };
        claim.identity(&minor.of(&p), &value);
    }
    conclude_equally_mds(&mut claim, &m, &p);
    (claim, m)
}

pub fn pivoting(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "pivoting",
        statement: "Swapping a row of I with a row of M in [I; M], and bringing the top back to I by column \
                    operations, keeps the number of MDS completions of M.",
        scope: SCOPE,
        on_paper: vec![
            "Z3 proves that the swap of the two first rows keeps the whole matrix MDS or not MDS, and that it \
             multiplies each further row by one invertible matrix. So it pairs off the completions, and with \
             `reordering` it gives every order of the rows of [I; M].",
            OTHER_SIZES,
        ],
        ..Theorem::default()
    };
    for n in SIZES {
        let (mut claim, matrix) = pivot(n);
        settle(&mut theorem, &mut claim, &matrix, effort);
        if n == 3 {
            theorem.needs(&claim, &["inverse"], 4);
        }
    }
    theorem
}

pub fn rescaling(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "rescaling",
        statement: "Multiplying rows and columns of a partial matrix by non-zero elements keeps its number of MDS \
                    completions.",
        scope: SCOPE,
        on_paper: vec![
            "Z3 proves that it keeps the whole matrix MDS or not MDS. It pairs off the completions, also when each \
             added row is scaled to start with 1.",
            OTHER_SIZES,
        ],
        ..Theorem::default()
    };
    for n in SIZES {
        let mut claim = Claim::new(format!("n{n}"), "M is MDS exactly when S = Diag(l) M Diag(t) is.");
        let (matrix, image) = scaling(&mut claim, n);
        conclude_equally_mds(&mut claim, &matrix, &image);
        settle(&mut theorem, &mut claim, &matrix, effort);
        if n == 3 {
            theorem.needs(&claim, &["d1-non-singular", "d2-non-singular"], 4);
        }
    }
    theorem
}

/// What a map `sigma` needs to keep matrices MDS: laws in a and b, each with the term that it is about.
const EMBEDDING: [(&str, &str); 3] = [
    ("(f.sub (sigma a) (sigma b))", "(= (sigma (f.sub a b)) (f.sub (sigma a) (sigma b)))"),
    ("(f.mul (sigma a) (sigma b))", "(= (sigma (f.mul a b)) (f.mul (sigma a) (sigma b)))"),
    ("(sigma a)", "(= (= (sigma a) f.zero) (= a f.zero))"),
];

fn power(base: &str, exponent: u32) -> Term {
    product((0..exponent).map(|_| base))
}

fn frobenius_map(p: u32) -> String {
    format!("(define-fun sigma ((a F)) F {})\n", power("a", p))
}

fn frobenius_is_embedding(p: u32) -> Claim {
    let meaning = format!("In characteristic {p}, sigma(a) = a^{p} keeps differences, products and being zero.");
    let mut claim = Claim::new(format!("p{p}"), meaning);
    (claim.characteristic, claim.functions) = (Some(p), frobenius_map(p));
    let (a, b) = (claim.unknown("a"), claim.unknown("b"));
    // With c = a − b, the inner terms of (c + b)^p have binomial coefficients that p divides.
    let c = claim.define("c", &sub(&a, &b));
    let inner = (1..p).map(|k| {
        let coefficient = num_integer::binomial(u64::from(p), k.into()) / u64::from(p);
        product([natural(coefficient), power(&c, k), power(&b, p - k)])
    });
    let remainder = mul(&natural(p.into()), &sum(inner));
    claim.identity("(f.sub (sigma a) (sigma b))", &add("(sigma c)", &remainder));
    claim.identity("(sigma (f.mul a b))", "(f.mul (sigma a) (sigma b))");
    claim.conclude(all(EMBEDDING.map(|(_, law)| law.into())));
    claim.require_of_example(all_nonzero([&a, &b, &c]));
    claim
}

pub fn frobenius(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "frobenius",
        statement: "Raising every entry of a partial matrix over GF(p^m) to the power p keeps its number of MDS \
                    completions.",
        scope: "n×n matrices for n = 2, 3, 4; every finite field of characteristic at most 13, which covers each \
                extension field of at most 256 elements",
        on_paper: vec![
            "Z3 proves that the map keeps differences, products and being zero, and that any such map keeps the \
             whole matrix MDS or not MDS. It is one to one and fixes 1, so over a finite field it pairs off the \
             completions.",
            OTHER_SIZES,
        ],
        ..Theorem::default()
    };
    for (p, order) in [(2, 4), (3, 9), (5, 5), (7, 7), (11, 11), (13, 13)] {
        theorem.prove(&frobenius_is_embedding(p), order);
    }
    let laws = EMBEDDING.map(|(trigger, law)| for_all(law, trigger)).concat();
    let theory = Theory::with_laws(&format!("; sigma is any map with these laws.\n(declare-fun sigma (F) F)\n{laws}"));
    for n in SIZES {
        let mut claim = Claim::new(format!("n{n}"), "M is MDS exactly when it is with sigma applied to each entry.");
        let m = claim.unknown_matrix("m", n);
        conclude_equally_mds(&mut claim, &m, &grid(n, |i, j| format!("(sigma {})", m[i][j])));
        claim.require_of_example(mds(&m));
        theorem.obligations.push(claim.deduction(&theory));
        claim.functions = frobenius_map(2);
        theorem.obligations.push(claim.example(roomy_field(n)));
        if n == 2 {
            theorem.repeat(&claim, effort.fields(&[4, 8], &[16]));
        }
    }
    theorem
}

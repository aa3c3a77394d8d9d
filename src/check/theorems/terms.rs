//! SMT-LIB terms over the sort `F`. They mean the same over the integers, an abstract field and bit-vectors.

use itertools::Itertools;

use crate::check::smt::{all_minors_nonzero, determinant};

pub type Term = String;
pub type Grid = Vec<Vec<Term>>;

pub const ZERO: &str = "f.zero";
pub const ONE: &str = "f.one";

pub fn add(a: &str, b: &str) -> Term {
    format!("(f.add {a} {b})")
}

pub fn sub(a: &str, b: &str) -> Term {
    format!("(f.sub {a} {b})")
}

pub fn mul(a: &str, b: &str) -> Term {
    format!("(f.mul {a} {b})")
}

pub fn negative(a: &str) -> Term {
    sub(ZERO, a)
}

pub fn sum(terms: impl IntoIterator<Item = Term>) -> Term {
    terms.into_iter().reduce(|a, b| add(&a, &b)).unwrap_or_else(|| ZERO.into())
}

pub fn product<T: AsRef<str>>(factors: impl IntoIterator<Item = T>) -> Term {
    factors
        .into_iter()
        .map(|factor| factor.as_ref().to_owned())
        .reduce(|a, b| mul(&a, &b))
        .unwrap_or_else(|| ONE.into())
}

/// 1 + 1 + … + 1, by doubling.
pub fn natural(value: u64) -> Term {
    match value {
        0 => ZERO.into(),
        1 => ONE.into(),
        _ if value % 2 == 1 => add(&natural(value - 1), ONE),
        2 => add(ONE, ONE),
        _ => mul(&natural(2), &natural(value / 2)),
    }
}

pub fn equal(a: &str, b: &str) -> Term {
    format!("(= {a} {b})")
}

pub fn differ(a: &str, b: &str) -> Term {
    format!("(distinct {a} {b})")
}

pub fn nonzero(a: &str) -> Term {
    differ(a, ZERO)
}

/// The conjunction, one term to a line.
pub fn all(terms: impl IntoIterator<Item = Term>) -> Term {
    match &terms.into_iter().collect_vec()[..] {
        [] => "true".into(),
        [only] => only.clone(),
        terms => format!("(and\n  {})", terms.join("\n").replace('\n', "\n  ")),
    }
}

pub fn all_nonzero<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Term {
    all(terms.into_iter().map(|term| nonzero(term)))
}

pub fn grid(n: usize, entry: impl Fn(usize, usize) -> Term) -> Grid {
    (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
}

pub fn cells(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).cartesian_product(0..n)
}

/// The names m11, m12 and so on. Indices in names count from 1, as the paper's do.
pub fn named_grid(letter: &str, n: usize) -> Grid {
    grid(n, |i, j| format!("{letter}{}{}", i + 1, j + 1))
}

pub fn identity_matrix(n: usize) -> Grid {
    grid(n, |i, j| if i == j { ONE } else { ZERO }.into())
}

/// The representative with this interior.
pub fn bordered(interior: &Grid) -> Grid {
    grid(interior.len() + 1, |i, j| if i == 0 || j == 0 { ONE.into() } else { interior[i - 1][j - 1].clone() })
}

/// Diag(left)·matrix·Diag(right).
pub fn scaled(left: &[Term], matrix: &Grid, right: &[Term]) -> Grid {
    grid(matrix.len(), |i, j| product([&left[i], &matrix[i][j], &right[j]]))
}

pub fn times(a: &Grid, b: &Grid) -> Grid {
    grid(a.len(), |i, j| sum((0..a.len()).map(|k| mul(&a[i][k], &b[k][j]))))
}

pub fn same_entries(a: &Grid, b: &Grid) -> Term {
    all(cells(a.len()).map(|(i, j)| equal(&a[i][j], &b[i][j])))
}

/// The rows and columns of a square submatrix.
pub struct Minor {
    pub rows: Vec<usize>,
    pub cols: Vec<usize>,
}

impl Minor {
    /// Those of one order in an n×n matrix, in lexicographic order of rows and then columns.
    pub fn of_order(n: usize, order: usize) -> impl Iterator<Item = Self> {
        (0..n).combinations(order).cartesian_product((0..n).combinations(order)).map(|(rows, cols)| Self { rows, cols })
    }

    pub fn all(n: usize) -> impl Iterator<Item = Self> {
        (1..=n).flat_map(move |order| Self::of_order(n, order))
    }

    pub fn submatrix(&self, matrix: &Grid) -> Grid {
        grid(self.rows.len(), |i, j| matrix[self.rows[i]][self.cols[j]].clone())
    }

    pub fn of(&self, matrix: &Grid) -> Term {
        det(&self.submatrix(matrix))
    }
}

fn call(function: &str, matrix: &Grid) -> Term {
    format!("({function}{} {})", matrix.len(), matrix.iter().map(|row| row.join(" ")).join("  "))
}

pub fn det(matrix: &Grid) -> Term {
    match &matrix[..] {
        [] => ONE.into(),
        [row] => row[0].clone(),
        _ => call("det", matrix),
    }
}

/// The terms of the determinant for the even permutations, and those for the odd ones.
pub fn permutation_sums(matrix: &Grid) -> [Term; 2] {
    let n = matrix.len();
    let parity = |image: &[usize]| cells(n).filter(|&(i, j)| i < j && image[i] > image[j]).count() % 2;
    [0, 1].map(|wanted| {
        let images = (0..n).permutations(n).filter(|image| parity(image) == wanted);
        sum(images.map(|image| product((0..n).map(|i| &matrix[i][image[i]]))))
    })
}

pub fn mds(matrix: &Grid) -> Term {
    call("mds", matrix)
}

/// Defines each `det` and `mds` that `text` calls, by the very terms that audits give to Z3.
pub fn matrix_functions(text: &str) -> String {
    let mut definitions = String::new();
    for n in 1..=5 {
        let matrix = named_grid("x", n);
        let parameters = matrix.iter().flatten().map(|name| format!("({name} F)")).join(" ");
        if text.contains(&format!("(det{n} ")) {
            definitions += &format!("; The determinant of a {n}x{n} matrix, given row by row.\n");
            definitions += &format!("(define-fun det{n} ({parameters}) F\n{})\n", determinant(&matrix));
        }
        if text.contains(&format!("(mds{n} ")) {
            definitions +=
                &format!("; No minor of a {n}x{n} matrix is zero. r0.1c0.2 has rows 0, 1 and columns 0, 2.\n");
            definitions += &format!("(define-fun mds{n} ({parameters}) Bool\n{})\n", all_minors_nonzero(&matrix));
        }
    }
    definitions
}

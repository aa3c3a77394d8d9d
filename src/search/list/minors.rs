//! Every minor of a small matrix, from the lowest order up, so that most matrices that are not MDS fail early.

use std::collections::HashMap;

use itertools::Itertools;

use crate::search::field::Field;

/// The Laplace expansions for one size. Minors are numbered by order, then rows, then columns; the entries come first.
pub struct Minors {
    /// For each order from 2, and each minor of it, `order` pairs of an entry and a smaller minor.
    expansions: Vec<Vec<(u32, u32)>>,
}

impl Minors {
    pub fn new(height: usize, width: usize) -> Self {
        let of_order = |order| (0..height).combinations(order).cartesian_product((0..width).combinations(order));
        let mut numbers = 0u32..;
        let mut expand = |order: usize| {
            let smaller: HashMap<_, _> = of_order(order - 1).zip(&mut numbers).collect();
            let mut terms = Vec::new();
            for (mut rows, cols) in of_order(order) {
                let last = rows.pop().expect("a minor has a row");
                for (index, col) in cols.iter().enumerate() {
                    let others = [&cols[..index], &cols[index + 1..]].concat();
                    terms.push(((last * width + col) as u32, smaller[&(rows.clone(), others)]));
                }
            }
            terms
        };
        Self { expansions: (2..=height.min(width)).map(&mut expand).collect() }
    }

    /// Whether the matrix is MDS. If it is, `values` then holds its minors.
    pub fn all_nonzero<F: Field>(&self, field: &F, cells: &[F::Element], values: &mut Vec<F::Element>) -> bool {
        let zero = field.zero();
        !cells.contains(&zero) && self.evaluate(field, cells, values, |minor| *minor != zero)
    }

    /// The determinant of a square matrix. `values` then holds its minors.
    pub fn determinant<F: Field>(&self, field: &F, cells: &[F::Element], values: &mut Vec<F::Element>) -> F::Element {
        self.evaluate(field, cells, values, |_| true);
        values.last().expect("a matrix has an entry").clone()
    }

    /// The inverse of a non-singular square matrix, by Cramer's rule.
    pub fn inverse<F: Field>(&self, field: &F, cells: &[F::Element]) -> Vec<F::Element> {
        let (n, mut values) = (self.expansions.len() + 1, vec![]);
        let scale = field.reciprocal(&self.determinant(field, cells, &mut values));
        if n == 1 {
            return vec![scale];
        }
        // Counted from the end, the minors of order n − 1 leave out row 0 and column 0, then row 0 and column 1, ...
        let without = |row: usize, col: usize| &values[values.len() - 2 - (row * n + col)];
        let scales = [scale.clone(), field.difference(&field.zero(), &scale)];
        (0..n).cartesian_product(0..n).map(|(i, j)| field.product(without(j, i), &scales[(i + j) % 2])).collect()
    }

    /// Computes minors for as long as they are `wanted`, and says whether all were.
    fn evaluate<F: Field>(
        &self,
        field: &F,
        cells: &[F::Element],
        values: &mut Vec<F::Element>,
        wanted: impl Fn(&F::Element) -> bool,
    ) -> bool {
        values.clear();
        values.extend_from_slice(cells);
        for (terms, order) in self.expansions.iter().zip(2..) {
            for expansion in terms.chunks_exact(order) {
                // The last term has the sign +, and the signs alternate from there.
                let minor = expansion.iter().fold(field.zero(), |earlier, &(entry, smaller)| {
                    field.difference(&field.product(&values[entry as usize], &values[smaller as usize]), &earlier)
                });
                if !wanted(&minor) {
                    return false;
                }
                values.push(minor);
            }
        }
        true
    }
}

//! Permutations of the rows that only permute the columns, and so keep the singular minors.

use itertools::Itertools;

use crate::search::field::linear::transpose;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Symmetry {
    None,
    /// i → i + s, as in a circulant matrix.
    Rotation,
    /// i → i XOR s, as in a Hadamard matrix.
    Dyadic,
}

impl Symmetry {
    pub fn of<T: Clone + PartialEq>(rows: &[Vec<T>]) -> Self {
        let (n, columns) = (rows.len(), transpose(rows));
        let keeps_columns = |symmetry: Self, shift: usize| {
            let mut unmatched: Vec<&Vec<T>> = columns.iter().collect();
            columns.iter().all(|column| {
                let is_image = |other: &&Vec<T>| (0..n).all(|row| other[symmetry.apply(row, shift, n)] == column[row]);
                unmatched.iter().position(is_image).map(|found| unmatched.swap_remove(found)).is_some()
            })
        };
        if keeps_columns(Self::Rotation, 1) {
            Self::Rotation
        } else if n.is_power_of_two() && (0..n.ilog2()).all(|bit| keeps_columns(Self::Dyadic, 1 << bit)) {
            Self::Dyadic
        } else {
            Self::None
        }
    }

    /// The image of a row under the permutation that takes `origin` to row 0.
    fn apply(self, row: usize, origin: usize, n: usize) -> usize {
        match self {
            Self::None => row,
            Self::Rotation => (row + n - origin) % n,
            Self::Dyadic => row ^ origin,
        }
    }

    /// The number of permutations.
    pub fn size(self, n: usize) -> usize {
        if self == Self::None { 1 } else { n }
    }

    /// The least set of `order` rows in each orbit, in increasing order.
    pub fn row_sets(self, n: usize, order: usize) -> impl Iterator<Item = Vec<usize>> {
        let is_least = move |set: &Vec<usize>| {
            let image = |origin| set.iter().map(move |&row| self.apply(row, origin, n)).sorted_unstable();
            self == Self::None || set.iter().all(|&origin| image(origin).ge(set.iter().copied()))
        };
        (0..n).combinations(order).take_while(move |set| self == Self::None || set[0] == 0).filter(is_least)
    }
}

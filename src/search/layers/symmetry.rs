//! The symmetries that keep the number of completions of a representative M: reorderings of the rows of [I; M],
//! called points, and field automorphisms.

use crate::model::limits::{LAYER_COLUMNS, LAYER_POINTS};
use crate::search::field::SmallField;

/// Point i of the result is point `order[i]` of the original; points past the matrix stay where they are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Symmetry {
    order: [u8; LAYER_POINTS],
    frobenius: u8,
}

impl Symmetry {
    pub fn new(order: &[u8], frobenius: u8) -> Self {
        Self { order: std::array::from_fn(|i| order.get(i).copied().unwrap_or(i as u8)), frobenius }
    }

    pub fn from_witness(witness: &[u8]) -> Self {
        Self::new(&witness[..witness.len() - 1], witness[witness.len() - 1])
    }

    /// Fills a certificate's witness: the order of the points, and then the Frobenius power.
    pub fn write_witness(&self, witness: &mut [u8]) {
        let points = witness.len() - 1;
        witness[..points].copy_from_slice(&self.order[..points]);
        witness[points] = self.frobenius;
    }

    /// Moves one point behind the others.
    pub fn moving_last(point: usize, points: usize) -> Self {
        let mut symmetry = Self::new(&[], 0);
        symmetry.order[point..points].rotate_left(1);
        symmetry
    }

    pub fn then(&self, next: &Self, field: &SmallField) -> Self {
        let order = next.order.map(|point| self.order[usize::from(point)]);
        Self { order, frobenius: (self.frobenius + next.frobenius) % field.degree() as u8 }
    }

    pub fn inverse(&self, field: &SmallField) -> Self {
        let mut order = [0; LAYER_POINTS];
        for (place, &point) in self.order.iter().enumerate() {
            order[usize::from(point)] = place as u8;
        }
        let degree = field.degree() as u8;
        Self { order, frobenius: (degree - self.frobenius) % degree }
    }

    /// Replaces `image` with the representative that this symmetry makes of an MDS `matrix`.
    pub fn apply(&self, field: &SmallField, matrix: &[u8], cols: usize, image: &mut Vec<u8>) {
        let count = cols + matrix.len() / cols;
        // One array for each coordinate, so that a column operation runs along it.
        let mut columns = [[0u8; LAYER_POINTS]; LAYER_COLUMNS];
        for (place, &point) in self.order[..count].iter().enumerate() {
            match usize::from(point).checked_sub(cols) {
                None => columns[usize::from(point)][place] = 1,
                Some(row) => (0..cols).for_each(|c| columns[c][place] = matrix[row * cols + c]),
            }
        }
        // Bringing the top to a diagonal is enough, since the columns are rescaled afterwards.
        for k in 0..cols {
            let found = (k..cols).find(|&c| columns[c][k] != 0).expect("any `cols` points are independent");
            columns.swap(k, found);
            let pivot = columns[k];
            for (_, column) in columns[..cols].iter_mut().enumerate().filter(|(c, column)| *c != k && column[k] != 0) {
                let factor = field.div(column[k], pivot[k]);
                for place in k..count {
                    column[place] = field.sub(column[place], field.mul(factor, pivot[place]));
                }
            }
        }
        image.clear();
        for place in cols..count {
            let scale = field.div(columns[0][cols], columns[0][place]);
            let entry = |column: &[u8; LAYER_POINTS]| field.mul(scale, field.div(column[place], column[cols]));
            image.extend(columns[..cols].iter().map(|column| field.frobenius(entry(column), self.frobenius.into())));
        }
    }
}

//! A matrix filled in row by row, which keeps each of its minors as soon as it is known.

use itertools::{Itertools, iproduct};

use crate::search::field::SmallField;

/// For each cell, the minors of order two or more that have it as their last entry, the smaller ones before.
pub struct Corners {
    side: usize,
    /// The rows above the cell and all the columns, as bit sets.
    minors: Vec<Vec<(u16, u16)>>,
}

impl Corners {
    pub fn new(side: usize) -> Self {
        let subsets = |bound: usize, size| {
            (0..bound).combinations(size).map(|set| set.iter().map(|index| 1 << index).sum::<u16>()).collect_vec()
        };
        let ending_at = |(row, col): (usize, usize)| {
            let sets = (1..=row.min(col)).flat_map(|size| iproduct!(subsets(row, size), subsets(col, size)));
            sets.map(|(above, left)| (above, left | 1 << col)).collect()
        };
        Self { side, minors: iproduct!(0..side, 0..side).map(ending_at).collect() }
    }
}

pub struct Grid<'a> {
    field: &'a SmallField,
    corners: &'a Corners,
    pub entries: Vec<u8>,
    /// By the bit set of the rows, then that of the columns.
    minors: Vec<u8>,
}

impl<'a> Grid<'a> {
    pub fn new(field: &'a SmallField, corners: &'a Corners) -> Self {
        let side = corners.side;
        Self { field, corners, entries: vec![0; side * side], minors: vec![0; 1 << (2 * side)] }
    }

    /// Sets an entry, once all earlier ones are set. False if a minor that ends there is zero.
    #[inline]
    pub fn place(&mut self, row: usize, col: usize, value: u8) -> bool {
        let (field, side) = (self.field, self.corners.side);
        self.entries[row * side + col] = value;
        self.minors[1 << (row + side) | 1 << col] = value;
        value != 0
            && self.corners.minors[row * side + col].iter().all(|&(above, cols)| {
                let minor = usize::from(above) << side | usize::from(cols);
                let (mut rest, mut determinant) = (cols, 0);
                while rest != 0 {
                    let col = rest.trailing_zeros() as usize;
                    let term = field.mul(self.entries[row * side + col], self.minors[minor ^ 1 << col]);
                    (rest, determinant) = (rest & (rest - 1), field.sub(term, determinant));
                }
                self.minors[minor | 1 << (row + side)] = determinant;
                determinant != 0
            })
    }
}

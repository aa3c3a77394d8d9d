//! The singular minors of one order, once all smaller ones are known to be non-zero.
//!
//! Each lane takes one set of rows, and all lanes walk the sets of columns together. That costs a few `cross` for each
//! minor, but a symmetry of the matrix can then leave out whole sets of rows.

use itertools::Itertools;
use rayon::prelude::*;

use super::symmetry::Symmetry;
use super::{LANES, Lanes, Position, binomial, cross_lanes, zero_lanes};
use crate::model::{Control, Result};
use crate::search::field::Field;
use crate::search::field::linear::{Row, transpose};
use crate::search::kernel::Kernel;

/// How many sets of rows are held at a time.
const ROUND: usize = 256 * LANES;

pub struct OrderSearch<'a, F: Field> {
    field: &'a F,
    kernel: Kernel,
    /// The matrix, or its transpose if that is taller and so fills more lanes.
    rows: Vec<Row<F>>,
    transposed: bool,
    symmetry: Symmetry,
}

impl<'a, F: Field> OrderSearch<'a, F> {
    pub fn new(field: &'a F, rows: &[Row<F>], kernel: Kernel) -> Self {
        let transposed = rows.len() < rows[0].len();
        let rows = if transposed { transpose(rows) } else { rows.to_vec() };
        Self { field, kernel, symmetry: Symmetry::of(&rows), rows, transposed }
    }

    /// The width of the stored rows.
    pub fn highest_order(&self) -> usize {
        self.rows[0].len()
    }

    fn row_sets(&self, order: usize) -> f64 {
        binomial(self.rows.len(), order) / self.symmetry.size(self.rows.len()) as f64
    }

    /// The cost of `find`, in the units of `Field::EFFORT`.
    pub fn effort(&self, order: usize) -> f64 {
        let spare = self.highest_order() - order;
        let walk: f64 = (1..=order).map(|depth| (order + 1 - depth) as f64 * binomial(spare + depth, depth)).sum();
        self.row_sets(order) * walk * F::EFFORT
    }

    /// A singular minor of this order: the same one whatever the threads and the kernel.
    pub fn find(&self, order: usize, control: &Control) -> Result<Option<Position>> {
        let stage = control.stage(&format!("searching minors of order {order}"), self.row_sets(order) as u64);
        let mut sets = self.symmetry.row_sets(self.rows.len(), order);
        loop {
            let round = sets.by_ref().take(ROUND).collect_vec();
            if round.is_empty() {
                return Ok(None);
            }
            // Threads take neighbouring batches, so that little is done past the one that holds the answer.
            for batches in round.chunks(4 * LANES * rayon::current_num_threads()) {
                let search =
                    |batch: &[Vec<usize>]| stage.advance(batch.len() as u64).and_then(|()| self.search(batch, control));
                if let Some(found) = batches.par_chunks(LANES).find_map_first(|batch| search(batch).transpose()) {
                    return found.map(Some);
                }
            }
        }
    }

    fn search(&self, batch: &[Vec<usize>], control: &Control) -> Result<Option<Position>> {
        let (order, width) = (batch[0].len(), self.highest_order());
        let lanes = |(col, row): (usize, usize)| -> Lanes<F, LANES> {
            std::array::from_fn(|lane| self.rows[batch[lane % batch.len()][row]][col].clone())
        };
        let columns = (0..width).cartesian_product(0..order).map(lanes).collect_vec();
        let found = if order == 1 {
            self.zero_in(&columns)
        } else {
            self.descend(&columns, order, &mut zero_lanes(self.field, width * order * order / 2), control)?
        };
        Ok(found.map(|(lane, mut from_end)| {
            from_end.reverse();
            let (rows, cols) = (batch[lane].clone(), from_end.iter().map(|place| width - place).collect());
            if self.transposed { Position { rows: cols, cols: rows } } else { Position { rows, cols } }
        }))
    }

    /// The lane of a zero in one row, and its column counted from the end.
    fn zero_in(&self, row: &[Lanes<F, LANES>]) -> Option<(usize, Vec<usize>)> {
        (0..LANES).find_map(|lane| {
            let col = row.iter().position(|lanes| self.field.is_zero(&lanes[lane]))?;
            Some((lane, vec![row.len() - col]))
        })
    }

    /// A vanishing minor of all `height` ≥ 2 rows of blocks that are stored column by column: its lane, and its
    /// columns from last to first, counted from the end. Every pivot is a multiple of a smaller minor, so not zero.
    fn descend(
        &self,
        columns: &[Lanes<F, LANES>],
        height: usize,
        scratch: &mut [Lanes<F, LANES>],
        control: &Control,
    ) -> Result<Option<(usize, Vec<usize>)>> {
        if columns.len() >= 50 {
            control.in_time()?;
        }
        F::kernel(self.kernel).run(
            #[inline(always)]
            || {
                let width = columns.len() / height;
                for first in 0..=width - height {
                    let (pivots, later) = columns[first * height..].split_at(height);
                    let (complement, scratch) = scratch.split_at_mut((width - 1 - first) * (height - 1));
                    let mut vanishes = false;
                    for col in 0..width - 1 - first {
                        let column = &later[col * height..][..height];
                        for row in 1..height {
                            let out = &mut complement[col * (height - 1) + row - 1];
                            vanishes |=
                                cross_lanes(self.field, out, [&pivots[0], &column[row], &pivots[row], &column[0]]);
                        }
                    }
                    let found = match height {
                        2 if vanishes => self.zero_in(complement),
                        2 => None,
                        _ => self.descend(complement, height - 1, scratch, control)?,
                    };
                    if let Some((lane, mut from_end)) = found {
                        from_end.push(width - first);
                        return Ok(Some((lane, from_end)));
                    }
                }
                Ok(None)
            },
        )
    }
}

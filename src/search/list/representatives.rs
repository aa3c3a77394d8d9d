//! The MDS representatives of any size, row by row: only rows that keep the matrix MDS are ever tried.

use super::classes::scalings;
use super::{Extent, Flow, Sink};
use crate::model::{Error, Problem, Result};
use crate::search::certify::minors::minor_count;
use crate::search::field::SmallField;
use crate::search::layers::{Completions, upright};

/// Each step of the search handles a share of the minors, so more than this many would stall it.
const MOST_MINORS: f64 = 4e6;

pub struct Representatives {
    field: SmallField,
    /// The size that is built, which is never wider than high.
    height: usize,
    width: usize,
    transposed: bool,
}

impl Representatives {
    pub fn new(field: SmallField, problem: &Problem) -> Result<Self> {
        let (height, width) = upright(problem);
        if minor_count(height, width) > MOST_MINORS {
            return Err(Error::input(format!("{problem} are past the limit of {MOST_MINORS} minors for listing")));
        }
        Ok(Self { field, height, width, transposed: problem.rows < problem.cols })
    }

    /// Visits the representatives that start with the `filled` rows of `cells`, which are MDS.
    fn extend(
        &self,
        cells: &mut [u8],
        filled: usize,
        sink: &mut dyn Sink,
        visit: &mut impl FnMut(&[u8], &mut dyn Sink) -> Flow,
    ) -> Flow {
        if filled == self.height {
            return visit(cells, sink);
        }
        sink.pulse()?;
        let start = filled * self.width;
        Completions::new(&self.field, &cells[..start], self.width).for_each(|row| {
            cells[start..][..row.len()].copy_from_slice(row);
            if filled + 1 == self.height { visit(cells, sink) } else { self.extend(cells, filled + 1, sink, visit) }
        })
    }

    /// In increasing order, read by rows; or by columns, if there are more of those.
    pub fn list(&self, extent: Extent, sink: &mut dyn Sink) -> Flow {
        let (height, width) = (self.height, self.width);
        let mut transpose = Vec::new();
        self.extend(&mut vec![1; height * width], 1, sink, &mut |cells, sink| {
            let (matrix, cols) = if self.transposed {
                transpose.clear();
                (0..width).for_each(|col| transpose.extend(cells[col..].iter().step_by(width)));
                (&transpose[..], height)
            } else {
                (cells, width)
            };
            match extent {
                Extent::Representatives => sink.matrix(matrix),
                Extent::All => scalings(&self.field, matrix, cols, sink),
            }
        })
    }
}

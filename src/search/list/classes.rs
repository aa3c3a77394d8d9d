//! From one matrix to the others of its class.

use super::{Flow, Sink};
use crate::search::field::SmallField;

/// Every D1·M·D2 with D2 starting in 1. D2 changes slowest, and the last entry of D1 fastest.
pub fn scalings(field: &SmallField, matrix: &[u8], width: usize, sink: &mut dyn Sink) -> Flow {
    let height = matrix.len() / width;
    let mut scaled = matrix.to_vec();
    each_diagonal(field, width + height, |factors, changed| {
        let (right, left) = factors.split_at(width);
        let rows = scaled.chunks_exact_mut(width).zip(matrix.chunks_exact(width)).zip(left);
        for ((scaled, row), &left) in rows.skip(changed.saturating_sub(width)) {
            for ((scaled, &entry), &right) in scaled.iter_mut().zip(row).zip(right) {
                *scaled = field.mul(left, field.mul(entry, right));
            }
        }
        sink.matrix(&scaled)
    })
}

/// Every D·M·D⁻¹ with D starting in 1.
pub fn conjugates(field: &SmallField, matrix: &[u8], n: usize, sink: &mut dyn Sink) -> Flow {
    let mut conjugate = matrix.to_vec();
    each_diagonal(field, n, |factors, _| {
        for ((conjugate, row), &left) in conjugate.chunks_exact_mut(n).zip(matrix.chunks_exact(n)).zip(factors) {
            for ((conjugate, &entry), &right) in conjugate.iter_mut().zip(row).zip(factors) {
                *conjugate = field.mul(left, field.div(entry, right));
            }
        }
        sink.matrix(&conjugate)
    })
}

/// Visits each tuple of non-zero elements that starts with 1, in increasing order, with the first place that changed.
fn each_diagonal(field: &SmallField, length: usize, mut visit: impl FnMut(&[u8], usize) -> Flow) -> Flow {
    let (mut factors, largest) = (vec![1; length], *field.units().end());
    visit(&factors, 0)?;
    while let Some(place) = (1..length).rfind(|&place| factors[place] < largest) {
        factors[place] += 1;
        factors[place + 1..].fill(1);
        visit(&factors, place)?;
    }
    Flow::Continue(())
}

//! Maps that keep a family, and what they do to the entries that a slice fixes.

use itertools::{Itertools, iproduct};
use num_integer::Integer;

use super::frame::{Frame, Kind};
use crate::model::Shape;
use crate::model::slices::{FIXED_ENTRIES, Symmetry};
use crate::search::field::SmallField;

/// The values of the fixed cells, and then zeros.
pub type Values = [u8; FIXED_ENTRIES];

/// A symmetry as it acts on the fixed cells.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Action {
    /// For each value of the image, the index of the value that it comes from, and a factor.
    sources: Vec<(usize, u8)>,
    frobenius: usize,
}

impl Action {
    /// `None` if the symmetry does not map slices to slices.
    fn new(frame: &Frame, symmetry: &Symmetry, fixed: &[usize]) -> Option<Self> {
        let source = |&cell: &usize| {
            let (row, col) = cell.div_rem(&frame.side);
            let from = frame.leader(symmetry.rows[row], symmetry.cols[col]);
            let factor = frame.field.mul(symmetry.row_factors[row], symmetry.col_factors[col]);
            Some((fixed.iter().position(|&other| other == from)?, factor))
        };
        Some(Self { sources: fixed.iter().map(source).collect::<Option<_>>()?, frobenius: symmetry.frobenius.into() })
    }

    pub fn apply(&self, field: &SmallField, values: &Values) -> Values {
        let mut image = Values::default();
        for (entry, &(source, factor)) in image.iter_mut().zip(&self.sources) {
            *entry = field.mul(factor, field.frobenius(values[source], self.frobenius));
        }
        image
    }
}

/// The symmetries that map slices to slices, each acting in a way of its own.
pub fn keeping(frame: &Frame, fixed: &[usize]) -> Vec<(Symmetry, Action)> {
    let indices = (0..frame.side).collect_vec();
    let identity = permuting(indices.clone(), indices);
    let frobenius = Symmetry { frobenius: u8::from(frame.field.degree() > 1), ..identity.clone() };
    let own = generators(frame, &identity);
    let acting = [identity, frobenius].into_iter().chain(own).filter_map(|symmetry| {
        let action = Action::new(frame, &symmetry, fixed)?;
        Some((symmetry, action))
    });
    // The identity comes first only to rule out whatever acts as it does.
    acting.unique_by(|(_, action)| action.clone()).skip(1).collect()
}

fn permuting(rows: Vec<usize>, cols: Vec<usize>) -> Symmetry {
    Symmetry { row_factors: vec![1; rows.len()], col_factors: vec![1; cols.len()], rows, cols, frobenius: 0 }
}

fn generators(frame: &Frame, identity: &Symmetry) -> Vec<Symmetry> {
    let (side, minus) = (frame.side, frame.field.sub(0, 1));
    let scaling = |factor| Symmetry { row_factors: vec![factor; side], ..identity.clone() };
    // These act on rows: one swaps a row with the next, and the other negates it.
    let swap = |index: usize| {
        let mut symmetry = identity.clone();
        symmetry.rows.swap(index, index + 1);
        symmetry
    };
    let negate = |index: usize| {
        let mut symmetry = identity.clone();
        symmetry.row_factors[index] = minus;
        symmetry
    };
    let on_columns =
        |on_rows: Symmetry| Symmetry { cols: on_rows.rows, col_factors: on_rows.row_factors, ..identity.clone() };
    let conjugating = |on_rows: Symmetry| Symmetry {
        cols: on_rows.rows.clone(),
        col_factors: on_rows.row_factors.clone(),
        ..on_rows
    };
    let signed_permutations = (0..side - 1).map(swap).chain((0..side).map(negate));
    match frame.kind {
        Kind::Involutory => {
            // −M, conjugated so that the ones of its first row return.
            let mut negation = conjugating(negate(0));
            negation.row_factors.iter_mut().for_each(|factor| *factor = frame.field.mul(*factor, minus));
            (1..side - 1).map(swap).map(conjugating).chain([negation]).collect()
        }
        Kind::Orthogonal if frame.family.involutory => {
            signed_permutations.map(conjugating).chain([scaling(minus)]).collect()
        }
        Kind::Orthogonal => signed_permutations.flat_map(|on_rows| [on_columns(on_rows.clone()), on_rows]).collect(),
        Kind::Shaped(shape) => {
            let factor = if frame.family.involutory || frame.family.orthogonal { minus } else { frame.field.exp(1) };
            let kept = |symmetry: &Symmetry| !frame.family.involutory || symmetry.rows == symmetry.cols;
            affine_maps(shape, side).into_iter().filter(kept).chain([scaling(factor)]).collect()
        }
    }
}

/// The indices of a shape form a group. These maps apply an automorphism of it to both, and then shift the columns.
fn affine_maps(shape: Shape, side: usize) -> Vec<Symmetry> {
    let tabulate = |map: &dyn Fn(usize) -> usize| (0..side).map(map).collect_vec();
    let bits = 0..side.trailing_zeros();
    let automorphisms = match shape {
        Shape::Circulant => {
            (1..side).filter(|unit| unit.gcd(&side) == 1).map(|unit| tabulate(&|i| i * unit % side)).collect_vec()
        }
        Shape::Hadamard => iproduct!(bits.clone(), bits)
            .map(|(from, to)| tabulate(&|i| if from == to { i } else { i ^ (i >> from & 1) << to }))
            .collect_vec(),
    };
    let add = |i: usize, shift: usize| if shape == Shape::Hadamard { i ^ shift } else { (i + shift) % side };
    iproduct!(automorphisms, 0..side)
        .map(|(rows, shift)| permuting(rows.clone(), tabulate(&|i| add(rows[i], shift))))
        .collect()
}

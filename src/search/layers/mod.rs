//! MDS representatives, built row by row with one node for each orbit.

mod certificate;
mod completions;
mod orbits;
mod size;
mod symmetry;

pub use certificate::certify_count;
pub use completions::Completions;
pub use orbits::{Orbit, build_layers};
pub use size::require_feasible;
pub use symmetry::Symmetry;

use num_bigint::BigUint;

use crate::model::{Counts, Error, Problem};

/// Rows and columns of the matrices that are built: a wide matrix is built as its transpose.
pub fn upright(problem: &Problem) -> (usize, usize) {
    (problem.rows.max(problem.cols), problem.rows.min(problem.cols))
}

/// Each representative stands for one matrix for each pair of diagonal scalings.
pub fn counts_from(problem: &Problem, representatives: BigUint) -> Counts {
    let scalings = (problem.field.order() - 1u8).pow((problem.rows + problem.cols - 1) as u32);
    Counts { total: &representatives * scalings, representatives: Some(representatives) }
}

/// Says which problem a refusal is about.
pub fn out_of_reach(problem: &Problem) -> impl Fn(Error) -> Error {
    move |error| error.within(format_args!("{problem} are out of reach"))
}

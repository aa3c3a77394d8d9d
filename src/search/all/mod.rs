//! Counts all MDS matrices of a size, by the quickest method that applies.

mod line_pencil;
mod six_arcs;
mod two_rows;

use std::ops::ControlFlow;

use num_bigint::BigUint;
use num_traits::Zero;

use super::field::SmallField;
use super::kernel::Kernel;
use super::layers::{Completions, Orbit, build_layers, counts_from, out_of_reach, require_feasible, upright};
use super::tally::{Tally, count};
use crate::model::{Control, Problem, Result, Scale};

pub fn tally(problem: &Problem, kernel: Kernel, control: &Control) -> Result<Box<dyn Tally>> {
    let field = SmallField::new(&problem.field)?;
    let (rows, cols) = upright(problem);
    let known = |representatives| Ok(Box::new(Known { problem: problem.clone(), representatives }) as Box<dyn Tally>);
    if cols <= 2 {
        return known(count_along_one_branch(&field, rows, cols));
    }
    if has_no_narrower_matrix(problem, &field, kernel, control)? {
        return known(BigUint::ZERO);
    }
    if (rows, cols) == (4, 4) {
        return Ok(Box::new(two_rows::FourByFour::new(problem, field, kernel)));
    }
    Ok(Box::new(LastLayer::new(problem, field, control).map_err(out_of_reach(problem))?))
}

/// With two columns a new row has only to differ from the others, so all nodes of a layer have lists of one length.
fn count_along_one_branch(field: &SmallField, rows: usize, cols: usize) -> BigUint {
    let (mut matrix, mut representatives) = (vec![1; cols], BigUint::from(1u8));
    for _ in 1..rows {
        let completions = Completions::new(field, &matrix, cols);
        representatives *= completions.count();
        match completions.for_each(|row| ControlFlow::Break(row.to_vec())) {
            ControlFlow::Break(row) => matrix.extend(row),
            ControlFlow::Continue(()) => break,
        }
    }
    representatives
}

/// Fewer columns of an MDS matrix are MDS too, and far cheaper to search. The MDS conjecture only suggests the width
/// at which none are left; the search decides.
fn has_no_narrower_matrix(problem: &Problem, field: &SmallField, kernel: Kernel, control: &Control) -> Result<bool> {
    let (rows, cols) = upright(problem);
    let width = match (field.order() + 2).saturating_sub(rows).max(2) {
        3 if field.characteristic() == 2 => 4,
        width => width,
    };
    if width >= cols || (width > 2 && require_feasible(field, rows, width).is_err()) {
        return Ok(false);
    }
    let narrower = Problem { rows, cols: width, ..problem.clone() };
    Ok(count(&*tally(&narrower, kernel, control)?, control)?.total.is_zero())
}

/// A count that took no time worth dividing.
struct Known {
    problem: Problem,
    representatives: BigUint,
}

impl Tally for Known {
    fn units(&self) -> usize {
        1
    }

    fn unit(&self, _: usize, _: &Control) -> Result<BigUint> {
        Ok(self.representatives.clone())
    }

    fn scale(&self) -> Scale {
        Scale::new(1, counts_from(&self.problem, 1u8.into()))
    }
}

/// Any size: the nodes that are one row short, each with the length of its list.
struct LastLayer {
    problem: Problem,
    field: SmallField,
    nodes: Vec<Orbit>,
}

impl LastLayer {
    fn new(problem: &Problem, field: SmallField, control: &Control) -> Result<Self> {
        let (rows, cols) = upright(problem);
        require_feasible(&field, rows, cols)?;
        let nodes = build_layers(&field, rows - 1, cols, control)?.pop().expect("there are at least two rows");
        Ok(Self { problem: problem.clone(), field, nodes })
    }
}

impl Tally for LastLayer {
    fn units(&self) -> usize {
        self.nodes.len()
    }

    fn unit(&self, index: usize, _: &Control) -> Result<BigUint> {
        let Orbit { matrix, weight, .. } = &self.nodes[index];
        Ok(weight * Completions::new(&self.field, matrix, upright(&self.problem).1).count())
    }

    fn scale(&self) -> Scale {
        Scale::new(1, counts_from(&self.problem, 1u8.into()))
    }
}

#[cfg(test)]
mod tests;

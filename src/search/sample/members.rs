//! Drawing from a family that is small enough to be collected whole.

use std::convert::Infallible;
use std::ops::ControlFlow;

use rayon::prelude::*;

use super::dice::{Dice, Urn};
use super::scaled;
use crate::model::{Control, Matrix, Problem, Result};
use crate::search::family::Members;
use crate::search::field::SmallField;
use crate::search::field::linear::export;
use crate::search::list::outlook::Estimate;

pub struct Collected {
    field: SmallField,
    n: usize,
    /// Whether each member stands for its diagonal conjugates, of which all have equally many.
    normal_forms: bool,
    /// Sorted, so that a draw does not depend on the order of the search.
    members: Vec<Vec<u8>>,
}

impl Collected {
    /// `None` if the family has more than 10^`digits` candidates, or is past a limit of its search.
    pub fn new(problem: &Problem, digits: f64, control: &Control) -> Result<Option<Self>> {
        if Estimate::new(problem).candidate_digits > digits {
            return Ok(None);
        }
        let (Ok(field), Ok(search)) = (SmallField::new(&problem.field), Members::new(problem)) else { return Ok(None) };
        let stage = control.stage("collecting the family", search.slices() as u64);
        let collect = |slice| {
            let mut found = Vec::new();
            let ControlFlow::<Infallible>::Continue(()) = search.visit(slice, control, |member| {
                found.push(member.to_vec());
                ControlFlow::Continue(())
            })?;
            stage.advance(1).map(|()| found)
        };
        let slices: Vec<_> = (0..search.slices()).into_par_iter().map(collect).collect::<Result<_>>()?;
        let mut members: Vec<_> = slices.into_iter().flatten().collect();
        members.sort_unstable();
        Ok(Some(Self { field, n: problem.rows, normal_forms: problem.family.has_representatives(), members }))
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    pub fn draw(&self, dice: &mut Dice) -> Matrix {
        let (field, member) = (&self.field, &self.members[dice.below(self.members.len())]);
        let left = if self.normal_forms { Urn::new(field).units(self.n, dice) } else { vec![1; self.n] };
        let right: Vec<u8> = left.iter().map(|&factor| field.inv(factor)).collect();
        export(field, &scaled(field, &left, member, &right))
    }
}

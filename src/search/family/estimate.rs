//! Rough sizes of a walk, as if each minor were zero by chance. They choose slices and refuse jobs; they count nothing.

use std::fmt::Display;

use num_integer::binomial;

use super::frame::{Frame, Kind};
use super::sieve::Sieve;
use crate::model::{Error, Result};

/// The most candidates that a job may try: some days of one core.
pub const CANDIDATES: f64 = 1e13;

/// A search tree, one level after another.
#[derive(Clone, Copy)]
pub struct Tree {
    /// The candidates tried on all levels.
    pub tried: f64,
    /// Those of the last level that pass.
    pub passed: f64,
    units: f64,
}

impl Tree {
    fn root(frame: &Frame) -> Self {
        Self { tried: 0.0, passed: 1.0, units: (frame.field.order() - 1) as f64 }
    }

    fn branch(self) -> Self {
        Self { tried: self.tried + self.passed * self.units, passed: self.passed * self.units, ..self }
    }

    fn prune(self, minors: usize, equations: usize) -> Self {
        let share = (1.0 - 1.0 / self.units).powi(minors as i32) / self.units.powi(equations as i32);
        Self { passed: self.passed * share, ..self }
    }

    pub fn of_sieve(frame: &Frame, sieve: &Sieve) -> Self {
        // The equations that one cell completes are seldom independent.
        let levels = sieve.levels.iter().map(|level| (level.minors.len(), level.equations.len().min(1)));
        levels.fold(Self::root(frame), |tree, (minors, equations)| tree.branch().prune(minors, equations))
    }

    /// The walk over the whole family.
    pub fn of_walk(frame: &Frame) -> Self {
        let side = frame.side;
        if let Kind::Shaped(_) = frame.kind {
            let larger_minors: usize = (3..=side).map(|order| binomial(side, order).pow(2)).sum();
            return Self::of_sieve(frame, &Sieve::new(frame, &frame.variables())).prune(larger_minors / (2 * side), 0);
        }
        let variables = frame.variables();
        // Each minor is, up to sign, one of the inverse, so only about half of them are conditions of their own.
        let mut untested = binomial(2 * side, side) / 2;
        (0..frame.cells()).fold(Self::root(frame), |tree, cell| {
            let (row, col) = (cell / side, cell % side);
            let is_free = match frame.kind {
                Kind::Involutory => row < side / 2 || (2 * row + 1 == side && col < row),
                _ => row + col < side,
            };
            let tree = if is_free && variables.contains(&cell) { tree.branch() } else { tree };
            let minors = untested.min(binomial(row + col, row) - 1);
            untested -= minors;
            tree.prune(minors, usize::from(frame.kind == Kind::Orthogonal && col + 1 == side))
        })
    }
}

pub fn require_at_most(job: impl Display, candidates: f64, limit: f64) -> Result<()> {
    if candidates <= limit {
        return Ok(());
    }
    Err(Error::input(format!(
        "the search for {job} would try about {candidates:.0e} candidates, past the limit of {limit:.0e}"
    )))
}

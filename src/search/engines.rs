//! Which part of the search takes which problem.

use super::kernel::Kernel;
use super::tally::Tally;
use super::{all, family, layers};
use crate::model::count_certificate::CountCertificate;
use crate::model::{Control, Counts, Problem, Result};

/// The fast count, in units that threads and shards divide.
pub fn tally(problem: &Problem, kernel: Kernel, control: &Control) -> Result<Box<dyn Tally>> {
    if problem.family.is_all() { all::tally(problem, kernel, control) } else { family::tally(problem, control) }
}

pub fn count(problem: &Problem, kernel: Kernel, control: &Control) -> Result<Counts> {
    super::tally::count(&*tally(problem, kernel, control)?, control)
}

/// A certificate of the count, still unchecked.
pub fn certificate(problem: &Problem, control: &Control) -> Result<CountCertificate> {
    if problem.family.is_all() {
        layers::certify_count(problem, control)
    } else {
        family::certify_count(problem, control)
    }
}

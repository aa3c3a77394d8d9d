//! Which part of the search takes which problem.

use super::session::Session;
use crate::model::count_certificate::CountCertificate;
use crate::model::{Problem, Result};
use crate::search::tally::Tally;
use crate::search::{all, family, layers};

/// The fast count.
pub fn tally(problem: &Problem, session: &Session) -> Result<Box<dyn Tally>> {
    if problem.family.is_all() {
        return all::tally(problem, session.kernel, &session.control);
    }
    family::tally(problem, &session.control)
}

/// A certificate of the count, still unchecked.
pub fn certificate(problem: &Problem, session: &Session) -> Result<CountCertificate> {
    if problem.family.is_all() {
        return layers::certify_count(problem, &session.control);
    }
    family::certify_count(problem, &session.control)
}

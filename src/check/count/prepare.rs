//! Checks the statement and the bookkeeping of a count certificate.

use super::steps::Steps;
use super::{layers, slices, totals};
use crate::check::field::{Field, bounded_order};
use crate::model::count_certificate::{CountCertificate, CountProof};
use crate::model::{Control, Error, Result};

/// The steps that remain. If they all hold, so do the counts that the certificate states.
pub fn prepare<'a>(certificate: &'a CountCertificate, control: &Control) -> Result<Box<dyn Steps + 'a>> {
    let problem = &certificate.problem;
    let invalid = |rule| move |error: Error| Error::invalid("the problem", rule, error.to_string());
    bounded_order(&problem.field.p, problem.field.m.max(1))?;
    let field = Field::new(problem.field.clone()).map_err(invalid("field"))?;
    problem.validate_size().map_err(invalid("size"))?;
    match &certificate.proof {
        CountProof::Layers(layers) => {
            let (steps, representatives) = layers::prepare(problem, &field, layers, control)?;
            totals::require_stated(certificate, totals::by_unique_decomposition(problem, representatives))?;
            Ok(Box::new(steps))
        }
        CountProof::Slices(proof) => {
            let (steps, members) = slices::prepare(problem, &field, proof, control)?;
            totals::require_stated(certificate, totals::of_family(problem, members))?;
            Ok(Box::new(steps))
        }
    }
}

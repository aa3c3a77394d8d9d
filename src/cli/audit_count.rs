//! The audit of one count: the search writes a certificate, and the checker judges it.

use std::path::PathBuf;

use super::Status;
use super::cross_check::cross_check;
use super::report::Page;
use super::session::Session;
use crate::check::count::{Checker, Options, VerifiedCount};
use crate::model::count_certificate::CountCertificate;
use crate::model::{Agreement, Claims, Error, Problem, Result};
use crate::output::count::CountReport;
use crate::output::file::write_json;
use crate::output::report::Section;
use crate::search::engines;

/// The true count, with the certificate that the checker accepted for it, and the outcome of the cross-check.
pub fn certified_count(
    problem: &Problem,
    options: Options,
    session: &Session,
) -> Result<(CountCertificate, VerifiedCount, Agreement)> {
    let certificate = engines::certificate(problem, &session.control)?;
    let verified =
        Checker::new(&certificate, options, &session.control).and_then(|checker| checker.verify(&session.control));
    // A fault of our own search says nothing about the claim.
    let faulty = |fault: &dyn std::fmt::Display| {
        Error::Undecided(format!("the search is at fault, which is a bug in mdscert: {fault}"))
    };
    match verified {
        Ok(verified) if verified.problem() == problem => {
            let agreement = cross_check(&certificate, session)?;
            Ok((certificate, verified, agreement))
        }
        Ok(_) => Err(faulty(&"it answered another problem")),
        Err(invalid @ Error::Invalid { .. }) => Err(faulty(&invalid)),
        Err(other) => Err(other),
    }
}

pub fn run(
    problem: Problem,
    claims: &Claims,
    options: Options,
    path: Option<PathBuf>,
    mut page: Page,
    session: &Session,
) -> Result<Status> {
    claims.require_meaningful(problem.family)?;
    let (report, certificate) = match certified_count(&problem, options, session) {
        Ok((certificate, verified, agreement)) => {
            path.as_deref().map(|path| write_json(path, &certificate)).transpose()?;
            let report = CountReport::verified(&verified, claims.contradiction(verified.counts()));
            (CountReport { certificate: path, cross_check: Some(agreement), ..report }, Some(certificate))
        }
        Err(Error::Undecided(reason)) => (CountReport::undecided(problem, reason), None),
        Err(other) => return Err(other),
    };
    report.print(session.json)?;
    page.add(|| Section::of_count(&report, claims, certificate.as_ref()));
    page.write("Audit of a count of MDS matrices")?;
    Ok(report.verdict.into())
}

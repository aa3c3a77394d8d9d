//! Second opinions on single matrices: the search's against Z3's, and both against a certificate's lists.
//!
//! A sample proves nothing about a count. It ties the count's queries to the definitions by another road.

mod cases;
pub mod status;

use std::fmt;

use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;

use super::session::Session;
use crate::model::count_certificate::CountCertificate;
use crate::model::{Problem, Result};
use crate::output::count::CountReport;
use crate::output::terminal::{print, print_json};
use cases::{Case, cases};
use status::{confirm, disagreement};

const SEED: u64 = 0;

/// The sample on which every opinion agreed. There is none of these after a disagreement.
#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Agreement {
    seed: u64,
    members: usize,
    near_misses: usize,
    /// The near misses that are members all the same.
    near_misses_in_family: usize,
    /// The matrices on which the certificate has an opinion too.
    compared_with_certificate: usize,
}

/// For a certificate that the checker has accepted. A disagreement is undecided.
pub fn cross_check(certificate: &CountCertificate, session: &Session) -> Result<Agreement> {
    compare(&certificate.problem, &cases(certificate, SEED, session)?, session)
}

fn compare(problem: &Problem, cases: &[Case], session: &Session) -> Result<Agreement> {
    let judge = |case: &Case| {
        let member = confirm(&case.matrix, problem, session)?.member;
        match case.listed.or((!case.near_miss).then_some(true)) {
            Some(expected) if expected != member => {
                let opinion = if member { "it is a member that was left out" } else { "it is listed, but no member" };
                Err(disagreement(&case.matrix, opinion))
            }
            _ => Ok(case.near_miss && member),
        }
    };
    let in_family: Vec<Result<bool>> = cases.par_iter().map(judge).collect();
    let near_misses = cases.iter().filter(|case| case.near_miss).count();
    Ok(Agreement {
        seed: SEED,
        members: cases.len() - near_misses,
        near_misses,
        near_misses_in_family: in_family.into_iter().map_ok(usize::from).sum::<Result<_>>()?,
        compared_with_certificate: cases.iter().filter(|case| case.listed.is_some()).count(),
    })
}

impl fmt::Display for Agreement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { seed, members, near_misses, compared_with_certificate, .. } = self;
        let parties =
            if *compared_with_certificate > 0 { ", the search and the certificate" } else { " and the search" };
        write!(f, "Z3{parties} agree on a sample (members: {members}, near misses: {near_misses}, seed: {seed})")
    }
}

/// Prints an audit's report, and the agreement if it came that far.
pub fn print_report(report: &CountReport, cross_check: Option<Agreement>, json: bool) -> Result<()> {
    #[derive(Serialize)]
    struct Audit<'a> {
        #[serde(flatten)]
        report: &'a CountReport,
        cross_check: Agreement,
    }
    match cross_check {
        None => report.print(json),
        Some(cross_check) if json => print_json(&Audit { report, cross_check }),
        Some(cross_check) => report.print(json).and_then(|()| print(format_args!("cross-check: {cross_check}"))),
    }
}

#[cfg(test)]
mod tests;

//! The section of the report for each kind of claim.

use std::path::Path;

use super::{Section, layers, plot, recheck};
use crate::check::count::Options;
use crate::model::count_certificate::CountCertificate;
use crate::model::ledger::{Audit, Claim};
use crate::model::{Claims, Verdict};
use crate::output::count::CountReport;
use crate::output::ledger;
use crate::output::matrix::{MatrixReport, Notation};
use crate::output::summary::Summary;
use crate::output::theorems::{Finding, TheoremReport};

/// Those of a 256×256 matrix.
const SHOWN_ENTRIES: usize = 1 << 16;
/// The characters that fit beside a label.
const ASIDE_WIDTH: usize = 70;

impl Section {
    fn new(verdict: Verdict, summary: Summary, recheck: Vec<String>) -> Self {
        Self { verdict, summary, matrix: None, layers: None, plots: Vec::new(), aside: None, recheck }
    }

    /// The certificate is one that the checker accepted.
    pub fn of_count(report: &CountReport, claims: &Claims, certificate: Option<&CountCertificate>) -> Self {
        let verdict = report.verdict.unwrap_or(Verdict::Undecided);
        let section = Self::new(verdict, report.summary(), recheck::count(report, claims));
        Self { layers: certificate.map(layers::picture), ..section }
    }

    /// `file` is the ledger, unless it is the built-in one.
    pub fn of_entry(audit: &Audit, claim: &Claim, file: Option<&Path>, options: Options) -> Self {
        let section = Self::new(audit.verdict, ledger::summary(audit), vec![recheck::entry(audit.id, file, options)]);
        match claim {
            Claim::Count(claim) => Self { plots: plot::plots(claim, &audit.findings), ..section },
            Claim::Matrix(claim) => {
                let minor = audit.findings.iter().find_map(|finding| finding.singular_minor.as_ref());
                Self { matrix: Some(Notation { field: &claim.field, word: 1 }.matrix(&claim.matrix, minor)), ..section }
            }
        }
    }

    pub fn of_matrix(report: &MatrixReport) -> Self {
        let verdict = match report.is_mds() {
            // What the search alone believes is shown as that, and gets neither colour.
            _ if report.verified.is_none() => Verdict::Undecided,
            Some(true) if report.reason.is_none() => Verdict::Confirmed,
            _ => Verdict::Refuted,
        };
        let mut summary = report.summary(false);
        if report.verified.is_none() && report.is_mds().is_some() {
            summary.heading += " (computed, not checked)";
        }
        if report.matrix.height() * report.matrix.width() > SHOWN_ENTRIES {
            summary
                .lines
                .push(("recheck".into(), "the matrix is too large for this page; run certify on its file".into()));
            return Self::new(verdict, summary, Vec::new());
        }
        let section = Self::new(verdict, summary, recheck::matrix(report));
        Self { matrix: Some(report.grid()), aside: report.computed().map(fitted), ..section }
    }

    pub fn of_unread_file(name: &str, cause: String) -> Self {
        Self::new(Verdict::Undecided, Summary::new(format!("{name}: no answer"), [("reason", cause)]), Vec::new())
    }

    pub fn of_theorem(report: &TheoremReport, slow: bool) -> Self {
        let verdict = match report.verdict {
            Finding::Proved => Verdict::Confirmed,
            Finding::Refuted => Verdict::Refuted,
            Finding::Undecided => Verdict::Undecided,
        };
        Self::new(verdict, report.summary(), vec![recheck::theorem(report.id, slow)])
    }
}

/// A matrix whose rows would wrap cannot be read.
fn fitted(mut summary: Summary) -> Summary {
    for (_, text) in &mut summary.lines {
        if text.contains('\n') && text.lines().any(|line| line.chars().count() > ASIDE_WIDTH) {
            *text = "too wide for this page; the command above prints it".into();
        }
    }
    summary
}

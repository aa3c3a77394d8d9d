//! Shows a count, and what stands behind it.

use std::path::PathBuf;

use num_traits::Zero;
use serde::Serialize;

use super::summary::Summary;
use super::terminal::{print, print_json};
use crate::check::count::VerifiedCount;
use crate::model::{Agreement, Counts, Encoding, Evidence, Plan, Problem, Result, Verdict};

#[derive(Serialize)]
pub struct CountReport {
    /// Absent when nothing was checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// Why the verdict is not a confirmation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Why an unchecked count is known to be wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub warning: Option<&'static str>,
    pub problem: Problem,
    #[serde(flatten)]
    pub counts: Option<Counts>,
    #[serde(flatten)]
    pub support: Support,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "lossy_path")]
    pub certificate: Option<PathBuf>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cross_check: Option<Agreement>,
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Support {
    Unchecked {
        evidence: Option<Evidence>,
    },
    Checked {
        #[serde(flatten)]
        plan: Plan,
        z3_queries: u64,
    },
}

fn lossy_path<S: serde::Serializer>(path: &Option<PathBuf>, serializer: S) -> std::result::Result<S::Ok, S::Error> {
    path.as_ref().map(|path| path.to_string_lossy()).serialize(serializer)
}

impl CountReport {
    pub fn computed(problem: Problem, counts: Counts) -> Self {
        let support = Support::Unchecked { evidence: Some(Evidence::Computed) };
        Self {
            verdict: None,
            reason: None,
            warning: None,
            problem,
            counts: Some(counts),
            support,
            certificate: None,
            cross_check: None,
        }
    }

    pub fn undecided(problem: Problem, reason: String) -> Self {
        let support = Support::Unchecked { evidence: None };
        Self {
            verdict: Some(Verdict::Undecided),
            reason: Some(reason),
            warning: None,
            problem,
            counts: None,
            support,
            certificate: None,
            cross_check: None,
        }
    }

    /// Confirmed, unless there is an objection to what the user claimed.
    pub fn verified(verified: &VerifiedCount, objection: Option<String>) -> Self {
        let computed = Self::computed(verified.problem().clone(), verified.counts().clone());
        computed.checked(verified.plan().clone(), verified.queries(), objection)
    }

    pub fn checked(self, plan: Plan, z3_queries: u64, objection: Option<String>) -> Self {
        let verdict = if objection.is_some() { Verdict::Refuted } else { Verdict::Confirmed };
        Self { verdict: Some(verdict), reason: objection, support: Support::Checked { plan, z3_queries }, ..self }
    }

    pub fn print(&self, json: bool) -> Result<()> {
        if json { print_json(self) } else { print(self.summary()) }
    }

    pub fn summary(&self) -> Summary {
        let mut lines = Vec::new();
        let heading = match (self.verdict, &self.reason) {
            (None, _) => self.problem.to_string(),
            (Some(verdict), None) => format!("{verdict}: {}", self.problem),
            (Some(verdict), Some(reason)) => {
                lines.push((if self.counts.is_some() { "true count of" } else { "problem" }, self.problem.to_string()));
                format!("{verdict}: {reason}")
            }
        };
        if let Some(counts) = &self.counts {
            lines.extend(counts.representatives.as_ref().map(|number| ("representatives", number.to_string())));
            lines.push(("total", self.total(counts)));
        }
        match &self.support {
            Support::Unchecked { evidence: None } => {}
            Support::Unchecked { evidence: Some(level) } => {
                lines.push(("evidence", format!("{level}: the search alone, unchecked")))
            }
            Support::Checked { plan, z3_queries } => {
                lines.push(("evidence", evidence(plan, *z3_queries)));
                lines.push(("encoding", self.encoding(plan.encoding)));
                lines.push(("left to trust", plan.trusted.join("\n")));
            }
        }
        lines.extend(self.warning.map(|warning| ("warning", warning.into())));
        lines.extend(self.cross_check.as_ref().map(|agreement| ("cross-check", agreement.to_string())));
        lines.extend(self.certificate.as_ref().map(|path| ("certificate", path.display().to_string())));
        Summary::new(heading, lines)
    }

    /// The total, and beside it the product that papers print.
    fn total(&self, Counts { representatives, total }: &Counts) -> String {
        let Problem { rows, cols, field, family } = &self.problem;
        let Some(representatives) = representatives.as_ref().filter(|number| !number.is_zero()) else {
            return total.to_string();
        };
        let signs = if family.involutory && !field.is_binary() { "2 × " } else { "" };
        let exponent = if family.involutory { rows - 1 } else { rows + cols - 1 };
        format!("{total} = {signs}{}^{exponent} × {representatives}", field.order() - 1u8)
    }

    fn encoding(&self, encoding: Encoding) -> String {
        let conditions = if self.problem.rows == 3 { "Lemma 2" } else { "Section 5 and Appendix A" };
        match encoding {
            Encoding::Paper => format!("the paper's {conditions} for the last row, minors for the others"),
            Encoding::Minors => "every minor is non-zero".into(),
            Encoding::Both => format!("minors for every row, and the paper's {conditions} for the last"),
        }
    }
}

fn evidence(Plan { evidence, steps, .. }: &Plan, queries: u64) -> String {
    match evidence {
        Evidence::Z3 => format!("{evidence}: Z3 discharged {queries} queries, which cover all {steps} lists"),
        _ => {
            format!("{evidence}: the checker redid all {steps} lists, and Z3 discharged a sample of {queries} queries")
        }
    }
}

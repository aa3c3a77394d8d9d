//! Shows the audit of a ledger.

use itertools::Itertools;
use serde_json::json;

use super::summary::Summary;
use super::terminal::{print, print_json};
use crate::model::ledger::{Audit, Finding};
use crate::model::matrix_certificate::SingularMinor;
use crate::model::{Evidence, Result, Verdict};

pub fn summary(audit: &Audit) -> Summary {
    let name = |finding: &Finding| format!("GF({})", finding.field.order());
    // A verdict names the fields that it was reached over, and no others.
    let fields = audit.findings.iter().filter(|finding| finding.verdict == audit.verdict).map(name).join(", ");
    let remark = match (audit.as_expected, audit.expected) {
        (true, Verdict::Confirmed) => String::new(),
        (true, _) => ", as expected".into(),
        (false, Verdict::Undecided) => "; NOT AS EXPECTED: the ledger expects an unchecked count that agrees".into(),
        (false, expected) => format!("; NOT AS EXPECTED: the ledger expects {expected}"),
    };
    let names = audit.findings.iter().map(name).collect_vec();
    let about = [("source", audit.source), ("claim", audit.statement), ("checked as", Some(&audit.checked_as))];
    let mut lines = about.into_iter().filter_map(|(label, text)| Some((label, text?.trim().to_owned()))).collect_vec();
    lines.extend(names.iter().map(String::as_str).zip(audit.findings.iter().map(describe)));
    let sizes = audit.findings.iter().filter_map(|finding| finding.cross_check).map(|it| it.members + it.near_misses);
    let agreed = sizes.sum1::<usize>();
    lines.extend(agreed.map(|size| ("cross-check", format!("Z3 and the search agree on {size} sampled matrices"))));
    Summary::new(format!("{}: {} over {fields}{remark}", audit.id, audit.verdict), lines)
}

fn describe(finding: &Finding) -> String {
    let counts = [(&finding.representatives, "representatives"), (&finding.total, "matrices")];
    let counts = counts.iter().filter_map(|(count, what)| Some(format!("{} {what}", count.as_ref()?))).join(", ");
    let Some(evidence) = finding.evidence else { return format!("no answer: {}", finding.reason.iter().join("")) };
    match (evidence, &finding.reason) {
        (Evidence::Computed, None) => format!("only computed, not certified: {counts}, which agrees"),
        (Evidence::Computed, Some(reason)) => format!("only computed, not certified: {counts}, but {reason}"),
        (_, None) if finding.total.is_some() => format!("{counts} ({evidence})"),
        (_, Some(reason)) if finding.total.is_some() => {
            format!("the true count is {counts} ({evidence}), but {reason}")
        }
        (_, reason) => {
            let mut lines = reason.iter().cloned().chain(finding.holds.iter().map(ToString::to_string)).collect_vec();
            lines.extend(finding.singular_minor.as_ref().map(|SingularMinor { rows, cols, .. }| {
                format!(
                    "the minor on rows {} and columns {} is singular",
                    rows.iter().join(", "),
                    cols.iter().join(", ")
                )
            }));
            lines.push(format!("(any status: {evidence}; any factors: the checker's arithmetic)"));
            lines.join("\n")
        }
    }
}

/// The last line, or in JSON everything.
pub fn print_totals(audits: &[Audit], json: bool) -> Result<()> {
    let expected = audits.iter().filter(|audit| audit.as_expected).count();
    if json {
        return print_json(&json!({ "as_expected": expected == audits.len(), "entries": audits }));
    }
    let tally = [Verdict::Confirmed, Verdict::Refuted, Verdict::Undecided]
        .map(|verdict| format!("{} {verdict}", audits.iter().filter(|audit| audit.verdict == verdict).count()));
    print(format_args!("{expected} of {} entries as expected: {}", audits.len(), tally.join(", ")))
}

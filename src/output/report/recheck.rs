//! The shell command that rechecks each kind of claim.

use std::path::Path;

use clap::ValueEnum;
use itertools::Itertools;

use crate::model::{Claims, Problem};
use crate::output::count::{CountReport, Support};
use crate::output::matrix::MatrixReport;
use crate::output::shell::quoted;

pub fn count(report: &CountReport, claims: &Claims) -> Vec<String> {
    let Problem { rows, cols, field, family } = &report.problem;
    let mut flags = vec![format!("-n {rows}")];
    flags.extend((cols != rows).then(|| format!("--cols {cols}")));
    flags.push(format!("--field {}", quoted(&field.argument())));
    flags.extend(family.involutory.then(|| "--involutory".into()));
    flags.extend(family.orthogonal.then(|| "--orthogonal".into()));
    flags.extend(family.shape.map(|shape| format!("--shape {}", name(&shape))));
    flags.extend(claims.representatives.as_ref().map(|claim| format!("--claim {claim}")));
    // With no claim, what is to be rechecked is the count that was found.
    let found = report.counts.as_ref().filter(|_| claims.representatives.is_none()).map(|counts| &counts.total);
    flags.extend(claims.total.as_ref().or(found).map(|claim| format!("--claim-total {claim}")));
    if let Support::Checked { plan, .. } = &report.support {
        flags.push(format!("--encoding {} --evidence {}", name(&plan.encoding), plan.evidence));
    }
    let flags = flags.join(" ");
    let verify = report.certificate.as_deref().map(|path| format!("mdscert verify {} {flags}", file(path)));
    verify.into_iter().chain([format!("mdscert audit {flags}")]).collect()
}

pub fn entry(id: &str, ledger: Option<&Path>) -> String {
    format!("mdscert audit {} --only={}", ledger.map_or("--published".into(), file), quoted(id))
}

/// The last command holds the matrix, since the reader may not have its file.
pub fn matrix(report: &MatrixReport) -> Vec<String> {
    let rows = report.matrix.rows().iter().map(|row| format!("[{}]", row.iter().join(", "))).join(", ");
    let mut flags = match report.word_bits {
        Some(bits) => format!("--word-bits {bits}"),
        None => format!("--field {}", quoted(&report.field.argument())),
    };
    if report.requires_involutory {
        flags += " --require involutory";
    }
    let verify = report.certificate.as_ref().map(|path| format!("mdscert verify {}", file(Path::new(path))));
    verify.into_iter().chain([format!("echo '[{rows}]' | mdscert certify - {flags}")]).collect()
}

pub fn theorem(id: &str, slow: bool) -> String {
    format!("mdscert prove {id}{}", if slow { " --slow" } else { "" })
}

fn name(value: &impl ValueEnum) -> String {
    value.to_possible_value().expect("every value has a name").get_name().to_owned()
}

fn file(path: &Path) -> String {
    let path = path.to_string_lossy();
    quoted(&if path.starts_with('-') && path != "-" { format!("./{path}") } else { path.into() })
}

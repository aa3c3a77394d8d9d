//! The shell command that rechecks each kind of claim.

use std::path::Path;

use clap::ValueEnum;
use itertools::Itertools;

use crate::check::count::Options;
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

pub fn entry(id: &str, ledger: Option<&Path>, Options { encoding, evidence }: Options) -> String {
    let mut words = vec![format!("mdscert audit {} --only={}", ledger.map_or("--published".into(), file), quoted(id))];
    words.extend(encoding.map(|encoding| format!("--encoding {}", name(&encoding))));
    words.extend(evidence.map(|evidence| format!("--evidence {evidence}")));
    words.extend((ledger == Some(Path::new("-"))).then(|| "< LEDGER".into()));
    words.join(" ")
}

/// Each command holds the matrix, since the reader may not have its file.
pub fn matrix(report: &MatrixReport) -> Vec<String> {
    let rows = report.matrix.rows().iter().map(|row| format!("[{}]", row.iter().join(", "))).join(", ");
    let flags = match report.word_bits {
        Some(bits) => format!("--word-bits {bits}"),
        None => format!("--field {}", quoted(&report.field.argument())),
    };
    let verify = report.certificate.as_ref().map(|path| format!("verify {} --matrix - {flags}", file(Path::new(path))));
    let certify = format!("certify - {flags}{}", if report.requires_involutory { " --require involutory" } else { "" });
    verify.into_iter().chain([certify]).map(|command| format!("echo '[{rows}]' | mdscert {command}")).collect()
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

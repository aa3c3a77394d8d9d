//! The report on one matrix, for a person.

use itertools::Itertools;

use super::MatrixReport;
use super::grid::Notation;
use crate::check::matrix::Coverage;
use crate::model::matrix_certificate::explanation::{Bounds, Explanation};
use crate::model::matrix_certificate::{InvolutoryProof, MdsProof, SingularMinor};
use crate::model::{Matrix, Verdict};
use crate::output::terminal::labelled;

type Lines = Vec<(&'static str, String)>;

/// A derived matrix with more entries than this is left to `--json`.
const SHOWN_ENTRIES: usize = 256;

pub fn render(report: &MatrixReport) -> String {
    let notation = Notation { field: report.field, word: report.word_bits.unwrap_or(1) };
    let (height, width) = (report.matrix.height() / notation.word, report.matrix.width() / notation.word);
    let words = report.word_bits.map(|bits| format!(" words of {bits} bits")).unwrap_or_default();
    let minor = report.mds.and_then(MdsProof::singular_minor);

    let mut lines = Lines::new();
    lines.extend(report.reason.clone().map(|reason| ("reason", reason)));
    lines.push(("field", report.field.to_string()));
    lines.extend(report.conventions.iter().map(|convention| ("read as", convention.clone())));
    lines.push(("matrix", format!("{height}×{width}{words}\n{}", notation.matrix(report.matrix, minor))));
    lines.extend(report.mds.map(|proof| ("proof", describe_proof(proof, &notation))));
    lines.extend(report.involutory.map(|proof| ("involutory", describe_square(proof))));
    lines.extend(evidence(report).map(|text| ("evidence", text)));
    lines.extend(report.certificate.clone().map(|path| ("certificate", path)));
    let verdict = labelled(heading(report), &lines);

    let mut computed = Lines::from_iter(report.orders_covered.map(|order| ("orders covered", covered(order, minor))));
    computed.extend(report.explanation.iter().flat_map(|explanation| explain(explanation, &notation)));
    if computed.is_empty() { verdict } else { format!("{verdict}\n{}", labelled("computed, not checked:", &computed)) }
}

fn heading(report: &MatrixReport) -> String {
    let status = |known: Option<bool>, name: &str| match known {
        Some(true) => name.to_owned(),
        Some(false) => format!("not {name}"),
        None => format!("undecided whether {name}"),
    };
    let verdict = report.verdict.filter(|&verdict| verdict != Verdict::Undecided).map(|verdict| verdict.to_string());
    let prefix: String = report.file.iter().chain(&verdict).map(|part| format!("{part}: ")).collect();
    format!("{prefix}{}, {}", status(report.is_mds(), "MDS"), status(report.is_involutory(), "involutory"))
}

fn describe_proof(proof: &MdsProof, notation: &Notation) -> String {
    match proof {
        MdsProof::AllMinors => "every minor is non-zero".into(),
        MdsProof::GeneralisedCauchy(_) => "it is a generalised Cauchy matrix on distinct points".into(),
        MdsProof::TwistedCauchy(_) => "it is a twisted Cauchy matrix, and its twist cancels no minor".into(),
        MdsProof::SingularMinor(SingularMinor { rows, cols, kernel }) => format!(
            "the minor in brackets is singular: rows {} and columns {}, counted from 0\nit sends {} to zero",
            rows.iter().join(", "),
            cols.iter().join(", "),
            notation.vector(kernel)
        ),
    }
}

fn describe_square(proof: InvolutoryProof) -> String {
    match proof {
        InvolutoryProof::AllEntries => "yes: M·M = I".into(),
        InvolutoryProof::DifferingEntry { row, col } => format!("no: M·M differs from I in row {row}, column {col}"),
        InvolutoryProof::Rectangle => "no: it is not square".into(),
    }
}

fn evidence(report: &MatrixReport) -> Option<String> {
    let level = report.evidence()?;
    let Some(verified) = &report.verified else { return Some(format!("{level}: the search alone, unchecked")) };
    let share = |coverage, status: &str, parts: &str| match coverage {
        Coverage::Whole => format!("the {status} status"),
        Coverage::Sample(size) => format!("a sample of {size} {parts}"),
    };
    let [mds, involutory] = verified.coverage();
    let (mds, involutory) = (share(mds, "MDS", "minors"), share(involutory, "involutory", "entries of M·M"));
    Some(format!("{level}: the checker redid both proofs in its own arithmetic\nZ3 confirmed {mds}, and {involutory}"))
}

fn covered(order: usize, minor: Option<&SingularMinor>) -> String {
    match minor {
        Some(minor) if minor.rows.len() == order + 1 => "no smaller minor is singular".into(),
        _ if order == 0 => "none".into(),
        _ => format!("no minor up to order {order} is singular; higher orders were not searched to the end"),
    }
}

fn explain(explanation: &Explanation, notation: &Notation) -> Lines {
    let Explanation { branch_numbers, light_input, decomposition, inverse, involutory_class } = explanation;
    let bounds = |Bounds { at_least, at_most }| match at_least == at_most {
        true => at_most.to_string(),
        false => format!("between {at_least} and {at_most} (bounds only)"),
    };
    let grid = |matrix: &Matrix| match matrix.height() * matrix.width() / notation.word.pow(2) {
        ..=SHOWN_ENTRIES => notation.matrix(matrix, None),
        _ => "too large to show; --json has it".into(),
    };
    let (differential, linear) = (bounds(branch_numbers.differential), bounds(branch_numbers.linear));
    let mut lines = vec![("branch numbers", format!("differential {differential}, linear {linear}"))];
    if let Some(light) = light_input {
        lines.extend([("light input x", notation.vector(&light.input)), ("M·x", notation.vector(&light.output))]);
    }
    if let Some(parts) = decomposition {
        let (left, right) = (notation.vector(&parts.left), notation.vector(&parts.right));
        lines.push(("M = D1·M1·D2", format!("D1 = diag{left}\nD2 = diag{right}")));
        lines.push(("M1", grid(&parts.representative)));
    }
    lines.extend(inverse.as_ref().map(|inverse| ("inverse", grid(inverse))));
    lines.extend(involutory_class.as_ref().map(|class| match &class.member {
        Some(member) => ("class of M1", format!("holds an involutory matrix:\n{}", grid(member))),
        None => ("class of M1", "holds no involutory matrix".into()),
    }));
    lines
}

//! The report on one matrix, for a person.

use itertools::Itertools;

use super::MatrixReport;
use super::grid::{Grid, Notation};
use crate::check::matrix::Coverage;
use crate::model::matrix_certificate::explanation::{Bounds, Explanation};
use crate::model::matrix_certificate::{InvolutoryProof, MdsProof, SingularMinor};
use crate::model::{Matrix, Verdict};
use crate::output::summary::Summary;

type Lines = Vec<(&'static str, String)>;

/// A derived matrix with more entries than this is left to `--json`.
const SHOWN_ENTRIES: usize = 256;

impl MatrixReport<'_> {
    fn notation(&self) -> Notation<'_> {
        Notation { field: self.field, word: self.word_bits.unwrap_or(1) }
    }

    fn minor(&self) -> Option<&SingularMinor> {
        self.mds.and_then(MdsProof::singular_minor)
    }

    /// The matrix, with its singular minor marked.
    pub fn grid(&self) -> Grid {
        self.notation().matrix(self.matrix, self.minor())
    }

    /// The verdict and what stands behind it.
    pub fn summary(&self, with_grid: bool) -> Summary {
        let notation = self.notation();
        let (height, width) = (self.matrix.height() / notation.word, self.matrix.width() / notation.word);
        let words = self.word_bits.map(|bits| format!(" words of {bits} bits")).unwrap_or_default();
        let grid = if with_grid { format!("\n{}", self.grid()) } else { String::new() };

        let mut lines = Lines::new();
        lines.extend(self.reason.clone().map(|reason| ("reason", reason)));
        lines.push(("field", self.field.to_string()));
        lines.extend(self.conventions.iter().map(|convention| ("read as", convention.clone())));
        lines.push(("matrix", format!("{height}×{width}{words}{grid}")));
        lines.extend(self.mds.map(|proof| ("proof", describe_proof(proof, &notation))));
        lines.extend(self.involutory.map(|proof| ("involutory", describe_square(proof))));
        lines.extend(evidence(self).map(|text| ("evidence", text)));
        lines.extend(self.certificate.clone().map(|path| ("certificate", path)));
        Summary::new(heading(self), lines)
    }

    /// What the search adds, if anything.
    pub fn computed(&self) -> Option<Summary> {
        let orders = self.orders_covered.map(|order| ("orders covered", covered(order, self.minor())));
        let mut lines = Lines::from_iter(orders);
        lines.extend(self.explanation.iter().flat_map(|explanation| explain(explanation, &self.notation())));
        (!lines.is_empty()).then(|| Summary::new("computed, not checked:", lines))
    }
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
            "the marked minor is singular: rows {} and columns {}, counted from 0\nit sends {} to zero",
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
        ..=SHOWN_ENTRIES => notation.matrix(matrix, None).to_string(),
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

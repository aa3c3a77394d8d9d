//! Shows the verdict on one matrix, and what stands behind it.

mod grid;
mod text;

use itertools::Itertools;
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

pub use grid::{Grid, Notation};

use super::terminal::{print, print_json};
use crate::check::matrix::{Coverage, VerifiedMatrix};
use crate::model::matrix_certificate::explanation::Explanation;
use crate::model::matrix_certificate::{InvolutoryProof, MatrixCertificate, MdsProof};
use crate::model::{Evidence, FieldSpec, Matrix, Result, Verdict};

pub struct MatrixReport<'a> {
    /// Only `verify` gives one: whether the certificate proves what the flags ask.
    pub verdict: Option<Verdict>,
    /// Why the answer is undecided, or is not the one required.
    pub reason: Option<String>,
    pub requires_involutory: bool,
    pub file: Option<String>,
    pub field: &'a FieldSpec,
    pub word_bits: Option<usize>,
    pub matrix: &'a Matrix,
    pub conventions: &'a [String],
    /// `None` where that status is undecided.
    pub mds: Option<&'a MdsProof>,
    pub involutory: Option<InvolutoryProof>,
    /// `None` for the search alone.
    pub verified: Option<VerifiedMatrix>,
    /// The search found no singular minor of this order or less.
    pub orders_covered: Option<usize>,
    pub explanation: Option<Explanation>,
    pub certificate: Option<String>,
}

impl<'a> MatrixReport<'a> {
    /// The matrix, with nothing known of it.
    pub fn new(field: &'a FieldSpec, word_bits: Option<usize>, matrix: &'a Matrix) -> Self {
        Self {
            verdict: None,
            reason: None,
            requires_involutory: false,
            file: None,
            field,
            word_bits,
            matrix,
            conventions: &[],
            mds: None,
            involutory: None,
            verified: None,
            orders_covered: None,
            explanation: None,
            certificate: None,
        }
    }

    /// What the checker found a certificate to prove.
    pub fn verified(certificate: &'a MatrixCertificate, verified: VerifiedMatrix) -> Self {
        let MatrixCertificate { field, word_bits, matrix, mds, involutory, .. } = certificate;
        let unknown = Self::new(field, *word_bits, matrix);
        Self { mds: Some(mds), involutory: Some(*involutory), verified: Some(verified), ..unknown }
    }

    pub fn is_mds(&self) -> Option<bool> {
        let found = || self.mds.map(|proof| proof.singular_minor().is_none());
        self.verified.as_ref().map(VerifiedMatrix::mds).or_else(found)
    }

    pub fn is_involutory(&self) -> Option<bool> {
        let found = || self.involutory.map(|proof| proof == InvolutoryProof::AllEntries);
        self.verified.as_ref().map(VerifiedMatrix::involutory).or_else(found)
    }

    fn evidence(&self) -> Option<Evidence> {
        self.verified.as_ref().map(VerifiedMatrix::evidence).or(self.involutory.map(|_| Evidence::Computed))
    }

    pub fn print(&self, json: bool) -> Result<()> {
        if json { print_json(self) } else { print([self.summary(true)].into_iter().chain(self.computed()).join("\n")) }
    }
}

impl Serialize for MatrixReport<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let minor = self.mds.and_then(MdsProof::singular_minor);
        let proof = self.mds.map(|proof| match proof {
            MdsProof::AllMinors => "all-minors",
            MdsProof::GeneralisedCauchy(_) => "generalised-cauchy",
            MdsProof::TwistedCauchy(_) => "twisted-cauchy",
            MdsProof::SingularMinor(_) => "singular-minor",
        });
        let differing_entry = match self.involutory {
            Some(InvolutoryProof::DifferingEntry { row, col }) => json!({ "row": row, "col": col }),
            _ => Value::Null,
        };
        let size = |coverage| if let Coverage::Sample(size) = coverage { Some(size) } else { None };
        let sample =
            self.verified.as_ref().map(|verified| verified.coverage().map(size)).filter(|sizes| *sizes != [None; 2]);
        let always = [
            ("field", json!(self.field)),
            ("word_bits", json!(self.word_bits)),
            ("matrix", json!(self.matrix)),
            ("mds", json!(self.is_mds())),
            ("involutory", json!(self.is_involutory())),
            ("evidence", json!(self.evidence())),
            ("singular_minor", json!(minor)),
        ];
        let if_known = [
            ("verdict", json!(self.verdict)),
            ("reason", json!(self.reason)),
            ("file", json!(self.file)),
            ("conventions", json!(Some(self.conventions).filter(|conventions| !conventions.is_empty()))),
            ("proof", json!(proof)),
            ("differing_entry", differing_entry),
            ("z3_sample", json!(sample.map(|[minors, entries]| json!({ "minors": minors, "entries": entries })))),
            ("orders_covered", json!(self.orders_covered)),
            ("computed", json!(self.explanation)),
            ("certificate", json!(self.certificate)),
        ];
        serializer.collect_map(always.into_iter().chain(if_known.into_iter().filter(|(_, value)| !value.is_null())))
    }
}

//! A ledger of claims, and what an audit finds for each.

use std::fmt;

use itertools::Itertools;
use num_bigint::BigUint;
use num_rational::BigRational;
use serde::Serialize;

use super::matrix_certificate::SingularMinor;
use super::{Agreement, Evidence, FieldSpec, Matrix, Problem, Verdict, decimal};

pub const LEDGER_VERSION: u32 = 1;

pub struct Entry {
    pub id: String,
    pub source: Option<String>,
    pub statement: Option<String>,
    pub expected: Verdict,
    pub claim: Claim,
}

pub enum Claim {
    Count(CountClaim),
    Matrix(Box<MatrixClaim>),
}

pub struct CountClaim {
    /// The matrices and the formulas, as they were read.
    pub formula: String,
    /// One for each field, the smallest first.
    pub cases: Vec<CountCase>,
    /// `None` leaves the choice to the checker.
    pub evidence: Option<Evidence>,
}

/// The claimed numbers over one field. At least one is present. A wrong formula may give a fraction.
pub struct CountCase {
    pub problem: Problem,
    /// The claim is about the matrices of `problem` that are not among these.
    pub excluded: Option<Problem>,
    pub representatives: Option<BigRational>,
    pub total: Option<BigRational>,
}

/// What is said of one matrix M. Every entry lies in the field.
pub struct MatrixClaim {
    pub field: FieldSpec,
    pub matrix: Matrix,
    pub mds: Option<bool>,
    pub involutory: Option<bool>,
    pub factors: Option<Factors>,
}

impl fmt::Display for MatrixClaim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let status =
            |claimed: Option<bool>, name| claimed.map(|is| format!("is {}{name}", if is { "" } else { "not " }));
        let factors = self.factors.as_ref().map(|_| "has the given factors".into());
        let parts = [status(self.mds, "MDS"), status(self.involutory, "involutory"), factors];
        write!(
            f,
            "the {}×{} matrix M {}",
            self.matrix.height(),
            self.matrix.width(),
            parts.iter().flatten().join(", and ")
        )
    }
}

/// M = D1·M1·D2, with sizes that fit M.
pub struct Factors {
    pub d1: Vec<BigUint>,
    pub representative: Matrix,
    pub d2: Vec<BigUint>,
    /// Of M1, which is then square.
    pub inverse: Option<Matrix>,
    /// Entry (i, j) of the inverse of M1 is α_i·α_j times that of M1.
    pub alphas: Option<Vec<BigUint>>,
}

/// The verdict on an entry, which speaks of the fields in `findings` and no others.
#[derive(Serialize)]
pub struct Audit<'a> {
    pub id: &'a str,
    pub source: Option<&'a str>,
    pub statement: Option<&'a str>,
    /// What was checked, whatever the statement says.
    pub checked_as: String,
    pub verdict: Verdict,
    pub expected: Verdict,
    pub as_expected: bool,
    /// Ends at the first refutation.
    #[serde(rename = "fields")]
    pub findings: Vec<Finding>,
}

/// What was found over one field.
#[derive(Serialize)]
pub struct Finding {
    pub field: FieldSpec,
    pub verdict: Verdict,
    /// Absent if there is no answer at all.
    pub evidence: Option<Evidence>,
    #[serde(with = "decimal::optional", skip_serializing_if = "Option::is_none")]
    pub representatives: Option<BigUint>,
    #[serde(with = "decimal::optional", skip_serializing_if = "Option::is_none")]
    pub total: Option<BigUint>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cross_check: Option<Agreement>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub singular_minor: Option<SingularMinor>,
    /// What was checked of a matrix, and holds.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub holds: Vec<&'static str>,
    /// How the answer contradicts the claim, or why there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
}

impl Finding {
    /// An answer decides a claim only if it was checked.
    pub fn new(field: &FieldSpec, evidence: Option<Evidence>, objection: Option<String>) -> Self {
        let verdict = match (evidence, &objection) {
            (None | Some(Evidence::Computed), _) => Verdict::Undecided,
            (_, Some(_)) => Verdict::Refuted,
            (_, None) => Verdict::Confirmed,
        };
        let field = field.clone();
        Self {
            field,
            verdict,
            evidence,
            representatives: None,
            total: None,
            cross_check: None,
            singular_minor: None,
            holds: Vec::new(),
            reason: objection,
        }
    }
}

impl<'a> Audit<'a> {
    /// There is at least one finding.
    pub fn new(entry: &'a Entry, findings: Vec<Finding>) -> Self {
        let has = |verdict: &Verdict| findings.iter().any(|finding| finding.verdict == *verdict);
        let verdict = [Verdict::Refuted, Verdict::Undecided].into_iter().find(has).unwrap_or(Verdict::Confirmed);
        // To expect "undecided" is to expect that the search agrees, not that it times out or differs.
        let agrees = findings.iter().all(|finding| finding.reason.is_none());
        Self {
            id: &entry.id,
            source: entry.source.as_deref(),
            statement: entry.statement.as_deref(),
            checked_as: match &entry.claim {
                Claim::Count(claim) => claim.formula.clone(),
                Claim::Matrix(claim) => claim.to_string(),
            },
            verdict,
            expected: entry.expected,
            as_expected: verdict == entry.expected && (verdict != Verdict::Undecided || agrees),
            findings,
        }
    }
}

//! Whether one matrix belongs to a family: the search says, and the checker and Z3 must agree.

use std::fmt::Display;

use itertools::{Itertools, iproduct};

use crate::check::field::Field;
use crate::check::matrix::verify;
use crate::check::smt::{BitVectorField, all};
use crate::check::solver::{Obligation, Status};
use crate::cli::session::Session;
use crate::model::matrix_certificate::MatrixCertificate;
use crate::model::{Control, Error, Evidence, FieldSpec, Matrix, Problem, Result};
use crate::search::certify::certify;
use crate::search::field::linear::{dot, import, unit_vector};
use crate::search::field::with_field;

pub struct Confirmed {
    /// MDS, and involutory and orthogonal as far as the family asks. A shape is not looked at.
    pub member: bool,
    pub evidence: Evidence,
    pub certificate: MatrixCertificate,
}

pub fn confirm(matrix: &Matrix, problem: &Problem, session: &Session) -> Result<Confirmed> {
    let (family, control) = (problem.family, &session.control.quiet());
    let certificate = certify(matrix, &problem.field, None, session.kernel, control)?;
    let verified = verify(&certificate, control).map_err(|error| match error {
        Error::Invalid { .. } => disagreement(matrix, error),
        other => other,
    })?;
    let orthogonal = !family.orthogonal || confirm_orthogonal(matrix, &problem.field, control)?;
    let member = verified.mds() && (verified.involutory() || !family.involutory) && orthogonal;
    Ok(Confirmed { member, evidence: verified.evidence(), certificate })
}

/// A fault of our own says nothing about the user's claim.
pub fn disagreement(matrix: &Matrix, reason: impl Display) -> Error {
    let rows = matrix.rows().iter().map(|row| row.iter().join(" ")).join("; ");
    Error::Undecided(format!("the cross-check failed on the matrix {rows}, which is a bug in mdscert: {reason}"))
}

/// Whether M·Mᵀ = I.
fn confirm_orthogonal(matrix: &Matrix, spec: &FieldSpec, control: &Control) -> Result<bool> {
    let n = matrix.height();
    let orthogonal = with_field!(spec, |field| {
        let rows = import(field, matrix);
        (0..n).all(|i| rows.iter().map(|row| dot(field, &rows[i], row)).eq(unit_vector(field, n, i)))
    });
    let field = BitVectorField::new(&Field::new(spec.clone())?);
    let entry_is_right = |(i, j): (usize, usize)| {
        let sum = matrix.rows()[i].iter().zip(&matrix.rows()[j]).fold("f.zero".into(), |sum: String, (a, b)| {
            format!("(f.add {sum} (f.mul {} {}))", field.literal(a), field.literal(b))
        });
        format!("(= {sum} {})", if i == j { "f.one" } else { "f.zero" })
    };
    let definition = all(iproduct!(0..n, 0..n).map(entry_is_right));
    let query = Obligation {
        name: "orthogonal".into(),
        meaning: format!("That the rows are orthonormal is {orthogonal}."),
        logic: "QF_BV",
        body: format!("{}(assert (distinct {definition} {orthogonal}))", field.definitions()),
        expected: Status::Unsat,
    };
    if query.holds(control)? { Ok(orthogonal) } else { Err(disagreement(matrix, "Z3 differs on whether M·Mᵀ = I")) }
}

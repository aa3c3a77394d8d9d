//! Checks what is claimed of one matrix: its statuses by a certificate, and its factors in the checker's arithmetic.

use itertools::iproduct;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::check::arithmetic::Arithmetic;
use crate::check::field::Field;
use crate::check::matrix::verify;
use crate::cli::session::Session;
use crate::model::ledger::{Factors, Finding, MatrixClaim};
use crate::model::{Matrix, Result};
use crate::search::certify::certify;

/// A statement, and whether it is true.
type Check = (&'static str, bool);

pub fn audit(claim: &MatrixClaim, session: &Session) -> Finding {
    examine(claim, session).unwrap_or_else(|error| Finding::new(&claim.field, None, Some(error.cause())))
}

fn examine(claim: &MatrixClaim, session: &Session) -> Result<Finding> {
    let certificate = certify(&claim.matrix, &claim.field, None, session.kernel, &session.control)?;
    let verified = verify(&certificate, &session.control)?;
    let status =
        |claimed: bool, truth: bool, [no, yes]: [&'static str; 2]| (if claimed { yes } else { no }, claimed == truth);
    let mut checks = Vec::new();
    checks.extend(claim.mds.map(|mds| status(mds, verified.mds(), ["M is not MDS", "M is MDS"])));
    checks.extend(
        claim.involutory.map(|is| status(is, verified.involutory(), ["M is not involutory", "M is involutory"])),
    );
    if let Some(factors) = &claim.factors {
        checks.extend(check_factors(&Field::new(claim.field.clone())?, &claim.matrix, factors));
    }
    let objection =
        checks.iter().find(|(_, holds)| !holds).map(|(statement, _)| format!("it is false that {statement}"));
    let holds = checks.into_iter().filter(|(_, holds)| *holds).map(|(statement, _)| statement).collect();
    let singular_minor = certificate.mds.singular_minor().cloned();
    Ok(Finding { holds, singular_minor, ..Finding::new(&claim.field, Some(verified.evidence()), objection) })
}

fn check_factors(field: &Field, matrix: &Matrix, factors: &Factors) -> Vec<Check> {
    let Factors { d1, representative, d2, inverse, alphas } = factors;
    let (m, m1) = (matrix.rows(), representative.rows());
    let cells = || iproduct!(0..matrix.height(), 0..matrix.width());
    let scaled =
        |left: &[BigUint], right: &[BigUint], i: usize, j: usize| field.mul(&field.mul(&left[i], &m1[i][j]), &right[j]);
    let inverts = |entry: &dyn Fn(usize, usize) -> BigUint| {
        cells().all(|(i, j)| {
            let product =
                (0..m1.len()).fold(field.zero(), |sum, k| field.add(&sum, &field.mul(&m1[i][k], &entry(k, j))));
            product == u8::from(i == j).into()
        })
    };
    let is_normal = d2[0].is_one() && cells().all(|(i, j)| i * j != 0 || m1[i][j].is_one());
    let mut checks = vec![
        ("M1 has ones in its first row and column, and D2 starts with 1", is_normal),
        ("D1 and D2 are invertible", !d1.iter().chain(d2).any(BigUint::is_zero)),
        ("M = D1·M1·D2", cells().all(|(i, j)| scaled(d1, d2, i, j) == m[i][j])),
    ];
    checks.extend(
        inverse
            .as_ref()
            .map(|inverse| ("the inverse of M1 is as given", inverts(&|i, j| inverse.rows()[i][j].clone()))),
    );
    if let Some(alphas) = alphas {
        checks.push(("the inverse of M1 is diag(α)·M1·diag(α)", inverts(&|i, j| scaled(alphas, alphas, i, j))));
        checks.push(("D1·D2 = diag(α)", (0..alphas.len()).all(|i| field.mul(&d1[i], &d2[i]) == alphas[i])));
    }
    checks
}

//! Rule `singular-minor`: a square submatrix sends a non-zero vector to zero.

use num_bigint::BigUint;
use num_traits::Zero;

use super::{Subject, require};
use crate::model::Result;
use crate::model::matrix_certificate::{SingularMinor, spread};

/// The submatrix and the vector, once they are known to fit.
pub fn system(subject: &Subject, minor: &SingularMinor) -> Result<(Vec<Vec<BigUint>>, Vec<BigUint>)> {
    let SingularMinor { rows, cols, kernel } = minor;
    let picks = |indices: &[usize], side| indices.is_sorted_by(|a, b| a < b) && indices.iter().all(|&at| at < side);
    let fits = picks(rows, subject.height()) && picks(cols, subject.width());
    require(fits, "mds", "indices", "the rows and columns must increase, and lie in the matrix")?;
    let is_square = rows.len() == cols.len() && kernel.len() == cols.len() * subject.word;
    require(is_square, "mds", "shape", "the minor must be square, with one entry of the vector for each column")?;
    let vector = subject.elements(kernel)?;
    require(!vector.iter().all(Zero::is_zero), "mds", "non-zero", "the vector is zero")?;
    Ok((subject.submatrix(&spread(rows, subject.word), &spread(cols, subject.word)), vector))
}

pub fn check(subject: &Subject, minor: &SingularMinor) -> Result<()> {
    let (submatrix, vector) = system(subject, minor)?;
    let vanishes = submatrix.iter().all(|row| subject.dot(row, &vector).is_zero());
    require(vanishes, "mds", "singular-minor", "the submatrix does not send the vector to zero")
}

//! A matrix as people write it.

use num_bigint::BigUint;

use super::expression::parse_natural;
use super::field::{Modulus, parse_field};
use crate::check::field::Field;
use crate::model::{Error, Matrix, Result};

/// A matrix as read. Every entry is an element of the field.
pub struct MatrixInput {
    pub matrix: Matrix,
    pub field: Field,
    /// If present, the field is GF(2) and this divides both sides of the matrix.
    pub word_bits: Option<usize>,
    /// What was assumed in reading, as phrases to show beside the matrix.
    pub conventions: Vec<String>,
}

pub fn read_matrix(text: &str, field: Option<&str>, word_bits: Option<usize>) -> Result<MatrixInput> {
    let field = field.or(word_bits.map(|_| "2")).ok_or_else(|| Error::input("the field is missing: give --field"))?;
    let field = parse_field(field, Modulus::Required)?;
    let entry = |entry: &str| -> Result<BigUint> {
        let value = parse_natural(entry)?;
        if value < *field.order() { Ok(value) } else { Err(Error::input(format!("{entry} is outside the field"))) }
    };
    let row = |row: &str| row.split([' ', ',', '"', '[']).filter(|entry| !entry.is_empty()).map(entry).collect();
    let mut rows: Vec<Vec<BigUint>> = text.split(['\n', ';', ']']).map(row).collect::<Result<_>>()?;
    rows.retain(|row| !row.is_empty());
    Ok(MatrixInput { matrix: Matrix::new(rows)?, field, word_bits, conventions: Vec::new() })
}

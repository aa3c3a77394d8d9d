//! A matrix that a program hands over entry by entry. Unlike a file, it leaves nothing to interpret.

use num_bigint::BigUint;

use crate::check::arithmetic::Arithmetic;
use crate::check::field::Field;
use crate::model::limits::FIELD_BITS;
use crate::model::{Error, Matrix, Result};

pub fn matrix_of_integers(rows: &[Vec<String>], field: &Field) -> Result<Matrix> {
    let row = |(row, entries): (usize, &Vec<String>)| {
        let entry = |(col, text): (usize, &String)| {
            element(text, field).map_err(|error| error.within(format_args!("row {row}, column {col}")))
        };
        entries.iter().enumerate().map(entry).collect()
    };
    Matrix::new(rows.iter().enumerate().map(row).collect::<Result<_>>()?)
}

fn element(text: &str, field: &Field) -> Result<BigUint> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (digits, radix) = unsigned.strip_prefix("0x").map_or((unsigned, 10), |digits| (digits, 16));
    // A leading zero suggests hexadecimal that has lost its prefix.
    let is_plain = digits.chars().all(|digit| digit.is_digit(radix))
        && digits.len() as u64 <= FIELD_BITS
        && (radix == 16 || digits == "0" || !digits.starts_with('0'));
    let value = is_plain.then(|| BigUint::parse_bytes(digits.as_bytes(), radix)).flatten();
    let value = value.ok_or_else(|| Error::input(format!("'{text:.80}' is no integer in decimal or with 0x")))?;
    if value >= *field.order() {
        return Err(Error::input(format!("{text} lies outside {}", field.spec())));
    }
    Ok(if unsigned == text { value } else { field.sub(&field.zero(), &value) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::field;

    #[test]
    fn reads_integers_and_nothing_else() {
        for (text, name, value) in [("0x0a", "16", 10u8), ("0", "7", 0), ("-2", "7", 5), ("-3", "9", 6), ("-3", "4", 3)]
        {
            assert_eq!(element(text, &field(name)), Ok(value.into()), "{text}");
        }
        for text in ["", "-", "0x", "16", "-16", "01", "1.0", "x+1", "+1", "1_0", "--1"] {
            assert!(element(text, &field("16")).is_err(), "{text}");
        }
    }
}

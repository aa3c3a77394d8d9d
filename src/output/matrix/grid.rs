//! Matrices and vectors in aligned columns.

use itertools::Itertools;
use num_bigint::BigUint;

use crate::model::decimal::Decimal;
use crate::model::matrix_certificate::SingularMinor;
use crate::model::{FieldSpec, Matrix};

/// How elements are written: hexadecimal in GF(2^m), runs of bits for words, and decimal otherwise.
pub struct Notation<'a> {
    pub field: &'a FieldSpec,
    pub word: usize,
}

impl Notation<'_> {
    fn cells<'n>(&self, row: impl Iterator<Item = &'n BigUint>) -> Vec<String> {
        let element = |number: &BigUint| match self.field.m {
            m if m > 1 && self.field.is_binary() => format!("0x{number:00$x}", m.div_ceil(4) as usize),
            _ => number.to_string(),
        };
        row.map(element).collect_vec().chunks(self.word).map(<[String]>::concat).collect()
    }

    pub fn vector(&self, vector: &[Decimal]) -> String {
        format!("({})", self.cells(vector.iter().map(|entry| &entry.0)).join(", "))
    }

    /// The entries of `marked` stand in brackets, which survive a pipe as colours would not.
    pub fn matrix(&self, matrix: &Matrix, marked: Option<&SingularMinor>) -> String {
        let cells = matrix.rows().iter().map(|row| self.cells(row.iter())).collect_vec();
        let widths =
            (0..cells[0].len()).map(|col| cells.iter().map(|row| row[col].len()).max().unwrap_or(0)).collect_vec();
        let line = |(row, cells): (usize, &Vec<String>)| {
            let cell = |(col, (cell, &width)): (usize, (&String, &usize))| match marked {
                Some(minor) if minor.rows.contains(&(row / self.word)) && minor.cols.contains(&col) => {
                    format!("[{cell:>width$}]")
                }
                Some(_) => format!(" {cell:>width$} "),
                None => format!("{cell:>width$} "),
            };
            cells.iter().zip(&widths).enumerate().map(cell).join("").trim_end().to_owned()
        };
        cells.iter().enumerate().map(line).join("\n")
    }
}

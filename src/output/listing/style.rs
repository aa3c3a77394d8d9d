//! The text of a matrix in each format.

use itertools::Itertools;
use num_bigint::BigUint;

use crate::model::{FieldSpec, Problem};

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// 1 1; 1 10
    Text,
    /// 11:1a, the shortest: every entry has the same number of hexadecimal digits
    Hex,
    /// JSON Lines, a list of rows of decimal strings
    Json,
    /// 1,1,1,10 under a header that names the entries
    Csv,
    /// matrix(K, ...) under a line that defines the field K
    Sage,
    /// A pmatrix with decimal entries
    Latex,
}

/// How the matrices of one problem are written.
pub struct Style {
    format: Format,
    field: FieldSpec,
    pub(super) rows: usize,
    pub(super) cols: usize,
}

/// The text before a matrix, between its entries, between its rows, and after it.
pub(super) struct Punctuation {
    pub(super) open: &'static str,
    pub(super) entries: &'static str,
    pub(super) rows: &'static str,
    pub(super) close: &'static str,
}

impl Style {
    pub fn new(format: Format, problem: &Problem) -> Self {
        Self { format, field: problem.field.clone(), rows: problem.rows, cols: problem.cols }
    }

    /// The length of a line whose entries are spread evenly over the non-zero elements, for a field of up to 256.
    pub fn typical_line_bytes(&self) -> f64 {
        let entries = self.small_entries().skip(1).map(|entry| entry.len()).collect_vec();
        let cells = self.rows * self.cols;
        let ones = vec![vec![BigUint::from(1u8); self.cols]; self.rows];
        (self.line(&ones).len() - cells * entries[0]) as f64
            + (cells * entries.iter().sum::<usize>()) as f64 / entries.len() as f64
    }

    pub(super) fn punctuation(&self) -> Punctuation {
        let (open, entries, rows, close) = match self.format {
            Format::Text => ("", " ", "; ", "\n"),
            Format::Hex => ("", "", ":", "\n"),
            Format::Json => ("[[", ",", "],[", "]]\n"),
            Format::Csv => ("", ",", ",", "\n"),
            Format::Sage => ("matrix(K, [[", ", ", "], [", "]])\n"),
            Format::Latex => ("\\begin{pmatrix} ", " & ", " \\\\ ", " \\end{pmatrix}\n"),
        };
        Punctuation { open, entries, rows, close }
    }

    pub(super) fn header(&self) -> String {
        let FieldSpec { p, m, modulus } = &self.field;
        match (self.format, modulus) {
            (Format::Csv, _) => {
                (0..self.rows).cartesian_product(0..self.cols).map(|(row, col)| format!("r{row}c{col}")).join(",")
                    + "\n"
            }
            (Format::Sage, None) => format!("K = GF({p})\n"),
            (Format::Sage, Some(modulus)) => {
                // Sage needs the sign of a product: 2*x, not 2x.
                let term = |term: &str| if term.starts_with('x') { term.into() } else { term.replace('x', "*x") };
                let modulus = self.field.polynomial(modulus).split(" + ").map(term).join("+");
                format!("K.<a> = GF({p}^{m}, modulus={modulus})\n")
            }
            _ => String::new(),
        }
    }

    fn entry(&self, value: &BigUint) -> String {
        match self.format {
            Format::Hex => format!("{value:00$x}", (self.field.order() - 1u8).bits().div_ceil(4) as usize),
            Format::Json => format!("\"{value}\""),
            // Sage would read a bare integer modulo the characteristic.
            Format::Sage if self.field.m > 1 => format!("K.from_integer({value})"),
            _ => value.to_string(),
        }
    }

    /// The elements that fit a byte, from zero up.
    pub(super) fn small_entries(&self) -> impl Iterator<Item = String> {
        let order = self.field.order();
        (0..=u8::MAX).map(BigUint::from).take_while(move |value| *value < order).map(|value| self.entry(&value))
    }

    pub(super) fn line(&self, matrix: &[Vec<BigUint>]) -> String {
        let Punctuation { open, entries, rows, close } = self.punctuation();
        let row = |row: &Vec<BigUint>| row.iter().map(|value| self.entry(value)).join(entries);
        format!("{open}{}{close}", matrix.iter().map(row).join(rows))
    }
}

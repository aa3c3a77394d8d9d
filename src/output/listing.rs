//! Many matrices on standard output, one a line.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::os::fd::AsFd;

use itertools::Itertools;
use num_bigint::BigUint;

use crate::model::{Error, FieldSpec, Matrix, Problem, Result};

/// What a pipe holds on Linux.
const BUFFER_BYTES: usize = 1 << 16;
/// Room for an entry up to 255 in any format, with what follows it in its row.
const PIECE_BYTES: usize = 24;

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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    Terminal,
    File,
    /// A pipe or a device.
    Other,
}

impl Destination {
    pub fn of_standard_output() -> Self {
        let out = io::stdout();
        match out.as_fd().try_clone_to_owned().and_then(|handle| File::from(handle).metadata()) {
            _ if out.is_terminal() => Self::Terminal,
            Ok(metadata) if metadata.is_file() => Self::File,
            _ => Self::Other,
        }
    }
}

/// How the matrices of one problem are written.
pub struct Style {
    format: Format,
    field: FieldSpec,
    rows: usize,
    cols: usize,
}

/// The text before a matrix, between its entries, between its rows, and after it.
struct Punctuation {
    open: &'static str,
    entries: &'static str,
    rows: &'static str,
    close: &'static str,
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

    fn punctuation(&self) -> Punctuation {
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

    fn header(&self) -> String {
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
    fn small_entries(&self) -> impl Iterator<Item = String> {
        let order = self.field.order();
        (0..=u8::MAX).map(BigUint::from).take_while(move |value| *value < order).map(|value| self.entry(&value))
    }

    fn line(&self, matrix: &[Vec<BigUint>]) -> String {
        let Punctuation { open, entries, rows, close } = self.punctuation();
        let row = |row: &Vec<BigUint>| row.iter().map(|value| self.entry(value)).join(entries);
        format!("{open}{}{close}", matrix.iter().map(row).join(rows))
    }
}

/// Writes whole lines only, and none after the reader has gone.
pub struct Listing<Out> {
    style: Style,
    out: Out,
    buffer: Vec<u8>,
    open: bool,
}

impl<Out: Write> Listing<Out> {
    pub fn new(style: Style, out: Out) -> Self {
        Self { buffer: style.header().into_bytes(), style, out, open: true }
    }

    /// Whether anyone still reads.
    pub fn is_open(&self) -> bool {
        self.open
    }

    pub fn push(&mut self, matrix: &Matrix) -> Result<()> {
        self.buffer.extend_from_slice(self.style.line(matrix.rows()).as_bytes());
        self.flush_if_full()
    }

    pub fn flush(&mut self) -> Result<()> {
        let written = if self.open { self.out.write_all(&self.buffer).and_then(|()| self.out.flush()) } else { Ok(()) };
        self.buffer.clear();
        self.open &= written.is_ok();
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::input(format!("cannot write the list: {error}")))
            }
            _ => Ok(()),
        }
    }

    #[inline]
    fn flush_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= BUFFER_BYTES { self.flush() } else { Ok(()) }
    }
}

/// A text padded to a fixed length, so that copying it takes no call.
#[derive(Clone, Copy)]
struct Piece {
    padded: [u8; PIECE_BYTES],
    length: usize,
}

impl Piece {
    fn new(text: &str) -> Self {
        let mut padded = [0; PIECE_BYTES];
        padded[..text.len()].copy_from_slice(text.as_bytes());
        Self { padded, length: text.len() }
    }

    #[inline]
    fn append_to(&self, line: &mut Vec<u8>) {
        let end = line.len() + self.length;
        line.extend_from_slice(&self.padded);
        line.truncate(end);
    }
}

/// The fast twin of `Listing::push`, for entries that fit a byte. Neighbours in a list mostly differ in their last
/// row only, so the text above it is kept.
pub struct ByteListing<Out> {
    pub listing: Listing<Out>,
    /// Each element with the separator after it, and alone.
    inner: Vec<Piece>,
    last: Vec<Piece>,
    row_end: Piece,
    close: Piece,
    top: Option<Vec<u8>>,
    top_text: Vec<u8>,
}

impl<Out: Write> ByteListing<Out> {
    pub fn new(style: Style, out: Out) -> Self {
        let punctuation = style.punctuation();
        let pieces = |after: &str| style.small_entries().map(|entry| Piece::new(&(entry + after))).collect();
        Self {
            inner: pieces(punctuation.entries),
            last: pieces(""),
            row_end: Piece::new(punctuation.rows),
            close: Piece::new(punctuation.close),
            top: None,
            top_text: Vec::new(),
            listing: Listing::new(style, out),
        }
    }

    /// Takes the entries, row after row.
    #[inline]
    pub fn push(&mut self, cells: &[u8]) -> Result<()> {
        let Self { listing: Listing { style, buffer, .. }, inner, last, top_text, .. } = self;
        let append_row = |line: &mut Vec<u8>, row: &[u8], end: &Piece| {
            let (&rightmost, others) = row.split_last().expect("a row has an entry");
            others.iter().for_each(|&entry| inner[usize::from(entry)].append_to(line));
            last[usize::from(rightmost)].append_to(line);
            end.append_to(line);
        };
        let (top, bottom) = cells.split_at(cells.len() - style.cols);
        if self.top.as_deref() != Some(top) {
            top.clone_into(self.top.get_or_insert_default());
            style.punctuation().open.as_bytes().clone_into(top_text);
            top.chunks_exact(style.cols).for_each(|row| append_row(top_text, row, &self.row_end));
        }
        buffer.extend_from_slice(top_text);
        append_row(buffer, bottom, &self.close);
        self.listing.flush_if_full()
    }
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{cases, problem};

    fn plain(format: Format, problem: &Problem, matrices: &[Vec<u8>]) -> String {
        let mut listing = Listing::new(Style::new(format, problem), Vec::new());
        for cells in matrices {
            let rows = cells.chunks(problem.cols).map(|row| row.iter().map(|&entry| entry.into()).collect());
            listing.push(&Matrix::new(rows.collect()).unwrap()).unwrap();
        }
        listing.flush().unwrap();
        String::from_utf8(listing.out).unwrap()
    }

    #[test]
    fn each_format_is_as_documented() {
        for (format, field, text) in [
            (Format::Text, "16", "1 2; 3 10\n"),
            (Format::Hex, "16", "12:3a\n"),
            (Format::Hex, "17", "0102:030a\n"),
            (Format::Json, "16", "[[\"1\",\"2\"],[\"3\",\"10\"]]\n"),
            (Format::Csv, "16", "r0c0,r0c1,r1c0,r1c1\n1,2,3,10\n"),
            (Format::Sage, "11", "K = GF(11)\nmatrix(K, [[1, 2], [3, 10]])\n"),
            (
                Format::Sage,
                "27",
                "K.<a> = GF(3^3, modulus=x^3+2*x+1)\n\
                 matrix(K, [[K.from_integer(1), K.from_integer(2)], [K.from_integer(3), K.from_integer(10)]])\n",
            ),
            (Format::Latex, "16", "\\begin{pmatrix} 1 & 2 \\\\ 3 & 10 \\end{pmatrix}\n"),
        ] {
            assert_eq!(plain(format, &problem(2, 2, field), &[vec![1, 2, 3, 10]]), text);
        }
    }

    proptest! {
        #![proptest_config(cases(60))]

        #[test]
        fn bytes_are_written_as_any_other_entries(
            format in prop::sample::select(Format::value_variants()),
            (rows, cols) in (1..4usize, 1..4usize),
            changes in prop::collection::vec(any::<(usize, u8)>(), 1..20),
        ) {
            let problem = problem(rows, cols, "aes");
            let mut fast = ByteListing::new(Style::new(format, &problem), Vec::new());
            let (mut cells, mut matrices) = (vec![255; rows * cols], Vec::new());
            for (place, value) in changes {
                cells[place % (rows * cols)] = value;
                fast.push(&cells).unwrap();
                matrices.push(cells.clone());
            }
            fast.listing.flush().unwrap();
            prop_assert_eq!(String::from_utf8(fast.listing.out).unwrap(), plain(format, &problem, &matrices));
        }
    }
}

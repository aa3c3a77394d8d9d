//! Many matrices on standard output, one a line.

mod bytes;
mod style;

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::os::fd::AsFd;

use crate::model::{Error, Matrix, Result};
pub use bytes::ByteListing;
pub use style::{Format, Style};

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

/// Writes whole lines only, and none after the reader has gone.
pub struct Listing<Out> {
    style: Style,
    out: Out,
    /// Empty once it is written.
    header: String,
    open: bool,
}

impl<Out: Write> Listing<Out> {
    pub fn new(style: Style, out: Out) -> Self {
        Self { header: style.header(), style, out, open: true }
    }

    /// Whether anyone still reads.
    pub fn is_open(&self) -> bool {
        self.open
    }

    pub fn write(&mut self, matrices: &[Matrix]) -> Result<()> {
        let lines: String = matrices.iter().map(|matrix| self.style.line(matrix.rows())).collect();
        self.write_lines(lines.as_bytes())
    }

    fn write_lines(&mut self, lines: &[u8]) -> Result<()> {
        if !self.open {
            return Ok(());
        }
        let (out, header) = (&mut self.out, std::mem::take(&mut self.header));
        let written = out.write_all(header.as_bytes()).and_then(|()| out.write_all(lines)).and_then(|()| out.flush());
        self.open = written.is_ok();
        match written {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::input(format!("cannot write the list: {error}")))
            }
            _ => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;
    use proptest::prelude::*;

    use super::*;
    use crate::model::Problem;
    use crate::testing::{cases, problem};

    fn plain(format: Format, problem: &Problem, matrices: &[Vec<u8>]) -> String {
        let mut listing = Listing::new(Style::new(format, problem), Vec::new());
        for cells in matrices {
            let rows = cells.chunks(problem.cols).map(|row| row.iter().map(|&entry| entry.into()).collect());
            listing.write(&[Matrix::new(rows.collect()).unwrap()]).unwrap();
        }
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
            let mut out = Vec::new();
            let mut fast = ByteListing::new(Style::new(format, &problem), &mut out);
            let (mut cells, mut matrices) = (vec![255; rows * cols], Vec::new());
            for (place, value) in changes {
                cells[place % (rows * cols)] = value;
                fast.push(&cells).unwrap();
                matrices.push(cells.clone());
            }
            fast.flush().unwrap();
            prop_assert_eq!(String::from_utf8(out).unwrap(), plain(format, &problem, &matrices));
        }
    }
}

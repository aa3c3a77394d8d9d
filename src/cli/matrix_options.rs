//! The flags that say how a matrix file is read.

use std::path::Path;

pub use crate::input::matrix::MatrixInput;
use crate::input::matrix::read_matrix;
use crate::input::text::{display_name, read_text};
use crate::model::Result;
use crate::model::limits::TEXT_BYTES;

#[derive(clap::Args, Default)]
pub struct MatrixArgs {
    /// Read a binary matrix as blocks of W×W bits
    #[arg(long, value_name = "W", value_parser = clap::value_parser!(u16).range(1..))]
    word_bits: Option<u16>,
}

impl MatrixArgs {
    /// The matrix in a file (`-` is standard input), over `field` or the field that the file states.
    pub fn read(&self, path: &Path, field: Option<&str>) -> Result<MatrixInput> {
        let text = read_text(path, TEXT_BYTES)?;
        read_matrix(&text, field, self.word_bits.map(usize::from)).map_err(|error| error.within(display_name(path)))
    }
}

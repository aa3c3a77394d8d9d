//! The fingerprint of a piece of data.

use std::io::{self, BufWriter, Write};

use serde::Serialize;
use sha2::{Digest, Sha256};

/// SHA-256 of the value's compact JSON.
pub fn digest(value: &impl Serialize) -> [u8; 32] {
    let mut hasher = Hasher(Sha256::new());
    serde_json::to_writer(BufWriter::new(&mut hasher), value).expect("the model has string keys");
    hasher.0.finalize().into()
}

struct Hasher(Sha256);

impl Write for Hasher {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.update(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

//! Certificates as they are stored. docs/count-certificates.md and docs/matrix-certificates.md specify them.

use serde::{Deserialize, Serialize};

use super::count_certificate::CountCertificate;
use super::matrix_certificate::MatrixCertificate;

/// The only format version so far, of every kind of certificate.
pub const VERSION: u32 = 1;

/// The value of the key `format`, which tells the kinds of certificate apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    #[serde(rename = "mdscert-count")]
    Count,
    #[serde(rename = "mdscert-matrix")]
    Matrix,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Certificate {
    Count(CountCertificate),
    Matrix(MatrixCertificate),
}

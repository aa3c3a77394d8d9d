//! Certificates as they are stored. docs/certificates.md specifies them.

use serde::{Deserialize, Serialize};

use super::count_certificate::CountCertificate;

/// The only format version so far, of every kind of certificate.
pub const VERSION: u32 = 1;

/// The value of the key `format`, which tells the kinds of certificate apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    #[serde(rename = "mdscert-count")]
    Count,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Certificate {
    Count(CountCertificate),
}

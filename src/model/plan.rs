//! How the certificate of a count is checked.

use serde::{Deserialize, Serialize};

use super::Evidence;

/// How "MDS" is put to Z3.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Encoding {
    /// The paper's conditions on the last row: Lemma 2 for 3×3, Section 5 with Appendix A for 4×4; characteristic 2
    Paper,
    /// Every minor is non-zero: any size and field
    Minors,
    /// Each of the two
    Both,
}

/// How a certificate is checked, and what its statement then rests on.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Plan {
    pub evidence: Evidence,
    pub encoding: Encoding,
    pub steps: usize,
    pub trusted: Vec<String>,
}

//! The proof that counts representatives row by row.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{Table, decimal};

/// The nodes with one row, with two rows, and so on to one row short of the whole matrix.
///
/// A matrix with more columns than rows is built as its transpose.
pub type Layers = Vec<Vec<Node>>;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Node {
    /// An MDS representative.
    pub matrix: Table,
    /// How many representatives of this height the node stands for.
    #[serde(with = "decimal")]
    pub weight: BigUint,
    /// How many rows can be added.
    pub count: u64,
    /// Those rows, in increasing order. When they are left out, the checker rebuilds them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rows: Option<Table>,
    /// For each of those rows, a permutation and then a Frobenius power. The last layer has none.
    #[serde(default, skip_serializing_if = "Table::is_empty")]
    pub witnesses: Table,
}

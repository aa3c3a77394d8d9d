//! What is shown beside the verdict on one matrix. It is computed, and no certificate covers it.

use serde::Serialize;

use crate::model::Matrix;
use crate::model::decimal::Decimal;

#[derive(Serialize)]
pub struct Explanation {
    pub branch_numbers: BranchNumbers,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub light_input: Option<LightInput>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decomposition: Option<Decomposition>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inverse: Option<Matrix>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub involutory_class: Option<InvolutoryClass>,
}

/// The least number of non-zero words in x and M·x together, for x ≠ 0; and the same for the transpose.
#[derive(Serialize)]
pub struct BranchNumbers {
    pub differential: Bounds,
    pub linear: Bounds,
}

/// Equal when the value is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub struct Bounds {
    pub at_least: usize,
    pub at_most: usize,
}

/// An x and M·x that reach the upper bound on the differential branch number.
#[derive(Serialize)]
pub struct LightInput {
    pub input: Vec<Decimal>,
    pub output: Vec<Decimal>,
}

/// M = diag(left)·representative·diag(right).
#[derive(Serialize)]
pub struct Decomposition {
    pub left: Vec<Decimal>,
    pub representative: Matrix,
    pub right: Vec<Decimal>,
}

#[derive(Serialize)]
pub struct InvolutoryClass {
    /// An involutory matrix with the same representative; `None` if there is none.
    pub member: Option<Matrix>,
}

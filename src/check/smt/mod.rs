//! SMT-LIB terms over bit-vectors: the field, the minors of a matrix, and membership in a list.

mod field;
mod membership;
mod minors;
pub mod paper;

pub use field::BitVectorField;
pub use membership::membership;
pub use minors::{all_minors_nonzero, determinant};

/// The conjunction of any number of terms.
pub fn all(terms: impl IntoIterator<Item = String>) -> String {
    format!("(and true true{})", terms.into_iter().map(|term| format!(" {term}")).collect::<String>())
}

#[cfg(test)]
mod tests;

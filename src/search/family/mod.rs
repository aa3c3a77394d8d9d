//! Involutory, orthogonal, Hadamard and circulant MDS matrices. docs/families.md describes the algorithms.
//!
//! A *member* is a matrix of the family or, where the family is only involutory, a normal form: one whose first row
//! is (s, 1, …, 1). Each involutory MDS matrix is a diagonal conjugate of exactly one normal form.

mod certificate;
mod count;
mod estimate;
mod frame;
mod involutory;
mod members;
mod minors;
mod orbit;
mod orthogonal;
mod planes;
mod sieve;
mod slicing;
mod symmetry;
mod walk;

pub use certificate::certify_count;
pub use count::tally;
pub use members::Members;

#[cfg(test)]
mod tests;

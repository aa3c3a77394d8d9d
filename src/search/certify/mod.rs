//! Settles one matrix: finds a proof that it is MDS, or a singular minor.

pub mod class;
pub mod minors;

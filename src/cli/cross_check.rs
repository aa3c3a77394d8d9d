//! Puts a sample of an audit's matrices to Z3.

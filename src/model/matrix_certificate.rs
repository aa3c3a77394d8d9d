//! The certificate of one matrix.

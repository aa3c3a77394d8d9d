//! Checks the certificate of one matrix.

//! Decides one matrix and writes its certificate.

//! `mdscert verify` of a matrix's certificate.

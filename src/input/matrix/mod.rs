//! Reads a matrix as people write it.

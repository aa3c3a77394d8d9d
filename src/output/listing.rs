//! The forms in which listed matrices are written.

//! Shows a matrix and what was found about it.

//! The paper's results, as obligations for Z3.

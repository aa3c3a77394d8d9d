//! The proof that counts a family slice by slice.

//! Involutory, orthogonal, Hadamard and circulant matrices.

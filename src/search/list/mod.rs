//! Lists matrices in a fixed order.

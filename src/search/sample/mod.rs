//! Draws matrices uniformly.

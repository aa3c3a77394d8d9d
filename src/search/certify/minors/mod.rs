//! Visiting minors by division-free elimination, with one independent block in each vector lane.

mod every;
mod order;
mod symmetry;
mod words;

pub use every::{all_minors_nonzero, is_mds};
pub use order::OrderSearch;
pub use words::singular_in_words;

use crate::search::field::Field;

/// Enough blocks side by side to fill the vector units, and to hide the cost of walking the tree.
const LANES: usize = 32;

/// The rows and columns of a minor, each in increasing order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Position {
    pub rows: Vec<usize>,
    pub cols: Vec<usize>,
}

/// One entry of each of L blocks.
type Lanes<F, const L: usize> = [<F as Field>::Element; L];

fn zero_lanes<F: Field, const L: usize>(field: &F, length: usize) -> Vec<Lanes<F, L>> {
    vec![std::array::from_fn(|_| field.zero()); length]
}

/// Sets `out` to a·b − c·d in every lane, and says whether that is zero in any.
#[inline(always)]
fn cross_lanes<F: Field, const L: usize>(field: &F, out: &mut Lanes<F, L>, [a, b, c, d]: [&Lanes<F, L>; 4]) -> bool {
    let mut vanishes = false;
    for lane in 0..L {
        let value = field.cross(&a[lane], &b[lane], &c[lane], &d[lane]);
        vanishes |= field.is_zero(&value);
        out[lane] = value;
    }
    vanishes
}

/// Close enough for budgets, and exact while it is small.
pub fn binomial(n: usize, k: usize) -> f64 {
    (0..k.min(n - k)).fold(1.0, |value, index| value * (n - index) as f64 / (index + 1) as f64)
}

/// The number of minors of all orders, the empty one included.
pub fn minor_count(height: usize, width: usize) -> f64 {
    binomial(height + width, height)
}

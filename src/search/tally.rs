//! A count as a sum over independent units of work, which threads and shards divide among themselves.

use num_bigint::BigUint;
use rayon::prelude::*;

use crate::model::{Control, Counts, Result};

/// The units, and what each contributes, depend on the problem alone: not on the kernel or the thread count.
/// Neighbouring units cost about the same, and none takes more than a few seconds.
pub trait Tally: Sync {
    fn units(&self) -> usize;
    /// What one unit contributes to the sum.
    fn unit(&self, index: usize, control: &Control) -> Result<BigUint>;
    /// The counts, from the sum over all units.
    fn counts(&self, sum: BigUint) -> Counts;
}

/// Runs every unit, on all threads.
pub fn count(tally: &dyn Tally, control: &Control) -> Result<Counts> {
    let stage = control.stage("counting", tally.units() as u64);
    let unit = |index| tally.unit(index, control).and_then(|part| stage.advance(1).map(|()| part));
    Ok(tally.counts((0..tally.units()).into_par_iter().map(unit).sum::<Result<BigUint>>()?))
}

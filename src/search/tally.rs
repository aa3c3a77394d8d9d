//! A count as a sum over independent units of work, which threads and shards divide among themselves.

use num_bigint::BigUint;
use rayon::prelude::*;

use crate::model::{Control, Counts, Error, Result, Scale};

/// Raise this with any change to what a unit contributes, so that older shards are never added to newer ones.
pub const UNITS_REVISION: u32 = 1;

/// The units, and what each contributes, depend on the problem alone: not on the kernel or the thread count.
/// Neighbouring units cost about the same, and none takes more than a few seconds.
pub trait Tally: Sync {
    fn units(&self) -> usize;
    /// What one unit contributes to the sum.
    fn unit(&self, index: usize, control: &Control) -> Result<BigUint>;
    /// What the sum over all units stands for. Shard files carry it, so that merging needs no search.
    fn scale(&self) -> Scale;
}

/// Runs every unit, on all threads.
pub fn count(tally: &dyn Tally, control: &Control) -> Result<Counts> {
    let stage = control.stage("counting", tally.units() as u64);
    let unit = |index| tally.unit(index, control).and_then(|part| stage.advance(1).map(|()| part));
    let sum = (0..tally.units()).into_par_iter().map(unit).sum::<Result<BigUint>>()?;
    tally
        .scale()
        .counts(&sum)
        .ok_or_else(|| Error::Undecided("the search reached an impossible sum, which is a bug in mdscert".into()))
}

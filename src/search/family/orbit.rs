//! Orbits of a group that is given by generators.

use std::collections::HashSet;
use std::hash::Hash;

/// Adds the orbit of `start` to `seen`, which holds whole orbits, and says how many points were new.
pub fn claim_orbit<T, I>(seen: &mut HashSet<T>, start: T, images: impl Fn(T) -> I) -> u64
where
    T: Copy + Eq + Hash,
    I: IntoIterator<Item = T>,
{
    let (before, mut pending) = (seen.len(), vec![start]);
    while let Some(point) = pending.pop() {
        if seen.insert(point) {
            pending.extend(images(point));
        }
    }
    (seen.len() - before) as u64
}

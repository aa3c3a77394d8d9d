//! Collects the shards of one job.

use std::collections::BTreeMap;
use std::path::PathBuf;

use itertools::Itertools;
use num_bigint::BigUint;

use crate::input::shard::read_shards;
use crate::model::shard::{Job, Shard};
use crate::model::{Error, Result};

pub struct Gathered {
    pub job: Job,
    pub shards: usize,
    /// The shards that are absent or unfinished, in increasing order.
    pub missing: Vec<usize>,
    /// Over the finished shards, each taken once.
    pub sum: BigUint,
}

/// `None` if the folders hold no shard.
pub fn gather(folders: &[PathBuf]) -> Result<Option<Gathered>> {
    let found: Vec<(PathBuf, Shard)> = folders.iter().map(|folder| read_shards(folder)).flatten_ok().try_collect()?;
    let Some((first_path, first)) = found.first() else { return Ok(None) };
    let mut finished = BTreeMap::new();
    for (path, shard) in &found {
        let clash =
            |other: &PathBuf, how: &str| Err(Error::input(format!("{} and {} {how}", other.display(), path.display())));
        if shard.job != first.job {
            return clash(first_path, "belong to different jobs");
        }
        if shard.part.of != first.part.of {
            return clash(first_path, "cut the job into different numbers of shards");
        }
        if let Some(fault) = &shard.fault {
            return Err(Error::invalid(path.display(), "shard", format!("it records an {fault}")));
        }
        if shard.is_finished() {
            let (other, sum) = *finished.entry(shard.part.index).or_insert((path, &shard.sum));
            if *sum != shard.sum {
                return clash(other, "are the same shard with different results");
            }
        }
    }
    let missing = (0..first.part.of).filter(|index| !finished.contains_key(index)).collect();
    let sum = finished.values().map(|(_, sum)| *sum).sum();
    Ok(Some(Gathered { job: first.job.clone(), shards: first.part.of, missing, sum }))
}

/// Increasing numbers as `0-3,7`.
pub fn ranges(numbers: &[usize]) -> String {
    let range =
        |run: &[usize]| if let [only] = run { only.to_string() } else { format!("{}-{}", run[0], run[run.len() - 1]) };
    numbers.chunk_by(|a, b| a + 1 == *b).map(range).join(",")
}

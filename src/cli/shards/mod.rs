//! Long jobs in parts: running one shard, merging them, and handing them to Slurm.

mod gather;
pub mod merge;
mod run;
pub mod slurm;

pub use run::ShardArgs;

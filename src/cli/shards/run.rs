//! Runs one shard, and saves its progress as it goes.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use num_bigint::BigUint;
use rayon::prelude::*;
use serde_json::json;

use crate::cli::Status;
use crate::cli::session::{Session, parse_seconds};
use crate::input::shard::read_shard;
use crate::model::shard::{Job, Part, Shard, ShardFile};
use crate::model::{Error, Result};
use crate::output::file::{create_folder, write_json};
use crate::output::terminal::{note, print, print_json};

#[derive(clap::Args)]
#[command(next_help_heading = "Shards")]
pub struct ShardArgs {
    /// Do only part I of N, counted from 0, and resume it if it was begun; `merge` gives the answer
    #[arg(long, value_name = "I/N", requires = "work_dir")]
    shard: Option<Part>,
    /// The folder that holds the shards
    #[arg(long, value_name = "DIR", requires = "shard")]
    work_dir: Option<PathBuf>,
    /// How often a shard saves its progress
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds, requires = "shard")]
    save_every: Duration,
}

pub struct ShardRun<'a> {
    part: Part,
    folder: &'a Path,
    save_every: Duration,
}

impl ShardArgs {
    pub fn wanted(&self) -> Option<ShardRun<'_>> {
        Some(ShardRun { part: self.shard?, folder: self.work_dir.as_deref()?, save_every: self.save_every })
    }
}

impl ShardRun<'_> {
    /// Adds up `unit` over this shard's part of the job.
    pub fn run(&self, job: Job, unit: impl Fn(usize) -> Result<BigUint> + Sync, session: &Session) -> Result<Status> {
        create_folder(self.folder)?;
        let path = self.folder.join(self.part.file_name());
        let mut shard = self.resume(job, &path)?;
        let stage = session.control.stage(&format!("shard {}", self.part), (shard.share() - shard.done) as u64);
        let mut batch = rayon::current_num_threads();
        while !shard.is_finished() {
            let (started, end) = (Instant::now(), shard.share().min(shard.done + batch));
            let step = |position| unit(self.part.unit(position)).and_then(|part| stage.advance(1).map(|()| part));
            let sum: Result<BigUint> = (shard.done..end).into_par_iter().with_max_len(1).map(step).sum();
            if let Err(fault @ Error::Invalid { .. }) = &sum {
                write_json(&path, &ShardFile::from(Shard { fault: Some(fault.to_string()), ..shard.clone() }))?;
            }
            shard.sum += sum?;
            shard.done = end;
            write_json(&path, &ShardFile::from(shard.clone()))?;
            batch = self.next_batch(batch, started.elapsed());
        }
        drop(stage);
        if session.json {
            print_json(&json!({ "problem": shard.job.problem, "shard": self.part, "file": path.to_string_lossy() }))?;
        } else {
            print(format_args!(
                "shard {} is done, in {}; `mdscert merge` answers once all are",
                self.part,
                path.display()
            ))?;
        }
        Ok(Status::Done)
    }

    /// The saved progress, or a start that is saved at once, so that a folder that cannot be written fails early.
    fn resume(&self, job: Job, path: &Path) -> Result<Shard> {
        if !path.exists() {
            let shard = Shard { job, part: self.part, done: 0, sum: BigUint::ZERO, fault: None };
            return write_json(path, &ShardFile::from(shard.clone())).map(|()| shard);
        }
        let saved = read_shard(path)?;
        if (&saved.job, saved.part) != (&job, self.part) {
            return Err(Error::input(format!("{} belongs to another job; use another --work-dir", path.display())));
        }
        note(format_args!("resuming shard {} with {} of {} units done", self.part, saved.done, saved.share()));
        Ok(saved)
    }

    /// A batch should last about as long as the time between saves. It grows by steps, in case units get dearer.
    fn next_batch(&self, batch: usize, took: Duration) -> usize {
        let fitting = batch as f64 * self.save_every.div_duration_f64(took).min(4.0);
        (fitting as usize).max(rayon::current_num_threads())
    }
}

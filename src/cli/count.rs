//! `mdscert count`.

use std::path::PathBuf;

use super::Status;
use super::list::algorithm::Algorithm;
use super::options::ProblemArgs;
use super::session::Session;
use super::shards::ShardArgs;
use crate::model::Result;
use crate::model::shard::{Job, Task};
use crate::output::count::CountReport;
use crate::output::file::{require_writable, write_json};
use crate::search::engines;
use crate::search::list::direct::Direct;
use crate::search::tally::{self, Tally};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert count -n 4 --field 64
  mdscert count -n 3 --cols 5 --field 11
  mdscert count -n 4 --field 16 --involutory
  mdscert count -n 4 --field 256 --shard 7/100 --work-dir run/")]
pub struct Args {
    #[command(flatten)]
    problem: ProblemArgs,
    /// Count by building a certificate, and write it unchecked, for `verify`
    #[arg(long, value_name = "FILE", conflicts_with = "shard")]
    certificate: Option<PathBuf>,
    /// Which search finds the matrices
    #[arg(long, default_value = "fast", conflicts_with = "certificate")]
    algorithm: Algorithm,
    #[command(flatten)]
    shards: ShardArgs,
}

impl Args {
    /// The count as shards know it, and the search that does it.
    pub fn job(&self, session: &Session) -> Result<(Job, Box<dyn Tally>)> {
        let problem = self.problem.problem()?;
        let tally = match self.algorithm.direct(&problem) {
            Some(roots) => Box::new(Direct::new(&problem, roots)?.tally()?),
            None => engines::tally(&problem, session.kernel, &session.control)?,
        };
        let task = Task::Count { method: self.algorithm.method(), scale: tally.scale() };
        Ok((Job { problem, units: tally.units(), task }, tally))
    }
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    session.with_verdict(count(args, session))
}

fn count(args: Args, session: &Session) -> Result<Status> {
    let report = if let Some(path) = args.certificate {
        require_writable(&path)?;
        let certificate = engines::certificate(&args.problem.problem()?, &session.control)?;
        write_json(&path, &certificate)?;
        CountReport {
            certificate: Some(path),
            ..CountReport::computed(certificate.problem.clone(), certificate.stated_counts())
        }
    } else {
        let (job, tally) = args.job(session)?;
        if let Some(shard) = args.shards.wanted() {
            return shard.run(job, |index| tally.unit(index, &session.control), session);
        }
        let warning = args.algorithm.warning(&job.problem);
        CountReport { warning, ..CountReport::computed(job.problem, tally::count(&*tally, &session.control)?) }
    };
    report.print(session.json)?;
    Ok(Status::Done)
}

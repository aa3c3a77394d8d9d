//! `mdscert merge`.

use std::path::PathBuf;

use num_traits::ToPrimitive;
use serde_json::json;

use super::gather::{Gathered, gather, ranges};
use crate::cli::Status;
use crate::cli::claims::ClaimArgs;
use crate::cli::list::algorithm::Algorithm;
use crate::cli::session::Session;
use crate::model::shard::{Job, Task};
use crate::model::{Error, Result, Verdict};
use crate::output::count::CountReport;
use crate::output::terminal::print_json;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert merge run/
  mdscert merge run/ rerun/      # a shard that is in both must agree with itself")]
pub struct Args {
    /// The folders that hold the shards
    #[arg(required = true, value_name = "DIR")]
    folders: Vec<PathBuf>,
    #[command(flatten, next_help_heading = "For shards of verify: exit 1 unless the statement matches")]
    claims: ClaimArgs,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    let gathered =
        gather(&args.folders).and_then(|found| found.ok_or(Error::Undecided("no shard is there yet".into())));
    let gathered = session.with_verdict(gathered)?;
    let Gathered { job: Job { problem, task, .. }, shards, missing, sum } = gathered;
    if !missing.is_empty() {
        if session.json {
            print_json(
                &json!({ "verdict": Verdict::Undecided, "problem": problem, "shards": shards, "missing": missing }),
            )?;
        }
        return Err(Error::Undecided(format!(
            "{} of {shards} shards are missing or unfinished: {}",
            missing.len(),
            ranges(&missing)
        )));
    }
    let impossible = || Error::input("the shards add up to an impossible result, so one of them is wrong");
    let report = match task {
        Task::Count { .. } if args.claims.claims().is_given() => {
            return Err(Error::input(
                "shards of `count` are unchecked and settle no claim; run `verify` by shards for that",
            ));
        }
        Task::Count { scale, method } => {
            let warning = Algorithm::of_method(&method).and_then(|algorithm| algorithm.warning(&problem));
            CountReport { warning, ..CountReport::computed(problem, scale.counts(&sum).ok_or_else(impossible)?) }
        }
        Task::Verify { counts, mut plan, certificate } => {
            args.claims.claims().require_meaningful(problem.family)?;
            plan.trusted
                .push(format!("the {shards} shard files, as records of checking the certificate {certificate:.16}"));
            let objection = args.claims.claims().contradiction(&counts);
            CountReport::computed(problem, counts).checked(plan, sum.to_u64().ok_or_else(impossible)?, objection)
        }
    };
    report.print(session.json)?;
    Ok(report.verdict.into())
}

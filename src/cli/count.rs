//! `mdscert count`.

use std::path::PathBuf;

use super::list::algorithm::Algorithm;
use super::options::ProblemArgs;
use super::session::Session;
use super::{Status, engines};
use crate::model::Result;
use crate::output::count::CountReport;
use crate::output::file::{require_writable, write_json};
use crate::search::list::direct::Direct;
use crate::search::tally;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert count -n 4 --field 64
  mdscert count -n 3 --cols 5 --field 11
  mdscert count -n 4 --field 16 --involutory")]
pub struct Args {
    #[command(flatten)]
    problem: ProblemArgs,
    /// Count by building a certificate, and write it unchecked, for `verify`
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Which search finds the matrices
    #[arg(long, default_value = "fast", conflicts_with = "certificate")]
    algorithm: Algorithm,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    let problem = args.problem.problem()?;
    let counts = match &args.certificate {
        None => match args.algorithm.direct(&problem) {
            Some(roots) => tally::count(&Direct::new(&problem, roots)?.tally()?, &session.control)?,
            None => tally::count(&*engines::tally(&problem, session)?, &session.control)?,
        },
        Some(path) => {
            require_writable(path)?;
            let certificate = engines::certificate(&problem, session)?;
            write_json(path, &certificate)?;
            certificate.stated_counts()
        }
    };
    CountReport { certificate: args.certificate, ..CountReport::computed(problem, counts) }.print(session.json)?;
    Ok(Status::Done)
}

//! `mdscert count`.

use super::Status;
use super::options::ProblemArgs;
use super::session::Session;
use crate::model::Result;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    problem: ProblemArgs,
}

pub fn run(args: Args, _session: &Session) -> Result<Status> {
    Err(crate::model::Error::input(format!("cannot count {} yet", args.problem.problem()?)))
}

//! `mdscert audit`.

use std::path::PathBuf;

use super::claims::{CheckArgs, ClaimArgs};
use super::options::ProblemArgs;
use super::session::Session;
use super::{Status, audit_count};
use crate::model::Result;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert audit -n 4 --field 16 --claim 464227344 --certificate count.json
  mdscert audit -n 4 --field 8 --claim-total '7^7*720' --encoding both")]
pub struct Args {
    #[command(flatten)]
    problem: ProblemArgs,
    #[command(flatten)]
    claims: ClaimArgs,
    #[command(flatten)]
    check: CheckArgs,
    /// Write the certificate of the true count
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    audit_count::run(args.problem.problem()?, &args.claims, args.check.options(), args.certificate, session)
}

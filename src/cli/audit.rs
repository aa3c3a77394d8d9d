//! `mdscert audit`.

use std::path::PathBuf;

use super::claims::{CheckArgs, ClaimArgs};
use super::options::ProblemArgs;
use super::report::ReportArgs;
use super::session::Session;
use super::{Status, audit_count, ledger};
use crate::model::Result;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert audit -n 4 --field 16 --claim 464227344 --certificate count.json
  mdscert audit -n 4 --field 8 --claim-total '7^7*720' --encoding both
  mdscert audit --published
  mdscert audit --published --only theorem-6,example-2
  mdscert audit claims.toml --report review.html")]
#[command(group = clap::ArgGroup::new("ledgers").conflicts_with_all(["ProblemArgs", "ClaimArgs", "certificate"]))]
pub struct Args {
    /// A ledger of claims, in TOML; - is standard input
    #[arg(group = "ledgers")]
    ledger: Option<PathBuf>,
    /// Audit the built-in ledger of published claims
    #[arg(long, group = "ledgers")]
    published: bool,
    /// Only these entries of the ledger
    #[arg(long, value_name = "ID", value_delimiter = ',', requires = "ledgers", conflicts_with = "ProblemArgs")]
    only: Vec<String>,
    #[command(flatten)]
    problem: ProblemArgs,
    #[command(flatten)]
    claims: ClaimArgs,
    #[command(flatten)]
    check: CheckArgs,
    /// Write the certificate of the true count
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    report: ReportArgs,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    let (page, options) =
        (args.report.open(args.certificate.as_deref(), args.ledger.as_slice())?, args.check.options());
    if args.published || args.ledger.is_some() {
        return ledger::run(args.ledger.as_deref(), &args.only, options, page, session);
    }
    audit_count::run(args.problem.problem()?, &args.claims.claims(), options, args.certificate, page, session)
}

//! `mdscert sample`.

use std::io;

use super::Status;
use super::list::FormatArgs;
use super::options::ProblemArgs;
use super::session::Session;
use crate::model::Result;
use crate::output::listing::{Destination, Listing, Style};
use crate::search::sample::Sampler;

/// The most entries that are drawn before any is written.
const BATCH_ENTRIES: usize = 1 << 16;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert sample -n 4 --field aes --count 100 --seed 1
  mdscert sample -n 4 --field 8 --involutory --format latex
  mdscert sample -n 6 --field babybear --count 5 --check --certificates proofs/")]
pub struct Args {
    #[command(flatten)]
    problem: ProblemArgs,
    /// How many matrices to draw; the draws are independent, so one may come twice
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: u64,
    /// The same seed gives the same matrices
    #[arg(long, default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    format: FormatArgs,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    let problem = args.problem.problem()?;
    let mut listing = Listing::new(Style::new(args.format.format(session)?, &problem), io::stdout().lock());
    let sampler = Sampler::new(&problem, session.kernel, &session.control)?;

    let quiet = session.control.quiet();
    let shown = if Destination::of_standard_output() == Destination::File { &session.control } else { &quiet };
    let stage = shown.stage("drawing", args.count);
    let (mut drawn, most) = (0, BATCH_ENTRIES.div_ceil(problem.rows * problem.cols) as u64);
    while drawn < args.count && listing.is_open() {
        // Batches grow slowly, so that slow draws show as they come.
        let batch = (drawn / 8 + rayon::current_num_threads() as u64).min(most).min(args.count - drawn);
        listing.write(&sampler.draw(args.seed, drawn..drawn + batch, &quiet)?)?;
        drawn += batch;
        if drawn < args.count {
            stage.advance(batch)?;
        }
    }
    Ok(Status::Done)
}

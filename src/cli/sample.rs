//! `mdscert sample`.

use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::Status;
use super::cross_check::status::{Confirmed, confirm, disagreement};
use super::list::FormatArgs;
use super::options::ProblemArgs;
use super::session::Session;
use crate::model::{Evidence, Matrix, Problem, Result};
use crate::output::file::{create_folder, require_writable, write_json};
use crate::output::listing::{Destination, Listing, Style};
use crate::output::terminal::note;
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
    /// Have the checker and Z3 confirm that each matrix is MDS, and whether it is involutory, before it is written
    #[arg(long)]
    check: bool,
    /// Write the certificate of draw N, counted from 0, to FOLDER/sample-N.json, for `verify`
    #[arg(long, value_name = "FOLDER", requires = "check")]
    certificates: Option<PathBuf>,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    let problem = args.problem.problem()?;
    let mut listing = Listing::new(Style::new(args.format.format(session)?, &problem), io::stdout().lock());
    let sampler = Sampler::new(&problem, session.kernel, &session.control)?;
    if let Some(folder) = &args.certificates {
        create_folder(folder)?;
        require_writable(&certificate_path(folder, 0))?;
    }

    let quiet = session.control.quiet();
    let shown = if Destination::of_standard_output() == Destination::File { &session.control } else { &quiet };
    let stage = shown.stage("drawing", args.count);
    let (mut drawn, most) = (0, BATCH_ENTRIES.div_ceil(problem.rows * problem.cols) as u64);
    let mut evidence = Evidence::Z3;
    while drawn < args.count && listing.is_open() {
        // Batches grow slowly, so that slow draws show as they come.
        let batch = (drawn / 8 + rayon::current_num_threads() as u64).min(most).min(args.count - drawn);
        let matrices = sampler.draw(args.seed, drawn..drawn + batch, &quiet)?;
        if args.check {
            evidence = evidence.min(check(&matrices, drawn, &problem, args.certificates.as_deref(), session)?);
        }
        listing.write(&matrices)?;
        drawn += batch;
        if drawn < args.count {
            stage.advance(batch)?;
        }
    }
    drop(stage);
    if args.check {
        let who = match evidence {
            Evidence::Z3 => "Z3 confirmed",
            _ => "the checker confirmed in its own arithmetic, and Z3 on a sample of each,",
        };
        note(format_args!("{who} the MDS and involutory status of {drawn} of {drawn} matrices; evidence: {evidence}"));
    }
    Ok(Status::Done)
}

/// Confirms the draws from number `start` on, and returns the weakest evidence.
fn check(
    matrices: &[Matrix],
    start: u64,
    problem: &Problem,
    folder: Option<&Path>,
    session: &Session,
) -> Result<Evidence> {
    let check_one = |(index, matrix)| {
        let Confirmed { member, evidence, certificate } = confirm(matrix, problem, session)?;
        if !member {
            return Err(disagreement(matrix, "it was drawn, but is no member"));
        }
        folder.map(|folder| write_json(&certificate_path(folder, start + index as u64), &certificate)).transpose()?;
        Ok(evidence)
    };
    matrices.par_iter().enumerate().map(check_one).try_reduce(|| Evidence::Z3, |a, b| Ok(a.min(b)))
}

fn certificate_path(folder: &Path, number: u64) -> PathBuf {
    folder.join(format!("sample-{number}.json"))
}

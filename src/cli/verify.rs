//! `mdscert verify`.

use std::path::{Path, PathBuf};

use super::claims::{CheckArgs, ClaimArgs};
use super::matrix_options::MatrixArgs;
use super::options::ProblemArgs;
use super::session::Session;
use super::shards::ShardArgs;
use super::{Status, verify_count, verify_matrix};
use crate::input::certificate::read_certificate;
use crate::model::certificate::Certificate;
use crate::model::{Error, Result};
use crate::output::terminal::note;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdscert verify count.json
  mdscert verify count.json -n 4 --field 16 --claim 464227344
  mdscert verify count.json --encoding both --export-smt obligations/
  mdscert verify mds.json --matrix matrix.txt --field aes")]
#[command(mut_arg("word_bits", |flag| flag.requires("matrix")))]
pub struct Args {
    /// The certificate; - is standard input
    pub file: PathBuf,
    /// Also write each obligation to this folder, as a stand-alone SMT-LIB file
    #[arg(long, value_name = "DIR", conflicts_with = "shard")]
    pub export_smt: Option<PathBuf>,
    #[command(flatten)]
    pub check: CheckArgs,
    #[command(flatten, next_help_heading = "Exit 1 unless the certificate's statement matches")]
    pub problem: ProblemArgs,
    #[command(flatten)]
    pub claims: ClaimArgs,
    /// The matrix that the certificate must be about
    #[arg(long, value_name = "FILE")]
    pub matrix: Option<PathBuf>,
    #[command(flatten, next_help_heading = "How --matrix is read")]
    pub reading: MatrixArgs,
    #[command(flatten)]
    pub shards: ShardArgs,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    args.export_smt.as_deref().inspect(|folder| warn_of_old_files(folder));
    let outcome = match read_certificate(&args.file)? {
        Certificate::Count(certificate) => verify_count::run(&certificate, &args, session),
        Certificate::Matrix(_) if args.shards.wanted().is_some() => Err(Error::input(verify_count::ONLY_COUNTS)),
        Certificate::Matrix(certificate) => verify_matrix::run(&certificate, &args, session),
    };
    session.with_verdict(outcome)
}

fn warn_of_old_files(folder: &Path) {
    if folder.read_dir().is_ok_and(|mut files| files.next().is_some()) {
        note(format_args!("warning: {} is not empty, and its files may be another certificate's", folder.display()));
    }
}

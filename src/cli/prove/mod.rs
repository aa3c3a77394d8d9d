//! `mdscert prove`.

mod certificates;

use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::Status;
use super::report::ReportArgs;
use super::session::Session;
use crate::check::solver;
use crate::check::theorems::{Effort, Theorem, discharge, theorems};
use crate::model::{Control, Error, Result};
use crate::output::file::{create_folder, write_text};
use crate::output::report::Section;
use crate::output::terminal::{note, print, print_json};
use crate::output::theorems::{Finding, Obligations, Repetition, Report, TheoremReport};

const TITLE: &str = "The results of Kumar, Mishra, Samanta, Gupta and Gaur, “Construction of all MDS and involutory \
                     MDS matrices”";

const EXAMPLES: &str = "Examples:
  mdscert prove                          every result
  mdscert prove theorem-3 remark-2       only these
  mdscert prove lemma-2 --slow           also over larger fields as bit-vectors
  mdscert prove --export-smt files/      write the SMT-LIB files, for z3 or another solver";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The results to settle, such as lemma-1 or appendix-a [default: all]
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    /// Repeat the proofs over more fields as bit-vectors, which takes minutes
    #[arg(long)]
    slow: bool,
    /// Write each obligation into this folder as an SMT-LIB file, and prove nothing
    #[arg(long, value_name = "DIR", conflicts_with = "report")]
    export_smt: Option<PathBuf>,
    #[command(flatten)]
    report: ReportArgs,
}

pub fn run(args: Args, session: &Session) -> Result<Status> {
    let theorems = chosen(theorems(if args.slow { Effort::Slow } else { Effort::Quick }), &args.ids)?;
    if let Some(folder) = &args.export_smt {
        return export(&theorems, folder, session);
    }
    let mut page = args.report.open(None, &[])?;
    let outcomes = discharge(&theorems, &session.control);
    let theorems = theorems
        .into_iter()
        .zip(outcomes)
        .map(|(theorem, outcome)| report(theorem, outcome, &session.control))
        .try_collect()?;
    let report = Report { theorems, z3: solver::version() };
    if session.json { print_json(&report) } else { print(&report) }?;
    for theorem in &report.theorems {
        page.add(|| Section::of_theorem(theorem, args.slow));
    }
    page.write(TITLE)?;
    Ok(if report.count(Finding::Undecided) == 0 { Status::Done } else { Status::Undecided })
}

fn chosen(mut theorems: Vec<Theorem>, ids: &[String]) -> Result<Vec<Theorem>> {
    if let Some(unknown) = ids.iter().find(|&id| theorems.iter().all(|theorem| theorem.id != id)) {
        let known = theorems.iter().map(|theorem| theorem.id).join(", ");
        return Err(Error::input(format!("no result is called '{unknown}'; the ids are {known}")));
    }
    theorems.retain(|theorem| ids.is_empty() || ids.iter().any(|id| id == theorem.id));
    Ok(theorems)
}

fn export(theorems: &[Theorem], folder: &Path, session: &Session) -> Result<Status> {
    let mut files = Vec::new();
    for theorem in theorems {
        create_folder(&folder.join(theorem.id))?;
        for obligation in &theorem.obligations {
            let file = theorem.file(obligation);
            write_text(&folder.join(&file), &obligation.script())?;
            files.push(file);
        }
    }
    note(format_args!("wrote {} obligations to {}, and proved none of them", files.len(), folder.display()));
    if session.json {
        print_json(&serde_json::json!({ "files": files }))?;
    }
    Ok(Status::Done)
}

fn report(theorem: Theorem, outcome: Result<()>, control: &Control) -> Result<TheoremReport> {
    let Theorem { id, statement, scope, is_false, reading, on_paper, repeated, obligations, exhibits } = theorem;
    let shown = outcome.and_then(|()| exhibits.iter().map(|each| certificates::verify(each, control)).collect());
    let (verdict, certificates, reason) = match shown {
        Ok(shown) => (if is_false { Finding::Refuted } else { Finding::Proved }, shown, None),
        Err(Error::Undecided(reason)) => (Finding::Undecided, Vec::new(), Some(reason)),
        Err(invalid @ Error::Invalid { .. }) => (Finding::Undecided, Vec::new(), Some(invalid.to_string())),
        Err(error) => return Err(error),
    };
    let sat = obligations.iter().filter(|obligation| obligation.expected == solver::Status::Sat).count();
    let repetition =
        |(part, orders): (_, Vec<u32>)| Repetition { part, fields: orders.iter().map(u32::to_string).collect() };
    Ok(TheoremReport {
        id,
        verdict,
        statement,
        scope,
        reading,
        on_paper,
        bit_vectors: repeated.into_iter().map(repetition).collect(),
        obligations: Obligations { unsat: obligations.len() - sat, sat },
        certificates,
        reason,
    })
}

//! The audit of a ledger: `mdscert audit --published` and `mdscert audit claims.toml`.

mod counts;
mod matrices;

use std::path::Path;

use itertools::Itertools;

use super::Status;
use super::report::Page;
use super::session::Session;
use crate::check::count::Options;
use crate::input::ledger::{PUBLISHED, parse_ledger};
use crate::input::text::{display_name, read_text};
use crate::model::ledger::{Audit, Claim, Entry};
use crate::model::limits::TEXT_BYTES;
use crate::model::{Error, Result, Verdict};
use crate::output::ledger::{print_totals, summary};
use crate::output::report::Section;
use crate::output::terminal::print;
use counts::Counter;

/// Audits the ledger in `file`, or else the built-in one; `only` selects entries by id.
pub fn run(
    file: Option<&Path>,
    only: &[String],
    options: Options,
    mut page: Page,
    session: &Session,
) -> Result<Status> {
    let entries = match file {
        Some(path) => parse_ledger(&read_text(path, TEXT_BYTES)?).map_err(|error| error.within(display_name(path)))?,
        None => parse_ledger(PUBLISHED)?,
    };
    let entries = select(entries, only)?;
    let mut counter = Counter::new(&entries, options, session);
    let mut audits = Vec::new();
    for entry in &entries {
        let findings = match &entry.claim {
            Claim::Count(claim) => counter.audit(claim),
            Claim::Matrix(claim) => vec![matrices::audit(claim, session)],
        };
        let audit = Audit::new(entry, findings);
        if !session.json {
            print(format_args!("{}\n", summary(&audit)))?;
        }
        page.add(|| Section::of_entry(&audit, &entry.claim, file, options));
        audits.push(audit);
    }
    print_totals(&audits, session.json)?;
    page.write(&format!("Audit of {}", file.map_or("the published claims".into(), display_name)))?;
    let surprises = audits.iter().filter(|audit| !audit.as_expected).collect_vec();
    Ok(match surprises[..] {
        [] => Status::Done,
        _ if surprises.iter().all(|audit| audit.verdict == Verdict::Undecided) => Status::Undecided,
        _ => Status::Refuted,
    })
}

fn select(mut entries: Vec<Entry>, only: &[String]) -> Result<Vec<Entry>> {
    if let Some(unknown) = only.iter().find(|&id| entries.iter().all(|entry| entry.id != *id)) {
        let ids = entries.iter().map(|entry| &entry.id).join(", ");
        return Err(Error::input(format!("--only: no entry has the id '{unknown}'; the ids are {ids}")));
    }
    entries.retain(|entry| only.is_empty() || only.contains(&entry.id));
    Ok(entries)
}

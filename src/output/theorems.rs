//! What `mdscert prove` prints.

use std::fmt;

use itertools::Itertools;
use serde::Serialize;

use super::summary::Summary;

/// The longest line of text beside a label.
const WIDTH: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Finding {
    Proved,
    Refuted,
    Undecided,
}

#[derive(Serialize)]
pub struct TheoremReport {
    pub id: &'static str,
    pub verdict: Finding,
    pub statement: &'static str,
    pub scope: &'static str,
    pub reading: Option<&'static str>,
    pub on_paper: Vec<&'static str>,
    pub bit_vectors: Vec<Repetition>,
    pub obligations: Obligations,
    /// What each certificate was verified to show.
    pub certificates: Vec<String>,
    /// Why it is undecided.
    pub reason: Option<String>,
}

/// A part of a result that is proved over bit-vectors, and the orders of the fields.
#[derive(Serialize)]
pub struct Repetition {
    pub part: String,
    pub fields: Vec<String>,
}

/// How many obligations expect each answer.
#[derive(Serialize)]
pub struct Obligations {
    pub unsat: usize,
    pub sat: usize,
}

#[derive(Serialize)]
pub struct Report {
    pub theorems: Vec<TheoremReport>,
    /// The version of Z3.
    pub z3: &'static str,
}

impl Report {
    pub fn count(&self, verdict: Finding) -> usize {
        self.theorems.iter().filter(|theorem| theorem.verdict == verdict).count()
    }
}

fn wrapped(text: &str) -> String {
    let words = text.split(' ').map(String::from);
    let fits = |line: &str, word: &str| line.chars().count() + word.chars().count() < WIDTH;
    words
        .coalesce(|line, word| if fits(&line, &word) { Ok(format!("{line} {word}")) } else { Err((line, word)) })
        .join("\n")
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl TheoremReport {
    pub fn summary(&self) -> Summary {
        let mut lines = vec![("statement", self.statement.to_owned())];
        lines.extend(self.reading.map(|reading| ("reading", reading.into())));
        if let Some(reason) = &self.reason {
            lines.push(("reason", reason.clone()));
        } else {
            lines.push(("scope", self.scope.into()));
            let Obligations { unsat, sat } = self.obligations;
            if unsat + sat > 0 {
                lines.push(("Z3", format!("{unsat} unsat (proofs), {sat} sat (examples and counterexamples)")));
            }
            let repetition =
                |Repetition { part, fields }: &Repetition| format!("{part}: GF({})", fields.join("), GF("));
            if !self.bit_vectors.is_empty() {
                lines.push(("bit-vectors", self.bit_vectors.iter().map(repetition).join("; ")));
            }
            lines.extend(self.certificates.iter().map(|shown| ("certificate", shown.clone())));
            lines.extend(self.on_paper.iter().map(|&step| ("on paper", step.into())));
        }
        Summary::new(format_args!("{}: {}", self.id, self.verdict), lines)
    }
}

impl fmt::Display for TheoremReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut summary = self.summary();
        summary.lines.iter_mut().for_each(|(_, text)| *text = wrapped(text));
        summary.fmt(f)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdicts = [Finding::Proved, Finding::Refuted, Finding::Undecided];
        let totals = verdicts.map(|verdict| format!("{} {verdict}", self.count(verdict))).join(", ");
        write!(f, "{}\n\n{totals} (Z3 {})", self.theorems.iter().join("\n\n"), self.z3)
    }
}

//! Compares claimed counts with certified ones.

use std::collections::HashMap;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use crate::check::count::Options;
use crate::cli::audit_count::certified_count;
use crate::cli::session::Session;
use crate::model::ledger::{Claim, CountCase, CountClaim, Entry, Finding};
use crate::model::{Agreement, Counts, Error, Evidence, Problem, Result, Verdict};
use crate::search::engines;

/// Certifies each distinct problem once, with the strongest evidence that any entry asks for.
pub struct Counter<'a> {
    wanted: HashMap<&'a Problem, Option<Evidence>>,
    /// By the problem, and whether it was only to be computed.
    answers: HashMap<(Problem, bool), Result<Answer>>,
    options: Options,
    session: &'a Session,
}

#[derive(Clone)]
struct Answer {
    counts: Counts,
    evidence: Evidence,
    cross_check: Option<Agreement>,
}

impl<'a> Counter<'a> {
    pub fn new(entries: &'a [Entry], options: Options, session: &'a Session) -> Self {
        // Left to itself, the checker takes Z3 wherever it can afford to.
        let strength = |evidence: &Option<Evidence>| (evidence.unwrap_or(Evidence::Z3), evidence.is_some());
        let mut wanted = HashMap::new();
        for entry in entries {
            let Claim::Count(claim) = &entry.claim else { continue };
            let asked = options.evidence.or(claim.evidence);
            for problem in claim.cases.iter().flat_map(|case| case.excluded.iter().chain([&case.problem])) {
                let evidence = wanted.entry(problem).or_insert(asked);
                *evidence = std::cmp::max_by_key(*evidence, asked, strength);
            }
        }
        Self { wanted, answers: HashMap::new(), options, session }
    }

    /// A finding for each field, up to the smallest that refutes the claim.
    pub fn audit(&mut self, claim: &CountClaim) -> Vec<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        for case in &claim.cases {
            if findings.last().is_some_and(|last| last.verdict == Verdict::Refuted) {
                break;
            }
            let field = &case.problem.field;
            findings.push(
                match self.counts(case, self.options.evidence.or(claim.evidence) == Some(Evidence::Computed)) {
                    Ok(Answer { counts, evidence, cross_check }) => {
                        let finding = Finding::new(field, Some(evidence), objection(case, &counts));
                        Finding {
                            representatives: counts.representatives,
                            total: Some(counts.total),
                            cross_check,
                            ..finding
                        }
                    }
                    Err(error) => Finding::new(field, None, Some(error.cause())),
                },
            );
        }
        findings
    }

    fn counts(&mut self, case: &CountCase, only_computed: bool) -> Result<Answer> {
        let whole = self.answer(&case.problem, only_computed)?;
        let Some(excluded) = &case.excluded else { return Ok(whole) };
        let part = self.answer(excluded, only_computed)?;
        let counts = Counts { representatives: None, total: whole.counts.total - part.counts.total };
        Ok(Answer { counts, evidence: whole.evidence.min(part.evidence), ..whole })
    }

    fn answer(&mut self, problem: &Problem, only_computed: bool) -> Result<Answer> {
        let (evidence, session) = (self.wanted[problem], self.session);
        let computed = || {
            let counts = engines::count(problem, session.kernel, &session.control)?;
            Ok(Answer { counts, evidence: Evidence::Computed, cross_check: None })
        };
        let answer = || {
            session.control.in_time()?;
            if only_computed {
                return computed();
            }
            match certified_count(problem, Options { evidence, ..self.options }, session) {
                Ok((_, verified, agreement)) => Ok(Answer {
                    counts: verified.counts().clone(),
                    evidence: verified.plan().evidence,
                    cross_check: Some(agreement),
                }),
                // Past the limits on certificates, the fast count may still have an answer.
                Err(Error::Input(_)) if evidence.is_none() && self.options.encoding.is_none() => computed(),
                Err(error) => Err(error),
            }
        };
        self.answers.entry((problem.clone(), only_computed)).or_insert_with(answer).clone()
    }
}

fn objection(case: &CountCase, counts: &Counts) -> Option<String> {
    let differs = |claim: &Option<BigRational>, count: Option<&BigUint>, what: &str| {
        let claim =
            claim.as_ref().filter(|&claim| count.is_none_or(|count| *claim != BigInt::from(count.clone()).into()))?;
        Some(format!("the claim is {claim} {what}"))
    };
    differs(&case.representatives, counts.representatives.as_ref(), "representatives")
        .or_else(|| differs(&case.total, Some(&counts.total), "matrices"))
}

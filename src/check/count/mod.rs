//! Checks the certificate of a count: its bookkeeping, then every step in the checker's own arithmetic, and with Z3.

mod layers;
mod prepare;
mod slices;
mod steps;
mod totals;

use std::collections::HashMap;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use steps::{Obligations, Steps};

use super::solver;
use crate::model::count_certificate::CountCertificate;
use crate::model::{Control, Counts, Digest, Encoding, Error, Evidence, Plan, Problem, Result, digest};

/// Z3 takes every step unless that would need more than this many seconds of one core.
const Z3_BUDGET: f64 = 300.0;
/// The steps from which Z3 takes one query each, when it does not take all.
const SAMPLE: usize = 32;

/// `None` leaves the choice to the checker.
#[derive(Debug, Clone, Copy, Default)]
pub struct Options {
    pub encoding: Option<Encoding>,
    pub evidence: Option<Evidence>,
}

/// Counts that a certificate was found to prove. Only this module makes one.
#[derive(Debug, Clone)]
pub struct VerifiedCount {
    problem: Problem,
    counts: Counts,
    plan: Plan,
    queries: u64,
}

impl VerifiedCount {
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    pub fn counts(&self) -> &Counts {
        &self.counts
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// How many queries Z3 discharged.
    pub fn queries(&self) -> u64 {
        self.queries
    }
}

/// A certificate whose bookkeeping is right, and whose steps are still to check.
pub struct Checker<'a> {
    certificate: &'a CountCertificate,
    steps: Box<dyn Steps + 'a>,
    plan: Plan,
    digest: Digest,
    /// The sampled steps, each with a number that picks its query.
    sample: HashMap<usize, u32>,
}

impl<'a> Checker<'a> {
    pub fn new(certificate: &'a CountCertificate, options: Options, control: &Control) -> Result<Self> {
        let steps = prepare::prepare(certificate, control)?;
        let encoding = match options.encoding {
            None if steps.paper_applies() => Encoding::Paper,
            None | Some(Encoding::Minors) => Encoding::Minors,
            Some(encoding) if steps.paper_applies() => encoding,
            Some(_) => {
                return Err(Error::input(
                    "the paper's conditions are for all 3×3 or 4×4 matrices in characteristic 2; use --encoding minors",
                ));
            }
        };
        let by_z3 = options.evidence.map_or(steps.z3_seconds() <= Z3_BUDGET, |evidence| evidence == Evidence::Z3);
        let judges = if by_z3 { format!("Z3 {} and ", solver::version()) } else { String::new() };
        let plan = Plan {
            evidence: if by_z3 { Evidence::Z3 } else { Evidence::Replayed },
            encoding,
            steps: steps.len(),
            trusted: [vec![format!("{judges}mdscert's checker (src/check and smt)")], steps.assumptions()].concat(),
        };
        // The certificate seeds the sample, so that one run repeats another.
        let digest = digest(certificate);
        let mut random = ChaCha8Rng::from_seed(digest.0);
        let sampled = rand::seq::index::sample(&mut random, steps.len(), SAMPLE.min(steps.len()));
        let sample = sampled.into_iter().map(|index| (index, random.next_u32())).collect();
        Ok(Self { certificate, steps, plan, digest, sample })
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn digest(&self) -> Digest {
        self.digest
    }

    /// Every query of a step, whether or not the plan gives it to Z3.
    pub fn obligations(&self, index: usize) -> Result<Obligations<'_>> {
        self.steps.obligations(index, self.plan.encoding)
    }

    /// Checks one step, and returns how many queries Z3 discharged for it.
    pub fn check_step(&self, index: usize, control: &Control) -> Result<u64> {
        self.steps.replay(index)?;
        let obligations: Obligations = match self.sample.get(&index) {
            _ if self.plan.evidence == Evidence::Z3 => self.obligations(index)?,
            Some(&pick) => {
                let all = self.obligations(index)?;
                let place = pick as usize % all.len();
                Box::new(all.skip(place).take(1))
            }
            None => return Ok(0),
        };
        let queries = obligations.len() as u64;
        for obligation in obligations {
            if !obligation.holds(control)? {
                let reason = format!("Z3 refutes {}: {}", obligation.name, obligation.meaning);
                return Err(Error::invalid(self.steps.place(index), "exact-list", reason));
            }
        }
        Ok(queries)
    }

    /// Checks every step, on all threads.
    pub fn verify(&self, control: &Control) -> Result<VerifiedCount> {
        let stage = control.stage("checking", self.plan.steps as u64);
        let step = |index| self.check_step(index, control).and_then(|queries| stage.advance(1).map(|()| queries));
        // Steps are handed out one by one, since their costs differ widely.
        let queries = (0..self.plan.steps).par_bridge().map(step).sum::<Result<u64>>()?;
        let (problem, counts) = (self.certificate.problem.clone(), self.certificate.stated_counts());
        Ok(VerifiedCount { problem, counts, plan: self.plan.clone(), queries })
    }
}

#[cfg(test)]
mod tests;

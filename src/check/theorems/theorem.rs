//! A result with its obligations, and their discharge.

use rayon::prelude::*;

use super::claim::Claim;
use super::exhibit::Exhibit;
use crate::check::solver::Obligation;
use crate::model::{Control, Error, Result};

/// The sizes of matrix that results are proved for.
pub const SIZES: [usize; 3] = [2, 3, 4];

/// How far the repetitions over bit-vectors go. The proofs for every field are the same in both.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Quick,
    Slow,
}

impl Effort {
    pub fn fields(self, quick: &[u32], slow: &[u32]) -> Vec<u32> {
        if self == Self::Slow { [quick, slow].concat() } else { quick.to_vec() }
    }
}

#[derive(Default)]
pub struct Theorem {
    pub id: &'static str,
    pub statement: &'static str,
    /// The sizes and fields for which it is settled.
    pub scope: &'static str,
    /// Whether the obligations show the statement to be false.
    pub is_false: bool,
    /// How the statement differs from the printed one.
    pub reading: Option<&'static str>,
    /// The steps that Z3 does not take.
    pub on_paper: Vec<&'static str>,
    /// Each claim that is proved again over bit-vectors, with the orders of the fields.
    pub repeated: Vec<(String, Vec<u32>)>,
    pub obligations: Vec<Obligation>,
    /// What certificates must show, besides.
    pub exhibits: Vec<Exhibit>,
}

/// The step from an identity over the integers to the same identity in a field.
const TRANSFER: &str = "A polynomial identity that holds for all integers holds in every field.";

impl Theorem {
    /// Adds the proof of a claim for every field it speaks of, and an example over GF(`example_in`).
    pub fn prove(&mut self, claim: &Claim, example_in: u32) {
        let proof = claim.proof();
        if proof.len() > 1 && !self.on_paper.contains(&TRANSFER) {
            self.on_paper.push(TRANSFER);
        }
        self.obligations.extend(proof);
        self.obligations.push(claim.example(example_in));
    }

    /// Adds proofs of a claim over bit-vectors, in the fields of these orders.
    pub fn repeat(&mut self, claim: &Claim, orders: Vec<u32>) {
        self.obligations.extend(orders.iter().map(|&order| claim.over(order)));
        if !orders.is_empty() {
            self.repeated.push((claim.name.clone(), orders));
        }
    }

    /// Adds a counterexample over GF(`order`) for each of these hypotheses, when it alone is dropped.
    pub fn needs(&mut self, claim: &Claim, hypotheses: &[&str], order: u32) {
        self.obligations.extend(hypotheses.iter().map(|hypothesis| claim.without(hypothesis, order)));
    }

    /// The file of one of its obligations, below proofs/theorems/.
    pub fn file(&self, obligation: &Obligation) -> String {
        format!("{}/{}.smt2", self.id, obligation.name)
    }
}

/// For each theorem, `Ok` if Z3 gave the expected answer to every obligation, and else the earliest failure.
pub fn discharge(theorems: &[Theorem], control: &Control) -> Vec<Result<()>> {
    let steps = theorems.iter().map(|theorem| theorem.obligations.len() as u64).sum();
    let stage = control.stage("proving", steps);
    let ask = |theorem: &Theorem, obligation: &Obligation| {
        let holds = obligation.holds(control);
        // An answer that came at the deadline still counts, and the next obligation looks at the clock.
        stage.advance(1).ok();
        // A proof that fails refutes nothing.
        holds?.then_some(()).ok_or_else(|| {
            Error::Undecided(format!("Z3 did not give the expected answer to {}", theorem.file(obligation)))
        })
    };
    let settle = |theorem: &Theorem| {
        let answers: Vec<_> = theorem.obligations.par_iter().with_max_len(1).map(|each| ask(theorem, each)).collect();
        answers.into_iter().collect()
    };
    theorems.par_iter().with_max_len(1).map(settle).collect()
}

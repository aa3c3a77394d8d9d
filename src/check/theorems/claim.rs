//! One implication, written once, and the obligations that prove it and show that it is not vacuous.

use super::terms::{Grid, Term, all, equal, matrix_functions, named_grid};
use super::theory::{Theory, small_field};
use crate::check::solver::{Obligation, Status};

/// For all values of the unknowns, the hypotheses imply the conclusions.
#[derive(Clone, Default)]
pub struct Claim {
    /// Starts the names of its files, as in `n3-uniqueness`.
    pub name: String,
    meaning: String,
    /// `None` for a claim about every field.
    pub characteristic: Option<u32>,
    /// Functions that the claim speaks of, such as a file in smt/.
    pub functions: String,
    unknowns: Vec<String>,
    definitions: String,
    hypotheses: Vec<(String, Term)>,
    conclusions: Vec<Term>,
    /// What an example must satisfy beyond the hypotheses to be of interest.
    of_interest: Vec<Term>,
    /// Polynomial identities from which the claim follows. They are proved, so a wrong one can only fail the proof.
    identities: Vec<Term>,
}

impl Claim {
    pub fn new(name: impl Into<String>, meaning: impl Into<String>) -> Self {
        Self { name: name.into(), meaning: meaning.into(), ..Self::default() }
    }

    pub fn unknown(&mut self, name: impl Into<String>) -> Term {
        let name = name.into();
        self.unknowns.push(name.clone());
        name
    }

    /// Unknowns such as l1, l2 and l3.
    pub fn unknowns(&mut self, letter: &str, indices: std::ops::RangeInclusive<usize>) -> Vec<Term> {
        indices.map(|index| self.unknown(format!("{letter}{index}"))).collect()
    }

    pub fn unknown_matrix(&mut self, letter: &str, n: usize) -> Grid {
        let names = named_grid(letter, n);
        self.unknowns.extend(names.concat());
        names
    }

    /// Gives a term a short name.
    pub fn define(&mut self, name: impl Into<String>, term: &str) -> Term {
        let name = name.into();
        self.definitions += &format!("(define-fun {name} () F {term})\n");
        name
    }

    pub fn define_matrix(&mut self, letter: &str, matrix: &Grid) -> Grid {
        let names = named_grid(letter, matrix.len());
        for (name, term) in names.iter().flatten().zip(matrix.iter().flatten()) {
            self.define(name, term);
        }
        names
    }

    pub fn assume(&mut self, name: impl Into<String>, hypothesis: Term) {
        self.hypotheses.push((name.into(), hypothesis));
    }

    pub fn conclude(&mut self, conclusion: Term) {
        self.conclusions.push(conclusion);
    }

    pub fn require_of_example(&mut self, property: Term) {
        self.of_interest.push(property);
    }

    pub fn identity(&mut self, left: &str, right: &str) {
        if left != right {
            self.identities.push(equal(left, right));
        }
    }

    /// The proof for every field: the identities over the integers, and the deduction from them.
    pub fn proof(&self) -> Vec<Obligation> {
        let deduction = self.deduction(&Theory::any_field(self.characteristic));
        self.identities().into_iter().chain([deduction]).collect()
    }

    fn identities(&self) -> Option<Obligation> {
        let purpose = "These identities hold for all integers, so as polynomials, and so in every field.";
        let assertions = format!("(assert (not {}))", all(self.identities.clone()));
        (!self.identities.is_empty())
            .then(|| self.obligation("identities", purpose, &Theory::integers(), &assertions, Status::Unsat))
    }

    pub fn deduction(&self, theory: &Theory) -> Obligation {
        let purpose = "This follows from the laws and identities below.";
        let mut assertions = self.counterexample(None);
        if !self.identities.is_empty() {
            let identities = all(self.identities.clone());
            assertions = format!("; Proved in {}-identities.smt2.\n(assert {identities})\n{assertions}", self.name);
        }
        self.obligation("deduction", purpose, theory, &assertions, Status::Unsat)
    }

    /// The claim again, with no identities, in the encoding that audits use.
    pub fn over(&self, order: u32) -> Obligation {
        let purpose = format!("There is no counterexample over GF({order}).");
        self.in_small_field("holds", &purpose, order, &self.counterexample(None), Status::Unsat)
    }

    pub fn example(&self, order: u32) -> Obligation {
        self.satisfied("example", &format!("This is not vacuous: the hypotheses can be met over GF({order})."), order)
    }

    /// "The hypotheses can be met", in a file of this kind.
    pub fn satisfied(&self, kind: &str, purpose: &str, order: u32) -> Obligation {
        let mut assertions = self.assumed(None);
        if !self.of_interest.is_empty() {
            assertions += &format!("; And in a case of interest.\n(assert {})", all(self.of_interest.clone()));
        }
        self.in_small_field(kind, purpose, order, assertions.trim_end(), Status::Sat)
    }

    pub fn without(&self, hypothesis: &str, order: u32) -> Obligation {
        assert!(self.hypotheses.iter().any(|(name, _)| name == hypothesis), "{hypothesis} is a hypothesis");
        let purpose = format!("Without the hypothesis \"{hypothesis}\" there is a counterexample over GF({order}).");
        let assertions = self.counterexample(Some(hypothesis));
        self.in_small_field(&format!("without-{hypothesis}"), &purpose, order, &assertions, Status::Sat)
    }

    fn assumed(&self, dropped: Option<&str>) -> String {
        let kept = self.hypotheses.iter().filter(|(name, _)| Some(name.as_str()) != dropped);
        kept.map(|(name, term)| format!("; Hypothesis \"{name}\".\n(assert {term})\n")).collect()
    }

    fn counterexample(&self, dropped: Option<&str>) -> String {
        format!("{}; The conclusion fails.\n(assert (not {}))", self.assumed(dropped), all(self.conclusions.clone()))
    }

    fn in_small_field(&self, kind: &str, purpose: &str, order: u32, assertions: &str, expected: Status) -> Obligation {
        let field = small_field(order);
        assert!(self.characteristic.is_none_or(|p| field.spec().p == p.into()), "the claim speaks of GF({order})");
        self.obligation(&format!("{kind}-gf{order}"), purpose, &Theory::bit_vectors(&field), assertions, expected)
    }

    fn obligation(&self, kind: &str, purpose: &str, theory: &Theory, assertions: &str, expected: Status) -> Obligation {
        let unknowns: String = self.unknowns.iter().map(|name| theory.declare(name)).collect();
        let text = format!("{}{unknowns}{}{assertions}", self.functions, self.definitions);
        Obligation {
            name: format!("{}-{kind}", self.name),
            meaning: format!("{}\n{purpose}", self.meaning),
            logic: theory.logic,
            body: format!("{}{}{text}", theory.prelude, matrix_functions(&text)),
            expected,
        }
    }
}

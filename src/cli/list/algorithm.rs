//! The flag that selects the paper's own search, on `list` and `count`.

use clap::ValueEnum;

use crate::model::Problem;
use crate::output::terminal::note;
use crate::search::list::direct::Roots;
use crate::search::tally::UNITS_REVISION;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Algorithm {
    /// The quickest search for the problem
    Fast,
    /// The paper's Algorithms 1 and 2: five conditions on every interior R, with the signs of Algorithm 2 repaired
    Direct,
    /// The same without the repair: with --involutory it misses matrices in odd characteristic
    AsPrinted,
}

impl Algorithm {
    /// How the direct search takes its square roots, or `None` for the fast search. Warns of a wrong answer.
    pub fn direct(self, problem: &Problem) -> Option<Roots> {
        self.warning(problem).inspect(|warning| note(format_args!("warning: {warning}")));
        match self {
            Self::Fast => None,
            Self::Direct => Some(Roots::Consistent),
            Self::AsPrinted => Some(Roots::AsPrinted),
        }
    }

    pub fn warning(self, problem: &Problem) -> Option<&'static str> {
        self.misses_matrices(problem).then_some(
            "Algorithm 2 as printed misses matrices in odd characteristic, so this answer is incomplete; \
             --algorithm direct repairs it",
        )
    }

    /// How shards name the algorithm, and the way in which its units divide a count.
    pub fn method(self) -> String {
        format!("{}-{UNITS_REVISION}", self.to_possible_value().expect("every algorithm has a name").get_name())
    }

    pub fn of_method(method: &str) -> Option<Self> {
        Self::from_str(method.rsplit_once('-')?.0, false).ok()
    }

    pub fn misses_matrices(self, problem: &Problem) -> bool {
        self == Self::AsPrinted && problem.family.involutory && !problem.field.is_binary()
    }
}

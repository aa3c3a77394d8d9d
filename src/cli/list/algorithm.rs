//! The flag that selects the paper's own search, on `list` and `count`.

use crate::model::Problem;
use crate::output::terminal::note;
use crate::search::list::direct::Roots;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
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
        if self.misses_matrices(problem) {
            note(
                "warning: Algorithm 2 as printed misses matrices in odd characteristic, so this answer is incomplete; \
                 --algorithm direct repairs it",
            );
        }
        match self {
            Self::Fast => None,
            Self::Direct => Some(Roots::Consistent),
            Self::AsPrinted => Some(Roots::AsPrinted),
        }
    }

    pub fn misses_matrices(self, problem: &Problem) -> bool {
        self == Self::AsPrinted && problem.family.involutory && !problem.field.is_binary()
    }
}

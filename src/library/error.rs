//! The library's error.

use crate::model;

/// Why there is no [`Statement`](super::Statement). The text names the cause and the place, and may be reworded.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Bad input, or past a limit.
    #[error("{0}")]
    Input(String),
    /// The certificate breaks a rule of the checker.
    #[error("{0}")]
    Invalid(String),
    /// The search or the solver gave up.
    #[error("undecided: {0}")]
    Undecided(String),
}

pub fn published(error: model::Error) -> Error {
    match error {
        model::Error::Input(cause) => Error::Input(cause),
        model::Error::Invalid { .. } => Error::Invalid(error.to_string()),
        model::Error::Undecided(cause) => Error::Undecided(cause),
    }
}

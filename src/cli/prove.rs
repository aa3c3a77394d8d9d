//! `mdscert prove`.

use super::Status;
use super::session::Session;
use crate::model::{Error, Result};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args, _session: &Session) -> Result<Status> {
    Err(Error::input("this command is not built yet"))
}

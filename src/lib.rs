//! Settles claims about MDS matrices over finite fields.
//!
//! `search` finds answers and writes certificates; `check` believes none of it. They share only the plain data of
//! `model`, and only `cli` joins them.

#![deny(unsafe_code)]

mod check;
mod cli;
mod input;
mod model;
mod output;
mod search;
#[cfg(test)]
mod testing;

#[doc(hidden)]
pub use cli::run_command_line;

//! The flags that every command takes, and what they set up: threads, the deadline, progress and Ctrl-C.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use serde_json::json;

use super::Status;
use crate::check::solver;
use crate::model::{Control, Error, Progress, Result, Verdict};
use crate::output::file::abandon_writes;
use crate::output::progress::TerminalProgress;
use crate::output::terminal::{note, print_json};
use crate::search::kernel::{InstructionSet, Kernel};

/// How long a command has, past its deadline, to report what it knows.
const GRACE: Duration = Duration::from_millis(1500);
/// The shell's exit code for a process ended by Ctrl-C.
const INTERRUPTED: i32 = 130;

#[derive(clap::Args)]
#[command(next_help_heading = "Options for every command")]
pub struct GlobalArgs {
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
    /// Threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    threads: Option<u16>,
    /// Give up as undecided after this long
    #[arg(long, global = true, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
    /// The search's vector instructions [default: the fastest that this processor has]
    #[arg(long, global = true)]
    pub kernel: Option<InstructionSet>,
}

pub fn parse_seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()).ok_or("expected a positive number of seconds")
}

pub struct Session {
    pub json: bool,
    pub control: Control,
    pub kernel: Kernel,
}

impl Session {
    pub fn start(args: &GlobalArgs) -> Result<Self> {
        let kernel = Kernel::choose(args.kernel)?;
        solver::thread_pool()
            .num_threads(args.threads.map_or(0, usize::from))
            .build_global()
            .map_err(|error| Error::input(format!("cannot start the threads: {error}")))?;

        let progress = Arc::new(TerminalProgress::default());
        let mut control =
            if io::stderr().is_terminal() { Control::showing(progress.clone()) } else { Control::default() };
        let bar = progress.clone();
        ctrlc::set_handler(move || stop(&bar, "interrupted", INTERRUPTED))
            .map_err(|error| Error::input(format!("cannot handle Ctrl-C: {error}")))?;
        if let Some(timeout) = args.timeout {
            control = control.within(timeout);
            // Not everything looks at the clock: a read from a pipe, or Z3 while it parses.
            thread::spawn(move || {
                thread::sleep(timeout.saturating_add(GRACE));
                stop(&progress, "undecided: the time limit was reached", Status::Undecided as i32);
            });
        }
        Ok(Self { json: args.json, control, kernel })
    }

    /// With `--json`, an error that is a verdict is printed as one too.
    pub fn with_verdict<T>(&self, outcome: Result<T>) -> Result<T> {
        match &outcome {
            Err(Error::Invalid { place, rule, reason }) if self.json => print_json(
                &json!({ "verdict": Verdict::Refuted, "invalid": { "place": place, "rule": rule, "reason": reason } }),
            )?,
            Err(Error::Undecided(reason)) if self.json => {
                print_json(&json!({ "verdict": Verdict::Undecided, "reason": reason }))?
            }
            _ => {}
        }
        outcome
    }
}

/// Ends the process at once. Exit handlers are skipped, since they would free Z3's memory under its running threads.
#[allow(unsafe_code)]
fn stop(progress: &TerminalProgress, reason: &str, code: i32) -> ! {
    unsafe extern "C" {
        safe fn _exit(code: i32) -> !;
    }
    abandon_writes();
    progress.end();
    note(reason);
    _exit(code)
}

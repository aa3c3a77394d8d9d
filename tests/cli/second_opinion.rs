//! cvc5, installed on first use so that `cargo test` needs nothing set up.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::harness::{Outcome, repository};

const VERSION: &str = "1.4.2";

static INSTALLED: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("cvc5-{VERSION}"));
    if !folder.exists() {
        let staging = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let mut pip = Command::new("python3");
        pip.args(["-m", "pip", "install", "--no-deps", "--only-binary=:all:", &format!("cvc5=={VERSION}"), "--target"]);
        let outcome = Outcome::of(pip.arg(staging.path()));
        assert_eq!(outcome.code, 0, "cannot install cvc5: {}", outcome.stderr);
        // Another test process may have got there first.
        assert!(std::fs::rename(staging.path(), &folder).is_ok() || folder.exists());
    }
    folder
});

/// What cvc5 prints for an SMT-LIB file: `unknown` if it needs longer than `seconds`.
pub fn cvc5(file: &Path, seconds: u32) -> String {
    let mut python = Command::new("python3");
    python.arg(repository("tests/cvc5_run.py")).arg(file).arg((1000 * seconds).to_string());
    let outcome = Outcome::of(python.env("PYTHONPATH", &*INSTALLED));
    assert_eq!(outcome.code, 0, "cvc5 failed on {}: {}", file.display(), outcome.stderr);
    outcome.stdout
}

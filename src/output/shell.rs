//! Text for a POSIX shell.

/// One word, whatever it holds.
pub fn quoted(word: &str) -> String {
    shlex::try_quote(&word.replace('\0', " ")).expect("only a NUL cannot be quoted").into_owned()
}

//! Text for a POSIX shell.

/// One word, whatever it holds.
pub fn quoted(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|next| next.is_ascii_alphanumeric() || "-_./".contains(next));
    if is_plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

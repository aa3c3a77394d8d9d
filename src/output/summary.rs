//! A finding in words. The terminal and the HTML report show the same ones.

use std::fmt;

use serde::Serialize;

/// A heading, and under it labelled lines.
#[derive(Serialize)]
pub struct Summary {
    pub heading: String,
    pub lines: Vec<(String, String)>,
}

impl Summary {
    pub fn new<'a>(heading: impl ToString, lines: impl IntoIterator<Item = (&'a str, String)>) -> Self {
        let lines = lines.into_iter().map(|(label, text)| (label.to_owned(), text)).collect();
        Self { heading: heading.to_string(), lines }
    }
}

/// In two columns.
impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.lines.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
        let indent = format!("\n{:1$}", "", width + 4);
        f.write_str(&inert(&self.heading))?;
        for (label, text) in &self.lines {
            write!(f, "\n  {label:width$}  {}", text.lines().map(inert).collect::<Vec<_>>().join(&indent))?;
        }
        Ok(())
    }
}

/// A name from a user's file must not move the cursor, or start a line that looks like a verdict.
fn inert(text: &str) -> String {
    text.replace(char::is_control, " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_text_reaches_the_start_of_a_line() {
        let summary = Summary::new("a\nconfirmed", [("claim", "b\rconfirmed\u{1b}[A\nc".into())]);
        assert_eq!(summary.to_string(), "a confirmed\n  claim  b confirmed [A\n         c");
    }
}

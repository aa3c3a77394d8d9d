//! Phrases anywhere in a file that speak against the usual reading. They only ever lead to a refusal.

/// The file's words in lower case, each between spaces.
pub struct Wording(String);

impl Wording {
    pub fn of(text: &str) -> Self {
        let words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
        Self(words.fold(" ".into(), |text, word| text + &word.to_lowercase() + " "))
    }

    /// Whether one of `phrases`, which `|` separates, occurs.
    pub fn has(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| self.0.contains(phrase))
    }

    pub fn mentions_hex(&self) -> bool {
        self.has("hex | hexadecimal ")
    }

    pub fn states_base(&self) -> bool {
        self.has(" octal | in binary |base16 | base 16 | base 8 | base 2 | radix 16 | radix 8 | radix 2 ")
    }

    pub fn mentions_columns(&self) -> bool {
        self.has("column major|columnmajor|col major|colmajor|column wise|columnwise| by column| order f ")
    }
}

//! The spellings of one number, and the base in which a matrix's bare numbers are meant.

use num_bigint::BigUint;

use super::node::{Place, is_among};
use crate::model::Result;
use crate::model::limits::INTEGER_BITS;

const TYPE_SUFFIXES: [&str; 17] =
    ["usize", "u128", "i128", "u64", "i64", "u32", "i32", "u16", "i16", "ull", "u8", "i8", "ul", "ll", "u", "l", "n"];
const GREEK: &str = "alpha beta gamma theta omega zeta xi lambda gen α β γ θ ω ζ ξ λ 𝛼 𝜔";

/// Whether the word can name a generator: a letter, a Greek one, or Sage's `z4`.
pub fn is_symbol(word: &str) -> bool {
    match word.as_bytes() {
        [b'a'..=b'z' | b'X' | b'P'] => true,
        [b'z', digits @ ..] if digits.iter().all(u8::is_ascii_digit) => true,
        _ => is_among(word, GREEK),
    }
}

/// The coefficient and the symbol of a word such as `2x`.
pub fn split_coefficient(word: &str) -> Option<(&str, &str)> {
    let (digits, symbol) = word.split_at(word.find(|letter: char| !letter.is_ascii_digit())?);
    (!digits.is_empty() && !digits.starts_with('0') && is_symbol(symbol)).then_some((digits, symbol))
}

pub fn is_bare_hex(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// `10_2` or `1_16`, where the underscore does not group digits.
pub fn has_subscript(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_')
        && word.rsplit_once('_').is_some_and(|(_, last)| (1..=2).contains(&last.len()))
}

/// The value of a number whose spelling gives its base, or else of its digits in base `radix`.
pub fn parse_number(word: &str, radix: u32) -> Option<BigUint> {
    let digits = |text: &str, radix| {
        let fits =
            text.len() as u64 <= INTEGER_BITS / 4 && text.chars().all(|digit| digit.is_digit(radix) || digit == '_');
        BigUint::parse_bytes(fits.then_some(text)?.as_bytes(), radix)
    };
    if is_bare_hex(word) && (radix == 16 || !word.starts_with("0b")) {
        return digits(word, radix);
    }
    let word = word.to_ascii_lowercase();
    let marked = word.strip_suffix("_x").or(word.strip_suffix("_h"));
    if let Some(hex) = marked {
        return digits(hex, 16);
    }
    if !word.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    if word.contains('.') {
        return whole_float(&word).filter(|_| radix == 10);
    }
    let word = TYPE_SUFFIXES.iter().find_map(|suffix| word.strip_suffix(suffix)).unwrap_or(&word);
    let prefixed = [("0x", 16), ("0b", 2), ("0o", 8)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((word.strip_prefix(prefix)?, radix)));
    let suffixed = word.strip_suffix('h').or(word.strip_suffix('x').filter(|_| word.starts_with('0')));
    match prefixed.or(suffixed.map(|hex| (hex, 16))) {
        Some((text, radix)) => digits(text, radix),
        // In C, `010u` is octal.
        None if word.starts_with('0') && word.trim_end_matches('_').len() > 1 => None,
        None => digits(word, radix.min(10)),
    }
}

/// `2.`, `2.0` or `2.50e+01`, unless it may have been rounded or is `2.000`, which may be two thousand.
fn whole_float(word: &str) -> Option<BigUint> {
    let (mantissa, exponent) = word.split_once('e').unwrap_or((word, "0"));
    let (whole, fraction) = mantissa.split_once('.')?;
    let (shifted, rest) = fraction.split_at_checked(exponent.parse().ok()?)?;
    let value: u64 = format!("{whole}{shifted}").parse().ok()?;
    let is_exact =
        rest.bytes().all(|digit| digit == b'0') && value < 1 << 53 && (shifted.is_empty() || !rest.is_empty());
    (is_exact && (fraction.len() != 3 || mantissa != word)).then(|| value.into())
}

/// What the entries and their file reveal about the base.
pub struct Clues<'a> {
    /// Every word of the entries but the exponents.
    pub words: Vec<(&'a str, Place)>,
    /// Some entry is a sum, a product or a power, or the file defines a letter in the entries.
    pub is_algebraic: bool,
    /// The entries are bare in a programming language's brackets, where `10` is ten.
    pub is_code: bool,
    /// The file speaks of hexadecimal, or sets its entries in typewriter type.
    pub mentions_hex: bool,
    /// The file names a base other than ten.
    pub states_base: bool,
}

impl Clues<'_> {
    /// 16 if letters show it, and 10 if nothing speaks against it.
    pub fn radix(&self) -> Result<u32> {
        let is_decimal = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        let bare = || self.words.iter().filter(|(word, _)| is_bare_hex(word));
        let is_binary = |word: &str| word.len() > 2 && word.starts_with("0b") && parse_number(word, 10).is_some();
        let lettered: Vec<_> = bare().filter(|(word, _)| !is_decimal(word) && !is_binary(word)).collect();
        if let Some((word, place)) = lettered.first().filter(|_| !self.is_algebraic) {
            let is_float = |word: &str| {
                word.split_once(['e', 'E'])
                    .is_some_and(|(a, b)| !a.is_empty() && !b.is_empty() && is_decimal(a) && is_decimal(b))
            };
            if lettered.iter().all(|(word, _)| is_float(word)) {
                return Err(place.error(format!(
                    "{word} may be hexadecimal or a rounded number; give --radix 16 if it is hexadecimal"
                )));
            }
            if bare().all(|(word, _)| word.len() == 1 && !("2"..="9").contains(word)) && !self.mentions_hex {
                return Err(place.error(format!(
                    "{word} may be a hexadecimal digit or the name of an element; give --radix 16, or --generator"
                )));
            }
            return Ok(16);
        }
        let is_padded = bare().any(|(word, _)| is_decimal(word) && word.len() > 1 && word.starts_with('0'));
        let has_prefix = self.words.iter().any(|(word, _)| word.starts_with("0x"));
        let is_open = is_padded || self.states_base || (!self.is_code && (has_prefix || self.mentions_hex));
        // Beside `0001` or `1234`, `0b01` may be four hexadecimal digits.
        let widest = bare().filter(|(word, _)| is_decimal(word)).map(|(word, _)| word.len()).max();
        let is_doubtful = |word: &str| match is_binary(word) {
            true => !self.is_code && widest == Some(word.len()),
            false => is_open && is_decimal(word) && word.trim_start_matches('0').len() > 1,
        };
        match bare().find(|(word, _)| is_doubtful(word)) {
            Some((word, place)) => Err(place.error(format!(
                "nothing says whether {word:.40} is decimal, hexadecimal or binary; give --radix 10, 16 or 2"
            ))),
            _ => Ok(10),
        }
    }
}

//! Integers as people write them: `15^7*464,227,344`, `2^31 - 1`, `0x11b`, `(q-2)(q-3)`.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{Pow, ToPrimitive, Zero};

use crate::model::limits::{FORMULA_BITS, FORMULA_BYTES, NESTING};
use crate::model::{Error, Result};

/// The value of an expression without variables, which must be a whole number and not negative.
pub fn parse_natural(text: &str) -> Result<BigUint> {
    let value = whole(evaluate(text, &[])?).ok_or_else(|| Error::input("a division is not exact"))?;
    value.to_biguint().ok_or_else(|| Error::input("the value is negative"))
}

fn whole(value: BigRational) -> Option<BigInt> {
    value.is_integer().then(|| value.into_raw().0)
}

/// The value of an expression in one-letter variables.
pub fn evaluate(text: &str, variables: &[(char, BigInt)]) -> Result<BigRational> {
    if text.len() > FORMULA_BYTES {
        return Err(Error::input(format!("it is past the limit of {FORMULA_BYTES} bytes for a number or formula")));
    }
    let mut parser = Parser { text, rest: text, variables, depth: 0 };
    let value = parser.sum()?;
    if parser.peek().is_some() { Err(parser.error("expected an operator")) } else { Ok(value) }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    variables: &'a [(char, BigInt)],
    depth: usize,
}

impl Parser<'_> {
    fn error(&self, cause: &str) -> Error {
        let column = 1 + self.text[..self.text.len() - self.rest.len()].chars().count();
        Error::input(format!("{cause} at character {column}"))
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, spellings: &[&str]) -> bool {
        self.peek();
        let rest = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling));
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    /// Fails if this power of the value would be too large.
    fn bounded(&self, value: &BigRational, exponent: u32) -> Result<()> {
        if (value.numer().bits().max(value.denom().bits()) - 1) * u64::from(exponent) < FORMULA_BITS {
            Ok(())
        } else {
            Err(self.error(&format!("a value is past the limit of {FORMULA_BITS} bits")))
        }
    }

    fn sum(&mut self) -> Result<BigRational> {
        let mut value = self.product()?;
        loop {
            if self.eat(&["+"]) {
                value += self.product()?;
            } else if self.eat(&["-", "−"]) {
                value -= self.product()?;
            } else {
                return Ok(value);
            }
            self.bounded(&value, 1)?;
        }
    }

    fn product(&mut self) -> Result<BigRational> {
        let mut value = self.power()?;
        loop {
            if self.eat(&["/"]) {
                let divisor = self.power()?;
                if divisor.is_zero() {
                    return Err(self.error("a division by zero"));
                }
                if self.starts_factor() {
                    return Err(self.error("brackets must say whether the next factor is part of the divisor"));
                }
                value /= divisor;
            } else if self.eat(&["*", "×", "·", "⋅", "\\times", "\\cdot"]) || self.starts_factor() {
                value *= self.power()?;
            } else {
                return Ok(value);
            }
            self.bounded(&value, 1)?;
        }
    }

    /// A bracket or a variable multiplies what stands before it. A number does not: `464 227` is no product.
    fn starts_factor(&mut self) -> bool {
        self.peek().is_some_and(|next| next == '(' || self.variables.iter().any(|(name, _)| *name == next))
    }

    fn power(&mut self) -> Result<BigRational> {
        self.depth += 1;
        if self.depth > NESTING {
            return Err(self.error(&format!("nesting is past the limit of {NESTING} levels")));
        }
        let mut value = if self.eat(&["-", "−"]) { -self.power()? } else { self.atom()? };
        if self.eat(&["^", "**"]) {
            let exponent = whole(self.power()?).and_then(|exponent| exponent.to_u32());
            let exponent = exponent.ok_or_else(|| self.error("an exponent is a fraction, negative or too large"))?;
            self.bounded(&value, exponent)?;
            value = Pow::pow(value, exponent);
        }
        self.depth -= 1;
        Ok(value)
    }

    fn atom(&mut self) -> Result<BigRational> {
        for (open, close) in [("(", ")"), ("{", "}")] {
            if self.eat(&[open]) {
                let value = self.sum()?;
                return if self.eat(&[close]) { Ok(value) } else { Err(self.error(&format!("expected '{close}'"))) };
            }
        }
        let next = self.peek();
        if let Some((name, value)) = self.variables.iter().find(|(name, _)| Some(*name) == next) {
            self.rest = &self.rest[name.len_utf8()..];
            return Ok(value.clone().into());
        }
        self.number()
    }

    fn number(&mut self) -> Result<BigRational> {
        let radix = if self.eat(&["0x", "0X"]) {
            16
        } else if self.eat(&["0b"]) {
            2
        } else {
            10
        };
        let length =
            self.rest.find(|next: char| !next.is_digit(radix) && !"_,".contains(next)).unwrap_or(self.rest.len());
        let (digits, rest) = self.rest.split_at(length);
        let groups: Vec<&str> = digits.split(',').collect();
        let in_threes = (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
        if groups.len() > 1 && !in_threes {
            return Err(self.error("commas must separate groups of three digits in the number"));
        }
        let value =
            BigInt::parse_bytes(groups.concat().as_bytes(), radix).ok_or_else(|| self.error("expected a number"))?;
        self.rest = rest;
        let value = value.into();
        self.bounded(&value, 1)?;
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_numbers_as_papers_print_them() {
        for (text, value) in [
            ("464,227,344", 464227344u64),
            ("15^7*464227344", 79317593853750000),
            (r"15^{7} \times 464_227_344", 79317593853750000),
            ("2**31 - 2^27 + 1", 2013265921),
            ("0x11B", 283),
            ("2^3^2", 512),
            ("5 + -2^2", 1),
            ("7 - 2 - 1", 4),
            ("12/2*3", 18),
            ("7/2*4", 14),
        ] {
            assert_eq!(parse_natural(text), Ok(value.into()), "{text}");
        }
        assert_eq!(evaluate("(q-2)(q-3)(q^2 - 9q + 21)", &[('q', 8.into())]), Ok(BigInt::from(390).into()));
        assert_eq!(evaluate("(q-1)^2/2", &[('q', 4.into())]).unwrap().to_string(), "9/2");
    }

    #[test]
    fn refuses_what_it_cannot_be_sure_of() {
        let deep = "(".repeat(1000);
        for text in [
            "", "464 227", "4,64", "720,", "1.5", "1e9", "7/2", "1/0", "12/2(3)", "-1", "(1", "9^9^9", "4^(1/2)", "q",
            &deep,
        ] {
            assert!(parse_natural(text).is_err(), "{text:.20}");
        }
    }
}

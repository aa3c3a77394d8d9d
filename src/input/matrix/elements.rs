//! The field element that each entry stands for.

use std::collections::BTreeSet;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::generator::conway_root;
use super::number::{has_subscript, is_symbol, parse_number, split_coefficient};
use super::options::{Reading, Stored};
use super::term::{Term, is_constructor};
use crate::check::arithmetic::Arithmetic;
use crate::check::field::Field;

use crate::input::expression::parse_natural;
use crate::model::limits::INTEGER_BITS;
use crate::model::{Error, Result};

pub struct Elements<'a> {
    pub field: &'a Field,
    pub reading: &'a Reading,
    pub radix: u32,
    /// What the entries' one symbol stands for.
    pub generator: Result<BigUint>,
    /// The file is for a system that takes an integer modulo p, not as a list of coefficients.
    pub coerces_integers: bool,
    pub conventions: BTreeSet<String>,
}

/// Integers stay integers as long as they can, so that `2^40` is seen to lie outside a small field.
enum Value {
    Integer(BigInt),
    Element(BigUint),
}

fn refuse<T>(message: impl Into<String>) -> Result<T> {
    Err(Error::input(message))
}

impl Elements<'_> {
    pub fn entry(&mut self, term: &Term) -> Result<BigUint> {
        let value = self.value(term)?;
        match (self.reading.stored, value) {
            (Some(Stored::Logarithm), Value::Integer(exponent)) => {
                self.note("each number is an exponent of the generator");
                self.power(&self.generator.clone()?, &exponent)
            }
            (Some(Stored::Logarithm), _) => refuse("is no integer, so it is no logarithm"),
            (Some(Stored::Montgomery), _) if self.is_extension() => {
                refuse("cannot be in Montgomery form outside a prime field")
            }
            (Some(Stored::Montgomery), value) => {
                let bits = self.field.order().bits();
                let shift = if bits <= 32 { 32 } else { bits.next_multiple_of(64) };
                self.note(format!("Montgomery form: each number is the entry times 2^{shift}"));
                let scale = self.power(&(BigUint::from(2u8) % self.field.order()), &-BigInt::from(shift))?;
                Ok(self.field.mul(&self.element(value)?, &scale))
            }
            (_, value) => self.element(value),
        }
    }

    fn note(&mut self, convention: impl Into<String>) {
        self.conventions.insert(convention.into());
    }

    fn is_extension(&self) -> bool {
        self.field.spec().m > 1
    }

    fn element(&mut self, value: Value) -> Result<BigUint> {
        let integer = match value {
            Value::Element(element) => return Ok(element),
            Value::Integer(integer) => integer,
        };
        let (field, magnitude) = (self.field, integer.magnitude());
        if self.is_extension() && integer.is_negative() && (field.spec().is_binary() || *magnitude >= field.spec().p) {
            return refuse(format!(
                "is negative, which has no one meaning in {}; write it without a sign",
                field.spec()
            ));
        }
        if self.is_extension() && self.coerces_integers && *magnitude >= field.spec().p && self.reading.stored.is_none()
        {
            return refuse(format!(
                "would be taken modulo {} by Sage, Magma or GAP; give --stored plain if its digits are coefficients",
                field.spec().p
            ));
        }
        let element = if magnitude < field.order() {
            magnitude.clone()
        } else if self.reading.reduce {
            self.note("entries are reduced into the field");
            self.reduced(magnitude)
        } else {
            let base = if self.radix == 16 { ", read as hexadecimal" } else { "" };
            return refuse(format!("is outside {}{base}; give --reduce to reduce it", field.spec()));
        };
        if !integer.is_negative() {
            return Ok(element);
        }
        self.note("negative entries are taken modulo the characteristic");
        Ok(field.sub(&field.zero(), &element))
    }

    /// The polynomial whose coefficients are the base-p digits, modulo the field's modulus.
    fn reduced(&self, integer: &BigUint) -> BigUint {
        let (field, p) = (self.field, &self.field.spec().p);
        if !self.is_extension() {
            return integer % p;
        }
        let (mut sum, mut power, mut rest) = (field.zero(), field.one(), integer.clone());
        while !rest.is_zero() {
            sum = field.add(&sum, &field.mul(&power, &(&rest % p)));
            (power, rest) = (field.mul(&power, p), rest / p);
        }
        sum
    }

    fn value(&mut self, term: &Term) -> Result<Value> {
        let field = self.field;
        Ok(match term {
            Term::Word(word) => return self.word(word),
            Term::ConwayRoot(order) => Value::Element(conway_root(field, &parse_natural(order)?)?),
            Term::Residue(value, modulus) if parse_natural(modulus).as_ref() == Ok(&field.spec().p) => {
                return self.operand(value);
            }
            Term::Residue(..) => return refuse(format!("has a modulus that contradicts {}", field.spec())),
            Term::Limbs(limbs) if self.reading.stored.is_some() => self.limbs(limbs, false)?,
            Term::Limbs(_) => {
                return refuse("has limbs that may be in Montgomery form; give --stored plain or --stored montgomery");
            }
            Term::Call(name, argument) => return self.call(name, argument),
            Term::Negative(term) => match self.value(term)? {
                Value::Integer(integer) => Value::Integer(-integer),
                Value::Element(element) => Value::Element(field.sub(&field.zero(), &element)),
            },
            Term::Reciprocal(term) => {
                let value = self.operand(term)?;
                let element = self.element(value)?;
                Value::Element(self.power(&element, &-BigInt::one())?)
            }
            Term::Sum(terms) => self.fold(terms, |a, b| a + b, Field::add)?,
            Term::Product(terms) => self.fold(terms, |a, b| a * b, Field::mul)?,
            Term::Power(base, exponent) => {
                let exponent =
                    exponent_of(exponent).ok_or_else(|| Error::input("has an exponent that is no integer"))?;
                match (self.operand(base)?, exponent.to_u32()) {
                    (Value::Integer(base), Some(small)) => {
                        bounded(base.bits() * u64::from(small))?;
                        Value::Integer(base.pow(small))
                    }
                    (base, _) => {
                        let base = self.element(base)?;
                        Value::Element(self.power(&base, &exponent)?)
                    }
                }
            }
        })
    }

    /// A part of a sum, product or power. In an extension field an integer there must be a coefficient:
    /// `2^3` might be eight, a cube or an exclusive or.
    fn operand(&mut self, term: &Term) -> Result<Value> {
        let p = BigInt::from(self.field.spec().p.clone());
        match self.value(term)? {
            Value::Integer(integer) if self.is_extension() && integer.abs() < p => {
                Ok(Value::Element(integer.mod_floor(&p).into_parts().1))
            }
            Value::Integer(integer) if self.is_extension() && self.reading.stored.is_none() => refuse(format!(
                "computes with {integer}, which is no coefficient modulo {p}; give --stored plain if it is an element"
            )),
            value @ Value::Integer(_) if self.is_extension() => self.element(value).map(Value::Element),
            value => Ok(value),
        }
    }

    fn fold(
        &mut self,
        terms: &[Term],
        integers: fn(BigInt, BigInt) -> BigInt,
        elements: fn(&Field, &BigUint, &BigUint) -> BigUint,
    ) -> Result<Value> {
        let mut total = self.operand(&terms[0])?;
        for term in &terms[1..] {
            total = match (total, self.operand(term)?) {
                (Value::Integer(a), Value::Integer(b)) => {
                    bounded(a.bits() + b.bits()).map(|()| Value::Integer(integers(a, b)))?
                }
                (a, b) => Value::Element(elements(self.field, &self.element(a)?, &self.element(b)?)),
            };
        }
        Ok(total)
    }

    fn power(&self, base: &BigUint, exponent: &BigInt) -> Result<BigUint> {
        if base.is_zero() {
            return if exponent.is_positive() { Ok(BigUint::zero()) } else { refuse("divides by zero") };
        }
        Ok(self.field.pow(base, exponent.mod_floor(&(self.field.order() - 1u8).into()).magnitude()))
    }

    fn word(&mut self, word: &str) -> Result<Value> {
        if has_subscript(word) {
            refuse("ends in what may be its base; write it with 0x or 0b, or without the underscore")
        } else if let Some(number) = parse_number(word, self.radix) {
            Ok(Value::Integer(number.into()))
        } else if word.eq_ignore_ascii_case("p") && !self.is_extension() {
            self.note("p is the field's prime");
            Ok(Value::Integer(self.field.order().clone().into()))
        } else if is_symbol(word) {
            self.generator.clone().map(Value::Element)
        } else if let Some((digits, symbol)) = split_coefficient(word) {
            self.value(&Term::Product(vec![Term::Word(digits), Term::Word(symbol)]))
        } else if word.len() as u64 > INTEGER_BITS / 4 {
            refuse(format!("is past the limit of {} digits", INTEGER_BITS / 4))
        } else {
            refuse(format!("is no number in base {}; --radix sets the base", self.radix))
        }
    }

    fn call(&mut self, name: &str, argument: &Term) -> Result<Value> {
        let is_starknet = || *self.field.order() == (BigUint::from((1u64 << 59) + 17) << 192u8) + 1u8;
        match argument {
            // The pasta and bls12_381 crates take limbs of the value; Starknet's, its Montgomery form from the top.
            Term::Limbs(limbs) if name == "from_raw" && (!is_starknet() || self.reading.stored.is_some()) => {
                self.limbs(limbs, is_starknet())
            }
            _ if !is_constructor(name) && self.reading.stored.is_none() => refuse(format!(
                "calls {name}, which may change the number or hold it in Montgomery form; \
                 give --stored plain or --stored montgomery"
            )),
            Term::Word(word) if name.to_ascii_lowercase().contains("hex") => match parse_number(word, 16) {
                Some(number) => Ok(Value::Integer(number.into())),
                None => refuse("is not hexadecimal"),
            },
            _ if ["from_integer", "fetch_int"].contains(&name) => {
                let coerces = std::mem::replace(&mut self.coerces_integers, false);
                let element = self.value(argument).and_then(|value| self.element(value));
                self.coerces_integers = coerces;
                element.map(Value::Element)
            }
            _ => self.value(argument),
        }
    }

    /// The width follows from how many limbs the field needs.
    fn limbs(&mut self, limbs: &[&str], is_big_endian: bool) -> Result<Value> {
        let bits = (self.field.order() - 1u8).bits();
        let Some(width) = [64, 32].into_iter().find(|&width| bits.div_ceil(width) == limbs.len() as u64) else {
            return refuse(format!(
                "has {} limbs, which fits neither 64-bit nor 32-bit limbs of this field",
                limbs.len()
            ));
        };
        self.note(format!("{width}-bit limbs, {} significant first", if is_big_endian { "most" } else { "least" }));
        let mut total = BigUint::zero();
        for index in 0..limbs.len() {
            let limb = limbs[if is_big_endian { index } else { limbs.len() - 1 - index }];
            match parse_number(limb, self.radix).filter(|limb| limb.bits() <= width) {
                Some(limb) => total = (total << width) + limb,
                None => return refuse(format!("has a limb that is no number of {width} bits")),
            }
        }
        Ok(Value::Integer(total.into()))
    }
}

/// Exponents are decimal, whatever the base of the entries.
fn exponent_of(term: &Term) -> Option<BigInt> {
    match term {
        Term::Word(word) => parse_number(word, 10).map(BigInt::from),
        Term::Negative(term) => exponent_of(term).map(|exponent| -exponent),
        _ => None,
    }
}

fn bounded(bits: u64) -> Result<()> {
    if bits <= INTEGER_BITS { Ok(()) } else { refuse(format!("is past the limit of {INTEGER_BITS} bits")) }
}

//! The element that a letter in the entries stands for.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::entries::Setting;
use super::node::{is_among, quote, spell};
use crate::check::field::Field;
use crate::input::conway::conway_field;
use crate::input::field::{parse_modulus, prime_power};
use crate::model::{Error, Result};

/// The value of `symbol`: what `--generator` says, or else the class of x unless the file speaks against that.
pub fn generator(
    symbol: &str,
    flag: Option<&str>,
    setting: &Setting,
    has_sums: bool,
    field: &Field,
) -> Result<BigUint> {
    let x = &field.spec().p;
    if let Some(text) = flag {
        let element = parse_modulus(text, x).ok().filter(|element| element < field.order());
        return element
            .ok_or_else(|| Error::input(format!("uses --generator {text}, which is no element of {}", field.spec())));
    }
    let unknown =
        |reason: String| Err(Error::input(format!("uses {symbol}, {reason}; give its value with --generator")));
    if field.spec().m == 1 {
        return unknown("which names nothing in a prime field".into());
    }
    // Without a polynomial, `ffgen` chooses a modulus of its own.
    let is_root = |text: String| {
        [".gen()", ".0", ".1"].iter().any(|end| text.ends_with(end)) || text.starts_with("ffgen(") && text.contains('+')
    };
    if let Some(value) = setting.definitions(symbol).find(|value| !is_root(spell(value))) {
        return unknown(format!("which the file sets to {}", quote(value)));
    }
    let is_declared = symbol == "gen" || setting.bindings.declares(symbol) || setting.definitions(symbol).count() > 0;
    let may_be_primitive =
        symbol == "g" || !has_sums && !is_among(symbol, "x") || setting.wording.has(" primitive | repr power ");
    if may_be_primitive && !is_declared && !is_primitive(field, x) {
        return unknown("which may be a primitive element, and x is not known to be one in this field".into());
    }
    Ok(x.clone())
}

/// False too if the field is too large to tell quickly.
fn is_primitive(field: &Field, element: &BigUint) -> bool {
    (field.order() - 1u8).to_u64().is_some_and(|units| {
        num_prime::nt_funcs::factorize64(units)
            .keys()
            .all(|prime| !field.pow(element, &(units / prime).into()).is_one())
    })
}

/// GAP's `Z(order)` inside `field`, whose modulus must be the Conway polynomial.
pub fn conway_root(field: &Field, order: &BigUint) -> Result<BigUint> {
    let (p, degree) = prime_power(order)?;
    let spec = field.spec();
    if p != spec.p || !spec.m.is_multiple_of(degree) {
        return Err(Error::input(format!("is not in {spec}")));
    }
    if degree == 1 {
        let prime_field = conway_field(&p, 1)?;
        let candidates = (1..1000u32).map(BigUint::from);
        let least =
            candidates.take_while(|candidate| *candidate < p).find(|candidate| is_primitive(&prime_field, candidate));
        return least.ok_or_else(|| Error::input("is past the limit of 64 bits for a primitive root"));
    }
    Ok(field.pow(&p, &((field.order() - 1u8) / (order - 1u8))))
}

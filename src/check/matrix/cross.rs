//! The one operation that replays need, a·b − c·d, on machine integers where the field allows it.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::check::arithmetic::{Arithmetic, Tables};
use crate::check::field::Field;
use crate::model::Result;

pub trait Cross: Sync {
    /// The default is zero.
    type Element: Clone + Default + PartialEq + Send + Sync;

    /// The element with this number, which must be below the order.
    fn load(&self, number: &BigUint) -> Self::Element;
    /// a·b − c·d.
    fn cross(&self, a: &Self::Element, b: &Self::Element, c: &Self::Element, d: &Self::Element) -> Self::Element;
}

/// Work that is written once for every form of arithmetic.
pub trait Replay {
    fn run(&self, arithmetic: &impl Cross) -> Result<()>;
}

/// Tables pay for themselves past this many operations.
const WORTH_TABLES: f64 = 1e6;

/// Runs a replay of about this many operations.
pub fn replay(field: &Field, operations: f64, work: &impl Replay) -> Result<()> {
    let spec = field.spec();
    if spec.m == 1 {
        return match spec.p.to_u64() {
            Some(p) if p < 1 << 31 => work.run(&SmallPrime(p)),
            Some(p) => work.run(&WordPrime(p.into())),
            None => work.run(&LargePrime(&spec.p)),
        };
    }
    if operations > WORTH_TABLES && is_fast(field) {
        return work.run(&Tables::new(field)?);
    }
    match spec.modulus.as_ref().and_then(|modulus| (modulus - field.order()).to_u128()) {
        Some(tail) if spec.is_binary() && spec.m <= 128 => work.run(&Binary { degree: spec.m, tail }),
        _ => work.run(field),
    }
}

/// Whether `replay` has an arithmetic that takes nanoseconds for this field.
pub fn is_fast(field: &Field) -> bool {
    field.order() <= &BigUint::from(256u16) || (field.spec().m == 1 && field.order().bits() <= 64)
}

/// Below 2^31, so that two products add up within 64 bits.
struct SmallPrime(u64);

impl Cross for SmallPrime {
    type Element = u64;

    fn load(&self, number: &BigUint) -> u64 {
        number.to_u64().expect("an element is below the order")
    }

    #[inline]
    fn cross(&self, a: &u64, b: &u64, c: &u64, d: &u64) -> u64 {
        (a * b + (self.0 - c) * d) % self.0
    }
}

/// Below 2^64.
struct WordPrime(u128);

impl Cross for WordPrime {
    type Element = u64;

    fn load(&self, number: &BigUint) -> u64 {
        number.to_u64().expect("an element is below the order")
    }

    #[inline]
    fn cross(&self, a: &u64, b: &u64, c: &u64, d: &u64) -> u64 {
        let (left, right) = (u128::from(*a) * u128::from(*b), u128::from(*c) * u128::from(*d));
        // Adding p·2^64 brings a negative difference into range, and keeps its residue.
        let (difference, negative) = left.overflowing_sub(right);
        (difference.wrapping_add(u128::from(negative) * (self.0 << 64)) % self.0) as u64
    }
}

struct LargePrime<'a>(&'a BigUint);

impl Cross for LargePrime<'_> {
    type Element = BigUint;

    fn load(&self, number: &BigUint) -> BigUint {
        number.clone()
    }

    fn cross(&self, a: &BigUint, b: &BigUint, c: &BigUint, d: &BigUint) -> BigUint {
        (a * b + (self.0 - c) * d) % self.0
    }
}

/// GF(2^degree), where x^degree is `tail`.
struct Binary {
    degree: u32,
    tail: u128,
}

impl Binary {
    fn product(&self, mut shifted: u128, factor: u128) -> u128 {
        let mut product = 0;
        for bit in 0..self.degree {
            product ^= shifted * (factor >> bit & 1);
            let top = shifted >> (self.degree - 1);
            shifted = ((shifted ^ top << (self.degree - 1)) << 1) ^ (self.tail * top);
        }
        product
    }
}

impl Cross for Binary {
    type Element = u128;

    fn load(&self, number: &BigUint) -> u128 {
        number.to_u128().expect("an element is below the order")
    }

    fn cross(&self, a: &u128, b: &u128, c: &u128, d: &u128) -> u128 {
        self.product(*a, *b) ^ self.product(*c, *d)
    }
}

impl Cross for Tables {
    type Element = u8;

    fn load(&self, number: &BigUint) -> u8 {
        number.to_u8().expect("an element is below the order")
    }

    #[inline]
    fn cross(&self, a: &u8, b: &u8, c: &u8, d: &u8) -> u8 {
        self.sub(&self.mul(a, b), &self.mul(c, d))
    }
}

impl Cross for Field {
    type Element = BigUint;

    fn load(&self, number: &BigUint) -> BigUint {
        number.clone()
    }

    fn cross(&self, a: &BigUint, b: &BigUint, c: &BigUint, d: &BigUint) -> BigUint {
        self.sub(&self.mul(a, b), &self.mul(c, d))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{cases, field};

    struct Agrees<'a>(&'a Field, [BigUint; 4]);

    impl Replay for Agrees<'_> {
        fn run(&self, arithmetic: &impl Cross) -> Result<()> {
            let ([a, b, c, d], [w, x, y, z]) = (&self.1, self.1.each_ref().map(|number| arithmetic.load(number)));
            assert_eq!((w == x, w == Default::default()), (a == b, *a == BigUint::ZERO));
            assert!(arithmetic.cross(&w, &x, &y, &z) == arithmetic.load(&self.0.cross(a, b, c, d)));
            Ok(())
        }
    }

    proptest! {
        #![proptest_config(cases(150))]

        #[test]
        fn machine_integers_agree_with_the_schoolbook_field(
            name in prop::sample::select(vec![
                "2", "16", "27", "mersenne31", "4294967291", "goldilocks", "2^64-59", "bn254",
                "2^64/x^64+x^4+x^3+x+1", "2^128/x^128+x^7+x^2+x+1",
            ]),
            values in prop::array::uniform4(prop_oneof![0u128..3, any::<u128>()]),
            operations in prop::sample::select(vec![1.0, 1e9]),
        ) {
            let f = field(name);
            let elements = values.map(|value| f.order() - 1u8 - BigUint::from(value) % f.order());
            replay(&f, operations, &Agrees(&f, elements)).unwrap();
        }
    }
}

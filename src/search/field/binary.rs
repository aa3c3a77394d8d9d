//! GF(2^m) for m up to 128, in one integer.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Field;
use crate::model::FieldSpec;

/// Coefficients fill the integer from the top, so that x^m falls off its end.
pub struct BinaryField {
    unused_bits: u32,
    /// x^m, as an element.
    overflow: u128,
}

impl BinaryField {
    pub fn new(spec: &FieldSpec) -> Option<Self> {
        let unused_bits = u128::BITS.checked_sub(spec.m).filter(|_| spec.is_binary())?;
        let tail = (spec.modulus.as_ref()? - spec.order()).to_u128()?;
        Some(Self { unused_bits, overflow: tail << unused_bits })
    }
}

/// All ones if the top bit is set, and zero otherwise.
fn top_mask(bits: u128) -> u128 {
    (bits.cast_signed() >> 127).cast_unsigned()
}

impl Field for BinaryField {
    type Element = u128;
    const EFFORT: f64 = 200.0;

    fn size(&self) -> BigUint {
        BigUint::from(u128::MAX >> self.unused_bits) + 1u8
    }

    fn import(&self, number: &BigUint) -> u128 {
        number.to_u128().expect("an element is below the order") << self.unused_bits
    }

    fn export(&self, element: &u128) -> BigUint {
        (element >> self.unused_bits).into()
    }

    fn zero(&self) -> u128 {
        0
    }

    fn one(&self) -> u128 {
        1 << self.unused_bits
    }

    fn sum(&self, a: &u128, b: &u128) -> u128 {
        a ^ b
    }

    fn difference(&self, a: &u128, b: &u128) -> u128 {
        a ^ b
    }

    fn product(&self, a: &u128, b: &u128) -> u128 {
        self.cross(a, b, &0, &0)
    }

    /// Horner's rule on both products at once.
    fn cross(&self, a: &u128, b: &u128, c: &u128, d: &u128) -> u128 {
        let (mut result, mut b, mut d) = (0, *b, *d);
        for _ in self.unused_bits..u128::BITS {
            result = (result << 1) ^ (top_mask(result) & self.overflow) ^ (top_mask(b) & a) ^ (top_mask(d) & c);
            (b, d) = (b << 1, d << 1);
        }
        result
    }
}

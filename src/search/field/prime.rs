//! Odd prime fields in machine words. An element a is stored as a·R mod p, Montgomery's form.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Field;
use crate::search::kernel::Kernel;

/// The inverse of an odd number modulo 2^64. Each Newton step doubles the number of correct bits.
fn word_inverse(odd: u64) -> u64 {
    (0..6).fold(1u64, |inverse, _| inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse))))
}

/// An odd prime below 2^31, with R = 2^32. Its operations have no branches, so loops over them vectorise. An element
/// fills only half of its integer: that is how vector units multiply, and it spares them all shuffling.
#[derive(Clone, Copy)]
pub struct Prime31 {
    p: u64,
    minus_inverse: u64,
}

/// The product of the low halves.
#[inline(always)]
fn widen(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

impl Prime31 {
    pub fn new(p: &BigUint) -> Option<Self> {
        let p = p.to_u64().filter(|p| p % 2 == 1 && p >> 31 == 0)?;
        Some(Self { p, minus_inverse: word_inverse(p).wrapping_neg() })
    }

    /// The residue of a number below 2p.
    #[inline(always)]
    fn fold(&self, value: u64) -> u64 {
        let lowered = value.wrapping_sub(self.p);
        if lowered.cast_signed() < 0 { value } else { lowered }
    }

    /// wide/R, for wide < p·R.
    #[inline(always)]
    fn reduce(&self, wide: u64) -> u64 {
        self.fold((wide + widen(widen(wide, self.minus_inverse), self.p)) >> 32)
    }
}

impl Field for Prime31 {
    type Element = u64;
    const EFFORT: f64 = 1.0;

    fn size(&self) -> BigUint {
        self.p.into()
    }

    fn import(&self, number: &BigUint) -> u64 {
        ((number << 32u8) % self.p).to_u64().expect("a residue fits the word")
    }

    fn export(&self, element: &u64) -> BigUint {
        self.reduce(*element).into()
    }

    #[inline(always)]
    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        (1 << 32) % self.p
    }

    fn sum(&self, a: &u64, b: &u64) -> u64 {
        self.fold(a + b)
    }

    fn difference(&self, a: &u64, b: &u64) -> u64 {
        self.fold(a + self.p - b)
    }

    fn product(&self, a: &u64, b: &u64) -> u64 {
        self.reduce(widen(*a, *b))
    }

    #[inline(always)]
    fn cross(&self, a: &u64, b: &u64, c: &u64, d: &u64) -> u64 {
        self.reduce(widen(*a, *b) + widen(self.p - c, *d))
    }
}

/// An odd prime below 2^64, with R = 2^64.
#[derive(Clone, Copy)]
pub struct Prime64 {
    p: u64,
    inverse: u64,
}

impl Prime64 {
    pub fn new(p: &BigUint) -> Option<Self> {
        let p = p.to_u64().filter(|p| p % 2 == 1)?;
        Some(Self { p, inverse: word_inverse(p) })
    }

    /// p after a borrow, which is as likely as not: a branch would be mispredicted.
    #[inline(always)]
    fn repay(&self, borrowed: bool) -> u64 {
        std::hint::select_unpredictable(borrowed, self.p, 0)
    }

    /// (high·R + low)/R, for high < p.
    #[inline(always)]
    fn reduce(&self, high: u64, low: u64) -> u64 {
        let multiple = u128::from(low.wrapping_mul(self.inverse)) * u128::from(self.p);
        self.difference(&high, &((multiple >> 64) as u64))
    }
}

impl Field for Prime64 {
    type Element = u64;
    const EFFORT: f64 = 4.0;

    /// No vector unit has 128-bit products, and moving lanes in and out of one only costs time.
    fn kernel(_: Kernel) -> Kernel {
        Kernel::PORTABLE
    }

    fn size(&self) -> BigUint {
        self.p.into()
    }

    fn import(&self, number: &BigUint) -> u64 {
        ((number << 64u8) % self.p).to_u64().expect("a residue fits the word")
    }

    fn export(&self, element: &u64) -> BigUint {
        self.reduce(0, *element).into()
    }

    #[inline(always)]
    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        self.p.wrapping_neg() % self.p
    }

    fn sum(&self, a: &u64, b: &u64) -> u64 {
        self.difference(a, &(self.p - b))
    }

    #[inline(always)]
    fn difference(&self, a: &u64, b: &u64) -> u64 {
        let (difference, borrowed) = a.overflowing_sub(*b);
        difference.wrapping_add(self.repay(borrowed))
    }

    fn product(&self, a: &u64, b: &u64) -> u64 {
        self.cross(a, b, &0, &0)
    }

    #[inline(always)]
    fn cross(&self, a: &u64, b: &u64, c: &u64, d: &u64) -> u64 {
        let (wide, borrowed) = (u128::from(*a) * u128::from(*b)).overflowing_sub(u128::from(*c) * u128::from(*d));
        self.reduce(((wide >> 64) as u64).wrapping_add(self.repay(borrowed)), wide as u64)
    }
}

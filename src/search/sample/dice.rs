//! Uniform choices from a ChaCha20 stream. They use its raw words only, so no library's sampling code can change a draw.

use num_bigint::BigUint;
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::search::field::Field;
use crate::search::field::linear::Row;

pub struct Dice(ChaCha20Rng);

impl Dice {
    /// Each stream of a seed is independent of the others.
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        let mut generator = ChaCha20Rng::from_seed(key);
        generator.set_stream(stream);
        Self(generator)
    }

    /// A number below a positive bound: as many bits as it takes, again until they are few enough.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        let mask = u32::try_from(bound.next_power_of_two() - 1).expect("large bounds go to `below_big`");
        loop {
            let value = (self.0.next_u32() & mask) as usize;
            if value < bound {
                return value;
            }
        }
    }

    /// The same, for a bound of any size.
    pub fn below_big(&mut self, bound: &BigUint) -> BigUint {
        let bits = (bound - 1u8).bits().max(1);
        loop {
            let mut words: Vec<u32> = (0..bits.div_ceil(32)).map(|_| self.0.next_u32()).collect();
            *words.last_mut().expect("there is a bit") &= u32::MAX >> (bits.next_multiple_of(32) - bits);
            let value = BigUint::new(words);
            if value < *bound {
                return value;
            }
        }
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

/// Draws the elements of a field by their numbers, whatever their representation.
pub struct Urn<'a, F: Field> {
    pub field: &'a F,
    pub order: BigUint,
    /// Every element, if there are few.
    elements: Vec<F::Element>,
}

impl<'a, F: Field> Urn<'a, F> {
    pub fn new(field: &'a F) -> Self {
        let order = field.size();
        let few = u16::try_from(&order).unwrap_or(0);
        Self { elements: (0..few).map(|number| field.import(&number.into())).collect(), field, order }
    }

    pub fn elements(&self, count: usize, dice: &mut Dice) -> Row<F> {
        (0..count).map(|_| self.at_least(0, dice)).collect()
    }

    /// Non-zero elements.
    pub fn units(&self, count: usize, dice: &mut Dice) -> Row<F> {
        (0..count).map(|_| self.at_least(1, dice)).collect()
    }

    /// For a count below the order.
    pub fn distinct_units(&self, count: usize, dice: &mut Dice) -> Row<F> {
        let mut units = Vec::with_capacity(count);
        while units.len() < count {
            let unit = self.at_least(1, dice);
            if !units.contains(&unit) {
                units.push(unit);
            }
        }
        units
    }

    #[inline]
    fn at_least(&self, least: usize, dice: &mut Dice) -> F::Element {
        match self.elements.len() {
            0 => self.field.import(&(dice.below_big(&(&self.order - least)) + least)),
            order => self.elements[dice.below(order - least) + least].clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stream_is_chacha20() {
        // The first block under the zero key and nonce begins 76 b8 e0 ad.
        assert_eq!(Dice::new(0, 0).below(1 << 32), 0xade0_b876);
    }

    #[test]
    fn small_and_big_bounds_agree() {
        let (mut small, mut big) = (Dice::new(1, 2), Dice::new(1, 2));
        for bound in (1..300).chain([(1 << 31) + 1, 1 << 32]) {
            assert_eq!(BigUint::from(small.below(bound)), big.below_big(&bound.into()), "{bound}");
        }
    }
}

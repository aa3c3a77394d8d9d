//! Finite fields of any size, by schoolbook polynomial arithmetic.

use num_bigint::BigUint;
use num_integer::Integer;
use num_prime::PrimalityTestConfig;
use num_traits::{One, Zero};

use super::arithmetic::Arithmetic;
use crate::model::limits::{FIELD_BITS, FIELD_DEGREE};
use crate::model::{Error, FieldSpec, Result};

/// Known to be a field: p is prime, and the modulus is monic, of degree m and irreducible.
///
/// Every element passed to it must be below its order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Field {
    spec: FieldSpec,
    order: BigUint,
    /// The modulus without its leading term, lowest coefficient first.
    tail: Vec<BigUint>,
}

/// Exact below 2^64, and the Baillie–PSW test above.
pub fn is_prime(number: &BigUint) -> bool {
    num_prime::nt_funcs::is_prime(number, Some(PrimalityTestConfig::bpsw())).probably()
}

/// p^m, unless that is past the limit on field sizes.
pub fn bounded_order(p: &BigUint, m: u32) -> Result<BigUint> {
    if m == 0 {
        return Err(Error::input("a field has degree 1 or more"));
    }
    let order = (m <= FIELD_DEGREE && p.bits() <= FIELD_BITS).then(|| p.pow(m));
    order.filter(|order| order.bits() <= FIELD_BITS).ok_or_else(|| {
        Error::input(format!("the field is past the limit of {FIELD_BITS} bits and degree {FIELD_DEGREE}"))
    })
}

impl Field {
    pub fn new(spec: FieldSpec) -> Result<Self> {
        let order = bounded_order(&spec.p, spec.m)?;
        if !is_prime(&spec.p) {
            return Err(Error::input(format!("the characteristic {} is not prime", spec.p)));
        }
        let mut ring = Self { spec, order, tail: Vec::new() };
        let FieldSpec { p, m, modulus } = ring.spec.clone();
        let modulus = match (m, modulus) {
            (1, None) => return Ok(ring),
            (1, Some(_)) => return Err(Error::input(format!("the prime field GF({p}) takes no modulus"))),
            (_, None) => return Err(Error::input(format!("GF({p}^{m}) needs a modulus"))),
            (_, Some(modulus)) => modulus,
        };
        if !(&modulus / &ring.order).is_one() {
            return Err(Error::input(format!("the modulus of GF({p}^{m}) must have the leading term x^{m}")));
        }
        ring.tail = ring.digits(&modulus);
        if !ring.modulus_is_irreducible() {
            let modulus = ring.spec.polynomial(&modulus);
            return Err(Error::input(format!("the modulus {modulus} is reducible over GF({p}), so it gives no field")));
        }
        Ok(ring)
    }

    /// Rabin's test. Once x^q = x, the ring is a product of subfields of GF(q), where the units are the elements
    /// with a^(q−1) = 1; and x^(p^d) − x is a unit exactly when no factor has a degree that divides d.
    fn modulus_is_irreducible(&self) -> bool {
        let (x, m) = (&self.spec.p, self.spec.m);
        let is_unit = |a: BigUint| self.pow(&a, &(&self.order - 1u8)).is_one();
        self.pow(x, &self.order) == *x
            && (2..=m)
                .filter(|&prime| m % prime == 0 && is_prime(&prime.into()))
                .all(|prime| is_unit(self.sub(&self.pow(x, &self.spec.p.pow(m / prime)), x)))
    }

    pub fn spec(&self) -> &FieldSpec {
        &self.spec
    }

    pub fn order(&self) -> &BigUint {
        &self.order
    }

    pub fn pow(&self, base: &BigUint, exponent: &BigUint) -> BigUint {
        (0..exponent.bits()).rev().fold(BigUint::one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    /// The m coefficients of an element, lowest first.
    pub fn digits(&self, element: &BigUint) -> Vec<BigUint> {
        let mut rest = element.clone();
        let next = |_| {
            let digit;
            (rest, digit) = rest.div_rem(&self.spec.p);
            digit
        };
        (0..self.spec.m).map(next).collect()
    }

    /// The element with these m coefficients, each taken modulo p.
    pub fn element(&self, digits: &[BigUint]) -> BigUint {
        digits.iter().rev().fold(BigUint::zero(), |value, digit| value * &self.spec.p + digit % &self.spec.p)
    }

    fn digitwise(&self, a: &BigUint, b: &BigUint, combine: impl Fn(BigUint, BigUint) -> BigUint) -> BigUint {
        if self.spec.is_binary() {
            return a ^ b;
        }
        let digits: Vec<_> = self.digits(a).into_iter().zip(self.digits(b)).map(|(a, b)| combine(a, b)).collect();
        self.element(&digits)
    }

    fn binary_product(&self, a: &BigUint, b: &BigUint, modulus: &BigUint) -> BigUint {
        let mut product = BigUint::zero();
        for bit in (0..b.bits()).rev() {
            product <<= 1u8;
            if product.bit(self.spec.m.into()) {
                product ^= modulus;
            }
            if b.bit(bit) {
                product ^= a;
            }
        }
        product
    }

    fn polynomial_product(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let (p, m) = (&self.spec.p, self.spec.m as usize);
        let right = self.digits(b);
        let mut product = vec![BigUint::zero(); 2 * m - 1];
        for (i, x) in self.digits(a).iter().enumerate() {
            for (j, y) in right.iter().enumerate() {
                product[i + j] += x * y;
            }
        }
        // x^m is minus the tail.
        for top in (m..2 * m - 1).rev() {
            let negated = p - &product[top] % p;
            for (i, coefficient) in self.tail.iter().enumerate() {
                product[top - m + i] += &negated * coefficient;
            }
        }
        self.element(&product[..m])
    }
}

impl Arithmetic for Field {
    type Element = BigUint;

    fn zero(&self) -> BigUint {
        BigUint::zero()
    }

    fn one(&self) -> BigUint {
        BigUint::one()
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        self.digitwise(a, b, |a, b| a + b)
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        self.digitwise(a, b, |a, b| a + &self.spec.p - b)
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        match &self.spec.modulus {
            None => a * b % &self.spec.p,
            Some(modulus) if self.spec.is_binary() => self.binary_product(a, b, modulus),
            Some(_) => self.polynomial_product(a, b),
        }
    }

    fn inverse(&self, a: &BigUint) -> Option<BigUint> {
        (!a.is_zero()).then(|| self.pow(a, &(&self.order - 2u8)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{cases, field};

    fn with_modulus(p: u32, m: u32, modulus: u32) -> Result<Field> {
        Field::new(FieldSpec { p: p.into(), m, modulus: Some(modulus.into()) })
    }

    #[test]
    fn accepts_as_many_moduli_as_there_are_irreducible_polynomials() {
        for (p, m, irreducible) in [(2u32, 2, 1), (2, 4, 3), (2, 6, 9), (2, 8, 30), (3, 4, 18), (5, 3, 40), (7, 2, 21)]
        {
            let accepted = (0..3 * p.pow(m)).filter(|&modulus| with_modulus(p, m, modulus).is_ok()).count();
            assert_eq!(accepted, irreducible, "GF({p}^{m})");
        }
    }

    #[test]
    fn refuses_what_is_no_field() {
        for composite in ["0", "1", "6", "3215031751", "3317044064679887385961981"] {
            assert!(Field::new(FieldSpec::prime(composite.parse().unwrap())).is_err(), "{composite}");
        }
        assert!(with_modulus(4, 2, 21).is_err());
        assert!(with_modulus(7, 1, 8).is_err());
        assert!(with_modulus(2, 0, 1).is_err());
        assert!(with_modulus(2, u32::MAX, 7).is_err());
        assert!(Field::new(FieldSpec { p: 2u8.into(), m: 3, modulus: None }).is_err());
    }

    #[test]
    fn multiplies_as_the_aes_standard_does() {
        assert_eq!(field("aes").mul(&0x57u8.into(), &0x83u8.into()), 0xc1u8.into());
    }

    proptest! {
        #![proptest_config(cases(40))]

        #[test]
        fn obeys_the_field_laws(
            name in prop::sample::select(vec!["2", "7", "16", "27", "125", "2^64/x^64+x^4+x^3+x+1", "goldilocks"]),
            values: [u128; 3],
        ) {
            let f = field(name);
            let [a, b, c] = values.map(|value| BigUint::from(value) % f.order());
            prop_assert_eq!(f.mul(&a, &f.add(&b, &c)), f.add(&f.mul(&b, &a), &f.mul(&c, &a)));
            prop_assert_eq!(f.mul(&a, &f.mul(&b, &c)), f.mul(&f.mul(&a, &b), &c));
            prop_assert_eq!(&f.add(&f.sub(&a, &b), &b), &a);
            prop_assert_eq!(f.inverse(&a).map(|inverse| f.mul(&a, &inverse)), (!a.is_zero()).then(BigUint::one));
        }
    }
}

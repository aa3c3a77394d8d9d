//! The search's own field arithmetic. Every `FieldSpec` given to it is one that the checker accepted.

mod binary;
mod general;
pub mod linear;
mod prime;
mod small;

use num_bigint::BigUint;

pub use binary::BinaryField;
pub use general::GeneralField;
pub use prime::{Prime31, Prime64};
pub use small::SmallField;

use super::kernel::Kernel;

/// Evaluates `$body` with `$field` bound to a reference to the fastest arithmetic for `$spec`.
macro_rules! with_field {
    ($spec:expr, |$field:ident| $body:expr) => {{
        use $crate::search::field::{BinaryField, GeneralField, Prime31, Prime64, SmallField};
        let spec: &$crate::model::FieldSpec = $spec;
        let prime = (spec.m == 1).then_some(&spec.p);
        if let Some($field) = &prime.and_then(Prime31::new) {
            $body
        } else if let Some($field) = &prime.and_then(Prime64::new) {
            $body
        } else if let Ok($field) = &SmallField::new(spec) {
            $body
        } else if let Some($field) = &BinaryField::new(spec) {
            $body
        } else {
            let $field = &GeneralField::new(spec);
            $body
        }
    }};
}
pub(crate) use with_field;

pub trait Field: Sync {
    /// Equal exactly when the field elements are.
    type Element: Clone + PartialEq + Send + Sync;
    /// Roughly what one `cross` costs, with the fastest field as 1. Budgets count this, not seconds, so that an answer
    /// does not depend on the machine.
    const EFFORT: f64;

    /// The kernel for loops over `cross`, given the best that may be used.
    fn kernel(best: Kernel) -> Kernel {
        best
    }

    /// The number of elements.
    fn size(&self) -> BigUint;
    /// The element with this number, which must be below the order.
    fn import(&self, number: &BigUint) -> Self::Element;
    fn export(&self, element: &Self::Element) -> BigUint;
    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn sum(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn difference(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn product(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// The inverse of a non-zero element.
    fn reciprocal(&self, a: &Self::Element) -> Self::Element {
        self.power(a, &(self.size() - 2u8))
    }

    /// a/b, for a non-zero b.
    fn quotient(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.product(a, &self.reciprocal(b))
    }

    fn negative(&self, a: &Self::Element) -> Self::Element {
        self.difference(&self.zero(), a)
    }

    #[inline(always)]
    fn is_zero(&self, a: &Self::Element) -> bool {
        *a == self.zero()
    }

    /// a·b − c·d: the one operation of a search through minors.
    #[inline(always)]
    fn cross(&self, a: &Self::Element, b: &Self::Element, c: &Self::Element, d: &Self::Element) -> Self::Element {
        self.difference(&self.product(a, b), &self.product(c, d))
    }

    /// A square root of a non-zero element, if it has one, by the method of Tonelli and Shanks.
    fn square_root(&self, a: &Self::Element) -> Option<Self::Element> {
        let units = self.size() - 1u8;
        let twos = units.trailing_zeros().expect("a field has a unit");
        let odd = &units >> twos;
        let is_square = |a: &Self::Element| twos == 0 || self.power(a, &(&units >> 1u8)) == self.one();
        if !is_square(a) {
            return None;
        }
        // root² = a·error, and each step halves a bound on the order of the error.
        let (mut root, mut error) = (self.power(a, &((&odd + 1u8) >> 1u8)), self.power(a, &odd));
        if twos > 1 {
            // From the top, since in an extension of even degree the whole prime field is squares.
            let mut candidates = (0u32..).map(|below| self.import(&(&units - below)));
            let mut unit = self.power(&candidates.find(|candidate| !is_square(candidate))?, &odd);
            for level in (0..twos - 1).rev() {
                let square = self.product(&unit, &unit);
                if self.power(&error, &(BigUint::from(1u8) << level)) != self.one() {
                    (root, error) = (self.product(&root, &unit), self.product(&error, &square));
                }
                unit = square;
            }
        }
        Some(root)
    }

    fn power(&self, base: &Self::Element, exponent: &BigUint) -> Self::Element {
        let (mut result, mut square) = (self.one(), base.clone());
        for bit in 0..exponent.bits() {
            if exponent.bit(bit) {
                result = self.product(&result, &square);
            }
            square = self.product(&square, &square);
        }
        result
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{cases, spec};

    proptest! {
        #![proptest_config(cases(60))]

        #[test]
        fn the_fastest_arithmetic_agrees_with_the_general(
            name in prop::sample::select(vec![
                "2", "3", "49", "aes", "mersenne31", "babybear", "4294967291", "goldilocks", "2^64-59",
                "2^16/0x1002b", "2^128/x^128+x^7+x^2+x+1", "bn254", "2147483647^2/x^2+1",
            ]),
            values in prop::array::uniform4(prop_oneof![0u128..3, any::<u128>()]),
        ) {
            let spec = spec(name);
            let (general, q) = (GeneralField::new(&spec), spec.order());
            let [a, b, c, d] = values.map(|value| &q - 1u8 - BigUint::from(value) % &q);
            with_field!(&spec, |f| {
                let [w, x, y, z] = [&a, &b, &c, &d].map(|number| f.import(number));
                prop_assert_eq!(f.export(&f.sum(&w, &x)), general.sum(&a, &b));
                prop_assert_eq!(f.export(&f.difference(&w, &x)), general.difference(&a, &b));
                let cross = general.difference(&general.product(&a, &b), &general.product(&c, &d));
                prop_assert_eq!(f.export(&f.cross(&w, &x, &y, &z)), cross);
                if !f.is_zero(&w) {
                    prop_assert!(f.quotient(&w, &w) == f.one());
                    let root = f.square_root(&f.product(&w, &w)).unwrap();
                    prop_assert!(root == w || root == f.negative(&w));
                    prop_assert!(f.square_root(&w).is_none_or(|root| f.product(&root, &root) == w));
                }
            });
        }

        #[test]
        fn tables_agree_with_general_arithmetic(
            name in prop::sample::select(vec!["2", "3", "16/0x1f", "aes", "9/x^2+1", "243", "251"]),
            values: [u8; 2],
        ) {
            let spec = spec(name);
            let (small, general) = (SmallField::new(&spec).unwrap(), GeneralField::new(&spec));
            let [a, b] = values.map(|value| BigUint::from(value) % spec.order());
            let (x, y) = (small.import(&a), small.import(&b));
            prop_assert_eq!(general.sum(&a, &b), small.add(x, y).into());
            prop_assert_eq!(general.difference(&a, &b), small.sub(x, y).into());
            prop_assert_eq!(general.product(&a, &b), small.mul(x, y).into());
            prop_assert_eq!(general.power(&a, &spec.p), small.frobenius(x, 1 % small.degree()).into());
            if y != 0 {
                prop_assert_eq!(general.product(&a, &general.reciprocal(&b)), small.div(x, y).into());
                prop_assert_eq!(small.exp(small.log(y).into()), y);
            }
        }
    }
}

//! The search's own field arithmetic. Every `FieldSpec` given to it is one that the checker accepted.

mod general;
mod small;

use num_bigint::BigUint;

pub use general::GeneralField;
pub use small::SmallField;

pub trait Field: Sync {
    /// Equal exactly when the field elements are.
    type Element: Clone + PartialEq + Send + Sync;

    /// The element with this number, which must be below the order.
    fn import(&self, number: &BigUint) -> Self::Element;
    fn export(&self, element: &Self::Element) -> BigUint;
    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn sum(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn difference(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn product(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse of a non-zero element.
    fn reciprocal(&self, a: &Self::Element) -> Self::Element;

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

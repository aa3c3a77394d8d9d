//! The pairs a + b·z with z² = trace·z − norm: the quadratic extension of a field, or two copies of it.

use crate::search::certify::cauchy::Point;
use crate::search::field::Field;

pub struct Algebra<'a, F: Field> {
    pub field: &'a F,
    pub trace: F::Element,
    pub norm: F::Element,
}

impl<F: Field> Algebra<'_, F> {
    pub fn product(&self, [a, b]: &Point<F>, [c, d]: &Point<F>) -> Point<F> {
        let (f, top) = (self.field, self.field.product(b, d));
        let middle = f.sum(&f.product(a, d), &f.product(b, c));
        [f.cross(a, c, &top, &self.norm), f.sum(&middle, &f.product(&top, &self.trace))]
    }

    /// The inverse, up to a factor from the field.
    pub fn conjugate(&self, [a, b]: &Point<F>) -> Point<F> {
        [self.field.sum(a, &self.field.product(b, &self.trace)), self.field.negative(b)]
    }

    /// The product with the conjugate, which is zero exactly when there is no inverse.
    pub fn norm_of(&self, x: &Point<F>) -> F::Element {
        let [norm, _] = self.product(x, &self.conjugate(x));
        norm
    }

    pub fn is_scalar(&self, x: &Point<F>) -> bool {
        self.field.is_zero(&x[1])
    }

    pub fn power(&self, x: &Point<F>, exponent: u32) -> Point<F> {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold([self.field.one(), self.field.zero()], |power, bit| {
            let square = self.product(&power, &power);
            if exponent >> bit & 1 == 1 { self.product(&square, x) } else { square }
        })
    }
}

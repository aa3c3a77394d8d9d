//! Counts 4×4 involutory MDS matrices without visiting them.
//!
//! M − I has rank two and any two of its rows are independent. So exactly one diagonal conjugate of M is
//! I + [I; X]·[−2I − B·X, B] with X = [[1, 1], [1, x]], and each such matrix is involutory. With B = [[a, b], [c, d]],
//! its entries and 2×2 minors are affine in a, b, c, d and det B. Once x, b and d are chosen, each vanishes on a line
//! of the (c, a) plane, and the points off those lines are counted from where the lines meet. The larger minors are,
//! up to sign, entries of the inverse and its determinant.

use std::collections::HashSet;

use itertools::{Itertools, iproduct};
use num_bigint::BigUint;

use super::frame::Frame;
use super::orbit::claim_orbit;
use crate::model::{Control, Result, Scale};
use crate::search::field::SmallField;
use crate::search::tally::Tally;

/// The coefficients of 1, a, b, c, d and det B in a minor.
type Form = [u8; 6];

pub struct Planes {
    frame: Frame,
    /// For one x of each orbit, the size of the orbit and the minors.
    orbits: Vec<(u64, Vec<Form>)>,
}

impl Planes {
    pub fn new(frame: Frame) -> Self {
        let field = &frame.field;
        // x is the cross-ratio of the rows of M − I. These are its images under permutations and automorphisms.
        let images = |x| [field.inv(x), field.sub(1, x), field.frobenius(x, 1 % field.degree())];
        let mut seen = HashSet::new();
        let sizes = field.units().skip(1).map(|x| (claim_orbit(&mut seen, x, images), x));
        let orbits = sizes.filter(|&(size, _)| size > 0).map(|(size, x)| (size, forms(field, x))).collect();
        Self { frame, orbits }
    }
}

impl Tally for Planes {
    fn units(&self) -> usize {
        self.orbits.len() * self.frame.field.units().len()
    }

    fn unit(&self, index: usize, _: &Control) -> Result<BigUint> {
        let field = &self.frame.field;
        let (size, forms) = &self.orbits[index / field.units().len()];
        let d = (index % field.units().len() + 1) as u8;
        let line = |&[one, of_a, of_b, of_c, of_d, of_det]: &Form, b| {
            let constant = field.add(one, field.add(field.mul(of_b, b), field.mul(of_d, d)));
            [field.add(of_a, field.mul(of_det, d)), field.sub(of_c, field.mul(of_det, b)), constant]
        };
        let points: usize = field.units().map(|b| points_off(field, forms.iter().map(|form| line(form, b)))).sum();
        Ok(BigUint::from(points) * *size)
    }

    fn scale(&self) -> Scale {
        self.frame.scale()
    }
}

/// The entries and the 2×2 minors of the matrix for x and B.
fn minors(field: &SmallField, x: u8, block: [[u8; 2]; 2]) -> Vec<u8> {
    let dot = |left: [u8; 2], right: [u8; 2]| field.add(field.mul(left[0], right[0]), field.mul(left[1], right[1]));
    let basis = [[1, 0], [0, 1], [1, 1], [1, x]];
    let factor = |row: usize, col: usize| match col {
        0 | 1 => field.sub(0, field.add(if row == col { field.add(1, 1) } else { 0 }, dot(block[row], basis[2 + col]))),
        _ => block[row][col - 2],
    };
    let entry = |row: usize, col| field.add(u8::from(row == col), dot(basis[row], [factor(0, col), factor(1, col)]));
    let pairs = || iproduct!(0..4, 0..4).filter(|(first, second)| first < second);
    let minor = |((i, j), (k, l))| field.sub(field.mul(entry(i, k), entry(j, l)), field.mul(entry(i, l), entry(j, k)));
    iproduct!(0..4, 0..4).map(|(row, col)| entry(row, col)).chain(iproduct!(pairs(), pairs()).map(minor)).collect()
}

/// Those minors as forms, interpolated from six blocks, and only one of any that are proportional.
fn forms(field: &SmallField, x: u8) -> Vec<Form> {
    let blocks = [[0, 0, 0, 0], [1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 0, 1]];
    let values = blocks.map(|[a, b, c, d]| minors(field, x, [[a, b], [c, d]]));
    let form = |index: usize| {
        let one = values[0][index];
        let [_, a, b, c, d, identity] = values.each_ref().map(|minors| field.sub(minors[index], one));
        let form = [one, a, b, c, d, field.sub(identity, field.add(a, d))];
        let leading = form.into_iter().find(|&coefficient| coefficient != 0).unwrap_or(1);
        form.map(|coefficient| field.div(coefficient, leading))
    };
    (0..values[0].len()).map(form).unique().collect()
}

/// 16 entries and 36 minors.
const LINES: usize = 52;

/// The number of points (c, a) at which no `[u, v, w]` has u·a + v·c + w = 0.
fn points_off(field: &SmallField, lines: impl Iterator<Item = [u8; 3]>) -> usize {
    let order = field.order();
    // `taken[c]` is the latest sloping line whose point above c lies on an earlier line, or `u8::MAX` for all.
    let mut taken = [0u8; 256];
    let (mut sloping, mut count, mut columns) = ([[0u8; 2]; LINES], 0, order);
    for [u, v, w] in lines {
        if u != 0 {
            let line = [field.div(v, u), field.div(w, u)];
            sloping[count] = line;
            count += usize::from(!sloping[..count].contains(&line));
        } else if v != 0 {
            let column = &mut taken[usize::from(field.div(field.sub(0, w), v))];
            columns -= usize::from(std::mem::replace(column, u8::MAX) == 0);
        } else if w == 0 {
            return 0;
        }
    }
    // Each sloping line takes one point from each open column, unless an earlier line has it already.
    let mut shared = 0;
    for (index, &[slope, height]) in sloping[..count].iter().enumerate() {
        for &[other_slope, other_height] in sloping[..index].iter().filter(|other| other[0] != slope) {
            let column = field.div(field.sub(other_height, height), field.sub(slope, other_slope));
            let mark = &mut taken[usize::from(column)];
            shared += usize::from(*mark < index as u8);
            *mark = (*mark).max(index as u8);
        }
    }
    columns * order + shared - columns * count
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{cases, spec};

    proptest! {
        #![proptest_config(cases(100))]

        #[test]
        fn counts_the_points_that_a_visit_to_each_finds(
            name in prop::sample::select(vec!["3", "4", "7", "16", "27", "61"]),
            lines in prop::collection::vec(any::<[u8; 3]>(), 0..=LINES),
        ) {
            let field = SmallField::new(&spec(name)).unwrap();
            let order = field.order() as u8;
            let lines = lines.into_iter().map(|line| line.map(|value| value % order)).collect_vec();
            let is_off = |&(c, a): &(u8, u8)| {
                lines.iter().all(|&[u, v, w]| field.add(field.add(field.mul(u, a), field.mul(v, c)), w) != 0)
            };
            let visited = iproduct!(0..order, 0..order).filter(is_off).count();
            prop_assert_eq!(points_off(&field, lines.iter().copied()), visited);
        }
    }
}

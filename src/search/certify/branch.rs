//! The branch number of x → M·x: the least number of non-zero words in x and M·x together, for x ≠ 0.
//!
//! Inputs are tried by their weight. For each set of input words, a walk over the output words either forces a word
//! to zero or gives it up. An invertible matrix is walked from both sides, which doubles the lower bound.

use itertools::Itertools;

use crate::model::Control;
use crate::search::field::Field;
use crate::search::field::linear::{Row, dot, transpose, unit_vector};

/// In the units of `Field::EFFORT`.
const BUDGET: f64 = 1e9;

pub struct Lightest<F: Field> {
    /// The lightest pair found: M·x, then x.
    pub pair: Row<F>,
    pub weight: usize,
    /// No pair is lighter than this.
    pub lower_bound: usize,
}

/// Improves on the non-zero input `start`. `inverse` is that of the matrix, if it is known.
pub fn lightest<F: Field>(
    field: &F,
    rows: &[Row<F>],
    inverse: Option<&[Row<F>]>,
    word: usize,
    start: &[F::Element],
    control: &Control,
) -> Lightest<F> {
    let pair: Row<F> = rows.iter().map(|row| dot(field, row, start)).chain(start.iter().cloned()).collect();
    let best = Lightest { weight: weight(field, &pair, word), pair, lower_bound: 1 };
    let mut walk = Walk { field, word, outputs: rows.len() / word, budget: BUDGET / F::EFFORT, control, best };
    let sides = [Some(rows), inverse].into_iter().flatten().map(|rows| basis_pairs(field, rows)).collect_vec();
    walk.best.lower_bound = sides.len();
    for inputs in 1..=rows[0].len() / word {
        for (side, pairs) in sides.iter().enumerate() {
            for words in pairs.chunks(word).combinations(inputs) {
                if walk.best.lower_bound >= walk.best.weight {
                    break;
                }
                if walk.descend(&words.concat(), 0, inputs, side == 1).is_none() {
                    return walk.best;
                }
            }
            // Every pair that is left has one more word on this side.
            walk.best.lower_bound = walk.best.weight.min(walk.best.lower_bound + 1);
        }
    }
    Lightest { lower_bound: walk.best.weight, ..walk.best }
}

fn weight<F: Field>(field: &F, vector: &[F::Element], word: usize) -> usize {
    vector.chunks(word).filter(|word| word.iter().any(|entry| !field.is_zero(entry))).count()
}

/// M·x, then x, for each unit vector x.
fn basis_pairs<F: Field>(field: &F, rows: &[Row<F>]) -> Vec<Row<F>> {
    let pair = |(index, column)| [column, unit_vector(field, rows[0].len(), index)].concat();
    transpose(rows).into_iter().enumerate().map(pair).collect()
}

struct Walk<'a, F: Field> {
    field: &'a F,
    word: usize,
    outputs: usize,
    budget: f64,
    control: &'a Control,
    best: Lightest<F>,
}

impl<F: Field> Walk<'_, F> {
    /// Looks for a lighter pair in the span of `basis`. The output words before `from` are settled, and `spent` words
    /// are taken to be non-zero. `None` when the budget or the time runs out.
    fn descend(&mut self, basis: &[Row<F>], from: usize, spent: usize, swapped: bool) -> Option<()> {
        self.budget -= (basis.len() * basis[0].len()) as f64;
        if self.budget < 0.0 || self.control.in_time().is_err() {
            return None;
        }
        let found = weight(self.field, &basis[0], self.word);
        if found < self.best.weight {
            (self.best.weight, self.best.pair) = (found, basis[0].clone());
            self.best.pair.rotate_left(if swapped { self.outputs * self.word } else { 0 });
        }
        for (given_up, output) in (from..self.outputs).enumerate() {
            if basis.len() == 1 || spent + given_up >= self.best.weight {
                break;
            }
            let mut smaller = basis.to_vec();
            (output * self.word..(output + 1) * self.word).for_each(|place| self.clear(&mut smaller, place));
            if !smaller.is_empty() {
                self.descend(&smaller, output + 1, spent + given_up, swapped)?;
            }
            // A word that was zero already need not be given up.
            if smaller.len() == basis.len() {
                break;
            }
        }
        Some(())
    }

    /// Shrinks the span to its vectors that are zero at `place`.
    fn clear(&mut self, basis: &mut Vec<Row<F>>, place: usize) {
        let field = self.field;
        let Some(found) = basis.iter().position(|vector| !field.is_zero(&vector[place])) else { return };
        let pivot = basis.swap_remove(found);
        self.budget -= ((basis.len() + 1) * pivot.len()) as f64;
        for vector in basis.iter_mut().filter(|vector| !field.is_zero(&vector[place])) {
            let factor = vector[place].clone();
            for (entry, above) in vector.iter_mut().zip(&pivot) {
                *entry = field.cross(&pivot[place], entry, &factor, above);
            }
        }
    }
}

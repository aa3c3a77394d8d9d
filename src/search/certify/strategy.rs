//! The order in which proofs and searches are tried.

use super::cauchy::generalised_cauchy;
use super::minors::{OrderSearch, Position, all_minors_nonzero, is_mds, minor_count, singular_in_words};
use super::twisted::{Twist, twisted_cauchy};
use crate::model::matrix_certificate::MdsProof;
use crate::model::{Control, Matrix, Result};
use crate::search::field::Field;
use crate::search::field::linear::{Row, inverse, transpose};
use crate::search::kernel::Kernel;

// Budgets, in the units of `Field::EFFORT`.
/// Low orders get this much before anything else is tried: most matrices that fail, fail there.
const GLANCE: f64 = 1e7;
/// What an inverse may cost.
pub const INVERSION: f64 = 4e9;
/// What may be spent on finding a smaller singular minor than one in hand.
const REFINEMENT: f64 = 5e9;
/// The longest walk over all minors. Past it, going order by order at least covers the low ones in the time allowed.
const WHOLE_WALK: f64 = 4e10;

/// The number of minors of a 16×16 matrix. Up to there the search always runs to its end.
pub fn is_exhaustible(height: usize, width: usize) -> bool {
    minor_count(height, width) <= minor_count(16, 16)
}

pub enum Outcome {
    Mds(MdsProof),
    Singular(Position),
}

/// Settles a matrix over a field. Every minor up to the order `covered` is non-zero, also when time runs out.
pub fn settle<F: Field>(
    field: &F,
    rows: &[Row<F>],
    kernel: Kernel,
    control: &Control,
    covered: &mut usize,
) -> Result<Outcome> {
    if let Some(index) = rows.iter().flatten().position(|entry| field.is_zero(entry)) {
        let width = rows[0].len();
        return Ok(Outcome::Singular(Position { rows: vec![index / width], cols: vec![index % width] }));
    }
    *covered = 1;
    if let Some(proof) = generalised_cauchy(field, rows) {
        return Ok(Outcome::Mds(MdsProof::GeneralisedCauchy(proof)));
    }
    let (height, width) = (rows.len(), rows[0].len());
    let whole_walk = minor_count(height, width) * F::EFFORT;
    if whole_walk < GLANCE / 10.0 && is_mds(field, rows) {
        return Ok(Outcome::Mds(MdsProof::AllMinors));
    }
    let in_hand = match twisted_cauchy(field, rows) {
        Some(Twist::Mds(proof)) => return Ok(Outcome::Mds(MdsProof::TwistedCauchy(proof))),
        Some(Twist::Singular(position)) => Some(position),
        None => None,
    };

    let search = OrderSearch::new(field, rows, kernel);
    let highest = search.highest_order();
    if let Some(position) = climb(&search, highest, GLANCE, control, covered)? {
        return Ok(Outcome::Singular(position));
    }
    let by_orders: f64 = (*covered + 1..=highest).map(|order| search.effort(order)).sum();
    let exhaustible = is_exhaustible(height, width);
    if (exhaustible || whole_walk <= WHOLE_WALK)
        && whole_walk < by_orders
        && in_hand.is_none()
        && all_minors_nonzero(field, rows, kernel, control)?
    {
        return Ok(Outcome::Mds(MdsProof::AllMinors));
    }
    if let Some(large) = in_hand.or_else(|| singular_near_the_top(field, rows, kernel, control)) {
        let budget = if exhaustible { f64::INFINITY } else { REFINEMENT };
        // Running out of time here costs only the knowledge that the minor is smallest.
        let smaller = climb(&search, large.rows.len() - 1, budget, control, covered).ok().flatten();
        return Ok(Outcome::Singular(smaller.unwrap_or(large)));
    }
    Ok(climb(&search, highest, f64::INFINITY, control, covered)?
        .map_or(Outcome::Mds(MdsProof::AllMinors), Outcome::Singular))
}

/// The same for a binary matrix of blocks.
pub fn settle_words(matrix: &Matrix, word: usize, control: &Control, covered: &mut usize) -> Result<Outcome> {
    while *covered < matrix.height().min(matrix.width()) / word {
        if let Some(position) = singular_in_words(matrix, word, *covered + 1, control)? {
            return Ok(Outcome::Singular(position));
        }
        *covered += 1;
    }
    Ok(Outcome::Mds(MdsProof::AllMinors))
}

/// Searches the orders after `covered` in turn, up to `highest` or until the budget would be overdrawn.
fn climb<F: Field>(
    search: &OrderSearch<F>,
    highest: usize,
    mut budget: f64,
    control: &Control,
    covered: &mut usize,
) -> Result<Option<Position>> {
    while *covered < highest && search.effort(*covered + 1) <= budget {
        budget -= search.effort(*covered + 1);
        if let Some(position) = search.find(*covered + 1, control)? {
            return Ok(Some(position));
        }
        *covered += 1;
    }
    Ok(None)
}

/// A singular minor among the highest orders of a square matrix: those complementary to small minors of its inverse.
fn singular_near_the_top<F: Field>(field: &F, rows: &[Row<F>], kernel: Kernel, control: &Control) -> Option<Position> {
    let n = Some(rows.len()).filter(|&n| n == rows[0].len() && (n as f64).powi(3) * F::EFFORT <= INVERSION)?;
    let small = match inverse(field, rows) {
        Some(inverse) => {
            let search = OrderSearch::new(field, &transpose(&inverse), kernel);
            climb(&search, n, 10.0 * GLANCE, control, &mut 0).ok()??
        }
        None => Position { rows: Vec::new(), cols: Vec::new() },
    };
    let others = |taken: &[usize]| (0..n).filter(|index| !taken.contains(index)).collect();
    Some(Position { rows: others(&small.rows), cols: others(&small.cols) })
}

//! How large the layers will be, so that a hopeless job is refused before it starts.

use crate::model::limits::{LAYER_COLUMNS, LAYER_POINTS};
use crate::model::{Error, Result};
use crate::search::field::SmallField;

/// The memory that the rows of one layer, and the nodes they lead to, may take.
pub const STORED_BYTES: f64 = 8e8;
/// The estimate runs high for small fields, so only a job well past the limit is refused on its strength.
const ESTIMATE_SLACK: f64 = 4.0;
/// Some days of one core.
const MOST_STEPS: f64 = 1e14;

/// Refuses `rows`×`cols` matrices, with `cols` ≤ `rows`, whose layers are far out of reach.
pub fn require_feasible(field: &SmallField, rows: usize, cols: usize) -> Result<()> {
    if cols > LAYER_COLUMNS || rows + cols > LAYER_POINTS {
        return Err(Error::input(format!(
            "it is past the limit of {LAYER_COLUMNS} on the shorter side and {LAYER_POINTS} on both sides together"
        )));
    }
    let mut nodes = 1.0;
    for height in 1..rows {
        let (listed, steps) = expected_list(field.order() as f64, height, cols);
        if height + 1 < rows && stored_bytes(field, height, cols, nodes * listed) > ESTIMATE_SLACK * STORED_BYTES {
            return Err(too_large(height));
        }
        if nodes * steps > MOST_STEPS {
            return Err(Error::input(format!("row {} alone would take about {:.0e} steps", height + 1, nodes * steps)));
        }
        if listed == 0.0 {
            break;
        }
        nodes = next_nodes(field, height, cols, nodes * listed).max(1.0);
    }
    Ok(())
}

/// The memory for `rows` rows that extend nodes of `height` rows, and for the nodes that they lead to.
pub fn stored_bytes(field: &SmallField, height: usize, cols: usize, rows: f64) -> f64 {
    rows * (2 * cols + height + 6) as f64 + 220.0 * next_nodes(field, height, cols, rows)
}

pub fn too_large(height: usize) -> Error {
    Error::input(format!("the choices for row {} alone would not fit in {} MB", height + 1, STORED_BYTES / 1e6))
}

/// A new node takes one row for each of its points, times the automorphisms that only the row of ones has many of.
fn next_nodes(field: &SmallField, height: usize, cols: usize, rows: f64) -> f64 {
    let automorphisms = if height == 1 { (1..=cols + 1).product::<usize>() * field.degree() } else { 1 };
    rows / (automorphisms * (cols + height + 1)) as f64
}

/// The length of a node's list and the steps that find it, if minors of order 3 and up vanish independently.
fn expected_list(q: f64, height: usize, cols: usize) -> (f64, f64) {
    let minors_ending_in = |column: usize| (1..=column).map(|i| (height + i) as f64 / i as f64).product::<f64>();
    let (mut prefixes, mut steps) = (1.0, 0.0);
    for column in 1..cols {
        steps += prefixes * (column..cols).map(minors_ending_in).sum::<f64>();
        // The minors of order 2 on one row, or on one other column, forbid distinct values.
        let distinct = height.max(column) as f64;
        prefixes *=
            (q - 1.0 - distinct).max(0.0) * (1.0 - 1.0 / (q - 1.0)).powf(minors_ending_in(column) - 1.0 - distinct);
    }
    (prefixes, steps)
}

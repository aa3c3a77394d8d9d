//! The rules that look at one node, or at the outline of the proof.

use itertools::Itertools;

use super::{LayerSteps, Place};
use crate::model::layers::Node;
use crate::model::limits::{CHECK_STEPS, LAYER_COLUMNS, LAYER_POINTS, LIST_ROWS, NODE_MINORS};
use crate::model::{Error, Problem, Result, Table};

fn require(holds: bool, place: impl ToString, rule: &'static str, reason: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::invalid(place, rule, reason())) }
}

/// Layers count all MDS matrices, one layer for each row but the last, from the row of ones with weight 1.
pub fn outline(steps: &LayerSteps, problem: &Problem) -> Result<()> {
    let LayerSteps { layers, rows, .. } = steps;
    require(problem.family.is_all(), "the problem", "outline", || "layers do not count a family".into())?;
    require(layers.len() + 1 == *rows, "the proof", "outline", || format!("it needs {} layers", rows - 1))?;
    let starts_right = layers.first().is_none_or(|first| matches!(&first[..], [root] if root.weight == 1u8.into()));
    require(starts_right, "layer 1", "outline", || "it must hold one node, of weight 1".into())?;
    affordable(steps)
}

/// Bounds the work that a certificate may demand.
fn affordable(LayerSteps { layers, rows, cols, tables, .. }: &LayerSteps) -> Result<()> {
    let past = |limit: String| Err(Error::input(format!("the certificate is past the limit of {limit}")));
    if *cols > LAYER_COLUMNS || rows + cols > LAYER_POINTS {
        return past(format!("{LAYER_COLUMNS} on the shorter side and {LAYER_POINTS} on both sides together"));
    }
    // The entries of a new row differ from each other, and from zero.
    let prefixes: f64 = (2..*cols).map(|used| tables.order().saturating_sub(used).max(1) as f64).product();
    let mut work = 0.0;
    for (height, nodes) in (1..).zip(layers.iter()).filter(|(_, nodes)| !nodes.is_empty()) {
        let minors = num_integer::binomial(cols + height + 1, *cols);
        if minors > NODE_MINORS {
            return past(format!("{NODE_MINORS} minors for one node"));
        }
        work += nodes.len() as f64 * prefixes * minors as f64;
    }
    if work > CHECK_STEPS { past(format!("{CHECK_STEPS:e} steps of checking")) } else { Ok(()) }
}

/// Bounds the memory for a list that the checker rebuilds.
pub fn listable(place: Place, node: &Node) -> Result<()> {
    if node.count > LIST_ROWS {
        return Err(Error::input(format!("the list at {place} is past the limit of {LIST_ROWS} rows")));
    }
    Ok(())
}

/// Every row has the matrix's width, starts with 1, and holds only field elements.
fn normal_rows(steps: &LayerSteps, place: Place, rule: &'static str, table: &Table) -> Result<()> {
    for row in table.rows() {
        require(row.len() == steps.cols, place, rule, || format!("{row:?} does not have {} entries", steps.cols))?;
        require(row[0] == 1, place, rule, || format!("{row:?} does not start with 1"))?;
        let in_field = row.iter().all(|&entry| steps.tables.contains(entry));
        require(in_field, place, rule, || format!("{row:?} has an entry outside the field"))?;
    }
    Ok(())
}

/// The matrix has the layer's number of rows, and ones in its first row and column.
pub fn representative(steps: &LayerSteps, place: Place, Node { matrix, .. }: &Node) -> Result<()> {
    let rule = "representative";
    require(matrix.len() == place.layer, place, rule, || format!("the matrix has {} rows", matrix.len()))?;
    normal_rows(steps, place, rule, matrix)?;
    require(matrix.row(0).iter().all(|&entry| entry == 1), place, rule, || "the first row is not all ones".into())
}

/// Z3 compares sets, while the count uses a length: so each stored row must be a different candidate.
pub fn rows(steps: &LayerSteps, place: Place, node: &Node) -> Result<()> {
    let Some(rows) = &node.rows else { return Ok(()) };
    normal_rows(steps, place, "rows", rows)?;
    for (earlier, later) in rows.rows().tuple_windows() {
        require(earlier < later, place, "rows", || format!("{later:?} does not come after {earlier:?}"))?;
    }
    require(rows.len() as u64 == node.count, place, "rows", || {
        format!("{} rows are listed, not {}", rows.len(), node.count)
    })
}

/// Outside the last layer each row has a witness: a permutation of the rows of [I; M] and a Frobenius power.
pub fn witnesses(steps: &LayerSteps, place: Place, node: &Node) -> Result<()> {
    let (given, needed) = (node.witnesses.len() as u64, if place.layer + 1 == steps.rows { 0 } else { node.count });
    require(given == needed, place, "witness", || format!("there are {given} witnesses, not {needed}"))?;
    let points = steps.cols + place.layer + 1;
    for witness in node.witnesses.rows() {
        let is_permutation =
            witness.len() == points + 1 && (0..points as u8).all(|point| witness[..points].contains(&point));
        require(is_permutation, place, "witness", || {
            format!("{witness:?} is not a permutation of {points} rows and a power")
        })?;
        let is_automorphism = u32::from(witness[points]) < steps.degree;
        require(is_automorphism, place, "witness", || {
            format!("{witness:?} ends in a power not below the field's degree")
        })?;
    }
    Ok(())
}

/// The node states how many rows can be added.
pub fn length(place: Place, node: &Node, rebuilt: u64) -> Result<()> {
    require(rebuilt == node.count, place, "exact-list", || format!("{rebuilt} rows can be added, not {}", node.count))
}

/// The stored list is the rebuilt one.
pub fn exact_list(place: Place, stored: &Table, rebuilt: &Table) -> Result<()> {
    require(stored == rebuilt, place, "exact-list", || match stored.rows().zip(rebuilt.rows()).find(|(a, b)| a != b) {
        Some((listed, possible)) if listed < possible => format!("{listed:?} cannot be added"),
        Some((_, possible)) => format!("{possible:?} can be added, but is not listed"),
        None => "the list has the wrong length".into(),
    })
}

//! The rules that lead from one layer to the next.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::Zero;
use rayon::prelude::*;

use super::{LayerSteps, Place, witness};
use crate::model::layers::Node;
use crate::model::{Control, Error, Result};

/// Each row's witness leads to a node of the next layer, whose weight is the sum of the weights that arrive there.
pub fn require_derived(steps: &LayerSteps, layer: usize, control: &Control) -> Result<()> {
    let (parents, children) = (&steps.layers[layer - 1], &steps.layers[layer]);
    let stage = control.stage(&format!("applying the witnesses of layer {layer}"), parents.len() as u64);
    let by_matrix: HashMap<&[u8], usize> =
        children.iter().enumerate().map(|(index, node)| (node.matrix.cells(), index)).collect();
    let mut derived = vec![BigUint::zero(); children.len()];
    for (node, parent) in parents.iter().enumerate() {
        for target in targets(steps, Place { layer, node }, parent, &by_matrix)? {
            derived[target] += &parent.weight;
        }
        stage.advance(1)?;
    }
    for (node, (child, derived)) in children.iter().zip(derived).enumerate() {
        let place = Place { layer: layer + 1, node };
        if derived.is_zero() {
            return Err(Error::invalid(place, "weight", "no witness leads here, or a later node has the same matrix"));
        }
        if child.weight != derived {
            return Err(Error::invalid(place, "weight", format!("the witnesses give {derived}, not {}", child.weight)));
        }
    }
    Ok(())
}

fn targets(steps: &LayerSteps, place: Place, node: &Node, by_matrix: &HashMap<&[u8], usize>) -> Result<Vec<usize>> {
    let list = steps.list(place, node)?;
    let target = |index: usize| {
        let longer = [node.matrix.cells(), list.row(index)].concat();
        by_matrix.get(&*witness::apply(&steps.tables, &longer, steps.cols, node.witnesses.row(index))?).copied()
    };
    let targets: Vec<Option<usize>> = (0..list.len()).into_par_iter().map(target).collect();
    let lost =
        |row| Error::invalid(place, "witness", format!("the witness of {row:?} leads to no node of the next layer"));
    targets.into_iter().zip(list.rows()).map(|(target, row)| target.ok_or_else(|| lost(row))).collect()
}

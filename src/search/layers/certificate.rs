//! Writes the layers down as a certificate.

use num_bigint::BigUint;
use rayon::prelude::*;

use super::{Completions, Orbit, build_layers, counts_from, require_feasible, upright};
use crate::model::count_certificate::{CountCertificate, CountProof, TotalRule};
use crate::model::layers::{Layers, Node};
use crate::model::{Control, Problem, Result};
use crate::search::field::SmallField;

/// A layer with more rows than this stores only the lengths of its lists.
const STORED_ROWS: u64 = 100_000;

/// The certificate for the number of all MDS matrices of the problem's size.
pub fn certify_count(problem: &Problem, control: &Control) -> Result<CountCertificate> {
    let field = SmallField::new(&problem.field)?;
    let (rows, cols) = upright(problem);
    let orbits = require_feasible(&field, rows, cols)
        .and_then(|()| build_layers(&field, rows - 1, cols, control))
        .map_err(|error| {
            error.within(format_args!("a certificate for {problem} is out of reach, though `count` may not be"))
        })?;
    let layers: Layers =
        orbits.into_iter().map(|layer| write_layer(&field, layer, cols, control)).collect::<Result<_>>()?;
    let representatives = match layers.last() {
        Some(last) => last.iter().map(|node| &node.weight * node.count).sum(),
        None => BigUint::from(1u8),
    };
    let counts = counts_from(problem, representatives);
    Ok(CountCertificate::new(problem.clone(), counts, TotalRule::UniqueDecomposition, CountProof::Layers(layers)))
}

fn write_layer(field: &SmallField, layer: Vec<Orbit>, cols: usize, control: &Control) -> Result<Vec<Node>> {
    let stage = control.stage("counting rows", layer.len() as u64);
    let write = |Orbit { matrix, weight, witnesses, .. }| {
        let count = Completions::new(field, &matrix, cols).count();
        let witnesses = witnesses.chunks(cols + matrix.len() / cols + 2).collect();
        stage.advance(1).map(|()| Node { matrix: matrix.chunks(cols).collect(), weight, count, rows: None, witnesses })
    };
    let mut nodes: Vec<Node> = layer.into_par_iter().map(write).collect::<Result<_>>()?;
    if nodes.iter().map(|node| node.count).sum::<u64>() <= STORED_ROWS {
        nodes
            .par_iter_mut()
            .for_each(|node| node.rows = Some(Completions::new(field, node.matrix.cells(), cols).rows()));
    }
    Ok(nodes)
}

//! Builds representatives row by row, and keeps one node for each orbit.
//!
//! No canonical form is needed. A new node is taken apart at each of its points; the witnesses of the earlier layers
//! lead each rest to its node, and that node's automorphisms to every listed row that belongs to the new orbit.

use std::sync::atomic::{AtomicU64, Ordering};

use itertools::Itertools;
use num_bigint::BigUint;
use rayon::prelude::*;

use super::completions::Completions;
use super::size::{self, STORED_BYTES};
use super::symmetry::Symmetry;
use crate::model::{Control, Result, Table};
use crate::search::field::SmallField;

const UNASSIGNED: u32 = u32::MAX;

pub struct Orbit {
    /// Row after row.
    pub matrix: Vec<u8>,
    /// The number of representatives that it stands for.
    pub weight: BigUint,
    /// The rows that can be added. Left empty in the last layer, as are the witnesses.
    pub rows: Table,
    /// For each row, a witness of `points + 2` bytes.
    pub witnesses: Vec<u8>,
    /// For each row, the node of the next layer that its witness leads to.
    targets: Vec<u32>,
    /// With only some of them listed, an orbit may get several nodes, which costs time but changes no count.
    automorphisms: Vec<Symmetry>,
}

/// The nodes with 1, 2, …, `height` rows.
pub fn build_layers(field: &SmallField, height: usize, cols: usize, control: &Control) -> Result<Vec<Vec<Orbit>>> {
    let mut builder = Builder { field, cols, layers: Vec::new(), control };
    if height > 0 {
        builder.layers.push(vec![builder.row_of_ones()]);
    }
    while builder.layers.len() < height {
        let rows = builder.list_rows()?;
        let next = builder.next_layer(rows, builder.layers.len() + 1 < height)?;
        builder.layers.push(next);
    }
    Ok(builder.layers)
}

struct Builder<'a> {
    field: &'a SmallField,
    cols: usize,
    layers: Vec<Vec<Orbit>>,
    control: &'a Control,
}

impl Orbit {
    fn new(matrix: Vec<u8>) -> Self {
        let (rows, witnesses, targets, automorphisms) = Default::default();
        Self { matrix, weight: BigUint::ZERO, rows, witnesses, targets, automorphisms }
    }

    fn index_of(&self, row: &[u8]) -> usize {
        let (mut low, mut high) = (0, self.targets.len());
        while high - low > 1 {
            let middle = low.midpoint(high);
            if self.rows.row(middle) <= row { low = middle } else { high = middle }
        }
        assert_eq!(self.rows.row(low), row, "a symmetry leads from a listed row to a listed row");
        low
    }
}

impl Builder<'_> {
    /// With one column every reordering is an automorphism, and none is of any use.
    fn most_automorphisms(&self) -> usize {
        if self.cols == 1 { 1 } else { 1 << 21 }
    }

    fn row_of_ones(&self) -> Orbit {
        let orders = (0..=self.cols as u8).permutations(self.cols + 1);
        let symmetries =
            orders.cartesian_product(0..self.field.degree() as u8).map(|(order, power)| Symmetry::new(&order, power));
        let automorphisms = symmetries.take(self.most_automorphisms()).collect();
        Orbit { weight: 1u8.into(), automorphisms, ..Orbit::new(vec![1; self.cols]) }
    }

    /// Lists the rows of the newest layer, and returns how many there are.
    fn list_rows(&mut self) -> Result<u64> {
        let (field, cols, height) = (self.field, self.cols, self.layers.len());
        let layer = &mut self.layers[height - 1];
        let stage = self.control.stage(&format!("listing row {}", height + 1), layer.len() as u64);
        let listed = AtomicU64::new(0);
        layer.par_iter_mut().try_for_each(|node| {
            let completions = Completions::new(field, &node.matrix, cols);
            let count = completions.count();
            let rows = count + listed.fetch_add(count, Ordering::Relaxed);
            if size::stored_bytes(field, height, cols, rows as f64) > STORED_BYTES {
                return Err(size::too_large(height));
            }
            node.rows = completions.rows();
            node.targets = vec![UNASSIGNED; count as usize];
            node.witnesses = vec![0; count as usize * (cols + height + 2)];
            stage.advance(1)
        })?;
        Ok(listed.into_inner())
    }

    fn next_layer(&mut self, rows: u64, keep_automorphisms: bool) -> Result<Vec<Orbit>> {
        let top = self.layers.len() - 1;
        let stage = self.control.stage(&format!("sorting row {} into orbits", top + 2), rows);
        let mut next = Vec::new();
        for parent in 0..self.layers[top].len() {
            for index in 0..self.layers[top][parent].targets.len() {
                let node = &self.layers[top][parent];
                if node.targets[index] == UNASSIGNED {
                    let mut orbit = Orbit::new([&node.matrix, node.rows.row(index)].concat());
                    let assigned = self.assign_rows(&mut orbit, next.len() as u32);
                    if !keep_automorphisms {
                        orbit.automorphisms = Vec::new();
                    }
                    next.push(orbit);
                    stage.advance(assigned)?;
                }
            }
        }
        Ok(next)
    }

    /// Gives `orbit` every unassigned row that leads to it, and returns how many there were.
    fn assign_rows(&mut self, orbit: &mut Orbit, target: u32) -> u64 {
        let (field, cols, height, most) = (self.field, self.cols, self.layers.len(), self.most_automorphisms());
        let points = cols + height + 1;
        let (mut traced, mut image, mut assigned) = (Vec::new(), Vec::new(), 0);
        for point in (0..points).rev() {
            let (parent, to_parent) = self.trace(&orbit.matrix, Symmetry::moving_last(point, points), &mut traced);
            let parent = &mut self.layers[height - 1][parent];
            for automorphism in &parent.automorphisms {
                automorphism.apply(field, &traced, cols, &mut image);
                let symmetry = to_parent.then(automorphism, field);
                let index = parent.index_of(&image[height * cols..]);
                if parent.targets[index] == UNASSIGNED {
                    parent.targets[index] = target;
                    symmetry.inverse(field).write_witness(&mut parent.witnesses[index * (points + 1)..][..points + 1]);
                    orbit.weight += &parent.weight;
                    assigned += 1;
                }
                if image == orbit.matrix && orbit.automorphisms.len() < most {
                    orbit.automorphisms.push(symmetry);
                }
            }
        }
        assigned
    }

    /// Continues `symmetry` until it turns all rows of `matrix` but the last into a node of the newest layer.
    /// Returns that node and the whole symmetry, and leaves the resulting matrix in `image`.
    fn trace(&self, matrix: &[u8], mut symmetry: Symmetry, image: &mut Vec<u8>) -> (usize, Symmetry) {
        let mut node = 0;
        symmetry.apply(self.field, matrix, self.cols, image);
        for (height, layer) in (1..self.layers.len()).zip(&self.layers) {
            let (orbit, length) = (&layer[node], self.cols + height + 2);
            let index = orbit.index_of(&image[height * self.cols..][..self.cols]);
            symmetry = symmetry.then(&Symmetry::from_witness(&orbit.witnesses[index * length..][..length]), self.field);
            symmetry.apply(self.field, matrix, self.cols, image);
            node = orbit.targets[index] as usize;
        }
        (node, symmetry)
    }
}

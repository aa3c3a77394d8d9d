//! Drawing through the layers of a count, where MDS matrices are too rare for rejection.
//!
//! A node of the last layer stands for `weight` representatives one row short, whose completions lie in the same
//! orbits as its own. So a node taken by weight × count, with one of its rows, falls in each orbit as often as a
//! uniform representative does. A uniform symmetry then spreads it over the orbit, and uniform diagonals over the class.

use std::ops::ControlFlow;

use itertools::Itertools;
use num_bigint::BigUint;
use rayon::prelude::*;

use super::dice::{Dice, Urn};
use super::scaled;
use crate::model::{Control, Matrix, Problem, Result};
use crate::search::field::SmallField;
use crate::search::field::linear::{export, transpose};
use crate::search::layers::{Completions, Orbit, Symmetry, build_layers, require_feasible, upright};
use crate::search::list::outlook::Estimate;

/// The most second rows, and the most nodes expected in a layer. Both stay within the layers' memory.
const SECOND_ROWS: f64 = 2e7;
const NODES: f64 = 2e6;

pub struct ThroughCounts {
    field: SmallField,
    width: usize,
    transposed: bool,
    /// The nodes that can be completed.
    nodes: Vec<Node>,
}

struct Node {
    matrix: Vec<u8>,
    count: u64,
    /// The sum of weight × count, up to and with this node.
    reach: BigUint,
}

impl ThroughCounts {
    /// `None` if the layers are out of reach.
    pub fn new(problem: &Problem, control: &Control) -> Result<Option<Self>> {
        let (height, width) = upright(problem);
        let within_reach = |field: &SmallField| {
            height > 1 && require_feasible(field, height, width).is_ok() && is_quick(field, problem)
        };
        let Some(field) = SmallField::new(&problem.field).ok().filter(within_reach) else { return Ok(None) };
        let last = build_layers(&field, height - 1, width, control)?.pop().expect("there is a layer");
        let stage = control.stage("counting rows", last.len() as u64);
        let weigh = |Orbit { matrix, weight, .. }| {
            let count = Completions::new(&field, &matrix, width).count();
            stage.advance(1).map(|()| (count > 0).then(|| Node { matrix, count, reach: weight * count }))
        };
        let mut nodes: Vec<Node> =
            last.into_par_iter().map(weigh).filter_map(Result::transpose).collect::<Result<_>>()?;
        let mut reach = BigUint::ZERO;
        for node in &mut nodes {
            reach += &node.reach;
            node.reach.clone_from(&reach);
        }
        Ok(Some(Self { field, width, transposed: problem.rows < problem.cols, nodes }))
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn draw(&self, dice: &mut Dice) -> Matrix {
        let (field, width) = (&self.field, self.width);
        let point = dice.below_big(&self.nodes.last().expect("there is a matrix").reach);
        let node = &self.nodes[self.nodes.partition_point(|node| node.reach <= point)];
        let mut countdown = (0..dice.below(node.count as usize)).rev();
        let completed = Completions::new(field, &node.matrix, width).for_each(|row| match countdown.next() {
            Some(_) => ControlFlow::Continue(()),
            None => ControlFlow::Break([&node.matrix, row].concat()),
        });
        let completed = completed.break_value().expect("the rows were counted");

        let (mut order, mut image) = ((0..(width + completed.len() / width) as u8).collect_vec(), Vec::new());
        dice.shuffle(&mut order);
        Symmetry::new(&order, dice.below(field.degree()) as u8).apply(field, &completed, width, &mut image);

        let urn = Urn::new(field);
        let rows = scaled(field, &urn.units(image.len() / width, dice), &image, &urn.units(width, dice));
        export(field, &if self.transposed { transpose(&rows) } else { rows })
    }
}

fn is_quick(field: &SmallField, problem: &Problem) -> bool {
    let ((height, width), units) = (upright(problem), (field.order() - 1) as f64);
    let nodes = |rows: usize| {
        let digits = Estimate::new(&Problem { rows, cols: width, ..problem.clone() }).member_digits;
        let symmetries: f64 = (1..=rows + width).chain([field.degree()]).map(|factor| factor as f64).product();
        10f64.powf(digits) / symmetries
    };
    (1..width).map(|col| units - col as f64).product::<f64>() <= SECOND_ROWS
        && (2..height).all(|rows| nodes(rows) <= NODES)
}

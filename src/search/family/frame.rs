//! What a family says about the entries of its members. Cells are numbered row by row.

use itertools::{Itertools, iproduct};
use num_bigint::BigUint;

use crate::model::slices::FAMILY_SIDE;
use crate::model::{Counts, Error, Family, Problem, Result, Scale, Shape};
use crate::search::field::SmallField;

/// Which walk finds the members.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Involutory,
    /// Perhaps involutory too.
    Orthogonal,
    /// Perhaps involutory or orthogonal too.
    Shaped(Shape),
}

/// The sum of the products of some pairs of cells, and the value that it must have.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Equation {
    pub products: Vec<[usize; 2]>,
    pub value: u8,
}

pub struct Frame {
    pub side: usize,
    pub family: Family,
    pub kind: Kind,
    pub field: SmallField,
}

impl Frame {
    pub fn new(problem: &Problem) -> Result<Self> {
        problem.validate_size()?;
        let kind = match problem.family {
            Family { shape: Some(shape), .. } => Kind::Shaped(shape),
            Family { orthogonal: true, .. } => Kind::Orthogonal,
            Family { involutory: true, .. } => Kind::Involutory,
            _ => return Err(Error::input("only involutory, orthogonal, Hadamard and circulant matrices have slices")),
        };
        Ok(Self { side: problem.rows, family: problem.family, kind, field: SmallField::new(&problem.field)? })
    }

    /// Two rows of an MDS matrix have a different non-zero ratio in each column, and the field may have too few.
    pub fn is_too_wide(&self) -> bool {
        self.side >= self.field.order()
    }

    pub fn require_walkable(&self) -> Result<()> {
        if self.side > FAMILY_SIDE {
            return Err(Error::input(format!("the size is past the limit of {FAMILY_SIDE} rows for this family")));
        }
        Ok(())
    }

    pub fn cells(&self) -> usize {
        self.side * self.side
    }

    /// The earliest cell that holds the same entry as (row, col) in every member.
    pub fn leader(&self, row: usize, col: usize) -> usize {
        match self.kind {
            Kind::Shaped(Shape::Hadamard) => row ^ col,
            Kind::Shaped(Shape::Circulant) => (col + self.side - row) % self.side,
            Kind::Orthogonal if self.family.involutory => row.min(col) * self.side + row.max(col),
            _ => row * self.side + col,
        }
    }

    /// The leader of every cell.
    pub fn leaders(&self) -> Vec<usize> {
        iproduct!(0..self.side, 0..self.side).map(|(row, col)| self.leader(row, col)).collect()
    }

    /// The entries that all members share, with zero for the others.
    pub fn blank(&self) -> Vec<u8> {
        (0..self.cells())
            .map(|cell| u8::from(self.kind == Kind::Involutory && (1..self.side).contains(&cell)))
            .collect()
    }

    /// `blank`, with some more cells filled in.
    pub fn pinned(&self, cells: &[usize], values: &[u8]) -> Vec<u8> {
        let mut pins = self.blank();
        cells.iter().zip(values).for_each(|(&cell, &value)| pins[cell] = value);
        pins
    }

    /// The leaders that tell members apart, in increasing order.
    pub fn variables(&self) -> Vec<usize> {
        let blank = self.blank();
        self.leaders().into_iter().unique().filter(|&cell| blank[cell] == 0).collect()
    }

    /// The entries of M·M = I, and of M·Mᵀ = Mᵀ·M = I, as far as the family asks for them, in terms of leaders.
    pub fn equations(&self) -> Vec<Equation> {
        let Family { involutory, orthogonal, .. } = self.family;
        let entry = |transposed, row, col| if transposed { self.leader(col, row) } else { self.leader(row, col) };
        let products = [(involutory, [false, false]), (orthogonal, [false, true]), (orthogonal, [true, false])];
        iproduct!(products.into_iter().filter(|&(wanted, _)| wanted), 0..self.side, 0..self.side)
            .map(|((_, [left, right]), row, col)| {
                let pairs = (0..self.side).map(|k| sorted([entry(left, row, k), entry(right, k, col)]));
                Equation { products: pairs.sorted().collect(), value: u8::from(row == col) }
            })
            .unique()
            .collect()
    }

    /// The two diagonals of each 2×2 minor, in terms of leaders.
    pub fn small_minors(&self) -> Vec<[[usize; 2]; 2]> {
        let pairs = || (0..self.side).flat_map(|second| (0..second).map(move |first| (first, second)));
        let diagonal = |(top, bottom), left, right| sorted([self.leader(top, left), self.leader(bottom, right)]);
        iproduct!(pairs(), pairs())
            .map(|(rows, (left, right))| sorted([diagonal(rows, left, right), diagonal(rows, right, left)]))
            .unique()
            .collect()
    }

    /// The square roots of one.
    pub fn signs(&self) -> Vec<u8> {
        [1, self.field.sub(0, 1)].into_iter().dedup().collect()
    }

    /// The counts of a family with this many members.
    pub fn counts(&self, members: BigUint) -> Counts {
        if self.kind != Kind::Involutory {
            return Counts { representatives: None, total: members };
        }
        // The involutory matrices of one class are the diagonal conjugates of some M and of −M.
        let conjugates = BigUint::from(self.field.order() - 1).pow(self.side as u32 - 1);
        Counts { representatives: Some(&members / self.signs().len()), total: members * conjugates }
    }

    /// The same as a rule for any number of members.
    pub fn scale(&self) -> Scale {
        let per = if self.kind == Kind::Involutory { self.signs().len() as u64 } else { 1 };
        Scale::new(per, self.counts(per.into()))
    }
}

fn sorted<T: Ord>(mut pair: [T; 2]) -> [T; 2] {
    pair.sort_unstable();
    pair
}

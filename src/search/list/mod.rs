//! Lists of matrices, streamed in a fixed order. A matrix here is its entries, row after row.

mod classes;
pub mod direct;
pub mod minors;

use std::ops::ControlFlow;

/// `Break` once the sink wants no more.
pub type Flow = ControlFlow<()>;

/// Where a list goes.
pub trait Sink {
    fn matrix(&mut self, cells: &[u8]) -> Flow;

    /// Called many times a second, even while nothing is found.
    fn pulse(&mut self) -> Flow {
        Flow::Continue(())
    }
}

/// A closure takes the whole list.
impl<Take: FnMut(&[u8])> Sink for Take {
    fn matrix(&mut self, cells: &[u8]) -> Flow {
        self(cells);
        Flow::Continue(())
    }
}

/// How much of each class D1·M1·D2 is listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// The representative M1, if the class holds a member of the family.
    Representatives,
    /// Every member.
    All,
}

#[cfg(test)]
mod tests;

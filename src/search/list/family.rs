//! The involutory, orthogonal, Hadamard and circulant matrices, from the search for their members.

use super::classes::conjugates;
use super::{Extent, Flow, Sink};
use crate::model::{Control, Problem, Result};
use crate::search::family::Members;
use crate::search::field::SmallField;

pub struct FamilyList {
    field: SmallField,
    n: usize,
    /// Whether the members are involutory normal forms, with the first row (s, 1, …, 1), and not the whole family.
    normal_forms: bool,
    members: Members,
}

impl FamilyList {
    pub fn new(field: SmallField, problem: &Problem) -> Result<Self> {
        let normal_forms = problem.family.has_representatives();
        Ok(Self { field, n: problem.rows, normal_forms, members: Members::new(problem)? })
    }

    pub fn list(&self, extent: Extent, sink: &mut dyn Sink, control: &Control) -> Result<Flow> {
        for slice in 0..self.members.slices() {
            let visit = |member: &[u8]| self.emit(member, extent, sink);
            if self.members.visit(slice, control, visit)?.is_break() || sink.pulse().is_break() {
                return Ok(Flow::Break(()));
            }
        }
        Ok(Flow::Continue(()))
    }

    fn emit(&self, member: &[u8], extent: Extent, sink: &mut dyn Sink) -> Flow {
        let (field, n, corner) = (&self.field, self.n, member[0]);
        match extent {
            _ if !self.normal_forms => sink.matrix(member)?,
            Extent::All => conjugates(field, member, n, sink)?,
            // M and −M share a class, and their normal forms have opposite corners.
            Extent::Representatives if corner > field.sub(0, corner) => {}
            Extent::Representatives => {
                let entry = |cell: usize| {
                    field.div(field.mul(member[cell], corner), field.mul(member[cell % n], member[cell - cell % n]))
                };
                sink.matrix(&(0..n * n).map(entry).collect::<Vec<_>>())?;
            }
        }
        sink.pulse()
    }
}

//! "The list of a slice is exact", for Z3. Every entry that is not fixed is an unknown, and none is solved for.

use itertools::Itertools;

use super::layout::{Equation, Layout, ONE};
use super::plan::Plan;
use crate::check::smt::{BitVectorField, all, all_minors_nonzero, membership};
use crate::model::Table;

/// Unsatisfiable exactly when the listed members are those that meet the family's definition.
pub fn exactness(field: &BitVectorField, layout: &Layout, plan: &Plan, values: &[u8], members: &Table) -> String {
    let mut terms = (0..layout.slots).map(|slot| format!("x{slot}")).collect_vec();
    let literal = |value: u8| field.literal(&value.into());
    terms[ONE] = literal(1);
    plan.given.iter().zip(values).for_each(|(&slot, &value)| terms[slot] = literal(value));
    let spell = |slots: &Vec<usize>| slots.iter().map(|&slot| terms[slot].clone()).collect_vec();
    let equation = |Equation { lines: [left, right], value }: &Equation| {
        let add = |sum, (&a, &b): (&usize, &usize)| format!("(f.add {sum} (f.mul {} {}))", terms[a], terms[b]);
        format!("\n  (= {} {})", literal(*value), left.iter().zip(right).fold("f.zero".into(), add))
    };
    let unknowns = spell(&plan.sought);
    format!(
        "{}{}(define-fun equations () Bool {})\n(define-fun mds () Bool\n{})\n(define-fun listed () Bool {})\n\
         (assert (xor (and equations mds) listed))",
        field.definitions(),
        unknowns.iter().map(|unknown| field.declare(unknown)).join(""),
        all(layout.equations.iter().map(equation)),
        all_minors_nonzero(&layout.matrix.iter().map(spell).collect_vec()),
        membership(field, &unknowns, members.rows()),
    )
}

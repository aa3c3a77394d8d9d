//! What a file does with a matrix after it has named it.

use super::bindings::{Bindings, target_name};
use super::context::{METHODS, changed, is_container};
use super::node::{Gap, Node, Place, any_node, is_among, spell, until};
use super::step::{Step, literal_name, suggests_matrix};
use crate::model::Result;

/// Functions and attributes that only look at a matrix, beside those whose names `is_query` knows by a part.
const QUERIES: &str = "len size sizeof shape length nrows ncols det determinant rank minors rows columns show disp \
                       println printf pprint latex str assert enumerate zip";
/// Each further name costs a pass over the file.
const MOST_NAMES: usize = 16;

/// Refuses a matrix that is changed in place, as in `M[0, 0] = 1`, or that another is made of, as in `A^4`.
pub fn check_uses(path: &[Step], bindings: &Bindings) -> Result<()> {
    let (Some(name), Some(step)) = (literal_name(path), path.last()) else { return Ok(()) };
    let is_constant =
        path.iter().filter_map(|step| step.target()).flatten().any(|node| node.is_word("const constexpr"));
    let mut uses = Uses { names: vec![name], start: step.node().place, is_constant, bindings };
    for binding in bindings.0.iter().filter(|binding| binding.target[0].place > step.node().place) {
        let is_derived = any_node(binding.value, &|node| uses.is_name(node));
        if is_derived && is_conversion(binding.value, bindings) && uses.names.len() < MOST_NAMES {
            uses.names.push(binding.name);
        } else if is_derived && suggests_matrix(binding.name) && !names_inverse(binding.name) {
            return Err(changed(binding.value));
        } else if uses.is_name(&binding.target[0]) {
            return Err(changed(binding.target));
        }
    }
    uses.first_change(path[0].siblings, false).map_or(Ok(()), |statement| Err(changed(statement)))
}

struct Uses<'a> {
    /// The literal's name, and those of its copies.
    names: Vec<&'a str>,
    start: Place,
    /// No function can change it in place.
    is_constant: bool,
    bindings: &'a Bindings<'a>,
}

impl Uses<'_> {
    fn is_name(&self, node: &Node) -> bool {
        node.place > self.start && node.word().is_some_and(|word| self.names.contains(&word))
    }

    /// `are_passed` says that the nodes are the arguments of an unknown function.
    fn first_change<'n>(&self, nodes: &'n [Node], are_passed: bool) -> Option<&'n [Node]> {
        let changes = |step: Step| {
            let is_unknown = |name: &str| {
                (!self.is_constant || name.contains("transp") || name.contains("pow"))
                    && !is_query(name)
                    && !is_container(name, step, self.bindings)
            };
            let inner = step.node().inside("([{").unwrap_or_default();
            self.is_name(step.node()) && is_change(step, are_passed)
                || self.first_change(inner, step.callee().is_some_and(is_unknown)).is_some()
        };
        nodes.split(|node| node.is_mark("\n;")).find(|&siblings| {
            let target = until(siblings, "=");
            let is_inverse = target.len() < siblings.len() && target_name(target).is_some_and(names_inverse);
            (0..if is_inverse { target.len() } else { siblings.len() }).any(|index| changes(Step { siblings, index }))
        })
    }
}

/// Whether the name at `step` is assigned into, computed with, or handed on whole.
fn is_change(step: Step, is_passed: bool) -> bool {
    let subscripts =
        step.after().iter().take_while(|node| node.gap == Gap::None && node.inside("[(").is_some()).count();
    match &step.after()[subscripts..] {
        [first, second, ..] if first.is_mark("=") => subscripts > 0 && !second.is_mark("="),
        [first, second, ..] if first.is_mark("+-*/^%&|@") && second.is_mark("=+-") && second.gap == Gap::None => true,
        [dot, method, ..] if dot.is_mark(".") && method.gap == Gap::None && method.word().is_some() => {
            !method.is_word(METHODS) && !method.word().is_some_and(is_query)
        }
        // A slice is another matrix.
        _ if subscripts > 0 => any_node(&step.after()[..subscripts], &|node| node.is_mark(":∷")),
        [dot, operator, ..] if dot.is_mark(".") && operator.is_mark("^*'") => true,
        // Applying the matrix to something makes no other of it, and its inverse is MDS exactly when it is.
        [operator, operand, ..] if operator.is_mark("*@") && is_other_name(operand, step.node()) => false,
        [operator, exponent, ..] if operator.is_mark("^") && spell(exponent.children()) == "-1" => false,
        [operator, ..] if operator.is_mark("^*@+-/'~") => !is_comparison(step.siblings),
        _ => is_passed || step.before().last().is_some_and(|operator| operator.is_mark("*@+-/~")),
    }
}

fn is_other_name(node: &Node, name: &Node) -> bool {
    node.word().is_some_and(|word| Some(word) != name.word()) && !node.starts_with_digit()
}

fn is_comparison(nodes: &[Node]) -> bool {
    nodes.windows(2).any(|pair| pair.iter().all(|node| node.is_mark("=")))
}

fn is_query(name: &str) -> bool {
    let name = name.to_lowercase();
    is_among(&name, QUERIES)
        || ["is", "check"].iter().any(|start| name.starts_with(start))
        || ["vec", "mix", "apply"].iter().any(|part| name.contains(part))
}

fn names_inverse(name: &str) -> bool {
    name.to_lowercase().replace("invol", "").contains("inv")
}

/// `np.array(rows)` or `K(rows)`, which hold the same entries. A ring as a first argument might not.
fn is_conversion(value: &[Node], bindings: &Bindings) -> bool {
    let [path @ .., call] = value else { return false };
    let step = Step { siblings: value, index: path.len() };
    path.iter().all(|node| node.word().is_some() || node.is_mark("."))
        && matches!(call.children(), [only] if only.word().is_some())
        && step.callee().is_some_and(|name| is_container(name, step, bindings))
}

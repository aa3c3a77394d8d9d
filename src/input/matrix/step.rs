//! The way from the top of a file down to a literal, and the name that the literal has.

use super::bindings::target_name;
use super::node::{Gap, Node, since, trim};

/// A group, among the nodes beside it.
#[derive(Clone, Copy)]
pub struct Step<'a> {
    pub siblings: &'a [Node],
    pub index: usize,
}

impl<'a> Step<'a> {
    pub fn node(self) -> &'a Node {
        &self.siblings[self.index]
    }

    pub fn before(self) -> &'a [Node] {
        &self.siblings[..self.index]
    }

    pub fn after(self) -> &'a [Node] {
        &self.siblings[self.index + 1..]
    }

    /// The name of the function that the group is the argument of.
    pub fn callee(self) -> Option<&'a str> {
        let is_call =
            self.node().inside("(").is_some() || self.node().inside("[").is_some() && self.node().gap == Gap::None;
        match self.before() {
            // Magma's `KMatrixSpace(K, 2, 2) ! […]`.
            [.., name, arguments, bang] if bang.is_mark("!") && arguments.inside("(").is_some() => name.word(),
            _ if !is_call => None,
            [.., name, between] if between.is_mark("!") || between.inside("(").is_some() => name.word(),
            [.., name] => name.word(),
            [] => None,
        }
    }

    /// What stands before the `=` or `:` of its statement.
    pub fn target(self) -> Option<&'a [Node]> {
        let statement = since(trim(self.before(), "\n"), "\n;,");
        let sign = |marks| statement.iter().position(|node| node.is_mark(marks));
        Some(&statement[..sign("=").or(sign(":"))?])
    }
}

/// The name that the literal is assigned to.
pub fn literal_name<'a>(path: &[Step<'a>]) -> Option<&'a str> {
    target_name(path.iter().rev().find_map(|step| step.target())?)
}

pub fn suggests_matrix(name: &str) -> bool {
    let parts = ["mds", "mat", "mix", "circ", "diag", "row", "col"];
    name.len() == 1 && name != name.to_lowercase() || parts.iter().any(|part| name.to_lowercase().contains(part))
}

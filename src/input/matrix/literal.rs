//! Finds the matrix literals of a file, and chooses one only if there is no doubt.

use super::cells::{Cell, Row, bracketed_row, mostly_entries, split};
use super::node::{Gap, Node, Place, any_node, items, trim};
use super::options::{Layout, Reading};
use super::step::{Step, literal_name, suggests_matrix};
use super::table::find_tables;
use crate::model::{Error, Result};

/// Finding a literal's name may cost a pass over the file.
const MOST_BYSTANDERS: usize = 64;

pub struct Literal<'a> {
    pub place: Place,
    /// Its position among the literals of the file, from 1.
    pub number: usize,
    /// Not yet known to be of one length.
    pub rows: Vec<Row<'a>>,
    pub form: Form,
    /// The way down to its brackets; empty for a table.
    pub path: Vec<Step<'a>>,
    /// Why it cannot be read without a flag.
    pub doubt: Option<Error>,
    pub conventions: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Rows,
    /// Rows under the count and size that straight-line-program collections put first.
    BitFile,
    /// One list, in `rows[0]`.
    Flat,
    /// One list, in a call such as `circ(…)`.
    Shorthand(Layout),
}

impl<'a> Literal<'a> {
    pub fn new(place: Place, rows: Vec<Row<'a>>, form: Form) -> Self {
        Self { place, number: 1, rows, form, path: Vec::new(), doubt: None, conventions: Vec::new() }
    }

    fn describe(&self) -> String {
        let (height, width) = (self.rows.len(), self.rows.first().map_or(0, Vec::len));
        let name = literal_name(&self.path).map_or(String::new(), |name| format!("{name:.40}, "));
        let size = if height == 1 { format!("a list of {width}") } else { format!("{height}×{width}") };
        format!("{name}{size} at line {}", self.place.line)
    }

    /// A named list that is plainly something else, such as round constants beside a square matrix.
    fn is_bystander(&self) -> bool {
        self.form == Form::Flat && literal_name(&self.path).is_some_and(|name| !suggests_matrix(name))
    }
}

pub fn choose<'a>(nodes: &'a [Node], reading: &Reading) -> Result<Literal<'a>> {
    let (mut found, in_table) = find_tables(nodes, reading);
    let mentions_scipy = any_node(nodes, &|node| node.is_word("scipy linalg"));
    let mut search = Search { reading, mentions_scipy, path: Vec::new(), found: Vec::new() };
    (0..nodes.len()).filter(|&index| !in_table[index]).for_each(|index| search.visit(nodes, index));
    found.append(&mut search.found);
    found.sort_by_key(|literal| literal.place);

    let rivals: Vec<usize> =
        (0..found.len()).filter(|&index| index >= MOST_BYSTANDERS || !found[index].is_bystander()).collect();
    let index = match (reading.pick, found.len(), &rivals[..]) {
        (_, 0, _) => {
            return Err(Error::input(
                "no matrix found: expected a table, nested lists, or a shorthand such as circ(2, 3, 1, 1)",
            ));
        }
        (Some(pick), count, _) if pick <= count => pick - 1,
        (None, 1, _) => 0,
        (None, _, &[only]) if found[only].rows.len() == found[only].rows[0].len() => only,
        (_, count, _) => {
            let listed: Vec<_> =
                found.iter().zip(1..=8).map(|(literal, number)| format!("{number}: {}", literal.describe())).collect();
            let limbs = if found.iter().all(|literal| literal.rows.len() > 1 && literal.path.len() > 1) {
                ", or give --stored if the innermost lists are limbs"
            } else {
                ""
            };
            return Err(Error::input(format!(
                "the file holds {count} matrices, lists or runs of rows ({}); choose one with --pick N{limbs}",
                listed.join("; ")
            )));
        }
    };
    let count = found.len();
    let mut literal = Literal { number: index + 1, ..found.swap_remove(index) };
    if count > 1 || reading.pick.is_some() {
        literal.conventions.push(format!("literal {} of {count} ({}), as written", index + 1, literal.describe()));
    }
    literal.doubt.take().map_or(Ok(literal), Err)
}

struct Search<'a, 'r> {
    reading: &'r Reading,
    mentions_scipy: bool,
    path: Vec<Step<'a>>,
    found: Vec<Literal<'a>>,
}

impl<'a> Search<'a, '_> {
    fn visit(&mut self, siblings: &'a [Node], index: usize) {
        let node = &siblings[index];
        if node.children().is_empty() {
            return;
        }
        self.path.push(Step { siblings, index });
        // `&[&[F]]` is a type, and `(a, b)` a pair of variables.
        let is_literal = |(rows, form): &(Vec<Row>, Form)| {
            mostly_entries(rows)
                && (rows.len() > 1
                    || matches!(form, Form::Shorthand(_))
                    || any_node(node.children(), &Node::starts_with_digit))
        };
        match self.recognise(node, &siblings[..index]).filter(is_literal) {
            Some((rows, form)) => {
                self.found.push(Literal { path: self.path.clone(), ..Literal::new(node.place, rows, form) })
            }
            None => (0..node.children().len()).for_each(|index| self.visit(node.children(), index)),
        }
        self.path.pop();
    }

    fn recognise(&self, node: &'a Node, before: &[Node]) -> Option<(Vec<Row<'a>>, Form)> {
        if node.is_environment() {
            let rows = node.children().split(|node| node.is_mark(";")).map(|row| split(row, &["&"]));
            return Some((rows.filter(|row| !row.is_empty()).collect(), Form::Rows));
        }
        let inner = trim(node.inside("([{")?, "\n");
        // The head of a loop, a comprehension, or the body of a function.
        let is_code = before.last().is_some_and(|last| last.word() == Some("for"))
            || inner.iter().any(|node| matches!(node.word(), Some("for" | "return")));
        if is_code && nested_rows(inner).is_none() {
            return None;
        }
        if let Some(layout) = self.shorthand(before) {
            let list = bracketed_row(inner).unwrap_or_else(|| split(inner, &[","]));
            return Some((vec![list], Form::Shorthand(layout)));
        }
        if let Some(rows) = nested_rows(inner) {
            let has_lists = rows.iter().flatten().any(|cell: &Cell| bracketed_row(cell.nodes).is_some());
            let is_argument = rows.len() == 1 && node.inside("(").is_some();
            return (!is_argument && (!has_lists || self.reading.stored.is_some() && rows.len() > 1))
                .then_some((rows, Form::Rows));
        }
        let is_applied = before.last().is_some_and(|last| last.word().is_some() && node.gap == Gap::None);
        let rows = broken_rows(inner);
        if rows.iter().flatten().any(|cell| bracketed_row(cell.nodes).is_some()) || rows.iter().all(|row| row.len() < 2)
        {
            None
        } else if rows.len() > 1 {
            Some((rows, Form::Rows))
        } else {
            // `f(1, 2)` and `m[1, 2]` are no lists, and "(4 rounds)" is prose.
            let is_list = node.inside("{").is_some() || !is_applied;
            (is_list && (node.inside("(").is_none() || rows[0].iter().all(Cell::is_entry)))
                .then_some((rows, Form::Flat))
        }
    }

    fn shorthand(&self, before: &[Node]) -> Option<Layout> {
        let (name, before) = before.split_last()?;
        let qualifier = trim(before, "-.").last().filter(|_| !before.last().is_some_and(|last| last.is_mark("\n")));
        let is_qualified = |words| qualifier.is_some_and(|qualifier| qualifier.is_word(words));
        Some(match &*name.word()?.to_lowercase().replace('_', "") {
            "lcirc" | "leftcirc" | "leftcirculant" => Layout::LeftCirculant,
            "circ" | "cir" | "circulant" if is_qualified("l left ℓ ell") => Layout::LeftCirculant,
            "circulant" if self.mentions_scipy && !is_qualified("matrix") => Layout::CirculantColumn,
            "circ" | "cir" | "circulant" | "rcirc" | "rightcirc" => Layout::Circulant,
            "had" | "hadamard" => Layout::Hadamard,
            "serial" => Layout::Serial,
            "companion" if !self.mentions_scipy => Layout::Serial,
            _ => return None,
        })
    }
}

/// The rows of `[…], […]`, or of `[…] […]` as NumPy prints them.
fn nested_rows(inner: &[Node]) -> Option<Vec<Row<'_>>> {
    let has_commas = |nodes: &[Node]| nodes.iter().any(|node| node.is_mark(","));
    if has_commas(inner) {
        return items(inner).map(bracketed_row).collect();
    }
    let lines = inner.split(|node| node.is_mark("\n;")).filter(|line| !line.is_empty());
    lines.map(bracketed_row).collect::<Option<_>>().or_else(|| {
        // Side by side, lists with commas are Julia's columns.
        inner.chunks(1).map(|node| bracketed_row(node).filter(|_| !has_commas(node[0].children()))).collect()
    })
}

/// Rows that end at a semicolon, or at a line end that no comma or operator continues.
fn broken_rows(inner: &[Node]) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    let (mut start, mut continues) = (0, false);
    for (index, node) in inner.iter().enumerate() {
        let is_led = || inner.get(index + 1).is_some_and(|next| next.is_mark(","));
        if node.is_mark(";") || (node.is_mark("\n") && !continues && !is_led()) {
            rows.push(split(&inner[start..index], &[","]));
            start = index + 1;
        }
        if !node.is_mark("\n") {
            continues = node.is_mark(",+-*");
        }
    }
    rows.push(split(&inner[start..], &[","]));
    rows.retain(|row| !row.is_empty());
    rows
}

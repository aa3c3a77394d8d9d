//! Cuts a row into the cells that should each hold one entry.

use super::node::{Gap, Kind, Node, Place, SCOPE, only_size, trim};
use super::term::Term;

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub nodes: &'a [Node],
    pub place: Place,
}

pub type Row<'a> = Vec<Cell<'a>>;

impl Cell<'_> {
    pub fn is_entry(&self) -> bool {
        Term::parse(self.nodes).is_some()
    }

    pub fn size(&self) -> Option<usize> {
        only_size(self.nodes)
    }
}

/// Whether at least half of the cells are entries: one bad entry must be reported, not hide its matrix.
pub fn mostly_entries(rows: &[Row]) -> bool {
    let sample: Vec<bool> = rows.iter().flatten().take(256).map(Cell::is_entry).collect();
    !sample.is_empty() && 2 * sample.iter().filter(|&&is_entry| is_entry).count() >= sample.len()
}

/// Cuts at the strongest of `delimiters` that occurs, or else at spaces. One row has one kind of delimiter, so
/// `1,234 5,678` yields a cell that is no entry.
pub fn split<'a>(nodes: &'a [Node], delimiters: &[&str]) -> Row<'a> {
    let nodes = trim(nodes, "\n");
    let Some(delimiter) = delimiters.iter().find(|delimiter| nodes.iter().any(|node| node.is_mark(delimiter))) else {
        return split_at_gaps(nodes);
    };
    let cell = |piece: &'a [Node]| {
        let nodes =
            trim(piece.split_last().filter(|(last, _)| last.is_mark(delimiter)).map_or(piece, |cut| cut.1), "\n");
        Cell { nodes, place: nodes.first().unwrap_or(&piece[0]).place }
    };
    nodes.split_inclusive(|node| node.is_mark(delimiter)).map(cell).collect()
}

/// An entry ends at a space that no operator bridges: `a + 1` is one entry and `1 -2` is two.
fn split_at_gaps(nodes: &[Node]) -> Row<'_> {
    let is_operator = |node: &Node| node.is_mark("+-*/^") || matches!(node.kind, Kind::Mark(SCOPE));
    let has_tabs = nodes.iter().skip(1).any(|node| node.gap == Gap::Tab);
    let mut cells = Vec::new();
    let mut start = 0;
    for index in 1..=nodes.len() {
        let ends = nodes.get(index).is_none_or(|node| {
            let is_sign = node.is_mark("+-") && nodes.get(index + 1).is_some_and(|next| next.gap == Gap::None);
            // Between tabs, `1 234` may be one number.
            let groups_digits = has_tabs
                && node.gap == Gap::Space
                && node.size().is_some()
                && node.word().is_some_and(|word| word.len() == 3);
            node.gap != Gap::None
                && !is_operator(&nodes[index - 1])
                && (is_sign || !is_operator(node))
                && !groups_digits
        });
        if ends {
            let nodes = trim(&nodes[start..index], "\n");
            cells.extend(nodes.first().map(|first| Cell { nodes, place: first.place }));
            start = index;
        }
    }
    cells
}

/// The cells of a bracketed row: `[1, 2]`, `vec![1, 2]`, `&[1, 2]`, `new int[] {1, 2}` or `vector([1, 2])`.
pub fn bracketed_row(item: &[Node]) -> Option<Row<'_>> {
    let item = match item {
        [item @ .., dot, method, _] if dot.is_mark(".") && method.is_word("to_vec into") => item,
        _ => item,
    };
    let (group, prefix) = item.split_last()?;
    let is_plain = |node: &Node| {
        node.is_word("vec vector array list of arrays aslist np numpy new int byte long")
            || node.is_mark("&!.")
            || node.inside("[").is_some_and(<[Node]>::is_empty)
    };
    let inner = trim(group.inside("[{(").filter(|_| prefix.iter().all(is_plain))?, "\n");
    match inner {
        [list] if group.inside("(").is_some() && list.inside("[").is_some() => bracketed_row(inner),
        // Sage draws a subdivision as `[1 0|5 2]`. Between spaces or in a list, `|` is an operator.
        _ if inner.iter().any(|node| node.is_mark("|") && node.gap == Gap::None)
            && !inner.iter().any(|node| node.is_mark(","))
            && split_at_gaps(inner).len() > 1 =>
        {
            Some(inner.split(|node| node.is_mark("|")).flat_map(split_at_gaps).collect())
        }
        // `(a + 1)` and `{02}` are entries.
        _ => Some(split(inner, &[","])).filter(|cells| cells.len() > 1 || group.inside("[").is_some()),
    }
}

//! Tables: rows on lines of their own, with no brackets around the whole.

use std::ops::Range;

use super::cells::{Cell, Row, bracketed_row, mostly_entries, split};
use super::labels::{Edges, is_counting, is_header, listed_width};
use super::literal::{Form, Literal};
use super::node::{Gap, Node, any_node, quote, since, spell, trim};
use super::options::{Labels, Reading};
use crate::model::{Error, Result};

const DELIMITERS: [&str; 4] = ["|", "&", ";", ","];
const BORDERS: &str = "|&;,";
/// What programs print where a value is missing.
const VOIDS: &str = "nan na inf null none nil undefined missing err";

struct Line<'a> {
    nodes: &'a [Node],
    span: Range<usize>,
    /// What stands before the entries, as in `row 0:` or `M =`.
    label: &'a [Node],
    /// None for a line of text.
    rows: Vec<Row<'a>>,
    is_bracketed: bool,
    follows_blank: bool,
    follows_rule: bool,
}

/// The tables among the outermost nodes, and for each node whether a table holds it.
pub fn find_tables<'a>(nodes: &'a [Node], reading: &Reading) -> (Vec<Literal<'a>>, Vec<bool>) {
    let mut lines = lines(nodes);
    if let Some((index, width)) = lines.iter().enumerate().find_map(|(i, line)| Some((i, listed_width(line.nodes)?))) {
        let matrices = lines[index + 1..].iter().map(|line| listed_matrix(line.nodes, lines[index].nodes, width));
        return (matrices.collect(), vec![true; nodes.len()]);
    }
    for run in lines.chunk_by_mut(|a, b| !a.rows.is_empty() && !b.rows.is_empty()) {
        demote_text(run, reading);
    }
    let (mut tables, mut in_table) = (Vec::new(), vec![false; nodes.len()]);
    let mut start = 0;
    for run in lines.chunk_by(|a, b| a.rows.len() == 1 && b.rows.len() == 1) {
        for block in blocks(run, reading) {
            let neighbours = [lines[..start].last(), lines.get(start + block.len())];
            start += block.len();
            if let Some(table) = table(block, neighbours, reading) {
                block.iter().for_each(|line| in_table[line.span.clone()].fill(true));
                tables.push(table);
            }
        }
    }
    // A number on a line of its own is a matrix only if the file holds nothing else.
    tables.retain(|table| {
        lines.len() == 1 || table.rows.iter().map(Vec::len).sum::<usize>() > 1 || table.doubt.is_some()
    });
    (tables, in_table)
}

/// A whole matrix on one line, under a header that names each entry.
fn listed_matrix<'a>(line: &'a [Node], header: &[Node], width: usize) -> Literal<'a> {
    let (cells, names) = (split(line, &DELIMITERS), split(header, &DELIMITERS));
    let mut matrix = Literal::new(line[0].place, cells.chunks(width).map(<[_]>::to_vec).collect(), Form::Rows);
    matrix.conventions.push("each line is one matrix, whose entries the header names".into());
    let fits = cells.len() == names.len()
        && (0..).zip(names).all(|(index, name)| spell(name.nodes) == format!("r{}c{}", index / width, index % width));
    matrix.doubt = (!fits).then(|| matrix.place.error("the header does not name this line's entries row after row"));
    matrix
}

fn lines(nodes: &[Node]) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let (mut start, mut follows_blank, mut follows_rule) = (0, false, false);
    for nodes in nodes.split(|node| node.is_mark("\n")) {
        let span = start..start + nodes.len();
        start = span.end + 1;
        // Sage's `[---+---]` parts nothing.
        if matches!(nodes, [rule] if rule.children().len() > 1 && trim(rule.children(), "-+").is_empty()) {
            continue;
        }
        if nodes.iter().all(|node| node.is_mark("|&;,-=+:") || node.inside("\"").is_some_and(<[Node]>::is_empty)) {
            follows_blank = true;
            follows_rule |= nodes.iter().any(|node| node.is_mark("-="));
            continue;
        }
        let (label, rows, is_bracketed) = read_line(trim(nodes, BORDERS)).unwrap_or_default();
        lines.push(Line { nodes, span, label, rows, is_bracketed, follows_blank, follows_rule });
        (follows_blank, follows_rule) = (false, false);
    }
    lines
}

/// A field on a line of its own, as in `GF(7)` or `p = 7`.
fn states_field(line: &[Node]) -> bool {
    match line {
        [name, sign, value @ ..] if name.is_word("p") && sign.is_mark("=") => split(value, &DELIMITERS).len() == 1,
        [name, _, ..] if name.is_word("gf") => split(line, &DELIMITERS).len() == 1,
        _ => false,
    }
}

/// The label, the rows, and whether they are in brackets.
fn read_line(nodes: &[Node]) -> Option<(&[Node], Vec<Row<'_>>, bool)> {
    if states_field(nodes) {
        return None;
    }
    let body = trim(since(nodes, "=:"), BORDERS);
    let label = &nodes[..nodes.len() - since(nodes, "=:").len()];
    // `n, k = 4, 4` assigns two numbers.
    if label.last().is_some_and(|last| last.is_mark("=")) && label.iter().any(|node| node.is_mark(",")) {
        return None;
    }
    let listed = match body {
        [dash, row] if dash.is_mark("-") && row.gap != Gap::None => &body[1..],
        _ => body,
    };
    let is_row = |row: &Row| row.len() > 1 && row.iter().all(|cell| bracketed_row(cell.nodes).is_none());
    let groups = listed.chunks(1).filter(|node| !node[0].is_mark(",;"));
    let bracketed: Option<Vec<Row>> = groups.map(|node| bracketed_row(node).filter(is_row)).collect();
    if let Some(rows) = bracketed.filter(|rows| mostly_entries(rows) && (rows.len() == 1 || label.is_empty())) {
        return Some((label, rows, true));
    }
    if body.iter().any(|node| node.inside("[").is_some()) {
        return None;
    }
    let parts: Vec<Row> = body.split(|node| node.is_mark(";")).map(|part| split(part, &[","])).collect();
    if parts.len() > 1 && parts.iter().any(|part| part.len() > 1) && parts.iter().flatten().all(Cell::is_entry) {
        return Some((label, parts, false));
    }
    let mut cells = split(body, &DELIMITERS);
    let mut label = label;
    if label.is_empty()
        && cells
            .first()
            .is_some_and(|first| !first.is_entry() && first.nodes.first().is_some_and(|node| !node.starts_with_digit()))
    {
        label = cells.remove(0).nodes;
    }
    let is_row = cells.len() > usize::from(!label.is_empty()) && cells.iter().all(Cell::is_entry);
    (is_row && !(cells.len() == 3 && states_size(&cells))).then(|| (label, vec![cells], false))
}

/// `4 x 4`.
fn states_size(cells: &[Cell]) -> bool {
    let is_side = |cell: &Cell| cell.size().is_some_and(|side| side > 1);
    matches!(cells, [rows, times, cols] if is_side(rows) && is_side(cols) && matches!(times.nodes, [word] if word.is_word("x by")))
}

/// Labelled lines are rows only if all are labelled alike, or one alone has `M =` before it.
fn demote_text(run: &mut [Line], reading: &Reading) {
    let assigns = |line: &Line| line.label.last().is_some_and(|last| last.is_mark("="));
    let labels: Vec<_> = run.iter().map(|line| line.label).filter(|label| !label.is_empty()).collect();
    let width = run.last().and_then(|line| line.rows.first()).map_or(0, Vec::len);
    let is_square = labels.len() == width || labels.len() == width + 1 && !run.iter().any(assigns);
    let are_rows = if labels.len() == 1 {
        let is_alone = run.len() == 1 && !run[0].is_bracketed;
        run.iter().any(|line| (assigns(line) && (is_alone || run.len() == width)) || (is_alone && line.rows.len() > 1))
    } else {
        let counts = is_counting(&labels).is_some();
        let is_regular = if run.iter().any(assigns) { counts && is_square } else { counts || is_square };
        run.iter().skip(1).all(|line| !line.label.is_empty())
            && (is_regular || matches!(reading.labels, Some(Labels::Left | Labels::Both)))
    };
    // A title such as `GF(16)` has the form of an entry.
    let has_title = width > 1
        && run.len() == width + 1
        && matches!(&run[0].rows[..], [row] if row.len() == 1 && !row[0].nodes[0].starts_with_digit());
    for (index, line) in run.iter_mut().enumerate() {
        if (!are_rows && !line.label.is_empty()) || (index == 0 && has_title) {
            line.rows.clear();
        }
    }
}

/// Blank lines part two matrices if each part has several rows and the whole is not square.
fn blocks<'l, 'a>(run: &'l [Line<'a>], reading: &Reading) -> Vec<&'l [Line<'a>]> {
    let parts: Vec<_> = run.chunk_by(|_, next| !next.follows_blank).collect();
    let width = run[run.len() - 1].rows.first().map_or(0, Vec::len);
    let is_whole = run.len() <= width
        || parts.iter().all(|part| part.len() < width.max(2))
        || reading.dims == Some((run.len(), width));
    let is_heading = parts[0].iter().flat_map(|line| &line.rows).all(|row| row.len() < width)
        || parts.get(1).is_some_and(|part| parts[0].len() == 1 && part[0].follows_rule);
    if is_whole || (is_heading && parts.len() == 2) { vec![run] } else { parts }
}

fn table<'a>(lines: &[Line<'a>], neighbours: [Option<&Line>; 2], reading: &Reading) -> Option<Literal<'a>> {
    let rows: Vec<Row> = lines.iter().flat_map(|line| line.rows.clone()).collect();
    if rows.is_empty() || (rows.len() == 1 && lines[0].is_bracketed) {
        return None;
    }
    let mut table = Literal::new(lines[0].nodes[0].place, rows, Form::Rows);
    let edges = Edges {
        is_labelled: lines.len() > 1 && lines[1..].iter().all(|line| !line.label.is_empty()),
        is_headed: neighbours[0]
            .is_some_and(|line| is_header(trim(line.nodes, BORDERS), &DELIMITERS, table.rows[0].len())),
        is_ruled: lines.len() > 2 && lines[1].follows_rule && !lines[2].follows_rule,
    };
    let stripped = if lines.len() > 1 { edges.strip(&mut table, reading) } else { Ok(()) };
    let width = table.rows.last().map_or(0, Vec::len);
    let mut texts = neighbours
        .into_iter()
        .flatten()
        .filter(|line| line.rows.is_empty() && !states_field(line.nodes) && reading.pick.is_none());
    table.doubt = texts
        .try_for_each(|line| check_is_text(line.nodes, width, line.span.start > lines[0].span.start))
        .and(stripped)
        .and(check_edges(lines, &table, reading))
        .err();
    let is_bits = reading.word_bits.is_some() && table.rows.len() > 1;
    if (table.rows.len() == 1) != (table.rows.iter().all(|row| row.len() == 1) && !is_bits) {
        (table.rows, table.form) = (vec![table.rows.concat()], Form::Flat);
    }
    Some(table)
}

/// Refuses bullets and item numbers, and a comma on the edge of every line if one more column would make a square.
fn check_edges(lines: &[Line], table: &Literal, reading: &Reading) -> Result<()> {
    let (height, width) = (table.rows.len(), table.rows.last().map_or(0, Vec::len));
    let is_number = |node: &Node| node.inside("(").is_some() || node.word().is_some_and(|word| word.ends_with('.'));
    let is_item = |line: &Line| match line.nodes {
        [bullet, next, ..] if bullet.is_mark("-+") => next.gap != Gap::None && reading.labels != Some(Labels::None),
        [first, .., last] => is_number(first) && !is_number(last) && reading.labels.is_none(),
        _ => false,
    };
    if lines.iter().all(|line| !line.is_bracketed && is_item(line)) {
        return Err(table.place.error(
            "each line starts like an item of a list; remove the marks, or give --labels none if they are in the entries",
        ));
    }
    let is_open = |line: &Line| !line.is_bracketed && trim(line.nodes, ",").len() < line.nodes.len();
    if height == width + 1 && reading.dims.is_none() && lines.iter().all(is_open) {
        return Err(table
            .place
            .error(format!("a column may be empty; give --dims {height}x{width} if that is the size")));
    }
    Ok(())
}

/// A line next to a table is left out only if it cannot be a damaged row, or an operation on the table.
fn check_is_text(line: &[Node], width: usize, is_below: bool) -> Result<()> {
    let doubt = |message: String| -> Error {
        line[0].place.error(format!("{message}; correct it, or give --pick 1 to read the table without this line"))
    };
    let cells = split(trim(line, BORDERS), &DELIMITERS);
    // Letters alone are a header.
    let is_size = |cell: &Cell| matches!(cell.nodes, [rows, times, cols] if times.is_mark("*") && rows.size().and(cols.size()).is_some());
    let is_number = |cell: &Cell| cell.is_entry() && !is_size(cell) && any_node(line, &Node::starts_with_digit);
    let sizes = cells.windows(3).filter(|cells| states_size(cells)).count();
    let numbers = cells.iter().filter(|cell| is_number(cell)).count().saturating_sub(3 * sizes);
    let is_prose = |cell: &Cell| {
        cell.nodes
            .first()
            .and_then(Node::name)
            .is_some_and(|word| word.len() > 2 && word.chars().all(char::is_alphabetic))
    };
    let is_title = cells.iter().filter(|cell| is_prose(cell)).count() > 1
        || cells.first().is_some_and(is_prose) && numbers + 1 < width.max(3);
    let fills_row = 2 * numbers >= width.max(2) && 2 * numbers >= cells.len() && !is_title;
    // With any other separator, or with words beside it, a row is still a run of numbers.
    let longest_run = line
        .split(|node| !node.starts_with_digit() && !node.is_mark("|&;,-"))
        .map(|run| run.iter().filter(|node| node.starts_with_digit()).count())
        .max();
    let holds_row = width > 1 && longest_run >= Some(width)
        || line
            .chunks(1)
            .filter(|node| node[0].inside("[").is_some() || line.len() <= 4)
            .filter_map(bracketed_row)
            .any(|row| row.len() == width && mostly_entries(&[row]));
    let is_void = |cell: &Cell| cell.nodes.first().is_some_and(|node| node.is_mark("#?") || node.is_word(VOIDS));
    let is_lost_row =
        width > 1 && cells.len() == width && (cells.iter().any(is_void) || is_below && !cells.iter().any(is_prose));
    if fills_row || holds_row || is_lost_row {
        let fault = cells.iter().find(|cell| !cell.is_entry());
        return Err(doubt(match fault {
            Some(cell) if cell.nodes.is_empty() => {
                format!("this row has an empty cell at column {}", cell.place.column)
            }
            Some(cell) => {
                format!("this looks like a row, but {} at column {} is no entry", quote(cell.nodes), cell.place.column)
            }
            None => "this looks like a row, but does not fit the table".into(),
        }));
    }
    let is_operation = line[0].is_mark("^'…⋮")
        || matches!(line, [dot, _, ..] if dot.is_mark("."))
        || matches!(line, [operator, factor] if operator.is_mark("*/") && factor.starts_with_digit())
        || matches!(line, [first, .., last] if last.is_mark("*") && !first.is_mark("*"));
    if is_operation { Err(doubt(format!("{} changes or continues the table", quote(line)))) } else { Ok(()) }
}

//! What the file does to a literal. Only what is known to leave it unchanged is passed over.

use super::bindings::Bindings;
use super::node::{Gap, Kind, Node, SCOPE, any_node, is_among, items, only_size, quote, since, trim, until};
use super::number::is_symbol;
use super::step::{Step, literal_name, suggests_matrix};
use super::term::is_constructor;
use crate::model::{Error, Result};

const CONTAINERS: &str = "matrix mat array asarray arr2 tensor vec list tuple some ok dmatrix immutablematrix matrixform \
                          matrixspace from_rows from_row_slice from_vec new_array new_2d_array print display boxed";
const METHODS: &str = "change_ring astype view into to_vec unwrap tolist clone iter into_iter collect";
const MUTATORS: &str = "reverse append extend insert push pop remove sort swap swap_rows swap_columns rescale_row \
                        rescale_col set_row set_column rotate_left rotate_right transpose_mut echelonize";
const FIELD_MAKERS: &str = "gf finitefield galoisfield matrixspace matrixalgebra matrixring";

#[derive(Default)]
pub struct Context {
    /// Rows and columns, if stated in a way that is known to list row after row.
    pub dimensions: Option<(usize, usize)>,
    /// The exponent after a serial shorthand.
    pub power: Option<usize>,
    /// A computer algebra system takes the integers modulo p.
    pub coerces_integers: bool,
    /// The first thing seen that may change the literal.
    pub change: Option<Error>,
}

impl Context {
    pub fn of(path: &[Step], is_shorthand: bool, is_serial: bool, bindings: &Bindings) -> Self {
        let mut context = Self::default();
        let mut is_unpacked = false;
        let is_latex = path.last().is_some_and(|step| step.node().is_environment());
        for (level, &step) in path.iter().rev().enumerate() {
            let is_shorthand = is_shorthand && level == 0;
            let mut after = step.after();
            if let [caret, exponent, rest @ ..] = after
                && caret.is_mark("^")
                && is_serial
                && context.power.is_none()
            {
                context.power = exponent.size().or(only_size(exponent.children()));
                after = if context.power.is_some() { rest } else { after };
            }
            is_unpacked |= any_node(since(step.before(), "=\n"), &|node| node.is_word("from_integer fetch_int"));
            context.read_arguments(step);
            let is_block = level > 0 && step.node().inside("{").is_some() && !is_latex;
            let checked = context.check_after(after).and_then(|()| match step.callee() {
                _ if is_block => Ok(()),
                Some("map") if only_constructs(until(step.node().children(), ",")) => check_before(step, false),
                Some(name) if !is_shorthand && !is_container(name, step, bindings) => {
                    Err(changed(&step.before()[step.index - 1..]))
                }
                _ if level > 0 && step.callee().is_none() && items(step.node().children()).count() > 1 => {
                    Err(changed(std::slice::from_ref(step.node())))
                }
                _ => check_before(step, is_shorthand),
            });
            context.change = context.change.take().or(checked.err());
            context.dimensions = context.dimensions.or(step.target().and_then(declared_dimensions));
            if is_block {
                break;
            }
        }
        context.coerces_integers &= !is_unpacked;
        if path.len() > 1 {
            context.dimensions = context.dimensions.or_else(|| keyed_dimensions(bindings));
        }
        context.change = context.change.take().or(check_later_statements(path, bindings).err());
        context
    }

    /// `matrix(K, 4, 4, …)`, `matrix(K, 4, …)` and `MatrixSpace(K, 4, 4)(…)`.
    fn read_arguments(&mut self, step: Step) {
        let arguments = match step.callee() {
            Some(name) if is_among(name, "matrix from_row_slice") => step.node().children(),
            Some(name) if is_among(name, "matrixspace") => step.before()[step.index - 1].children(),
            _ => return,
        };
        let arguments: Vec<_> = items(arguments).collect();
        let size = |argument: &&[Node]| only_size(argument);
        let has_ring = arguments.len() > 1 && arguments[0][0].word().is_some() && size(&arguments[0]).is_none();
        self.coerces_integers |= has_ring;
        // R lists the entries first, and by columns.
        if has_ring && !arguments[0][0].is_word("c") || arguments.first().and_then(size).is_some() {
            match arguments.iter().filter_map(size).collect::<Vec<_>>()[..] {
                [rows, cols] => self.dimensions = Some((rows, cols)),
                [side] => self.dimensions = Some((side, side)),
                _ => {}
            }
        }
    }

    fn check_after(&mut self, mut after: &[Node]) -> Result<()> {
        loop {
            let next = trim(after, "\n");
            let is_on_line = after.first().is_some_and(|first| !first.is_mark("\n"));
            after = match next {
                [dot, method, call, rest @ ..] if dot.is_mark(".") && self.passes_method(method, call) => rest,
                [times, one, call, rest @ ..]
                    if times.is_mark("*") && one.is_word("one") && call.inside("(").is_some() =>
                {
                    self.coerces_integers = true;
                    rest
                }
                [] => return Ok(()),
                [end, ..] if end.is_mark(",;") => return Ok(()),
                [stop, rest @ ..]
                    if stop.is_mark(".:")
                        && rest.first().is_none_or(|next| {
                            next.is_mark("\n")
                                || next.gap != Gap::None && next.word().is_some_and(|word| word.len() > 1)
                        }) =>
                {
                    return Ok(());
                }
                [word, ..]
                    if word.is_word("over in mod modulo pmod bmod with where is as and") || word.is_mark("∈") =>
                {
                    return Ok(());
                }
                [first, ..] if !is_on_line && !first.is_mark(".*^@+") && !first.is_environment() => return Ok(()),
                _ => return Err(changed(next)),
            };
        }
    }

    fn passes_method(&mut self, method: &Node, call: &Node) -> bool {
        let Some(arguments) = call.inside("(") else { return false };
        self.coerces_integers |= method.is_word("change_ring");
        if method.is_word("reshape") {
            let sizes = if let [tuple] = arguments { tuple.children() } else { arguments };
            let [rows, _, cols] = sizes else { return false };
            self.dimensions = rows.size().zip(cols.size());
            return self.dimensions.is_some();
        }
        method.is_word(METHODS) || method.is_word("map") && only_constructs(arguments)
    }
}

fn changed(nodes: &[Node]) -> Error {
    nodes[0].place.error(format!(
        "{} may change the matrix, and nothing is run here",
        quote(&nodes[..1 + until(&nodes[1..], "\n").len()])
    ))
}

fn is_container(name: &str, step: Step, bindings: &Bindings) -> bool {
    // In `D\begin{pmatrix}` or `M (…)` a letter is a factor, unless it names a field.
    let is_prose = step.node().gap != Gap::None && is_among(name, "is be return in");
    is_among(name, CONTAINERS)
        || bindings.is_made_by(name, FIELD_MAKERS)
        || is_prose
        || (is_constructor(name) && !is_among(name, "m b r u"))
}

/// Whether code such as `K.from_integer(v) for v in row` or `|r| r.map(F::from_u8)` only wraps its variables.
fn only_constructs(nodes: &[Node]) -> bool {
    nodes.iter().enumerate().all(|(index, node)| match &node.kind {
        Kind::Word(name) => {
            let is_called = nodes.get(index + 1).is_some_and(|next| next.inside("(").is_some());
            let ends_path =
                index + 1 == nodes.len() && (index == 0 || matches!(nodes[index - 1].kind, Kind::Mark('.' | SCOPE)));
            let is_harmless = is_constructor(name) || is_among(name, "map") || is_among(name, METHODS);
            !node.starts_with_digit()
                && !node.is_word("if")
                && (is_harmless || !is_called && (!ends_path || nodes.len() == 1 && name.len() <= 2))
        }
        Kind::Mark(mark) => matches!(*mark, '.' | '|' | '&' | '\n' | SCOPE),
        Kind::Group(bracket, inner) => (*bracket == '(' || index == 0) && only_constructs(inner),
    })
}

fn check_before(step: Step, is_shorthand: bool) -> Result<()> {
    let line = since(step.before(), "\n;,");
    let mut before = since(line, "=:");
    let sign = line.len() - before.len();
    if sign >= 2 && line[sign - 1].is_mark("=") && line[sign - 2].is_mark("*+-^@/") && line[sign - 1].gap == Gap::None {
        return Err(changed(&line[sign - 2..]));
    }
    if line.is_empty() {
        // An operator or a factor may end the line above.
        let above = since(trim(step.before(), "\n"), "\n;,");
        let factor = since(above, "=");
        let is_factor = factor.len() < above.len() && !factor.is_empty() && step.node().is_environment();
        let ends_in_operator = matches!(above, [first, .., last] if last.is_mark("*+-@") && !first.is_mark("*+-"));
        return if is_factor || ends_in_operator { Err(changed(above)) } else { Ok(()) };
    }
    if let Some(keyword) = before.iter().position(|node| node.is_word("for")) {
        let is_plain = only_constructs(&before[..keyword]) && matches!(before[keyword..], [_, _, _]);
        return if is_plain { Ok(()) } else { Err(changed(before)) };
    }
    if step.callee().is_some() {
        // The callee's own path, as in `galois.GF(7)` or `np.array`.
        let glued = before.iter().rev().take_while(|node| node.gap == Gap::None && !node.is_mark("*+-/@^~")).count();
        let head = before.len().checked_sub(glued + 1).filter(|&head| before[head].word().is_some());
        before = &before[..head.unwrap_or(before.len() - glued)];
    }
    if let [rest @ .., side, hyphen] = before
        && is_shorthand
        && side.is_word("l left ℓ ell r right")
        && hyphen.is_mark("-")
    {
        before = rest;
    }
    let is_harmless = |node: &Node| match &node.kind {
        Kind::Word(word) => {
            !node.starts_with_digit()
                && !is_symbol(word)
                && word.len() > 1
                && !["transp", "invers", "times", "twice", "sqrt"]
                    .iter()
                    .any(|part| word.to_lowercase().starts_with(part))
        }
        Kind::Mark(mark) => matches!(*mark, '&' | '!' | '>' | '<' | '.' | SCOPE),
        Kind::Group(bracket, inner) => *bracket == '[' && inner.len() <= 1,
    };
    if before.iter().all(is_harmless) { Ok(()) } else { Err(changed(before)) }
}

/// `m[4][4]` or `m[4 * 4]`.
fn declared_dimensions(target: &[Node]) -> Option<(usize, usize)> {
    let bounds: Vec<&[Node]> = target.iter().filter_map(|node| node.inside("[")).collect();
    match bounds[..] {
        [[rows], [cols]] => rows.size().zip(cols.size()),
        [[rows, times, cols]] if times.is_mark("*") => rows.size().zip(cols.size()),
        _ => None,
    }
}

/// `"rows": 4, "cols": 4`.
fn keyed_dimensions(bindings: &Bindings) -> Option<(usize, usize)> {
    let size = |keys: [&str; 2]| keys.into_iter().flat_map(|key| bindings.values(key)).find_map(only_size);
    size(["rows", "nrows"]).zip(size(["cols", "ncols"]))
}

/// Refuses a matrix that is later changed in place, as in `M[0, 0] = 1`, or that another is made of, as in `M = A^4`.
fn check_later_statements(path: &[Step], bindings: &Bindings) -> Result<()> {
    let (Some(name), Some(step)) = (literal_name(path), path.last()) else { return Ok(()) };
    let is_name = |node: &Node| node.word() == Some(name);
    let is_mutation = |call: &&[Node]| is_name(&call[0]) && call[1].is_mark(".") && call[2].is_word(MUTATORS);
    if let Some(call) = path.iter().find_map(|step| step.after().windows(3).find(is_mutation)) {
        return Err(changed(call));
    }
    for binding in bindings.0.iter().filter(|binding| binding.target[0].place > step.node().place) {
        let is_power = matches!(binding.value, [base, caret, exponent, ..] if is_name(base) && caret.is_mark("^") && !exponent.is_mark("-"));
        let is_derived = is_power
            || suggests_matrix(binding.name)
                && !binding.name.to_lowercase().contains("inv")
                && any_node(binding.value, &is_name);
        if is_derived && !is_conversion(binding.value, bindings) {
            return Err(changed(binding.value));
        }
        if is_name(&binding.target[0]) && !(is_derived && binding.target.len() == 1) {
            return Err(changed(binding.target));
        }
    }
    Ok(())
}

/// `np.array(rows)` or `K(rows)`, which hold the same entries. A ring as a first argument might not.
fn is_conversion(value: &[Node], bindings: &Bindings) -> bool {
    let [path @ .., call] = value else { return false };
    let step = Step { siblings: value, index: path.len() };
    path.iter().all(|node| node.word().is_some() || node.is_mark("."))
        && matches!(call.children(), [only] if only.word().is_some())
        && step.callee().is_some_and(|name| is_container(name, step, bindings))
}

//! What the file does to a literal. Only what is known to leave it unchanged is passed over.

use super::bindings::{Binding, Bindings};
use super::node::{Gap, Kind, Node, SCOPE, any_node, is_among, items, only_size, quote, since, spell, trim, until};
use super::number::is_symbol;
use super::statements::{Statement, residue_prime};
use super::step::Step;
use super::term::is_constructor;
use super::uses::check_uses;
use crate::model::{Error, Result};

const CONTAINERS: &str = "matrix mat array asarray arr2 tensor vec list tuple some ok dmatrix immutablematrix matrixform \
                          matrixspace kmatrixspace from_rows from_row_slice from_vec new_array new_2d_array print display boxed";
pub const METHODS: &str = "change_ring astype view into to_vec unwrap tolist clone iter into_iter collect";
const FIELD_MAKERS: &str = "gf finitefield galoisfield matrixspace matrixalgebra matrixring";

#[derive(Default)]
pub struct Context {
    /// Rows and columns, if stated in a way that is known to list row after row.
    pub dimensions: Option<(usize, usize)>,
    /// The exponent after a serial shorthand.
    pub power: Option<usize>,
    /// A computer algebra system takes the integers modulo p.
    pub coerces_integers: bool,
    /// The prime that the whole literal is reduced by.
    pub prime: Option<Statement>,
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
            let checked = context.check_after(after, bindings).and_then(|()| match step.callee() {
                _ if is_block => Ok(()),
                Some("Mod") if context.reduces(since(step.node().children(), ","), bindings) => {
                    check_before(step, false)
                }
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
        context.coerces_integers |= !path.is_empty() && !is_latex && bindings.0.iter().any(makes_system_field);
        context.coerces_integers &= !is_unpacked;
        if path.len() > 1 {
            context.dimensions = context.dimensions.or_else(|| keyed_dimensions(bindings));
        }
        context.change = context.change.take().or(check_uses(path, bindings).err());
        context
    }

    /// `matrix(K, 4, 4, …)`, `matrix(K, 4, …)` and `MatrixSpace(K, 4, 4)(…)`.
    fn read_arguments(&mut self, step: Step) {
        let arguments = match step.callee() {
            Some(name) if is_among(name, "matrix from_row_slice") => step.node().children(),
            Some(name) if is_among(name, "matrixspace kmatrixspace") => {
                trim(step.before(), "!").last().map_or(&[][..], Node::children)
            }
            _ => return,
        };
        let arguments: Vec<_> = items(arguments).collect();
        let size = |argument: &&[Node]| only_size(argument);
        let has_ring = arguments.len() > 1 && arguments[0][0].word().is_some() && size(&arguments[0]).is_none();
        self.coerces_integers |= has_ring || any_node(step.node().children(), &|node| node.is_word("k ring base_ring"));
        // R lists the entries first, and by columns.
        if has_ring && !arguments[0][0].is_word("c") || arguments.first().and_then(size).is_some() {
            match arguments.iter().filter_map(size).collect::<Vec<_>>()[..] {
                [rows, cols] => self.dimensions = Some((rows, cols)),
                [side] => self.dimensions = Some((side, side)),
                _ => {}
            }
        }
    }

    /// Whether `modulus` is a prime, or the letter for one.
    fn reduces(&mut self, modulus: &[Node], bindings: &Bindings) -> bool {
        self.coerces_integers = true;
        self.prime = residue_prime(modulus, bindings);
        self.prime.is_some() || spell(modulus) == "p"
    }

    fn check_after(&mut self, mut after: &[Node], bindings: &Bindings) -> Result<()> {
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
                [percent, modulus, rest @ ..]
                    if is_on_line && percent.is_mark("%") && self.reduces(std::slice::from_ref(modulus), bindings) =>
                {
                    rest
                }
                // PARI's `* Mod(1, 7)` and GAP's `* Z(7)^0`.
                [times, name, call, rest @ ..]
                    if times.is_mark("*")
                        && name.is_word("mod")
                        && spell(until(call.children(), ",")) == "1"
                        && self.reduces(since(call.children(), ","), bindings) =>
                {
                    rest
                }
                [times, name, call, caret, zero, rest @ ..]
                    if times.is_mark("*")
                        && name.is_word("z")
                        && caret.is_mark("^")
                        && zero.is_word("0")
                        && self.reduces(call.children(), bindings) =>
                {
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

pub fn changed(nodes: &[Node]) -> Error {
    nodes[0].place.error(format!(
        "{} may change the matrix, and nothing is run here",
        quote(&nodes[..1 + until(&nodes[1..], "\n").len()])
    ))
}

/// `K = GF(…)` or `MS = MatrixSpace(…)` as Sage, Magma and GAP write it, not as galois or MATLAB do.
fn makes_system_field(binding: &Binding) -> bool {
    let is_foreign = |node: &Node| node.is_word("irreducible_poly order");
    let is_made = matches!(binding.value, [maker, call] if maker.is_word(FIELD_MAKERS)
        && maker.word() != Some("gf")
        && call.children().first().is_some_and(|first| first.word().is_some())
        && !any_node(call.children(), &is_foreign));
    is_made && !is_among(binding.name, "field") || binding.generator().is_some()
}

pub fn is_container(name: &str, step: Step, bindings: &Bindings) -> bool {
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
    if let [rest @ .., _, arguments, bang] = before
        && bang.is_mark("!")
        && arguments.inside("(").is_some()
    {
        before = rest;
    } else if step.callee().is_some() {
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

//! What a file reveals of its field without stating it: a polynomial beside the matrix, or the type of its entries.

use super::literal::Literal;
use super::node::{Node, Place, any_node, since, spell};
use super::statements::{Fact, MOST_STATEMENTS, Statement};
use crate::input::field::parse_field_spec;

pub const TYPES: &str = "babybear koalabear mersenne31 goldilocks goldilocksfield";
/// After one of these, a polynomial of any degree is the modulus.
const DEFINERS: &str = "root ffgen quotient extension";

/// The field that a type such as `BabyBear` names, in the entries or their declaration.
pub fn types(literal: &Literal) -> impl Iterator<Item = Statement> {
    TYPES.split(' ').filter_map(|name| {
        let declaration = literal.path.iter().map(|step| since(step.before(), "\n;,"));
        let mut parts = declaration.chain(literal.rows.iter().flatten().map(|cell| cell.nodes));
        let place = parts.find(|part| any_node(part, &|node| node.is_word(name)))?[0].place;
        Some(Statement { place, fact: Fact::Prime(parse_field_spec(name.trim_end_matches("field")).ok()?.p) })
    })
}

/// The polynomials, and equations such as `a^4 = a + 1`, that stand outside the literal.
pub fn polynomials(nodes: &[Node], literal: &Literal) -> Vec<Statement> {
    let entries: Vec<Place> = literal.rows.iter().flatten().map(|cell| cell.place).collect();
    let mut found = Vec::new();
    collect(nodes, false, &entries, &mut found);
    found
}

fn collect(nodes: &[Node], is_inside_definer: bool, entries: &[Place], found: &mut Vec<Statement>) {
    for line in nodes.split(|node| node.is_mark("\n;")) {
        let is_linked = |a: &Node, b: &Node| a.is_mark("+-^*") || b.is_mark("+-^*");
        let runs: Vec<&[Node]> = line.chunk_by(is_linked).collect();
        let mut is_defining = is_inside_definer;
        for (index, run) in runs.iter().enumerate().filter(|(_, run)| entries.binary_search(&run[0].place).is_err()) {
            is_defining |= run[0].is_word(DEFINERS);
            run.iter().for_each(|node| collect(node.children(), is_defining, entries, found));
            if !run.iter().any(|node| node.is_mark("^")) || found.len() >= MOST_STATEMENTS {
                continue;
            }
            let (mut text, mut is_modulus) = (spell(run), is_defining);
            if let [[sign], right, ..] = &runs[index + 1..]
                && sign.is_mark("=")
            {
                let negated = spell(right).split('-').map(|part| part.replace('+', "-")).collect::<Vec<_>>().join("+");
                is_modulus |= negated == "0";
                text = format!("{text} - {negated}").replace("- +", "+").replace(" - 0", "");
            }
            if text.contains(['+', '-']) && text.contains(char::is_alphabetic) {
                let text = text.replace("alpha", "α").replace("beta", "β").replace("omega", "ω");
                let text = text.trim_end_matches('.').to_owned();
                found.push(Statement { place: run[0].place, fact: Fact::Polynomial { text, is_modulus } });
            }
        }
    }
}

//! From a literal's cells to rows of field elements.

use std::collections::BTreeSet;

use num_bigint::BigUint;

use super::bindings::Bindings;
use super::cells::{Cell, Row};
use super::elements::Elements;
use super::generator::generator;
use super::node::{Node, Place, quote, spell};
use super::number::{Clues, is_bare_hex, is_symbol, parse_number, split_coefficient};
use super::options::{Reading, Stored};
use super::term::Term;
use super::wording::Wording;
use crate::check::field::Field;
use crate::model::{Error, Result};

pub type Terms<'a> = Vec<Vec<(Term<'a>, Place)>>;

/// The syntax of every entry, in rows of one length.
pub fn parse_rows<'a>(rows: &[Row<'a>], reading: &Reading) -> Result<Terms<'a>> {
    let term = |cell: &Cell<'a>| match Term::parse(cell.nodes) {
        Some(term) => Ok((term, cell.place)),
        None if cell.nodes.is_empty() => Err(cell.place.error("an entry is missing")),
        None => Err(cell.place.error(format!("{} is not one number, polynomial or power", quote(cell.nodes)))),
    };
    let row = |row: &Row<'a>| match &row[..] {
        [cell] if reading.word_bits.is_some() && spell(cell.nodes).bytes().all(|bit| b"01".contains(&bit)) => {
            Ok(spell(cell.nodes)
                .chars()
                .map(|bit| (Term::Word(if bit == '0' { "0" } else { "1" }), cell.place))
                .collect())
        }
        _ => row.iter().map(term).collect(),
    };
    let terms: Terms = rows.iter().map(row).collect::<Result<_>>()?;
    let Some((_, first)) =
        terms.first().and_then(|row| row.first()).filter(|_| terms.iter().all(|row| !row.is_empty()))
    else {
        return Err(Error::input("the matrix has an empty row"));
    };
    match terms.iter().find(|row| row.len() != terms[0].len()) {
        Some(row) => Err(row[0].1.error(format!(
            "this row has {} entries, but the row at line {} has {}",
            row.len(),
            first.line,
            terms[0].len()
        ))),
        None => Ok(terms),
    }
}

/// What the rest of the file says about how its entries are meant.
pub struct Setting<'a> {
    pub bindings: &'a Bindings<'a>,
    /// The bindings in comments, `#define` among them.
    pub remarks: &'a Bindings<'a>,
    pub wording: &'a Wording,
    pub is_code: bool,
    /// The operators among `^` and `/` that the file's language may apply to machine integers.
    pub integer_operators: &'a str,
    pub mentions_hex: bool,
    pub coerces_integers: bool,
}

impl Setting<'_> {
    /// The entries, and the conventions under which they were read.
    pub fn evaluate(
        &self,
        terms: &Terms,
        rows: &[Row],
        reading: &Reading,
        field: &Field,
    ) -> Result<(Vec<Vec<BigUint>>, BTreeSet<String>)> {
        let clues = self.clues(terms, rows, reading, field);
        let radix = reading.radix.map_or_else(|| clues.radix(), Ok)?;
        let mut conventions = BTreeSet::new();
        let has_long_number =
            clues.words.iter().any(|(word, _)| is_bare_hex(word) && word.trim_start_matches('0').len() > 1);
        if radix != 10 || (has_long_number && !self.is_code && field.spec().is_binary()) {
            conventions.insert(format!("numbers without a prefix are in base {radix} (--radix)"));
        }
        let symbol = only_symbol(&clues, radix, field)?.or((reading.stored == Some(Stored::Logarithm)).then_some("g"));
        if symbol.is_none() && reading.stored.is_none() {
            terms.iter().flatten().try_for_each(|(term, place)| self.check_operators(term, *place))?;
        }
        let has_sums = terms.iter().flatten().any(|(term, _)| matches!(term, Term::Sum(_)));
        let generator = generator(symbol.unwrap_or("x"), reading.generator.as_deref(), self, has_sums, field);
        if let (Some(symbol), Ok(element)) = (symbol, &generator) {
            let value = if field.spec().m > 1 {
                format!("the class of {}", field.spec().polynomial(element))
            } else {
                element.to_string()
            };
            conventions.insert(format!("{symbol} is {value} (--generator)"));
        }
        let mut elements =
            Elements { field, reading, radix, generator, coerces_integers: self.coerces_integers, conventions };
        let mut listed = Vec::new();
        for (terms, cells) in terms.iter().zip(rows) {
            let entries = terms.iter().enumerate().map(|(index, (term, place))| {
                let written = || quote(cells.get(index).unwrap_or(&cells[0]).nodes);
                elements.entry(term).map_err(|error| place.error(format!("the entry {} {error}", written())))
            });
            listed.push(entries.collect::<Result<_>>()?);
        }
        Ok((listed, elements.conventions))
    }

    fn check_operators(&self, term: &Term, place: Place) -> Result<()> {
        let mut is_doubtful = false;
        term.visit(&mut |part| {
            let (operator, operand) = match part {
                Term::Power(base, _) => ('^', base),
                Term::Reciprocal(divisor) => ('/', divisor),
                _ => return,
            };
            is_doubtful |=
                self.integer_operators.contains(operator) && !matches!(**operand, Term::Call(..) | Term::ConwayRoot(_));
        });
        let doubt = "in C and its kin ^ is exclusive or and / rounds; write the entry out, or give --stored plain to \
                     compute in the field";
        if is_doubtful { Err(place.error(doubt)) } else { Ok(()) }
    }

    /// What the file or its comments set `name` to.
    pub fn definitions(&self, name: &str) -> impl Iterator<Item = &[Node]> {
        self.bindings.values(name).chain(self.remarks.values(name))
    }

    fn clues<'t>(&self, terms: &Terms<'t>, rows: &[Row], reading: &Reading, field: &Field) -> Clues<'t> {
        // Fields this small have no element that a hexadecimal letter could be.
        let is_algebraic = reading.generator.is_some() || *field.order() <= 10u8.into() && field.spec().m > 1;
        // A string may hold hexadecimal digits in any language.
        let is_code = self.is_code && !(self.mentions_hex && rows[0][0].nodes[0].inside("\"").is_some());
        let mut clues = Clues {
            words: Vec::new(),
            is_algebraic,
            is_code,
            mentions_hex: self.mentions_hex,
            states_base: self.wording.states_base(),
        };
        for (term, place) in terms.iter().flatten() {
            let mut is_marked_hex = false;
            term.visit(&mut |part| match part {
                Term::Word(word) if !is_marked_hex => clues.words.push((word, *place)),
                Term::Call(name, _) => is_marked_hex |= name.to_ascii_lowercase().contains("hex"),
                Term::Sum(_) | Term::Product(_) | Term::Power(..) => clues.is_algebraic = true,
                _ => {}
            });
        }
        let letters: BTreeSet<&str> = clues
            .words
            .iter()
            .map(|(word, _)| *word)
            .filter(|word| word.len() == 1 && word.chars().all(char::is_alphabetic))
            .collect();
        clues.is_algebraic |=
            letters.iter().any(|letter| self.bindings.declares(letter) || self.definitions(letter).next().is_some());
        clues
    }
}

/// Entries are polynomials in one letter.
fn only_symbol<'a>(clues: &Clues<'a>, radix: u32, field: &Field) -> Result<Option<&'a str>> {
    let mut symbols =
        clues.words.iter().filter(|(word, _)| parse_number(word, radix).is_none()).filter_map(|(word, place)| {
            let symbol = split_coefficient(word).map_or(*word, |(_, symbol)| symbol);
            (is_symbol(symbol) && !(field.spec().m == 1 && symbol.eq_ignore_ascii_case("p"))).then_some((symbol, place))
        });
    let Some((first, place)) = symbols.next() else { return Ok(None) };
    if radix == 16 {
        return Err(place.error(format!("{first} is no hexadecimal digit, and letters elsewhere are read as digits")));
    }
    match symbols.find(|(symbol, _)| *symbol != first) {
        Some((second, place)) => {
            Err(place.error(format!("the entries use two letters, {first} and {second}; write them in one")))
        }
        None => Ok(Some(first)),
    }
}

//! The syntax of one entry: a number, a polynomial, a power of a generator, or any of those in a constructor.

use super::node::{Gap, Kind, Node, SCOPE, is_among, items, spell, trim};
use super::number::{is_bare_hex, is_symbol, parse_number, split_coefficient};

pub enum Term<'a> {
    /// A number or a symbol; which, and in what base, depends on the whole matrix.
    Word(&'a str),
    /// GAP's `Z(q)`, with the text of q.
    ConwayRoot(String),
    /// PARI's `Mod(value, p)`, with the text of p.
    Residue(Box<Term<'a>>, String),
    Limbs(Vec<&'a str>),
    /// A call with one argument, and the last name of its path.
    Call(&'a str, Box<Term<'a>>),
    Negative(Box<Term<'a>>),
    Reciprocal(Box<Term<'a>>),
    Sum(Vec<Term<'a>>),
    Product(Vec<Term<'a>>),
    Power(Box<Term<'a>>, Box<Term<'a>>),
}

const INTEGER_TYPES: &str = "u8 u16 u32 u64 u128 i32 i64 usize byte int long char uint8_t uint16_t uint32_t uint64_t";

/// Whether a function of this name only makes a field element of its argument.
pub fn is_constructor(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_');
    let has = |parts: &str| parts.split(' ').any(|part| name.contains(part));
    let is_known = is_among(
        stem,
        "new from f k r ff fe fp fq fr gf m b zz u uint int integer big bigint biguint biginteger valueof",
    ) || is_among(stem, "fetch_int montfp field_new new_const const_new hex fp_from felt")
        || is_among(&name, INTEGER_TYPES)
        || ["from_canonical", "from_wrapped", "from_int", "from_str", "from_dec", "from_hex", "from_u", "from_i"]
            .iter()
            .any(|start| name.starts_with(start))
        || ["field", "element", "scalar", "bear", "goldilocks", "mersenne"].iter().any(|end| stem.ends_with(end));
    is_known && !has("inv neg primitive random") && (name == "montfp" || !has("mont"))
}

impl<'a> Term<'a> {
    pub fn parse(nodes: &'a [Node]) -> Option<Self> {
        let mut parser = Parser(nodes);
        parser.sum().filter(|_| parser.peek().is_none())
    }

    /// Visits the term and its parts, exponents aside.
    pub fn visit(&self, visitor: &mut impl FnMut(&Self)) {
        visitor(self);
        match self {
            Self::Word(_) | Self::ConwayRoot(_) | Self::Limbs(_) => {}
            Self::Residue(part, _)
            | Self::Call(_, part)
            | Self::Negative(part)
            | Self::Reciprocal(part)
            | Self::Power(part, _) => part.visit(visitor),
            Self::Sum(parts) | Self::Product(parts) => parts.iter().for_each(|part| part.visit(visitor)),
        }
    }
}

struct Parser<'a>(&'a [Node]);

impl<'a> Parser<'a> {
    fn peek(&mut self) -> Option<&'a Node> {
        self.0 = trim(self.0, "\n");
        self.0.first()
    }

    fn next_if(&mut self, test: impl Fn(&Node) -> bool) -> Option<&'a Node> {
        let node = self.peek().filter(|node| test(node))?;
        self.0 = &self.0[1..];
        Some(node)
    }

    fn eat(&mut self, marks: &str) -> bool {
        self.next_if(|node| node.is_mark(marks)).is_some()
    }

    fn sum(&mut self) -> Option<Term<'a>> {
        let mut terms = Vec::new();
        loop {
            if self.eat("-") {
                terms.push(Term::Negative(self.product()?.into()));
            } else if self.eat("+") || terms.is_empty() {
                terms.push(self.product()?);
            } else {
                return if terms.len() == 1 { terms.pop() } else { Some(Term::Sum(terms)) };
            }
        }
    }

    fn product(&mut self) -> Option<Term<'a>> {
        let mut factors = vec![self.power()?];
        loop {
            // Mathematica writes `2 x`, but `1 x` and `2 a` are more likely two entries.
            let is_coefficient = matches!(factors[..], [Term::Word(word)] if word.parse().is_ok_and(|n: u64| n > 1));
            let is_juxtaposed = self.peek().is_some_and(|next| {
                next.word().is_some_and(|word| {
                    is_symbol(word) && (next.gap == Gap::None || is_coefficient && !is_bare_hex(word))
                })
            });
            if self.eat("/") {
                factors.push(Term::Reciprocal(self.power()?.into()));
            } else if self.eat("*") || is_juxtaposed {
                factors.push(self.power()?);
            } else {
                return if factors.len() == 1 { factors.pop() } else { Some(Term::Product(factors)) };
            }
        }
    }

    fn power(&mut self) -> Option<Term<'a>> {
        let coefficient = self.peek()?.word().and_then(split_coefficient);
        let base = self.atom()?;
        self.conversions();
        if !self.eat("^") {
            return Some(base);
        }
        let exponent = Box::new(if self.eat("-") { Term::Negative(self.atom()?.into()) } else { self.atom()? });
        Some(match coefficient {
            Some((digits, symbol)) => {
                Term::Product(vec![Term::Word(digits), Term::Power(Term::Word(symbol).into(), exponent)])
            }
            None => Term::Power(base.into(), exponent),
        })
    }

    /// Skips `.unwrap()` and `as u8`.
    fn conversions(&mut self) {
        loop {
            self.0 = match trim(self.0, "\n") {
                [dot, method, call, rest @ ..]
                    if dot.is_mark(".") && method.is_word("unwrap into expect") && call.inside("(").is_some() =>
                {
                    rest
                }
                [keyword, name, rest @ ..] if keyword.is_word("as") && name.is_word(INTEGER_TYPES) => rest,
                _ => return,
            };
        }
    }

    fn atom(&mut self) -> Option<Term<'a>> {
        self.next_if(|node| matches!(node.inside("("), Some([cast]) if cast.is_word(INTEGER_TYPES)));
        let node = self.next_if(|_| true)?;
        if let Some(inner) = node.inside("[") {
            let limb = |item: &'a [Node]| {
                if let [only] = item {
                    only.name().filter(|_| only.size().is_some() || only.starts_with_digit())
                } else {
                    None
                }
            };
            return items(inner).map(limb).collect::<Option<_>>().map(Term::Limbs);
        }
        if let Some(inner) = node.inside("({\"") {
            return Term::parse(inner);
        }
        let word = node.word()?;
        if node.is_word("frac tfrac dfrac") {
            let mut argument = || Term::parse(self.next_if(|_| true)?.inside("{")?);
            return Some(Term::Product(vec![argument()?, Term::Reciprocal(argument()?.into())]));
        }
        let continues = self.peek().is_some_and(|next| {
            next.gap == Gap::None && (next.inside("(").is_some() || matches!(next.kind, Kind::Mark('.' | '!' | SCOPE)))
        });
        if continues && !node.starts_with_digit() {
            return self.path(word);
        }
        let is_entry = is_bare_hex(word)
            || is_symbol(word)
            || split_coefficient(word).is_some()
            || parse_number(word, 10).is_some();
        is_entry.then_some(Term::Word(word))
    }

    /// The rest of `F::from_u64(5)`, `F::ONE`, `K.gen()`, `K.1`, `K!5` or `Z(2^4)`.
    fn path(&mut self, mut name: &'a str) -> Option<Term<'a>> {
        while self.next_if(|node| matches!(node.kind, Kind::Mark('.' | SCOPE))).is_some() {
            name = self.next_if(|_| true)?.word()?;
        }
        let is_coercion = self.eat("!");
        let call = self.next_if(|node| node.inside("(").is_some());
        let arguments: Vec<_> = items(call.map_or(&[], Node::children)).collect();
        Some(match (&*name.to_ascii_lowercase(), &arguments[..]) {
            (_, []) if is_coercion => {
                Term::Call(name, Term::parse(std::slice::from_ref(self.next_if(|_| true)?))?.into())
            }
            ("zero", []) => Term::Word("0"),
            ("one", []) => Term::Word("1"),
            ("two", []) => Term::Word("2"),
            ("neg_one", []) => Term::Negative(Term::Word("1").into()),
            ("gen" | "1", []) => Term::Word("gen"),
            ("z", [order]) => Term::ConwayRoot(spell(order)),
            ("mod", [value, modulus]) => Term::Residue(Term::parse(value)?.into(), spell(modulus)),
            ("field_new", [_, value]) | (_, [value]) => Term::Call(name, Term::parse(trim(value, "&"))?.into()),
            _ => return None,
        })
    }
}

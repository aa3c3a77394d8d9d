//! Text to nodes. Comments are set aside, and LaTeX and typography become their plain spellings.

mod latex;

use super::node::{Gap, Kind, Node, Place, SCOPE, is_among};
use super::number::{is_bare_hex, parse_number};
use crate::model::Result;
use crate::model::limits::{NESTING, TOKENS};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// The bracket of a group such as `\mathtt{…}`, which leaves only its content.
const STYLE: char = 's';
const HEX_SUBSCRIPTS: [&str; 8] = ["_{16}", "_{x}", "_{h}", "_{hex}", "_x", "_h", "ₓ", "₁₆"];

pub struct Source {
    pub nodes: Vec<Node>,
    /// The comments, one after another with line ends between them.
    pub comments: Vec<Node>,
}

pub fn lex(text: &str) -> Result<Source> {
    let text = text.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}'], "\n");
    let mut lexer = Lexer::new(&text, Place { line: 1, column: 1 }, false);
    let nodes = lexer.run()?;
    let mut comments = Vec::new();
    for (comment, place) in lexer.comments {
        let mut inner = Lexer { made: lexer.made, ..Lexer::new(comment, place, true) };
        comments.extend(inner.run().unwrap_or_default());
        lexer.made = inner.made;
        within_limit(lexer.made, place)?;
        comments.push(Node { kind: Kind::Mark('\n'), place, gap: Gap::None });
    }
    Ok(Source { nodes, comments })
}

fn within_limit(tokens: usize, place: Place) -> Result<()> {
    if tokens > TOKENS {
        return Err(place.error(format!("the file is past the limit of {TOKENS} numbers, words and marks")));
    }
    Ok(())
}

struct Lexer<'a> {
    rest: &'a str,
    place: Place,
    /// Where the node being read starts, and the white space before it.
    start: Place,
    gap: Gap,
    /// Inside a string or a comment, where no other can start.
    quoted: bool,
    nodes: Vec<Node>,
    /// The groups still open, each holding the nodes before it.
    open: Vec<Node>,
    comments: Vec<(&'a str, Place)>,
    /// The nodes made so far, of the whole file.
    made: usize,
}

fn is_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_' || (letter.is_alphabetic() && !"ᵀₓ".contains(letter))
}

fn leading(text: &str, test: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|letter| !test(letter)).unwrap_or(text.len())]
}

impl<'a> Lexer<'a> {
    fn new(rest: &'a str, place: Place, quoted: bool) -> Self {
        Self {
            rest,
            place,
            start: place,
            gap: Gap::None,
            quoted,
            nodes: vec![],
            open: vec![],
            comments: vec![],
            made: 0,
        }
    }

    fn run(&mut self) -> Result<Vec<Node>> {
        while let Some(next) = self.rest.chars().next() {
            self.start = self.place;
            if self.quoted || !(self.comment(next)? || self.string(next)) {
                self.token(next)?;
            }
            within_limit(self.made + self.comments.len(), self.start)?;
        }
        match self.open.last() {
            Some(group) => Err(group.place.error("this bracket is never closed; is the file cut short?")),
            None => Ok(std::mem::take(&mut self.nodes)),
        }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        for letter in taken.chars() {
            let Place { line, column } = self.place;
            self.place =
                if letter == '\n' { Place { line: line + 1, column: 1 } } else { Place { line, column: column + 1 } };
        }
        taken
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        self.take(leading(self.rest, test).len())
    }

    fn eat(&mut self, text: &str) -> bool {
        self.rest.starts_with(text) && !self.take(text.len()).is_empty()
    }

    fn push(&mut self, kind: Kind) {
        self.made += 1;
        self.nodes.push(Node { kind, place: self.start, gap: self.gap });
        self.gap = if matches!(self.nodes.last(), Some(node) if node.is_mark("\n")) { Gap::Space } else { Gap::None };
    }

    fn space(&mut self, gap: Gap) {
        self.gap = self.gap.max(gap);
    }

    fn comment(&mut self, next: char) -> Result<bool> {
        let block =
            [("/*", "*/"), ("(* ", "*)"), ("<!--", "-->")].into_iter().find(|(open, _)| self.rest.starts_with(open));
        let length = match block {
            Some((open, close)) => {
                let end = self.rest[open.len()..].find(close);
                end.ok_or_else(|| self.start.error("this comment is never closed"))? + open.len() + close.len()
            }
            None if self.starts_line_comment(next) => leading(self.rest, |letter| letter != '\n').len(),
            None => return Ok(false),
        };
        let comment = self.take(length);
        self.comments.push((comment, self.start));
        self.space(Gap::Space);
        Ok(true)
    }

    fn starts_line_comment(&self, next: char) -> bool {
        if next == '#' {
            // Conditional compilation and a spreadsheet's error cells stand where entries would.
            let kept = ["#if", "#el", "#N/A", "#REF!", "#NUM!", "#VALUE!", "#NAME?", "#DIV/"];
            let is_overflow =
                self.rest.starts_with("###") && self.rest.trim_start_matches('#').starts_with([',', ';', '\t']);
            return !is_overflow && !kept.iter().any(|text| self.rest.starts_with(text));
        }
        let Some(after) = self.rest.strip_prefix("//").or(self.rest.strip_prefix('%')) else {
            return self.rest.starts_with("```");
        };
        // `x % p,` and `(p + 1) // 2]` are arithmetic, and `%1 =` labels a result of PARI/GP.
        let follows_value = self.nodes.last().is_some_and(|last| last.word().is_some() || last.inside("(").is_some());
        let operand = leading(after.trim_start_matches(' '), is_letter);
        let beyond = &after.trim_start_matches(' ')[operand.len()..];
        let is_label =
            next == '%' && after.starts_with(|first: char| first.is_ascii_digit()) && beyond.starts_with(" =");
        // Mathematica applies a function with `} // f`.
        let is_postfix = self.nodes.last().is_some_and(|last| last.inside("{").is_some())
            && ["Transpose", "Inverse"].contains(&operand);
        let is_address =
            next == '/' && self.gap == Gap::None && self.nodes.last().is_some_and(|last| last.is_mark(":"));
        // So is `% 13` or `// 2` with no prose after it.
        let line = leading(after, |letter| !"\n#%/".contains(letter));
        let mut words = line.split(|letter| !is_letter(letter)).filter(|word| !word.is_empty());
        let is_operand =
            |word: &str| word.len() == 1 || parse_number(word, 10).is_some() || is_among(word, "mod modulus prime");
        let follows_list = next == '%' && self.nodes.last().is_some_and(|last| last.inside("[").is_some());
        let is_arithmetic =
            (follows_value || follows_list) && words.next().is_some_and(is_operand) && words.all(is_operand);
        !(is_label
            || is_arithmetic
            || is_address
            || is_postfix
            || follows_value && !operand.is_empty() && beyond.starts_with([',', ']', ')', '}']))
    }

    /// A quote opens a string only if it closes on its line and is no apostrophe or transpose.
    fn string(&mut self, next: char) -> bool {
        let closing = match next {
            '"' | '\'' => next,
            '“' => '”',
            '‘' => '’',
            _ => return false,
        };
        let body = &self.rest[next.len_utf8()..];
        // Verilog opens a list with `'{`, as in `'{'{8'h02`.
        let first = || body.trim_start_matches(|letter: char| "'{".contains(letter) || letter.is_whitespace());
        if body.starts_with('{') && first().trim_start_matches(char::is_numeric).starts_with("'h") {
            return self.eat("'");
        }
        let content = leading(body, |letter| letter != closing && letter != '\n');
        if (self.follows_value() && next == '\'') || !body[content.len()..].starts_with(closing) {
            return false;
        }
        self.take(next.len_utf8());
        let nodes = Lexer::new(content, self.place, true).run();
        self.take(content.len() + closing.len_utf8());
        self.push(nodes.map_or_else(|_| Kind::Word(content.into()), |nodes| Kind::Group('"', nodes)));
        true
    }

    fn token(&mut self, next: char) -> Result<()> {
        if self.hex_subscript() {
            return Ok(());
        }
        if is_letter(next) {
            self.word();
        } else if SUPERSCRIPTS.contains(next) || "⁻ᵀ".contains(next) {
            self.superscript();
        } else if self.continues_line() {
            self.take_while(|letter| letter != '\n');
            self.take(1);
            self.space(Gap::Space);
        } else if self.starts_bold() {
            self.take(2);
            self.word();
            self.take(2);
        } else if self.eat("**") {
            self.push(Kind::Mark('^'));
        } else if self.eat("::") {
            self.push(Kind::Mark(SCOPE));
        } else if self.eat(":=") || self.eat("<-") {
            self.push(Kind::Mark('='));
        } else {
            self.take(next.len_utf8());
            return self.punctuation(next);
        }
        Ok(())
    }

    /// MATLAB's `...`, unless it may stand for entries or rows that are left out.
    fn continues_line(&self) -> bool {
        let next = self.rest.strip_prefix("...").and_then(|rest| rest.trim_start_matches(' ').strip_prefix('\n'));
        let follows_entry = self
            .nodes
            .iter()
            .rev()
            .take(2)
            .find(|node| !node.is_mark(","))
            .is_some_and(|last| last.word().is_some() || last.is_mark(";"));
        self.open.last().is_some_and(|group| group.inside("[").is_some())
            && follows_entry
            && next.is_some_and(|next| !next.trim_start().starts_with([']', ';']))
    }

    /// Markdown's `**0x03**`.
    fn starts_bold(&self) -> bool {
        let Some(rest) = self.rest.strip_prefix("**") else { return false };
        let word = leading(rest, |letter| letter.is_ascii_alphanumeric() || letter == '_');
        let closes = rest[word.len()..].strip_prefix("**").is_some_and(|rest| !rest.starts_with(is_letter));
        closes && is_bare_hex(word.trim_start_matches("0x")) && !self.follows_value()
    }

    fn follows_value(&self) -> bool {
        self.gap == Gap::None && self.nodes.last().is_some_and(|last| !matches!(last.kind, Kind::Mark(_)))
    }

    fn punctuation(&mut self, mark: char) -> Result<()> {
        let groups_digits = self.gap == Gap::None
            && self.nodes.last().is_some_and(Node::starts_with_digit)
            && "\u{a0}\u{2009}\u{202f}".contains(mark)
            && leading(self.rest, |digit| digit.is_ascii_digit()).len() == 3;
        match mark {
            '(' | '[' | '{' => self.begin(mark)?,
            ')' => self.end("(", mark)?,
            ']' => self.end("[", mark)?,
            '}' => self.end("{s", mark)?,
            '\\' => self.command()?,
            '$' if self.rest.starts_with(".1") => self.push(Kind::Word("K".into())),
            '\t' => self.space(Gap::Tab),
            '\n' => self.push(Kind::Mark(mark)),
            '$' | '`' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}' => {}
            '⎛'..='⎦' => self.space(Gap::Space),
            _ if mark.is_whitespace() && !groups_digits => self.space(Gap::Space),
            '−' | '–' | '‐' | '‑' => self.push(Kind::Mark('-')),
            '·' | '⋅' | '×' | '∗' => self.push(Kind::Mark('*')),
            '⊕' => self.push(Kind::Mark('+')),
            '│' | '┃' | '║' => self.push(Kind::Mark('|')),
            '─'..='╿' => self.push(Kind::Mark('=')),
            _ => self.push(Kind::Mark(mark)),
        }
        Ok(())
    }

    fn word(&mut self) {
        let mut word = self.take_while(is_letter).to_owned();
        if word.len() > 1 && word.ends_with('_') && self.eat("{16}") {
            word = format!("0x{word}");
        } else if word.len() == 2 && word.ends_with(['e', 'E']) && word.starts_with(char::is_numeric) && self.eat("+00")
        {
            word = format!("{}.e00{}", &word[..1], self.take_while(is_letter));
        } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
            if self.eat("'h") {
                word = format!("0x{}", self.take_while(is_letter));
            } else if !self.rest.starts_with("..") && !self.rest.starts_with(".into") && self.eat(".") {
                word = format!("{word}.{}", self.take_while(is_letter));
                if word.ends_with(['e', 'E']) && self.eat("+") {
                    word += self.take_while(is_letter);
                }
            }
        }
        self.push(Kind::Word(word.replace('𝔽', "F")));
    }

    fn hex_subscript(&mut self) -> bool {
        let fits = |text: &&str| self.rest.strip_prefix(*text).is_some_and(|rest| !rest.starts_with(is_letter));
        let Some(subscript) = HEX_SUBSCRIPTS.into_iter().find(fits) else { return false };
        match self.nodes.last_mut().map(|last| &mut last.kind) {
            Some(Kind::Word(word)) if word.bytes().all(|byte| byte.is_ascii_hexdigit()) && word != "F" => {
                word.insert_str(0, "0x")
            }
            _ => return false,
        }
        self.eat(subscript)
    }

    fn superscript(&mut self) {
        self.push(Kind::Mark('^'));
        if self.eat("⁻") {
            self.push(Kind::Mark('-'));
        }
        let plain = |raised| {
            SUPERSCRIPTS.chars().position(|digit| digit == raised).map_or("T".into(), |digit| digit.to_string())
        };
        let digits =
            self.take_while(|raised| SUPERSCRIPTS.contains(raised) || raised == 'ᵀ').chars().map(plain).collect();
        self.push(Kind::Word(digits));
    }

    fn begin(&mut self, bracket: char) -> Result<()> {
        if self.open.len() >= NESTING {
            return Err(self.start.error(format!("nesting is past the limit of {NESTING} levels")));
        }
        let outside = std::mem::take(&mut self.nodes);
        self.open.push(Node { kind: Kind::Group(bracket, outside), place: self.start, gap: self.gap });
        self.gap = Gap::None;
        Ok(())
    }

    fn end(&mut self, brackets: &str, mark: char) -> Result<()> {
        let Some(Node { kind: Kind::Group(bracket, outside), place, gap }) =
            self.open.pop_if(|group| group.inside(brackets).is_some())
        else {
            // Prose has lone parentheses, as in "a) the matrix".
            if mark == ')' && self.open.is_empty() {
                self.push(Kind::Mark(mark));
                return Ok(());
            }
            return Err(self.start.error("this closes no bracket of its kind"));
        };
        let mut inner = std::mem::replace(&mut self.nodes, outside);
        (self.start, self.gap) = (place, gap);
        if bracket != STYLE {
            self.push(Kind::Group(bracket, inner));
        } else if let Some(first) = inner.first_mut() {
            first.gap = std::mem::replace(&mut self.gap, Gap::None);
            self.nodes.append(&mut inner);
        }
        Ok(())
    }
}

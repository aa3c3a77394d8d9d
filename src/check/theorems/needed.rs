//! Counterexamples to the definitions in smt/ once a condition, or a term of a polynomial, is left out.
//!
//! One file holds many counterexamples, each in unknowns of its own.

use itertools::Itertools;

use super::claim::Claim;
use super::terms::{Term, all, nonzero, sum};
use crate::check::solver::Obligation;

const ORDER: u32 = 16;

/// The atoms and bracketed lists at the start of `text`, up to a bracket that closes what was opened before it.
fn items(text: &str) -> Vec<String> {
    let (mut items, mut item, mut depth) = (Vec::new(), String::new(), 0);
    let code = text.lines().map(|line| line.split(';').next().unwrap_or_default()).join(" ");
    for letter in code.split_whitespace().join(" ").chars() {
        match letter {
            ')' if depth == 0 => break,
            ' ' if depth == 0 => items.push(std::mem::take(&mut item)),
            _ => {
                depth += i32::from(letter == '(') - i32::from(letter == ')');
                item.push(letter);
            }
        }
    }
    items.push(item);
    items.retain(|item| !item.is_empty());
    items
}

/// The operands of the conjunction or sum that is the body of a function.
fn operands(functions: &str, name: &str) -> Vec<Term> {
    let (_, definition) = functions.split_once(&format!("(define-fun {name} ")).expect("smt/ defines the function");
    let [_parameters, _sort, body] = &items(definition)[..] else { panic!("{name} has a body") };
    items(&body[1..]).split_off(1)
}

/// For each case, a matrix that is not MDS and meets the case's condition on the parameters.
fn counterexamples(name: &str, meaning: &str, functions: String, cases: &[Term], parameters: &[&str]) -> Obligation {
    let mut claim = Claim::new(name, meaning);
    claim.functions = functions;
    for (number, case) in (1..).zip(cases) {
        let own =
            parameters.iter().map(|name| format!("({name} {})", claim.unknown(format!("{name}.{number}")))).join(" ");
        let not_mds = format!("(not (is-mds {}))", parameters.join(" "));
        claim.assume(format!("counterexample {number}"), format!("(let ({own})\n{})", all([case.clone(), not_mds])));
    }
    claim.satisfied("dropped", &format!("There are {} counterexamples over GF({ORDER}).", cases.len()), ORDER)
}

fn predicate(name: &str, extra: &str, parameters: &[&str], body: &str) -> String {
    let parameters = parameters.iter().map(|name| format!("({name} F)")).join(" ");
    format!("(define-fun {name} ({extra}{parameters}) Bool {body})\n")
}

/// Defines `(all-but k …)`: every condition holds, except perhaps number k.
fn all_but(conditions: &[Term], parameters: &[&str]) -> String {
    let waived = (1..).zip(conditions).map(|(number, condition)| format!("(or (= k (_ bv{number} 8)) {condition})"));
    predicate("all-but", "(k (_ BitVec 8)) ", parameters, &all(waived))
}

fn without(number: usize, parameters: &[&str]) -> Term {
    format!("(all-but (_ bv{number} 8) {})", parameters.join(" "))
}

/// `function` accepts a matrix that is not MDS when any one of the `dropped` conditions, counted from 1, is left out.
pub fn each_condition_is_needed(
    functions: &str,
    function: &str,
    dropped: impl IntoIterator<Item = usize>,
    parameters: &[&str],
    is_mds: &str,
) -> Obligation {
    let conditions = operands(functions, function);
    let cases = dropped.into_iter().map(|number| without(number, parameters)).collect_vec();
    let functions =
        [functions, &predicate("is-mds", "", parameters, is_mds), &all_but(&conditions, parameters)].concat();
    let meaning = format!("With one condition dropped, {function} accepts a matrix that is not MDS.");
    counterexamples("conditions", &meaning, functions, &cases, parameters)
}

/// For each polynomial of Appendix A, a matrix that is not MDS passes the `others` conditions, the other polynomials,
/// and this one with any one term dropped.
pub fn each_term_is_needed(
    functions: &str,
    others: &str,
    count: usize,
    parameters: &[&str],
    is_mds: &str,
) -> Obligation {
    let case = |number: usize| {
        let terms = operands(functions, &format!("appendix-a.{number}"));
        let shortened = terms.iter().cloned().combinations(terms.len() - 1).map(|kept| nonzero(&sum(kept)));
        all([others.into(), without(number, parameters)].into_iter().chain(shortened))
    };
    let cases = (1..=count).map(case).collect_vec();
    let inequations = all_but(&operands(functions, "appendix-a"), parameters);
    let functions = [functions, &predicate("is-mds", "", parameters, is_mds), &inequations].concat();
    let meaning = "With one inequation of Appendix A dropped, or any one of its terms, Section 5 accepts a matrix that\n\
                   is not MDS. Here section-5 has \"true\" in the place of Appendix A, which is asserted beside it.";
    counterexamples("terms", meaning, functions, &cases, parameters)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::smt::paper::{APPENDIX_A, LEMMA_2, SECTION_5};

    #[test]
    fn every_condition_and_term_is_found() {
        assert_eq!(
            operands("(define-fun f ((a F)) F ; (no\n (g a ; )\n (h (i a) a)))\n(more)", "f"),
            ["a", "(h (i a) a)"]
        );
        assert_eq!(operands(LEMMA_2, "lemma-2").len(), 14);
        assert_eq!(operands(SECTION_5, "section-5").len(), 5 + 1 + 1 + 9 + 18 + 1);
        assert_eq!(operands(APPENDIX_A, "appendix-a").len(), 15);
        assert!((1..=15).all(|number| operands(APPENDIX_A, &format!("appendix-a.{number}")).len() == 6));
    }
}

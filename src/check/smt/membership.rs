//! Membership in a list of tuples, as a decision tree on the bits of the unknowns.

use std::collections::HashMap;

use num_bigint::BigUint;

use super::BitVectorField;

/// "The unknowns are one of the tuples." Each tuple has one field element for each unknown.
pub fn membership<'a>(field: &BitVectorField, unknowns: &[String], tuples: impl Iterator<Item = &'a [u8]>) -> String {
    let bits = || (0..field.width()).rev();
    let tests: Vec<String> = unknowns
        .iter()
        .flat_map(|unknown| bits().map(move |bit| format!("(= ((_ extract {bit} {bit}) {unknown}) #b1)")))
        .collect();
    let mut patterns: HashMap<u8, BigUint> = HashMap::new();
    let mut spell = |tuple: &[u8]| {
        assert_eq!(tuple.len(), unknowns.len(), "a tuple has one entry for each unknown");
        let mut word = Vec::with_capacity(tests.len());
        for &entry in tuple {
            let pattern = patterns.entry(entry).or_insert_with(|| field.pattern(&entry.into()));
            word.extend(bits().map(|bit| pattern.bit(bit)));
        }
        word
    };
    let mut words: Vec<Vec<bool>> = tuples.map(&mut spell).collect();
    words.sort_unstable();
    let tree = decide(&words, 0);
    if tests.is_empty() {
        return tree;
    }
    let names: String = tests.iter().enumerate().map(|(index, test)| format!("\n  (b{index} {test})")).collect();
    format!("(let ({names})\n  {tree})")
}

/// The tree for sorted words that agree on their first `depth` bits.
fn decide(words: &[Vec<bool>], depth: usize) -> String {
    match words.first() {
        None => "false".into(),
        Some(word) if word.len() == depth => "true".into(),
        Some(_) => {
            let (clear, set) = words.split_at(words.partition_point(|word| !word[depth]));
            let (if_set, if_clear) = (decide(set, depth + 1), decide(clear, depth + 1));
            if if_set == if_clear { if_set } else { format!("(ite b{depth} {if_set} {if_clear})") }
        }
    }
}

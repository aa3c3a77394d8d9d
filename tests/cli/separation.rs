//! The checker and the search share nothing but the plain data of `model`.

use std::fs;
use std::path::Path;

use crate::harness::repository;

/// What in `source`, a file `depth` modules below the crate root, reaches outside the `allowed` modules.
fn escapes(source: &str, depth: usize, allowed: &[&str]) -> Vec<String> {
    let (product, tests) = source.split_once("#[cfg(test)]\nmod tests {").unwrap_or((source, ""));
    let mut found = Vec::new();
    for (text, depth, extra) in [(product, depth, None), (tests, depth + 1, Some("testing"))] {
        let text: String = text.split_whitespace().collect();
        for path in text.split("crate::").skip(1) {
            let module: String = path.chars().take_while(|letter| letter.is_alphanumeric()).collect();
            if !allowed.contains(&&*module) && extra != Some(&module) {
                found.push(format!("crate::{module}"));
            }
        }
        let detours = ["super::".repeat(depth), "#[path".into(), "include!(".into(), "usecrateas".into()];
        found.extend(detours.into_iter().filter(|detour| text.contains(detour)));
    }
    found
}

fn escapes_under(path: &Path, depth: usize, allowed: &[&str]) -> Vec<String> {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path());
        return entries
            .flat_map(|entry| escapes_under(&entry, depth + usize::from(!entry.ends_with("mod.rs")), allowed))
            .collect();
    }
    let in_tests = path.ends_with("tests.rs") || path.parent().unwrap().ends_with("tests");
    let allowed = [allowed, if in_tests { &["testing"] } else { &[] }].concat();
    let source = fs::read_to_string(path).unwrap();
    escapes(&source, depth, &allowed).into_iter().map(|escape| format!("{}: {escape}", path.display())).collect()
}

#[test]
fn check_search_and_model_stay_apart() {
    for module in ["check", "search", "model"] {
        assert_eq!(escapes_under(&repository("src").join(module), 1, &[module, "model"]), [""; 0]);
    }
}

#[test]
fn input_does_not_rest_on_the_search() {
    assert_eq!(escapes_under(&repository("src/input"), 1, &["input", "check", "model"]), [""; 0]);
}

#[test]
fn every_way_out_is_noticed() {
    for source in [
        "use crate::search::x;",
        "use crate::{search};",
        "super::super::search::x()",
        "#[path = \"x\"] mod x;",
        "crate::testing::x",
    ] {
        assert_eq!(escapes(source, 2, &["check", "model"]).len(), 1, "{source}");
    }
}

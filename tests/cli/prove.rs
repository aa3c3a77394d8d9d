//! `mdscert prove`, and the obligations kept in proofs/theorems/.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::harness::{Scratch, repository};
use crate::second_opinion::cvc5;

/// The text of each obligation, by its path below the folder.
fn obligations(folder: &Path) -> BTreeMap<String, String> {
    let entries = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = entries(folder).flat_map(|theorem| entries(&theorem));
    files
        .map(|file| (file.strip_prefix(folder).unwrap().display().to_string(), fs::read_to_string(file).unwrap()))
        .collect()
}

fn verdicts(report: &Value) -> BTreeMap<&str, &str> {
    let theorems = report["theorems"].as_array().unwrap().iter();
    theorems.map(|theorem| (theorem["id"].as_str().unwrap(), theorem["verdict"].as_str().unwrap())).collect()
}

#[test]
fn every_result_is_settled_away_from_the_checkout() {
    let proved = "lemma-1 theorem-2 theorem-3 corollary-1 theorem-4 theorem-5 corollary-2 lemma-2 section-5 appendix-a \
                  remark-3 reordering pivoting rescaling frobenius field-operations minors";
    let refuted = [("remark-2", "refuted"), ("algorithm-2-odd", "refuted")];
    let report = Scratch::new().json("prove", 0);
    assert_eq!(verdicts(&report), proved.split(' ').map(|id| (id, "proved")).chain(refuted).collect());
    assert_eq!(report["theorems"][0]["scope"], "n = 2, 3, 4; every field");
}

#[test]
fn the_text_gives_statement_reading_scope_and_steps_on_paper() {
    let text = Scratch::new().run("prove theorem-2", 0).stdout;
    for part in ["theorem-2: proved", "statement", "reading", "every field", "GF(5)", "on paper", "1 proved, 0 refuted"]
    {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn an_unknown_id_is_refused_with_the_known_ones() {
    Scratch::new().refuses("prove lemma-1 lemma-9", "'lemma-9'; the ids are lemma-1, theorem-2");
}

#[test]
fn running_out_of_time_is_undecided() {
    let report = Scratch::new().json("prove lemma-1 remark-2 --timeout 0.000001", 3);
    assert_eq!(verdicts(&report), [("lemma-1", "undecided"), ("remark-2", "undecided")].into());
    assert_eq!(report["theorems"][0]["reason"], json!("the time limit was reached"));
}

#[test]
fn each_counterexample_verifies_on_its_own() {
    let scratch = Scratch::new();
    let verified = |name: &str| {
        scratch.write("kept.json", fs::read(repository(&format!("proofs/counterexamples/{name}.json"))).unwrap());
        scratch.json("verify kept.json", 0)
    };
    for name in ["remark-2-gf27", "remark-2-gf16", "algorithm-2-gf5", "algorithm-2-gf5-negated"] {
        let shown = verified(name);
        assert_eq!([&shown["mds"], &shown["involutory"]], [true, true], "{name}");
    }
    assert_eq!(verified("remark-3-gf16")["mds"], false);
    assert_eq!(verified("algorithm-2-gf5-count")["total"], "128");
}

#[test]
fn the_kept_obligations_are_not_stale() {
    let scratch = Scratch::new();
    scratch.run("prove --export-smt fresh", 0);
    let (fresh, kept) = (obligations(&scratch.path("fresh")), obligations(&repository("proofs/theorems")));
    let stale: Vec<_> = fresh.keys().chain(kept.keys()).filter(|&file| fresh.get(file) != kept.get(file)).collect();
    assert!(
        stale.is_empty(),
        "run `rm -r proofs/theorems && cargo run -- prove --export-smt proofs/theorems`: {stale:?}"
    );
}

/// Whether cvc5 settles the obligation. Any answer but the expected one fails the test.
fn cvc5_confirms(file: &str, script: &str, seconds: u32) -> bool {
    // The last line may name a tactic of Z3's, and the status is kept from cvc5.
    let (question, _) = script.rsplit_once("(check-sat").unwrap();
    let expected = if script.contains("(set-info :status unsat)") { "unsat" } else { "sat" };
    let scratch = Scratch::new();
    scratch.write("query.smt2", question.replace(&format!("(set-info :status {expected})"), "") + "(check-sat)");
    let output = cvc5(&scratch.path("query.smt2"), seconds);
    let answer = output.split_whitespace().next().unwrap();
    assert!([expected, "unknown"].contains(&answer), "{file}: cvc5 says {output}");
    answer == expected
}

#[test]
fn cvc5_confirms_every_proof_for_all_fields_and_the_light_bit_vector_files() {
    let light =
        ["/n2-example", "theorem-2/n2", "theorem-3/n2", "remark-", "opposites", "laws-holds-gf4", "laws-holds-gf5"];
    let mut files = obligations(&repository("proofs/theorems"));
    files.retain(|file, script| !script.contains("(set-logic QF_BV)") || light.iter().any(|part| file.contains(part)));
    assert!(files.len() > 100);
    for (file, script) in files {
        assert!(cvc5_confirms(&file, &script, 120), "{file}");
    }
}

#[test]
#[ignore = "takes minutes"]
fn cvc5_contradicts_no_bit_vector_file() {
    let mut files = obligations(&repository("proofs/theorems"));
    files.retain(|_, script| script.contains("(set-logic QF_BV)"));
    let confirmed = files.iter().filter(|(file, script)| cvc5_confirms(file, script, 5)).count();
    assert!(2 * confirmed > files.len(), "cvc5 settled {confirmed} of {}", files.len());
}

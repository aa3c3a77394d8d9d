//! `audit --published` and `audit claims.toml`.

use std::fs;

use serde_json::{Value, json};

use crate::harness::{Scratch, repository};

fn with_ledger(text: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("claims.toml", text);
    scratch
}

fn sample() -> String {
    fs::read_to_string(repository("tests/samples/ledger-1.toml")).unwrap()
}

fn column(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[key].clone()).collect()
}

#[test]
fn a_ledger_of_version_1_is_audited() {
    let entries = &with_ledger(&sample()).json("audit claims.toml", 0)["entries"];
    assert_eq!(column(entries, "verdict"), json!(["confirmed", "refuted", "confirmed", "undecided", "confirmed"]));
    assert_eq!(column(&entries[0]["fields"], "total"), json!(["8", "54", "192", "2058"]));
    assert_eq!(entries[2]["fields"][0]["total"], "184");
    assert_eq!(entries[2]["fields"][0]["evidence"], "replayed");
    assert_eq!(entries[3]["fields"][0]["evidence"], "computed");
}

#[test]
fn a_refutation_names_the_smallest_field_and_the_true_value() {
    let scratch = with_ledger(&sample().replace("expect = \"refuted\"", ""));
    let text = scratch.run("audit claims.toml --only wrong-from-five", 1).stdout;
    assert!(text.starts_with("wrong-from-five: refuted over GF(5); NOT AS EXPECTED"), "{text}");
    assert!(text.contains("the true count is 6 representatives") && text.contains("the claim is 8"), "{text}");
    assert!(!text.contains("GF(7)"), "{text}");
}

#[test]
fn a_computed_count_decides_nothing() {
    for (from, to) in [("expect = \"undecided\"", ""), ("total = 24", "total = 25")] {
        let text = with_ledger(&sample().replace(from, to)).run("audit claims.toml --only unchecked", 3).stdout;
        assert!(text.starts_with("unchecked: undecided") && text.contains("only computed"), "{text}");
    }
}

#[test]
fn the_quick_published_entries_hold() {
    let ids = "section-5-gf8,table-1-gf4,table-1-gf8,table-2-gf4,table-2-gf8,example-1,example-2";
    let entries = &Scratch::new().json(&format!("audit --published --only {ids}"), 0)["entries"];
    assert_eq!(column(entries, "verdict"), json!(vec!["confirmed"; 7]));
    assert_eq!(entries[2]["fields"][0]["representatives"], "720");
}

#[test]
fn every_part_of_a_worked_example_is_checked() {
    let example = "version = 1\n[[matrix]]\nid = 'x'\nfield = 7\nmatrix = '2 1; 4 5'\nmds = true\ninvolutory = true\n\
                   d1 = '2 4'\nrepresentative = '1 1; 1 6'\nd2 = '1 4'\ninverse = '4 4; 4 3'\nalphas = '2 2'";
    with_ledger(example).run("audit claims.toml", 0);
    for (changes, cause) in [
        (&[("mds = true", "mds = false")][..], "M is not MDS"),
        (&[("2 1; 4 5", "2 1; 4 2")], "M is MDS"),
        (&[("2 1; 4 5", "2 1; 4 6")], "M is involutory"),
        (&[("'2 4'", "'1 2'"), ("'1 4'", "'2 1'")], "M1 has ones"),
        (&[("'2 4'", "'1 2'"), ("1 1; 1 6", "2 2; 2 5")], "M1 has ones"),
        (&[("'2 4'", "'2 0'")], "D1 and D2 are invertible"),
        (&[("'1 4'", "'1 5'")], "M = D1·M1·D2"),
        (&[("4 4; 4 3", "4 4; 4 4")], "the inverse of M1 is as given"),
        (&[("'2 2'", "'2 5'")], "the inverse of M1 is diag"),
        (&[("'2 2'", "'5 5'")], "D1·D2 = diag(α)"),
    ] {
        let altered = changes.iter().fold(example.to_owned(), |text, (from, to)| text.replace(from, to));
        let text = with_ledger(&altered).run("audit claims.toml", 1).stdout;
        assert!(text.contains(&format!("it is false that {cause}")), "{cause}: {text}");
    }
}

#[test]
fn slips_are_refused_before_any_work() {
    for (from, to, cause) in [
        ("version = 1", "", "version = 1"),
        ("version = 1", "version = 2\nnovelty = 1", "version 1 only"),
        ("cols", "columns", "unknown field `columns`"),
        ("\"unchecked\"", "\"factors\"", "two entries"),
        ("total = 24", "", "claims nothing"),
        ("[8]", "[]", "claims nothing"),
        ("[8]", "[6]", "prime"),
        ("total = 24", "representatives = 24", "no representatives"),
        ("involutory Hadamard", "involutory non-involutory", "'non-involutory' does not fit"),
        ("192 - 8", "q/0", "entry 'non-involutory': total"),
        ("d2 = \"1, 3\"", "", "go together"),
        ("\"1, 3\"", "\"1, 3, 1\"", "d2"),
        ("field = 5", "field = 16", "modulus"),
    ] {
        with_ledger(&sample().replace(from, to)).refuses("audit claims.toml", cause);
    }
    with_ledger("version = 1").refuses("audit claims.toml", "no [[count]]");
    let scratch = with_ledger(&sample());
    scratch.refuses("audit --published --only table-9", "table-1-gf16");
    for flags in ["--published", "-n 3", "--claim 1", "--certificate out.json"] {
        scratch.refuses(&format!("audit claims.toml {flags}"), "cannot be used with");
    }
}

#[test]
fn a_formula_that_gives_a_fraction_is_refuted() {
    let scratch = Scratch::new();
    scratch.write("claims.toml", "version = 1\n[[count]]\nid = 'a'\nrows = 2\nfields = [3, 4]\ntotal = '(q-1)^4/2'");
    let fields = &scratch.json("audit claims.toml", 1)["entries"][0]["fields"];
    assert_eq!([&fields[0]["verdict"], &fields[1]["total"]], ["confirmed", "54"]);
    assert_eq!(fields[1]["reason"], "the claim is 81/2 matrices");
    assert!(fields[1]["cross_check"]["members"].as_u64() > Some(0));
}

#[test]
fn a_computed_entry_stays_undecided_beside_a_certified_one() {
    let scratch = Scratch::new();
    let entry = |id: &str, rest: &str| {
        format!("[[count]]\nid = '{id}'\nrows = 3\nfields = [8]\nrepresentatives = 390\n{rest}\n")
    };
    scratch.write(
        "claims.toml",
        format!("version = 1\n{}{}", entry("a", "evidence = 'computed'\nexpect = 'undecided'"), entry("b", "")),
    );
    let entries = &scratch.json("audit claims.toml", 0)["entries"];
    assert_eq!([&entries[0]["verdict"], &entries[1]["verdict"]], ["undecided", "confirmed"]);
}

#[test]
fn a_count_too_large_to_certify_is_computed_and_confirms_nothing() {
    let scratch = Scratch::new();
    let claim = "rows = 2\ncols = 8\nfields = [256]\nrepresentatives = '254*253*252*251*250*249*248'";
    scratch.write("claims.toml", format!("version = 1\n[[count]]\nid = 'a'\n{claim}"));
    let found = &scratch.json("audit claims.toml", 3)["entries"][0]["fields"][0];
    assert_eq!([&found["verdict"], &found["evidence"]], ["undecided", "computed"]);
    assert!(found["reason"].is_null());
}

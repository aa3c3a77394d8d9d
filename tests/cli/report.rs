//! `--report`. tests/browser.py looks at the pages in Chromium.

use std::path::Path;
use std::process::Command;

use crate::harness::{Outcome, Scratch};

const LEDGER: &str = r#"version = 1
[[count]]
id = "it's <b>$(false)</b>"
source = "<script>alert(1)</script>"
rows = 3
fields = [4, 8, 16]
representatives = "(q-2)(q-3) * (3q/2 + 1 - 6(8-q)/4)"
"#;

/// Runs a command, and then each command on its page, which must exit the same way. Returns the page.
#[track_caller]
fn page(scratch: &Scratch, arguments: &str, code: i32) -> String {
    scratch.run(&format!("{arguments} --report page.html"), code);
    let page = scratch.read("page.html");
    let commands: Vec<&str> = page.split("<pre>").skip(1).map(|rest| rest.split_once("</pre>").unwrap().0).collect();
    assert!(!commands.is_empty());
    for command in commands {
        let entities =
            [("&#x27;", "'"), ("&#x2f;", "/"), ("&quot;", "\""), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
        let command = entities.iter().fold(command.to_owned(), |text, (entity, plain)| text.replace(entity, plain));
        let binaries = Path::new(env!("CARGO_BIN_EXE_mdscert")).parent().unwrap();
        let mut shell = Command::new("/bin/sh");
        let outcome = Outcome::of(shell.args(["-c", &command]).env("PATH", binaries).current_dir(scratch.path("")));
        assert_eq!(outcome.code, code, "{command}\n{}", outcome.stderr);
    }
    page
}

#[test]
fn a_count_comes_with_its_layers_and_its_commands() {
    let scratch = Scratch::new();
    let confirmed = page(&scratch, "audit -n 4 --field 8 --claim 720 --certificate=-it's.json", 0);
    assert!(confirmed.contains("class=\"confirmed\"") && confirmed.contains("row 4") && confirmed.contains(">720<"));
    assert!(page(&scratch, "audit -n 3 --cols 2 --field 9 --claim-total 1", 1).contains("class=\"refuted\""));
    assert!(page(&scratch, "audit -n 4 --field 8 --shape hadamard --involutory", 0).contains("its members"));
    assert!(!page(&scratch, "audit -n 1 --field 8", 0).contains("<svg"));
}

#[test]
fn an_undecided_count_shows_no_number_and_no_picture() {
    let scratch = Scratch::new();
    scratch.run("audit -n 4 --field 16 --timeout 0.001 --report page.html", 3);
    let page = scratch.read("page.html");
    assert!(page.contains("class=\"undecided\"") && !page.contains("<svg") && !page.contains("464227344"));
}

#[test]
fn names_from_a_ledger_stay_text_and_its_formula_is_plotted() {
    let scratch = Scratch::new();
    scratch.write("<i>.toml", LEDGER);
    let page = page(&scratch, "audit <i>.toml", 1);
    assert!(page.contains("&lt;script&gt;") && ["<script", "<b>$", "<i>"].iter().all(|tag| !page.contains(tag)));
    let marks = ["claimed", "right", "wrong"].map(|class| page.matches(&format!("<circle class=\"{class}\"")).count());
    assert_eq!(marks, [3, 2, 1]);
}

#[test]
fn a_singular_minor_is_marked() {
    let scratch = Scratch::new();
    scratch.write("matrix.txt", "1 1 2\n1 3 5\n2 2 1\n");
    let page = page(&scratch, "certify matrix.txt --field 251", 1);
    let marked: Vec<&str> = page.split("<mark>").skip(1).map(|rest| &rest[..1]).collect();
    assert_eq!(marked, ["1", "1", "2", "2"]);
}

#[test]
fn a_ledgers_matrix_says_what_was_checked_and_shows_its_minor() {
    let scratch = Scratch::new();
    let entry = "[[matrix]]\nid = 'a'\nstatement = 'MDS'\nfield = '7'\nmatrix = '1 1; 1 1'\nmds = false";
    scratch.write("claims.toml", format!("version = 1\n{entry}"));
    let page = page(&scratch, "audit claims.toml --evidence z3", 0);
    assert!(page.contains("the 2×2 matrix M is not MDS") && page.contains("--evidence z3"));
    assert_eq!(page.matches("<mark>").count(), 4);
}

#[test]
fn only_a_checked_matrix_that_meets_the_requirement_is_shown_as_confirmed() {
    let scratch = Scratch::new();
    scratch.write("matrix.txt", "1 0 1 0\n0 1 0 1\n1 0 0 1\n0 1 1 1\n");
    for (flags, code, class) in [
        ("--certificate matrix.json", 0, "confirmed"),
        ("--no-check", 0, "undecided"),
        ("--require involutory", 1, "refuted"),
    ] {
        let page = page(&scratch, &format!("certify matrix.txt --word-bits 2 {flags}"), code);
        assert!(page.contains(&format!("class=\"{class}\"")), "{flags}");
    }
    scratch.run("certify matrix.txt absent.txt --word-bits 2 --report page.html", 2);
    assert!(scratch.read("page.html").contains("absent.txt: no answer"));
}

#[test]
fn theorems_come_with_their_scope() {
    let page = page(&Scratch::new(), "prove theorem-2 remark-2", 0);
    assert!(["theorem-2: proved", "remark-2: refuted", "every field"].iter().all(|part| page.contains(part)));
}

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let scratch = Scratch::new();
    scratch.write("matrix.txt", "1 2\n3 4\n");
    for flags in ["--report ./matrix.txt", "--certificate matrix.txt", "--certificate new --report ./new"] {
        scratch.refuses(&format!("certify matrix.txt --field 7 {flags}"), "also reads or writes");
    }
    scratch.refuses("prove --report absent/page.html", "folder does not exist");
    assert_eq!(scratch.read("matrix.txt"), "1 2\n3 4\n");
}

//! Reading matrices, end to end. The notations themselves are cases in tests/notations.

use serde_json::{Value, json};

use crate::harness::Scratch;

#[test]
fn what_list_writes_is_read_back() {
    let scratch = Scratch::new();
    for field in ["7", "2^4/0x13", "3^2/x^2+1"] {
        let draw = format!("sample -n 3 --field {field} --count 1 --seed 1");
        let drawn: Value = scratch.json(&draw, 0);
        for format in ["text", "json", "csv", "latex", "sage"] {
            scratch.write("matrix", scratch.run(&format!("{draw} --format {format}"), 0).stdout);
            let flag = if format == "sage" { String::new() } else { format!("--field {field}") };
            assert_eq!(scratch.json(&format!("certify matrix --no-check {flag}"), 0)["matrix"], drawn, "{format}");
        }
    }
}

#[test]
fn a_list_of_matrices_is_never_read_as_one() {
    let scratch = Scratch::new();
    for (format, cause) in [("text", "--pick"), ("json", "--pick"), ("csv", "--pick"), ("hex", "no matrix")] {
        scratch.write("list", scratch.run(&format!("list -n 2 --field 16 --limit 4 --format {format}"), 0).stdout);
        scratch.refuses("certify list --field 2^4/0x13", cause);
    }
}

#[test]
fn a_spreadsheet_in_utf16_is_read() {
    let scratch = Scratch::new();
    let text = "\u{feff}Mixing layer;\r\n\r\n1;2\r\n3;5\r\n";
    scratch.write("matrix.csv", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    assert_eq!(scratch.json("certify matrix.csv --field 7", 0)["matrix"], json!([["1", "2"], ["3", "5"]]));
}

#[test]
fn conventions_are_printed_with_their_flags() {
    let scratch = Scratch::new();
    scratch.write("matrix.txt", "circ(α, α+1, 1, 1) over GF(2^8)/0x11b");
    let text = scratch.run("certify matrix.txt --no-check", 0).stdout;
    for convention in ["the field is as line 1 states", "--layout circulant", "α is the class of x (--generator)"] {
        assert!(text.contains(convention), "{text}");
    }
}

#[test]
fn a_refusal_names_the_file_the_place_and_the_flag() {
    let scratch = Scratch::new();
    scratch.write("matrix.txt", "01 02\n10 03\n");
    scratch.refuses("certify matrix.txt --field aes", "matrix.txt: line 2, column 1: nothing says whether 10");
    assert_eq!(scratch.json("certify matrix.txt --field aes --radix 16", 0)["matrix"][1][0], "16");
}

#[test]
fn code_that_is_not_run_is_mentioned() {
    let scratch = Scratch::new();
    for (after, mentioned) in [("", false), ("for row in M: row[0] = 0", true)] {
        scratch.write("matrix.py", format!("M = [[2, 3], [1, 2]]\n{after}"));
        assert_eq!(scratch.run("certify matrix.py --field 7", 0).stdout.contains("nothing after it is run"), mentioned);
    }
}

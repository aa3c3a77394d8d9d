//! `mdscert list`, and the direct search on `count`.

use std::collections::HashSet;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::Value;

use crate::harness::{Outcome, Scratch};

#[test]
fn a_list_has_as_many_distinct_lines_as_the_count_says() {
    let scratch = Scratch::new();
    for (problem, all, key) in [
        ("-n 4 --field 9", "", "representatives"),
        ("-n 3 --cols 4 --field 8", "", "representatives"),
        ("-n 2 --cols 3 --field 128", "", "representatives"),
        ("-n 3 --field 5", "--all", "total"),
        ("-n 1 --field 2", "--all", "total"),
        ("-n 4 --field 9 --involutory", "", "representatives"),
        ("-n 3 --field 9 --involutory", "--all", "total"),
        ("-n 4 --field 8 --orthogonal", "", "total"),
        ("-n 4 --field 16 --shape hadamard --involutory", "--all", "total"),
        ("-n 4 --field 9 --shape circulant", "", "total"),
    ] {
        let text = scratch.run(&format!("list {problem} {all}"), 0).stdout;
        let count = scratch.json(&format!("count {problem}"), 0);
        assert_eq!(text.lines().count().to_string(), count[key], "{problem}");
        assert_eq!(text.lines().collect::<HashSet<_>>().len(), text.lines().count(), "{problem}");
    }
}

#[test]
fn a_limit_gives_the_start_of_the_list() {
    let scratch = Scratch::new();
    for problem in ["-n 3 --field 16", "-n 3 --field 5 --all", "-n 4 --field 9 --involutory"] {
        let whole = scratch.run(&format!("list {problem}"), 0).stdout;
        for limit in [0, 1, 200, 99_999] {
            let start = scratch.run(&format!("list {problem} --limit {limit} --threads 1"), 0).stdout;
            assert!(start.lines().eq(whole.lines().take(limit)), "{problem} --limit {limit}");
        }
    }
    assert_eq!(scratch.run("list -n 2 --field 4", 0).stdout, "1 1; 1 2\n1 1; 1 3\n");
    assert_eq!(scratch.run("list -n 6 --field aes --limit 3", 0).stdout.lines().count(), 3);
}

#[test]
fn certify_reads_back_what_is_listed() {
    let scratch = Scratch::new();
    for field in ["7", "2^4/0x13", "3^3/x^3+2x+1"] {
        let draw = format!("sample -n 2 --cols 3 --field {field}");
        let list = format!("list -n 3 --field {field} --involutory --all --limit 1");
        for command in [draw, list] {
            let rows: Value = scratch.json(&command, 0);
            for format in ["text", "json", "sage", "latex"] {
                scratch.write("matrix", scratch.run(&format!("{command} --format {format}"), 0).stdout);
                let read = scratch.json(&format!("certify matrix --field {field} --no-check"), 0);
                assert_eq!(read["matrix"], rows, "{command} --format {format}");
            }
        }
    }
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let scratch = Scratch::new();
    for command in [
        "list -n 4 --field 31",
        "list -n 4 --field 31 --involutory --all",
        "sample -n 2 --field 31 --count 999999999999",
    ] {
        let mut child = scratch.command(command).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        assert!(BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap().contains(';'));
        let ended = child.wait_with_output().unwrap();
        let message = String::from_utf8(ended.stderr).unwrap();
        assert_eq!(ended.status.code(), Some(0), "{command}: {message}");
        assert!(message.lines().all(|line| line.contains("the whole list has")), "{command}: {message}");
    }
}

#[test]
fn a_list_that_would_flood_the_disk_needs_a_limit() {
    let scratch = Scratch::new();
    let into_file =
        |command: &str| Outcome::of(scratch.command(command).stdout(File::create(scratch.path("out")).unwrap()));
    let refused = into_file("list -n 3 --field 16 --all");
    assert!(refused.code == 2 && refused.stderr.contains("would flood the disk"), "{}", refused.stderr);
    assert_eq!(scratch.read("out"), "");
    let limited = into_file("list -n 3 --field 16 --all --limit 20000");
    assert!(limited.code == 0 && limited.stderr.contains("the whole list has"), "{}", limited.stderr);
    assert_eq!(scratch.read("out").lines().count(), 20000);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let full = File::options().write(true).open("/dev/full").unwrap();
    let outcome = Outcome::of(Scratch::new().command("list -n 3 --field 7").stdout(full));
    assert!(outcome.code == 2 && outcome.stderr.contains("cannot write"), "{}", outcome.stderr);
}

#[test]
fn a_list_cut_short_by_the_deadline_is_undecided() {
    let scratch = Scratch::new();
    for problem in ["-n 4 --field 61", "-n 4 --field 61 --involutory", "-n 5 --field 61 --algorithm direct"] {
        let outcome = Outcome::of(scratch.command(&format!("list {problem} --timeout 0.1")).stdout(Stdio::null()));
        assert!(outcome.code == 3 && outcome.stderr.contains("time limit"), "{problem}: {}", outcome.stderr);
    }
}

#[test]
fn the_published_search_can_be_chosen() {
    let scratch = Scratch::new();
    let list = |flags: &str| scratch.run(&format!("list -n 3 {flags}"), 0);
    assert_eq!(list("--field 9 --algorithm direct").stdout, list("--field 9").stdout);
    assert_eq!(list("--field 5 --involutory --all --algorithm direct").stdout.lines().count(), 128);
    let printed = list("--field 5 --involutory --all --algorithm as-printed");
    assert!(printed.stdout.is_empty() && printed.stderr.contains("misses matrices"), "{}", printed.stderr);
    assert!(!list("--field 8 --involutory --algorithm as-printed").stderr.contains("misses"));

    let count = |flags: &str| scratch.json(&format!("count -n 3 --field 5 --involutory {flags}"), 0);
    assert_eq!(count("--algorithm direct"), count(""));
    assert_eq!(count("--algorithm as-printed")["total"], "0");
}

#[test]
fn what_cannot_be_listed_is_refused() {
    let scratch = Scratch::new();
    scratch.refuses("list -n 3 --field 257", "limit of 256");
    scratch.refuses("list -n 20 --field aes", "minors");
    scratch.refuses("list -n 3 --field 7 --json --format csv", "--json");
    scratch.refuses("list -n 4 --field 8 --orthogonal --algorithm direct", "the paper's algorithms");
    scratch.refuses("count -n 4 --field 64 --algorithm direct", "63^9");
    scratch.refuses("count -n 3 --field 7 --algorithm direct --certificate out.json", "--certificate");
    assert_eq!(scratch.run("list -n 100 --field 16", 0).stdout, "");
}

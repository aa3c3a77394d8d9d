//! Counts, audits and certificates of involutory, orthogonal, Hadamard and circulant matrices.

use serde_json::json;

use crate::harness::Scratch;

#[test]
fn counts_are_the_known_ones() {
    let scratch = Scratch::new();
    for (arguments, representatives, total) in [
        ("-n 1 --field 2 --involutory", Some("1"), "1"),
        ("-n 1 --field 7 --involutory", Some("1"), "2"),
        ("-n 2 --field 5 --involutory", Some("1"), "8"),
        ("-n 3 --field 25 --involutory", Some("484"), "557568"),
        ("-n 4 --field 4 --involutory", Some("0"), "0"),
        ("-n 4 --field 16 --involutory", Some("71856"), "242514000"),
        ("-n 4 --field 25 --involutory", Some("785832"), "21726683136"),
        ("-n 4 --field 64 --involutory", Some("612203760"), "153079713576720"),
        ("-n 5 --field 9 --involutory", Some("192"), "1572864"),
        ("-n 40 --field 32 --involutory", Some("0"), "0"),
        ("-n 4 --field 16 --shape hadamard --involutory", None, "1512"),
        ("-n 4 --field 16 --shape circulant", None, "16560"),
        ("-n 4 --field 9 --orthogonal", None, "30720"),
        ("-n 4 --field 16 --orthogonal", None, "1147440"),
    ] {
        let answer = scratch.json(&format!("count {arguments}"), 0);
        assert_eq!(
            (answer["representatives"].as_str(), answer["total"].as_str()),
            (representatives, Some(total)),
            "{arguments}"
        );
    }
}

#[test]
fn z3_confirms_each_family_and_verify_agrees() {
    let scratch = Scratch::new();
    for arguments in [
        "-n 1 --field 7 --involutory --claim 1",
        "-n 2 --field 2 --involutory --claim 0",
        "-n 2 --field 8 --involutory --claim 6",
        "-n 3 --field 5 --involutory --claim 4 --claim-total 128",
        "-n 4 --field 4 --involutory --claim 0",
        "-n 4 --field 8 --involutory --claim 48",
        "-n 3 --field 7 --orthogonal --claim-total 192",
        "-n 4 --field 8 --orthogonal --claim-total 720",
        "-n 4 --field 8 --shape hadamard --claim-total 168",
        "-n 4 --field 8 --shape hadamard --involutory --claim-total 24",
        "-n 4 --field 16 --shape hadamard --claim-total 22680",
        "-n 4 --field 8 --shape circulant --claim-total 0",
        "-n 4 --field 9 --shape circulant --claim-total 896",
    ] {
        let audit = scratch.json(&format!("audit {arguments} --certificate count.json"), 0);
        assert_eq!((&audit["verdict"], &audit["evidence"]), (&json!("confirmed"), &json!("z3")), "{arguments}");
        if !arguments.starts_with("-n 4") {
            assert_eq!(scratch.json("verify count.json", 0)["total"], audit["total"], "{arguments}");
        }
    }
}

#[test]
fn the_checker_agrees_with_the_count_on_combined_families() {
    let scratch = Scratch::new();
    for arguments in [
        "-n 2 --field 7 --shape hadamard --orthogonal",
        "-n 3 --field 7 --involutory --orthogonal",
        "-n 4 --field 8 --involutory --orthogonal",
        "-n 3 --field 7 --shape circulant --involutory",
        "-n 3 --field 16 --shape circulant --orthogonal",
        "-n 4 --field 16 --shape hadamard --involutory --orthogonal",
    ] {
        let total = scratch.json(&format!("count {arguments}"), 0)["total"].as_str().unwrap().to_owned();
        scratch.run(&format!("audit {arguments} --claim-total {total}"), 0);
    }
}

#[test]
fn a_false_claim_is_refuted_with_the_true_count() {
    let answer = Scratch::new().json("audit -n 3 --field 8 --involutory --claim 25", 1);
    assert_eq!((&answer["verdict"], &answer["representatives"]), (&json!("refuted"), &json!("24")));
}

#[test]
fn impossible_and_hopeless_jobs_are_refused() {
    let scratch = Scratch::new();
    scratch.refuses("count -n 3 --field 8 --shape hadamard", "power of two");
    scratch.refuses("count -n 3 --cols 4 --field 8 --involutory", "square");
    scratch.refuses("count -n 6 --field 256 --involutory", "candidates");
    scratch.refuses("count -n 16 --field 256 --shape circulant", "10 rows");
    scratch.refuses("audit -n 5 --field 64 --orthogonal --claim-total 1", "each slice");
}

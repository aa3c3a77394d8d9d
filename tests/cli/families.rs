//! Counts, audits and certificates of involutory, orthogonal, Hadamard and circulant matrices.

use std::fs;

use serde_json::{Value, json};

use crate::harness::{Scratch, repository};

const INVOLUTORY: &str = "slices-involutory.json";
const HADAMARD: &str = "slices-hadamard.json";
const ORTHOGONAL: &str = "slices-orthogonal.json";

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

fn sample(name: &str) -> Value {
    serde_json::from_str(&fs::read_to_string(repository("tests/samples").join(name)).unwrap()).unwrap()
}

#[test]
fn the_samples_verify() {
    let scratch = Scratch::new();
    for (name, total) in [(INVOLUTORY, "16464"), (HADAMARD, "168"), (ORTHOGONAL, "192")] {
        scratch.write(name, sample(name).to_string());
        assert_eq!(scratch.json(&format!("verify {name}"), 0)["total"], total);
    }
}

/// A sample with its proof changed, and its counts restated to agree with that.
fn forged(name: &str, change: impl FnOnce(&mut Value)) -> Value {
    let members = |proof: &Value| -> u64 {
        let slices = proof["slices"].as_array().unwrap().iter();
        slices.map(|slice| slice["weight"].as_u64().unwrap() * slice["count"].as_u64().unwrap()).sum()
    };
    let mut certificate = sample(name);
    let honest = members(&certificate["proof"]["slices"]);
    change(&mut certificate["proof"]["slices"]);
    let claimed = members(&certificate["proof"]["slices"]);
    for key in ["representatives", "total"] {
        if let Some(count) = certificate[key].as_str() {
            certificate[key] = json!((count.parse::<u64>().unwrap() / honest * claimed).to_string());
        }
    }
    certificate
}

#[track_caller]
fn assert_breaks(rule: &str, certificate: &Value) {
    let scratch = Scratch::new();
    scratch.write("forged.json", certificate.to_string());
    let outcome = scratch.run("verify forged.json", 1);
    let said = outcome.stdout + &outcome.stderr;
    assert!(said.contains(&format!("rule \"{rule}\"")), "expected the rule {rule} in: {said}");
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}

/// The involutory sample with the members of its fullest slice changed, and counted anew.
fn with_members(change: impl FnOnce(&mut Vec<Value>)) -> Value {
    with_slice(|slice| {
        change(list(&mut slice["members"]));
        slice["count"] = list(&mut slice["members"]).len().into();
    })
}

fn with_slice(change: impl FnOnce(&mut Value)) -> Value {
    forged(INVOLUTORY, |proof| {
        change(list(&mut proof["slices"]).iter_mut().max_by_key(|slice| slice["count"].as_u64()).unwrap())
    })
}

#[test]
fn forged_lists_are_rejected() {
    assert_breaks("count", &with_members(|members| drop(members.pop())));
    assert_breaks("count", &with_members(|members| members.push(json!(vec![7; 11]))));
    assert_breaks("exact-list", &with_members(|members| members[0] = json!(vec![1; 11])));
    assert_breaks("order", &with_members(|members| members.insert(0, members[0].clone())));
    assert_breaks("members", &with_members(|members| members.push(json!(vec![8; 11]))));
    assert_breaks("members", &with_members(|members| *members = vec![json!([1, 2])]));
    assert_breaks("count", &with_slice(|slice| slice["count"] = 99.into()));
    for count in [0, 99] {
        assert_breaks("count", &with_slice(|slice| (slice["count"], slice["members"]) = (count.into(), Value::Null)));
    }
}

#[test]
fn a_list_that_is_left_out_is_rebuilt() {
    let scratch = Scratch::new();
    scratch.write("short.json", forged(HADAMARD, |proof| proof["slices"][0]["members"] = Value::Null).to_string());
    assert_eq!(scratch.json("verify short.json", 0)["total"], "168");
}

#[test]
fn forged_covers_are_rejected() {
    assert_breaks("cover", &forged(INVOLUTORY, |proof| drop(list(&mut proof["slices"]).pop())));
    assert_breaks("weight", &with_slice(|slice| slice["weight"] = 42.into()));
    for values in [json!([0, 1]), json!([1, 8]), json!([1])] {
        assert_breaks("values", &with_slice(|slice| slice["values"] = values));
    }
    let swapped_copy = |proof: &mut Value| {
        let mut copy = proof["slices"][0].clone();
        list(&mut copy["values"]).reverse();
        list(&mut proof["slices"]).push(copy);
    };
    assert_breaks("disjoint", &forged(INVOLUTORY, swapped_copy));
    for fixed in [json!([[1, 2], [1, 2]]), json!([[1, 2], [0, 1]]), json!([[1, 2], [4, 0]])] {
        assert_breaks("fixed", &forged(INVOLUTORY, |proof| proof["fixed"] = fixed));
    }
    for fixed in [json!([[0, 1], [1, 0]]), json!([[0, 0], [0, 1], [0, 2], [0, 3]])] {
        assert_breaks("fixed", &forged(HADAMARD, |proof| proof["fixed"] = fixed));
    }
}

#[test]
fn forged_symmetries_are_rejected() {
    for (name, rule, differences) in [
        (INVOLUTORY, "symmetry", json!({"rows": [0, 1, 2, 2], "cols": [0, 1, 2, 2]})),
        (INVOLUTORY, "symmetry", json!({"frobenius": 3})),
        (HADAMARD, "symmetry", json!({"row_factors": [0, 0, 0, 0]})),
        (HADAMARD, "symmetry", json!({"col_factors": [1, 1, 1]})),
        (INVOLUTORY, "keeps-equations", json!({"cols": [0, 1, 3, 2]})),
        (INVOLUTORY, "keeps-equations", json!({"row_factors": [1, 2, 1, 1]})),
        (INVOLUTORY, "keeps-equations", json!({"row_factors": [2, 2, 2, 2]})),
        (ORTHOGONAL, "keeps-equations", json!({"row_factors": [2, 2, 2]})),
        (INVOLUTORY, "keeps-layout", json!({"rows": [1, 0, 2, 3], "cols": [1, 0, 2, 3]})),
        (INVOLUTORY, "keeps-layout", json!({"row_factors": [1, 2, 1, 1], "col_factors": [1, 5, 1, 1]})),
        (HADAMARD, "keeps-layout", json!({"cols": [1, 0, 2, 3]})),
        (INVOLUTORY, "keeps-slices", json!({"rows": [0, 2, 1, 3], "cols": [0, 2, 1, 3]})),
    ] {
        let side = sample(name)["problem"]["rows"].as_u64().unwrap() as usize;
        let (indices, ones) = (Vec::from_iter(0..side), vec![1; side]);
        let mut symmetry =
            json!({"rows": indices, "cols": indices, "row_factors": ones, "col_factors": ones, "frobenius": 0});
        symmetry.as_object_mut().unwrap().extend(differences.as_object().unwrap().clone());
        assert_breaks(rule, &forged(name, |proof| list(&mut proof["symmetries"]).push(symmetry)));
    }
}

#[test]
fn a_proof_does_not_serve_another_statement() {
    for (name, rule, pointer, value) in [
        (INVOLUTORY, "family", "/problem/family/involutory", json!(false)),
        (INVOLUTORY, "sum", "/representatives", json!("24")),
        (INVOLUTORY, "total", "/total", json!("48")),
        (INVOLUTORY, "total", "/total_rule", json!("whole")),
        (HADAMARD, "sum", "/representatives", json!("168")),
        (HADAMARD, "keeps-equations", "/problem/family/involutory", json!(true)),
    ] {
        let mut certificate = sample(name);
        *certificate.pointer_mut(pointer).unwrap() = value;
        assert_breaks(rule, &certificate);
    }
}

#[test]
fn a_certificate_past_a_limit_is_refused() {
    let mut large = sample(INVOLUTORY);
    (large["problem"]["rows"], large["problem"]["cols"]) = (11.into(), 11.into());
    let repeat = |proof: &mut Value, key: &str| proof[key] = json!(vec![proof[key][0].clone(); 200]);
    let scratch = Scratch::new();
    for (certificate, cause) in [
        (large, "10 rows"),
        (forged(INVOLUTORY, |proof| repeat(proof, "symmetries")), "128 symmetries"),
        (forged(INVOLUTORY, |proof| repeat(proof, "fixed")), "16 fixed entries"),
        (with_slice(|slice| slice["count"] = (1 << 21).into()), "members in a slice"),
    ] {
        scratch.write("large.json", certificate.to_string());
        scratch.refuses("verify large.json", cause);
    }
}

//! `mdscert sample`, and the sampled cross-check of an audit.

use crate::harness::Scratch;

#[test]
fn a_seed_gives_the_same_matrices_on_any_threads_and_kernel() {
    let scratch = Scratch::new();
    for problem in ["-n 4 --field aes", "-n 4 --field 8", "-n 4 --field 8 --involutory", "-n 8 --field 16 --cols 3"] {
        let draw = |flags: &str| scratch.run(&format!("sample {problem} {flags}"), 0).stdout;
        let drawn = draw("--seed 5 --count 30 --threads 1 --kernel portable");
        assert_eq!(drawn.lines().count(), 30);
        assert_eq!(drawn, draw("--seed 5 --count 30 --threads 3"), "{problem}");
        assert!(drawn.starts_with(&draw("--seed 5 --count 7")), "{problem}");
        assert_ne!(drawn, draw("--seed 6 --count 30"), "{problem}");
    }
    // One more than the low byte of each of the first words of ChaCha20 under the zero key.
    assert_eq!(scratch.run("sample -n 1 --cols 4 --field aes", 0).stdout, "119 161 65 84\n");
}

#[test]
fn z3_confirms_draws_of_every_family_over_large_fields() {
    let scratch = Scratch::new();
    for field in ["babybear", "bn254", "2^64/x^64+x^4+x^3+x+1", "65519^2/x^2+1"] {
        for family in [
            "-n 3 --involutory",
            "-n 3 --orthogonal",
            "-n 4 --orthogonal --involutory",
            "-n 3 --orthogonal --shape circulant",
        ] {
            let outcome = scratch.run(&format!("sample {family} --field {field} --check"), 0);
            assert!(outcome.stderr.contains("Z3 confirmed"), "{family} {field}: {}", outcome.stderr);
        }
    }
}

#[test]
fn the_certificates_are_those_of_the_draws() {
    let scratch = Scratch::new();
    let drawn = scratch.run("sample -n 4 --field aes --involutory --count 3 --check --certificates proofs --json", 0);
    assert_eq!(drawn.stdout.lines().count(), 3);
    for (number, line) in drawn.stdout.lines().enumerate() {
        scratch.write("matrix", line);
        let verified = scratch.json(&format!("verify proofs/sample-{number}.json --matrix matrix"), 0);
        assert!(verified["mds"] == true && verified["involutory"] == true, "{verified}");
    }
    scratch.refuses("sample -n 4 --field aes --certificates proofs", "--check");
    scratch.refuses("sample -n 4 --field aes --check --certificates matrix", "cannot write");
}

#[test]
fn it_says_when_there_is_nothing_to_draw_or_no_way_to_draw() {
    let scratch = Scratch::new();
    for problem in [
        "-n 4 --field 4",
        "-n 5 --field 8",
        "-n 4 --field 7 --involutory",
        "-n 4 --field 8 --shape circulant",
        "-n 4 --field aes --shape circulant --involutory",
        "-n 8 --field aes --shape circulant --orthogonal",
        "-n 4 --field babybear --shape hadamard --involutory",
    ] {
        scratch.refuses(&format!("sample {problem}"), "there are no");
    }
    scratch.refuses("sample -n 8 --field aes", "too rare");
    scratch.refuses("sample -n 10 --field 64 --involutory", "too rare");
    scratch.refuses("sample -n 24 --field bn254", "too many minors");
    scratch.refuses("sample -n 1024 --field goldilocks", "too many minors");
}

#[test]
fn an_audit_reports_its_cross_check() {
    let scratch = Scratch::new();
    let agreement = &scratch.json("audit -n 3 --field 8 --claim 390", 0)["cross_check"];
    assert!(agreement["members"].as_u64() > Some(0) && agreement["near_misses"].as_u64() > Some(0), "{agreement}");
    let text = scratch.run("audit -n 4 --field 5 --claim 0", 0).stdout;
    assert!(text.contains("agree on 0 members"), "{text}");
}

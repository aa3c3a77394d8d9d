//! The method rejects what is false.

use super::claim::Claim;
use super::terms::*;
use super::*;
use crate::check::solver::Obligation;
use crate::model::{Control, Error};

fn outcome(obligations: Vec<Obligation>) -> Result<(), Error> {
    discharge(&[Theorem { id: "test", obligations, ..Theorem::default() }], &Control::default()).remove(0)
}

#[track_caller]
fn assert_fails_at(obligations: Vec<Obligation>, file: &str) {
    assert!(matches!(outcome(obligations), Err(Error::Undecided(reason)) if reason.contains(file)), "{file}");
}

/// a + a = 0, from a + a = 0 + 2·w.
fn doubling(characteristic: Option<u32>, w: &str) -> Claim {
    let mut claim = Claim::new("doubling", "a + a = 0");
    claim.characteristic = characteristic;
    let a = claim.unknown("a");
    claim.identity(&add(&a, &a), &add(ZERO, &mul(&natural(2), w)));
    claim.conclude(equal(&add(&a, &a), ZERO));
    claim
}

#[test]
fn a_false_identity_fails_the_proof() {
    assert_eq!(outcome(doubling(Some(2), "a").proof()), Ok(()));
    assert_fails_at(doubling(Some(2), ONE).proof(), "test/doubling-identities.smt2");
}

#[test]
fn a_claim_for_one_characteristic_is_not_proved_for_all() {
    let claim = doubling(None, "a");
    assert_fails_at(claim.proof(), "doubling-deduction");
    assert_eq!(outcome(vec![claim.over(4)]), Ok(()));
    assert_fails_at(vec![claim.over(5)], "doubling-holds-gf5");
}

#[test]
fn a_vacuous_proof_fails_for_want_of_an_example() {
    let mut claim = doubling(None, "a");
    claim.assume("absurd", equal(ONE, ZERO));
    assert_eq!(outcome(claim.proof()), Ok(()));
    let mut theorem = Theorem::default();
    theorem.prove(&claim, 5);
    assert_fails_at(theorem.obligations, "doubling-example-gf5");
}

#[test]
fn a_hypothesis_that_is_not_needed_gives_no_counterexample() {
    let mut claim = doubling(Some(2), "a");
    claim.assume("idle", nonzero("a"));
    assert_fails_at(vec![claim.without("idle", 4)], "doubling-without-idle-gf4");
}

#[test]
fn a_slip_in_the_printed_conditions_fails_the_proof() {
    for (theorem, printed, slip) in [
        (printed::lemma_2 as fn(Effort) -> Theorem, "(distinct d b)", "(distinct d a)"),
        (printed::appendix_a, "(f.mul4 b l1 l2 t3)", "(f.mul4 b l1 l2 t2)"),
        (printed::section_5, "(distinct l2 l3)", "true"),
    ] {
        let mut obligations = theorem(Effort::Quick).obligations;
        obligations.retain(|obligation| obligation.logic != "QF_BV");
        for obligation in &mut obligations {
            assert!(obligation.body.contains(printed), "{printed}");
            obligation.body = obligation.body.replacen(printed, slip, 1);
        }
        assert!(outcome(obligations).is_err(), "{slip}");
    }
}

#[test]
fn the_slow_run_keeps_every_file_of_the_quick_one() {
    for (quick, slow) in theorems(Effort::Quick).iter().zip(theorems(Effort::Slow)) {
        let names: std::collections::HashSet<_> = slow.obligations.iter().map(|each| &each.name).collect();
        assert_eq!(names.len(), slow.obligations.len(), "{} names two files alike", slow.id);
        assert!(quick.obligations.iter().all(|each| names.contains(&each.name)), "{}", quick.id);
    }
}

use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use itertools::{Itertools, iproduct};

use super::count::BySlices;
use super::*;
use crate::model::{Control, Error, Family, Problem, Shape};
use crate::search::field::SmallField;
use crate::search::tally::count;
use crate::testing::problem;

/// A problem from words such as "involutory hadamard".
fn family(side: usize, field: &str, words: &str) -> Problem {
    let shapes = [("hadamard", Shape::Hadamard), ("circulant", Shape::Circulant)];
    let family = Family {
        involutory: words.contains("involutory"),
        orthogonal: words.contains("orthogonal"),
        shape: shapes.iter().find(|(word, _)| words.contains(word)).map(|&(_, shape)| shape),
    };
    Problem { family, ..problem(side, side, field) }
}

fn families(side: usize, field: &str) -> impl Iterator<Item = Problem> {
    iproduct!(["", "involutory"], ["", "orthogonal"], ["", "hadamard", "circulant"])
        .map(move |(a, b, c)| family(side, field, &format!("{a} {b} {c}")))
        .filter(|problem| !problem.family.is_all() && problem.validate_size().is_ok())
}

fn members(problem: &Problem) -> Vec<Vec<u8>> {
    let (members, mut found) = (Members::new(problem).unwrap(), Vec::new());
    for slice in 0..members.slices() {
        let keep = |member: &[u8]| {
            found.push(member.to_vec());
            Continue::<()>(())
        };
        assert_eq!(members.visit(slice, &Control::default(), keep), Ok(Continue(())));
    }
    found
}

fn determinant(field: &SmallField, entry: &impl Fn(usize, usize) -> u8, rows: &[usize], cols: &[usize]) -> u8 {
    let Some((&row, below)) = rows.split_first() else { return 1 };
    (0..cols.len()).rev().fold(0, |later, index| {
        let others = [&cols[..index], &cols[index + 1..]].concat();
        field.sub(field.mul(entry(row, cols[index]), determinant(field, entry, below, &others)), later)
    })
}

/// The definitions, word for word.
fn belongs(field: &SmallField, problem: &Problem, matrix: &[u8]) -> bool {
    let (n, Family { involutory, orthogonal, shape }) = (problem.rows, problem.family);
    let entry = |i: usize, j: usize| matrix[i * n + j];
    let is_inverse = |other: &dyn Fn(usize, usize) -> u8| {
        let product = |i, j| (0..n).fold(0, |sum, k| field.add(sum, field.mul(entry(i, k), other(k, j))));
        iproduct!(0..n, 0..n).all(|(i, j)| product(i, j) == u8::from(i == j))
    };
    let has_shape = |(i, j): (usize, usize)| match shape {
        Some(Shape::Hadamard) => entry(i, j) == entry(0, i ^ j),
        Some(Shape::Circulant) => entry(i, j) == entry((i + 1) % n, (j + 1) % n),
        None => true,
    };
    iproduct!(0..n, 0..n).all(has_shape)
        && (!involutory || is_inverse(&entry))
        && (!orthogonal || is_inverse(&|i, j| entry(j, i)))
        && (1..=n)
            .flat_map(|order| iproduct!((0..n).combinations(order), (0..n).combinations(order).collect_vec()))
            .all(|(rows, cols)| determinant(field, &entry, &rows, &cols) != 0)
}

fn assert_members(problem: &Problem, candidates: &[Vec<u8>]) {
    let field = SmallField::new(&problem.field).unwrap();
    let mut wanted = candidates.iter().filter(|matrix| belongs(&field, problem, matrix)).cloned().collect_vec();
    if problem.family.has_representatives() {
        wanted.retain(|matrix| matrix[1..problem.rows].iter().all(|&entry| entry == 1));
    }
    assert_eq!(members(problem).into_iter().sorted().collect_vec(), wanted, "{problem}");
}

fn tuples(length: usize, order: u8) -> impl Iterator<Item = Vec<u8>> {
    (0..length).map(|_| 1..order).multi_cartesian_product()
}

#[test]
fn members_are_those_of_a_search_through_all_matrices() {
    for (side, order) in iproduct!([1, 2], [2, 3, 4, 5, 7, 8, 9]).chain([(3, 3), (3, 4), (3, 5)]) {
        let matrices = tuples(side * side, order).collect_vec();
        families(side, &order.to_string()).for_each(|problem| assert_members(&problem, &matrices));
    }
}

#[test]
fn shaped_members_are_those_of_a_search_through_all_first_rows() {
    for (n, order) in [(3, 8), (3, 13), (4, 8), (4, 9), (5, 9)] {
        for problem in families(n, &order.to_string()).filter(|problem| problem.family.shape.is_some()) {
            let index = |(i, j)| if problem.family.shape == Some(Shape::Hadamard) { i ^ j } else { (n + j - i) % n };
            let matrices = tuples(n, order).map(|first| iproduct!(0..n, 0..n).map(|cell| first[index(cell)]).collect());
            assert_members(&problem, &matrices.collect_vec());
        }
    }
}

#[test]
fn larger_members_are_distinct_and_belong() {
    for (side, order, words, size) in
        [(4, "9", "involutory", 528), (5, "9", "involutory", 384), (4, "8", "orthogonal", 720)]
    {
        let problem = family(side, order, words);
        let found = members(&problem).into_iter().sorted().dedup().collect_vec();
        let field = SmallField::new(&problem.field).unwrap();
        assert_eq!(found.len(), size, "{problem}");
        assert!(found.iter().all(|matrix| belongs(&field, &problem, matrix)), "{problem}");
    }
}

#[test]
fn a_visit_ends_when_the_visitor_or_the_deadline_says() {
    let members = Members::new(&family(4, "256", "involutory")).unwrap();
    let start = members.visit(257, &Control::default(), |member| Break(member[..5].to_vec()));
    assert_eq!(start, Ok(Break(vec![2, 1, 1, 1, 3])));
    let hurried = Control::default().within(Duration::from_millis(5));
    assert!(matches!(members.visit(257, &hurried, |_| Continue::<()>(())), Err(Error::Undecided(_))));
}

#[test]
fn hopeless_walks_are_refused_and_impossible_ones_are_empty() {
    for (side, order, words) in [(5, "256", "involutory"), (8, "64", "orthogonal"), (16, "256", "hadamard")] {
        let refusal = Members::new(&family(side, order, words)).err().unwrap().to_string();
        assert!(refusal.contains("past the limit"), "{refusal}");
    }
    assert_eq!(Members::new(&family(64, "16", "hadamard")).unwrap().slices(), 0);
}

#[test]
fn counts_by_orbits_are_the_numbers_of_members() {
    let sizes = iproduct!(1..=3, [2, 3, 4, 7, 8, 9]).chain([(3, 25), (4, 4), (4, 7), (4, 8), (4, 9), (5, 8)]);
    for problem in sizes.flat_map(|(side, order)| families(side, &order.to_string()).collect_vec()) {
        let tally = tally(&problem, &Control::default()).unwrap();
        assert_eq!(
            count(&*tally, &Control::default()),
            Ok(tally.scale().counts(&members(&problem).len().into()).unwrap()),
            "{problem}"
        );
    }
}

#[test]
fn planes_agree_with_the_walk() {
    for order in ["5", "7", "8", "9", "11", "13", "16/0x1f", "17", "19"] {
        let (problem, control) = (family(4, order, "involutory"), Control::default());
        let walked = count(&BySlices::new(&problem, &control).unwrap(), &control);
        assert_eq!(count(&*tally(&problem, &control).unwrap(), &control), walked, "{problem}");
    }
}

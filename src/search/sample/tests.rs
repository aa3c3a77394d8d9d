use std::collections::HashMap;

use itertools::{Itertools, iproduct};

use super::*;
use crate::model::{Family, Shape};
use crate::search::field::linear::import;
use crate::search::list::Extent;
use crate::search::list::tests::{families, listed};
use crate::testing::problem;

const DRAWS_EACH: usize = 20;

fn sampler(problem: &Problem) -> Result<Sampler> {
    Sampler::new(problem, Kernel::available()[0], &Control::default())
}

fn assert_uniform(problem: &Problem, method: Method, extent: Extent) {
    let (field, truth) = (SmallField::new(&problem.field).unwrap(), listed(problem, extent));
    let sampler = Sampler { problem: problem.clone(), method, kernel: Kernel::available()[0] };
    let cells = |matrix: &Matrix| {
        let rows = import(&field, matrix);
        if extent == Extent::All {
            return rows.concat();
        }
        let left = rows.iter().map(|row| field.div(rows[0][0], row[0])).collect_vec();
        scaled(&field, &left, &rows.concat(), &rows[0].iter().map(|&entry| field.inv(entry)).collect_vec()).concat()
    };
    let drawn: HashMap<_, _> =
        sampler.draw(1, 0..(DRAWS_EACH * truth.len()) as u64, &Control::default()).unwrap().iter().map(cells).counts();
    assert_even(problem, drawn, &truth);
}

/// All of `truth` is drawn, nothing else is, and χ² is within five standard deviations of its mean.
fn assert_even(problem: &Problem, drawn: HashMap<Vec<u8>, usize>, truth: &[Vec<u8>]) {
    assert!(drawn.len() == truth.len() && truth.iter().all(|matrix| drawn.contains_key(matrix)), "{problem}");
    let squares = drawn.values().map(|times| times.abs_diff(DRAWS_EACH).pow(2)).sum::<usize>() as f64;
    let (statistic, freedom) = (squares / DRAWS_EACH as f64, (truth.len() - 1) as f64);
    assert!(statistic <= freedom + 5.0 * (2.0 * freedom).sqrt(), "{problem}: χ² = {statistic} on {freedom}");
}

#[test]
fn rejection_is_uniform_in_every_family() {
    for (rows, cols) in [(2, 3), (3, 2), (3, 3)] {
        assert_uniform(&problem(rows, cols, "4"), Method::Rejection, Extent::All);
    }
    let sizes = [(1, "4"), (1, "5"), (2, "5"), (2, "8"), (3, "5"), (3, "7"), (3, "8"), (3, "9"), (4, "8")];
    let rarer = [(4, "9"), (4, "13"), (5, "11"), (5, "16"), (6, "16")];
    let mut tested = Vec::new();
    for (family, (n, field)) in iproduct!(families(), sizes.into_iter().chain(rarer)) {
        let problem = Problem { family, ..problem(n, n, field) };
        // Few enough candidates to keep the test quick.
        let digits = crate::search::list::outlook::Estimate::new(&problem).candidate_digits;
        if problem.validate_size().is_ok() && digits < 3.5 && (1..1500).contains(&listed(&problem, Extent::All).len()) {
            assert_uniform(&problem, Method::Rejection, Extent::All);
            tested.extend((n > 2).then_some(family));
        }
    }
    assert_eq!(tested.iter().unique().count(), families().count());
}

#[test]
fn orthogonal_circulant_candidates_of_even_size_are_uniform_in_characteristic_2() {
    let family = Family { orthogonal: true, shape: Some(Shape::Circulant), involutory: false };
    let (problem, dice) = (Problem { family, ..problem(6, 6, "4") }, &mut Dice::new(1, 0));
    let field = SmallField::new(&problem.field).unwrap();
    let urn = dice::Urn::new(&field);
    let rows = std::iter::repeat_with(|| candidates::candidate(&urn, &problem, dice)).flatten().map(|m| m[0].clone());
    let is_orthogonal = |row: &Vec<u8>| {
        (0..6).all(|k| (0..6).fold(0, |sum, i| field.add(sum, field.mul(row[i], row[(i + k) % 6]))) == u8::from(k == 0))
    };
    let truth = (0..6).map(|_| 0..4).multi_cartesian_product().filter(is_orthogonal).collect_vec();
    assert_even(&problem, rows.take(DRAWS_EACH * truth.len()).counts(), &truth);
}

#[test]
fn drawing_through_the_counts_is_uniform() {
    for (rows, cols, field, extent) in [
        (2, 3, "4", Extent::All),
        (3, 3, "4", Extent::All),
        (3, 3, "9", Extent::Representatives),
        (3, 3, "11", Extent::Representatives),
        (3, 4, "8", Extent::Representatives),
        (4, 4, "8", Extent::Representatives),
        (5, 2, "11", Extent::Representatives),
    ] {
        let problem = problem(rows, cols, field);
        let counts = ThroughCounts::new(&problem, &Control::default()).unwrap().unwrap();
        assert_uniform(&problem, Method::Counts(counts), extent);
    }
}

#[test]
fn drawing_from_the_collected_members_is_uniform() {
    let involutory = Family { involutory: true, ..Family::default() };
    let circulant = Family { shape: Some(Shape::Circulant), ..Family::default() };
    for (family, n, field) in [(involutory, 3, "5"), (involutory, 3, "8"), (circulant, 4, "9")] {
        let problem = Problem { family, ..problem(n, n, field) };
        let members = Collected::new(&problem, SHORT_WALK_DIGITS, &Control::default()).unwrap().unwrap();
        assert_uniform(&problem, Method::Members(members), Extent::All);
    }
}

#[test]
fn rare_matrices_are_drawn_through_the_counts_and_common_ones_by_rejection() {
    assert!(matches!(sampler(&problem(4, 4, "8")).unwrap().method, Method::Counts(_)));
    assert!(matches!(sampler(&problem(4, 4, "16")).unwrap().method, Method::Rejection));
}

#[test]
fn a_draw_depends_on_its_seed_and_number_only() {
    let sampler = sampler(&problem(3, 3, "aes")).unwrap();
    let draw = |seed, numbers| sampler.draw(seed, numbers, &Control::default()).unwrap();
    assert_eq!(draw(7, 0..10)[4..6], draw(7, 4..6));
    assert!([draw(7, 0..10), draw(8, 0..10)].concat().iter().all_unique());
}

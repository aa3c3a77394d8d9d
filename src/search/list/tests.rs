use itertools::Itertools;

use super::direct::{Direct, Roots};
use super::family::FamilyList;
use super::outlook::reason_for_none;
use super::{Extent, List};
use crate::model::{Control, Family, Problem, Shape};
use crate::search::field::SmallField;
use crate::search::tally::count;
use crate::testing::problem;

fn involutory(n: usize, field: &str) -> Problem {
    Problem { family: Family { involutory: true, ..Family::default() }, ..problem(n, n, field) }
}

fn direct(problem: &Problem, roots: Roots, extent: Extent) -> Vec<Vec<u8>> {
    let mut found = Vec::new();
    let flow = Direct::new(problem, roots).unwrap().list(extent, &mut |cells: &[u8]| found.push(cells.to_vec()));
    assert!(flow.is_continue());
    found
}

/// The fast list.
pub fn listed(problem: &Problem, extent: Extent) -> Vec<Vec<u8>> {
    let (list, mut found) = (List::new(problem, None).unwrap(), Vec::new());
    assert!(
        list.run(extent, &mut |cells: &[u8]| found.push(cells.to_vec()), &Control::default()).unwrap().is_continue()
    );
    found
}

/// Every family but that of all matrices.
pub fn families() -> impl Iterator<Item = Family> {
    itertools::iproduct!([None, Some(Shape::Hadamard), Some(Shape::Circulant)], [false, true], [false, true])
        .map(|(shape, involutory, orthogonal)| Family { involutory, orthogonal, shape })
        .skip(1)
}

fn sorted(matrices: Vec<Vec<u8>>) -> Vec<Vec<u8>> {
    matrices.into_iter().sorted().collect()
}

/// Tries every matrix without zeros against the definitions, in increasing order.
fn brute_force(problem: &Problem) -> Vec<Vec<u8>> {
    fn determinant(field: &SmallField, entry: &dyn Fn(usize, usize) -> u8, rows: &[usize], cols: &[usize]) -> u8 {
        let Some((&row, below)) = rows.split_first() else { return 1 };
        cols.iter().rev().fold(0, |later, &col| {
            let others = cols.iter().copied().filter(|&other| other != col).collect_vec();
            field.sub(field.mul(entry(row, col), determinant(field, entry, below, &others)), later)
        })
    }
    let (field, n) = (&SmallField::new(&problem.field).unwrap(), problem.rows);
    let is_member = |cells: &Vec<u8>| {
        let entry = |i: usize, j: usize| cells[i * n + j];
        let square = |i, j| (0..n).fold(0, |sum, k| field.add(sum, field.mul(entry(i, k), entry(k, j))));
        let mut minors =
            (1..=n).flat_map(|order| (0..n).combinations(order).cartesian_product((0..n).combinations(order)));
        (!problem.family.involutory || (0..n).cartesian_product(0..n).all(|(i, j)| square(i, j) == u8::from(i == j)))
            && minors.all(|(rows, cols)| determinant(field, &entry, &rows, &cols) != 0)
    };
    (0..n * n).map(|_| field.units()).multi_cartesian_product().filter(is_member).collect()
}

#[test]
fn both_searches_find_what_brute_force_does() {
    let all = [(2, "2"), (2, "3"), (2, "9"), (3, "4")].map(|(n, field)| problem(n, n, field));
    let involutions = [(2, "5"), (2, "8"), (2, "9"), (3, "4"), (3, "5")].map(|(n, field)| involutory(n, field));
    for problem in all.iter().chain(&involutions) {
        let truth = brute_force(problem);
        assert_eq!(sorted(direct(problem, Roots::Consistent, Extent::All)), truth, "{problem}");
        assert_eq!(sorted(listed(problem, Extent::All)), truth, "{problem}");
    }
}

#[test]
fn algorithm_2_as_printed_misses_matrices_in_odd_characteristic_only() {
    let found = |field, roots| direct(&involutory(3, field), roots, Extent::All);
    assert_eq!((found("5", Roots::AsPrinted).len(), found("5", Roots::Consistent).len()), (0, 128));
    assert_eq!(found("8", Roots::AsPrinted), found("8", Roots::Consistent));
    let (printed, whole) = (found("11", Roots::AsPrinted), found("11", Roots::Consistent));
    assert!(!printed.is_empty() && printed.len() * 2 < whole.len());
    assert!(printed.iter().all(|matrix| whole.contains(matrix)));
}

#[test]
fn the_direct_count_is_the_length_of_the_direct_list() {
    for (problem, roots) in [
        (problem(3, 3, "5"), Roots::Consistent),
        (problem(2, 2, "2"), Roots::Consistent),
        (involutory(3, "8"), Roots::Consistent),
        (involutory(3, "9"), Roots::Consistent),
        (involutory(3, "11"), Roots::AsPrinted),
    ] {
        let counts = count(&Direct::new(&problem, roots).unwrap().tally().unwrap(), &Control::default()).unwrap();
        assert_eq!(counts.total, direct(&problem, roots, Extent::All).len().into(), "{problem}");
        assert_eq!(counts.representatives, Some(direct(&problem, roots, Extent::Representatives).len().into()));
    }
}

#[test]
fn the_units_of_a_direct_count_cover_the_search() {
    let tally = Direct::new(&problem(4, 4, "7"), Roots::Consistent).unwrap().tally().unwrap();
    assert_eq!(count(&tally, &Control::default()).unwrap().representatives, Some(120u8.into()));
}

#[test]
fn the_fast_list_is_the_direct_list() {
    for (n, field) in [(2, "aes"), (3, "7"), (3, "16"), (3, "25"), (4, "5"), (4, "7"), (4, "8"), (5, "5")] {
        let (all, involutory, extent) = (problem(n, n, field), involutory(n, field), Extent::Representatives);
        assert_eq!(listed(&all, extent), direct(&all, Roots::Consistent, extent), "{all}");
        assert_eq!(sorted(listed(&involutory, extent)), direct(&involutory, Roots::Consistent, extent), "{involutory}");
    }
}

#[test]
fn a_wide_list_is_the_transpose_of_a_high_one() {
    for (extent, field, length) in [(Extent::Representatives, "8", 120), (Extent::All, "5", 6 * 4usize.pow(5))] {
        let transpose = |cells: Vec<u8>| (0..8).map(|cell| cells[cell % 4 * 2 + cell / 4]).collect_vec();
        let high = listed(&problem(4, 2, field), extent).into_iter().map(transpose).collect_vec();
        assert_eq!(high.iter().unique().count(), length);
        assert_eq!(sorted(listed(&problem(2, 4, field), extent)), sorted(high));
    }
    assert_eq!(listed(&problem(1, 3, "2"), Extent::All), [[1, 1, 1]]);
}

#[test]
fn the_search_finds_nothing_where_there_is_a_reason_for_none() {
    let mut tested = 0;
    for (family, n, field) in itertools::iproduct!(families(), 1..=6, ["3", "4", "7", "8", "9", "13"]) {
        let problem = Problem { family, ..problem(n, n, field) };
        if problem.validate_size().is_ok() && reason_for_none(&problem).is_some() {
            let search = FamilyList::new(SmallField::new(&problem.field).unwrap(), &problem).unwrap();
            let found = &mut |cells: &[u8]| panic!("{problem}: {cells:?}");
            assert!(search.list(Extent::All, found, &Control::default()).unwrap().is_continue());
            tested += usize::from(problem.field.order() > n.into());
        }
    }
    assert!(tested > 40, "{tested}");
}

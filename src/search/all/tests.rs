use itertools::Itertools;
use proptest::prelude::*;

use super::line_pencil::{Pencils, Plane};
use super::*;
use crate::testing::{cases, problem, spec};

fn small(name: &str) -> SmallField {
    SmallField::new(&spec(name)).unwrap()
}

fn determinant(field: &SmallField, matrix: &[&[u8]], cols: &[usize]) -> u8 {
    let Some((top, rest)) = matrix.split_first() else { return 1 };
    cols.iter().enumerate().rev().fold(0, |later, (index, &col)| {
        let others = [&cols[..index], &cols[index + 1..]].concat();
        field.sub(field.mul(top[col], determinant(field, rest, &others)), later)
    })
}

fn is_mds(field: &SmallField, matrix: &[u8], cols: usize) -> bool {
    let minors = |order| matrix.chunks(cols).combinations(order).cartesian_product((0..cols).combinations(order));
    (1..=cols).flat_map(minors).all(|(rows, cols)| determinant(field, &rows, &cols) != 0)
}

/// A representative of up to `picks.len() + 1` rows.
fn pick_matrix(field: &SmallField, cols: usize, picks: &[prop::sample::Index]) -> Vec<u8> {
    let mut matrix = vec![1; cols];
    for pick in picks {
        let rows = Completions::new(field, &matrix, cols).rows();
        if !rows.is_empty() {
            matrix.extend(rows.row(pick.index(rows.len())));
        }
    }
    matrix
}

/// Visits every representative but for its last row.
fn without_symmetry(field: &SmallField, matrix: &[u8], cols: usize, more_rows: usize) -> u64 {
    let completions = Completions::new(field, matrix, cols);
    match more_rows {
        0 => 1,
        1 => completions.count(),
        _ => completions
            .rows()
            .rows()
            .map(|row| without_symmetry(field, &[matrix, row].concat(), cols, more_rows - 1))
            .sum(),
    }
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn completions_are_the_rows_that_keep_every_minor(
        name in prop::sample::select(vec!["2", "5", "8", "9", "11"]),
        cols in 1usize..=4,
        picks in prop::collection::vec(any::<prop::sample::Index>(), 0..4),
    ) {
        let field = small(name);
        let matrix = pick_matrix(&field, cols, &picks);
        let candidates = (0..cols).map(|c| if c == 0 { 1..=1 } else { field.units() }).multi_cartesian_product();
        let plain = candidates.filter(|row| is_mds(&field, &[&matrix[..], row].concat(), cols)).collect();
        let completions = Completions::new(&field, &matrix, cols);
        prop_assert_eq!(completions.count(), completions.rows().len() as u64);
        prop_assert_eq!(completions.rows(), plain);
    }

    #[test]
    fn row_pairs_are_the_pairs_that_lists_give(
        name in prop::sample::select(vec!["5", "7", "8", "9", "13", "16", "16/0x1f", "19"]),
        pick: prop::sample::Index,
    ) {
        let field = small(name);
        let matrix = pick_matrix(&field, 4, &[pick]);
        let plain = without_symmetry(&field, &matrix, 4, 2);
        let pencils = Pencils::new(field);
        for kernel in Kernel::available() {
            prop_assert_eq!(two_rows::row_pairs(&pencils, matrix[4..].try_into().unwrap(), kernel), plain);
        }
    }

    #[test]
    fn every_kernel_counts_the_free_points_of_a_pencil(
        name in prop::sample::select(vec!["3", "32", "37", "64", "125", "251", "256"]),
        values in prop::collection::vec(prop::array::uniform3(prop_oneof![1 => Just(0), 6 => any::<u8>()]), 0..=12),
    ) {
        let pencils = Pencils::new(small(name));
        let field = &pencils.field;
        let reduced = values.iter().map(|plane| plane.map(|value| (usize::from(value) % field.order()) as u8));
        let planes: Vec<Plane> = reduced.map(|[apex, base, direction]| Plane { apex, base, direction }).collect();
        let value = |plane: &Plane, t, y| field.add(field.mul(t, plane.apex), field.add(plane.base, field.mul(y, plane.direction)));
        let on_line = |y| field.units().filter(|&t| planes.iter().all(|plane| value(plane, t, y) != 0)).count() as u64;
        let plain: Vec<u64> = (0..field.order() - 1).map(|line| on_line(field.exp(line))).collect();
        for kernel in Kernel::available() {
            let mut free = [0; 256];
            let sums = kernel.run(#[inline(always)] || pencils.free_points(kernel, planes.iter().copied(), &mut free));
            prop_assert_eq!(&free[..plain.len()].iter().map(|&count| u64::from(count)).collect_vec(), &plain);
            prop_assert_eq!(sums, (plain.iter().sum(), plain.iter().map(|count| count * count).sum()));
        }
    }

    #[test]
    fn every_method_counts_what_a_search_without_symmetry_does(
        name in prop::sample::select(vec!["2", "3", "4", "5", "7", "8", "9"]),
        rows in 1usize..=5,
        cols in 1usize..=4,
    ) {
        let (problem, control) = (problem(rows, cols, name), Control::default());
        let plain = Some(without_symmetry(&small(name), &vec![1; cols], cols, rows - 1).into());
        let fast = count(&*tally(&problem, Kernel::choose(None).unwrap(), &control).unwrap(), &control).unwrap();
        prop_assert_eq!(&fast.representatives, &plain);
        prop_assert_eq!(crate::search::layers::certify_count(&problem, &control).unwrap().representatives, plain);
    }
}

#[test]
fn six_arcs_are_the_second_layer() {
    for name in ["4", "5", "16", "27", "37"] {
        let field = small(name);
        let layers = build_layers(&field, 2, 4, &Control::default()).unwrap();
        let plain = layers[1].iter().map(|node| (node.matrix[4..].to_vec(), node.weight.clone())).collect_vec();
        let fast =
            six_arcs::six_arcs(&field).into_iter().map(|arc| (arc.row.to_vec(), arc.weight.into())).collect_vec();
        assert_eq!(fast, plain, "GF({name})");
    }
}

//! Recognises a generalised Cauchy matrix: one whose entrywise inverse has rank 2.

use itertools::Itertools;

use crate::model::decimal::Decimal;
use crate::model::matrix_certificate::{GeneralisedCauchy, Pair};
use crate::search::field::Field;
use crate::search::field::linear::{Row, dot, inverse};

pub type Point<F> = [<F as Field>::Element; 2];

pub fn export_pair<F: Field>(field: &F, point: &Point<F>) -> Pair {
    point.each_ref().map(|entry| Decimal(field.export(entry)))
}

pub fn are_proportional<F: Field>(field: &F, a: &Point<F>, b: &Point<F>) -> bool {
    field.is_zero(&field.cross(&a[0], &b[1], &a[1], &b[0]))
}

/// Whether no two are the same point of the projective line.
pub fn are_distinct<F: Field>(field: &F, points: &[Point<F>]) -> bool {
    points.iter().enumerate().all(|(index, a)| points[..index].iter().all(|b| !are_proportional(field, a, b)))
}

/// The proof that a matrix with no zero entry is generalised Cauchy and MDS, if it is.
pub fn generalised_cauchy<F: Field>(field: &F, matrix: &[Row<F>]) -> Option<GeneralisedCauchy> {
    let (top, second) = (&matrix[0], matrix.get(1).filter(|row| row.len() > 1)?);
    // The first two rows of the entrywise inverse are a basis, and its first two columns give the coordinates.
    let cols = top.iter().zip(second).map(|(a, b)| [field.reciprocal(a), field.reciprocal(b)]).collect_vec();
    let corner = inverse(field, &[cols[0].to_vec(), cols[1].to_vec()])?;
    let coordinates = |row: &Row<F>| {
        let start = [field.reciprocal(&row[0]), field.reciprocal(&row[1])];
        let point = [dot(field, &corner[0], &start), dot(field, &corner[1], &start)];
        let fits = |(entry, col): (_, &Point<F>)| field.product(entry, &dot(field, &point, col)) == field.one();
        row.iter().zip(&cols).all(fits).then_some(point)
    };
    let rows: Vec<Point<F>> = matrix.iter().map(coordinates).collect::<Option<_>>()?;
    let export = |points: &[Point<F>]| points.iter().map(|point| export_pair(field, point)).collect();
    (are_distinct(field, &rows) && are_distinct(field, &cols))
        .then(|| GeneralisedCauchy { rows: export(&rows), cols: export(&cols) })
}

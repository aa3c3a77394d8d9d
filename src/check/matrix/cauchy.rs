//! Rule `generalised-cauchy`: every minor is a Cauchy determinant, whose factors are checked to be non-zero.

use num_bigint::BigUint;
use num_traits::One;

use super::{Subject, require};
use crate::check::arithmetic::Arithmetic;
use crate::model::matrix_certificate::{GeneralisedCauchy, Pair};
use crate::model::{Control, Result};

pub type Point = [BigUint; 2];

pub fn point(subject: &Subject, pair: &Pair) -> Result<Point> {
    Ok([subject.element(&pair[0])?, subject.element(&pair[1])?])
}

/// One point for each of `count` rows or columns of a matrix over a field, no two of them proportional.
pub fn distinct_points<'a>(
    subject: &Subject,
    pairs: impl ExactSizeIterator<Item = &'a Pair>,
    count: usize,
    control: &Control,
) -> Result<Vec<Point>> {
    require(subject.word == 1, "mds", "shape", "a matrix of words has no Cauchy proof")?;
    require(pairs.len() == count, "mds", "shape", "each row and each column needs one point")?;
    let (f, points) = (&subject.field, pairs.map(|pair| point(subject, pair)).collect::<Result<Vec<_>>>()?);
    for (index, [a, b]) in points.iter().enumerate() {
        control.in_time()?;
        let is_new = points[..index].iter().all(|[c, d]| f.mul(a, d) != f.mul(b, c));
        require(is_new, format_args!("mds, point {index}"), "distinct-points", "it is proportional to an earlier one")?;
    }
    Ok(points)
}

pub fn check(subject: &Subject, proof: &GeneralisedCauchy, control: &Control) -> Result<()> {
    let rows = distinct_points(subject, proof.rows.iter(), subject.height(), control)?;
    let cols = distinct_points(subject, proof.cols.iter(), subject.width(), control)?;
    subject.require_of_entries("generalised-cauchy", control, |i, j, entry| {
        subject.field.mul(entry, &subject.dot(&rows[i], &cols[j])).is_one()
    })
}

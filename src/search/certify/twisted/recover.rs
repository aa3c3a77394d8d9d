//! Recovers the points of a twisted Cauchy matrix from its entries, however it is scaled and permuted.
//!
//! In three rows, the columns are points of a plane cubic with one node, at the three row scales. Projecting from the
//! node gives each column its point y, and the two tangents there give the algebra. The rest is linear.

use itertools::Itertools;

use super::algebra::Algebra;
use super::{Scaled, Twisted};
use crate::search::certify::cauchy::Point;
use crate::search::field::Field;
use crate::search::field::linear::{Row, kernel_vector};

/// With the three unit vectors, which lie on the cubic too, that is one point more than two cubics can share.
const COLUMNS_NEEDED: usize = 7;

type Exponents = [usize; 3];

/// Points that give the entries of a matrix with no zero entry, and no more rows than columns.
pub fn recover<'a, F: Field>(f: &'a F, matrix: &[Row<F>]) -> Option<Twisted<'a, F>> {
    if matrix.len() < 3 || matrix[0].len() < COLUMNS_NEEDED {
        return None;
    }
    let plane = (0..matrix[0].len()).map(|col| [0, 1, 2].map(|row| matrix[row][col].clone())).collect_vec();
    let unscale = node(f, &plane[..COLUMNS_NEEDED])?.map(|scale| f.reciprocal(&scale));
    // In these coordinates the node is (1, 0, 0), and the cubic is t·(the norm of y) = a cubic form in y.
    let centre = |point: &[F::Element; 3]| {
        let [t, u, v] = [0, 1, 2].map(|row| f.product(&point[row], &unscale[row]));
        [t.clone(), f.difference(&t, &u), f.difference(&t, &v)]
    };
    let centred = plane.iter().map(centre).collect_vec();
    let terms = [[1, 2, 0], [1, 1, 1], [1, 0, 2], [0, 3, 0], [0, 2, 1], [0, 1, 2], [0, 0, 3]];
    let form = fit(f, &terms, &centred[..COLUMNS_NEEDED])?;
    let algebra = Algebra { field: f, trace: divide(f, &form[1], &form[0])?, norm: divide(f, &form[2], &form[0])? };

    let column = |[_, a, b]: [F::Element; 3]| {
        // The poles of the three rows are where a, b and a − b vanish.
        let (poles, point) = (f.product(&f.product(&a, &b), &f.difference(&a, &b)), [a, b]);
        Some(Scaled { scale: divide(f, &poles, &algebra.norm_of(&point))?, point })
    };
    let cols: Vec<Scaled<F>> = centred.into_iter().map(column).collect::<Option<_>>()?;
    let fractions: Vec<_> = matrix.iter().map(|row| fraction(&algebra, row, &cols)).collect::<Option<_>>()?;
    let twist = algebra.product(&fractions[0].0, &algebra.conjugate(&fractions[0].1));
    let row = |(numerator, point): (Point<F>, Point<F>)| {
        let twisted = algebra.product(&twist, &point);
        let scale = (0..2).find_map(|part| divide(f, &numerator[part], &twisted[part]))?;
        Some(Scaled { scale, point })
    };
    let rows = fractions.into_iter().map(row).collect::<Option<_>>()?;
    Some(Twisted { algebra, twist, rows, cols }).filter(|twisted| twisted.gives(matrix))
}

fn divide<F: Field>(f: &F, a: &F::Element, b: &F::Element) -> Option<F::Element> {
    (!f.is_zero(b)).then(|| f.quotient(a, b))
}

/// The w and x with row_j = c_j·Im(w·y_j)/Im(x·y_j). Three columns settle them.
fn fraction<F: Field>(algebra: &Algebra<F>, row: &Row<F>, cols: &[Scaled<F>]) -> Option<(Point<F>, Point<F>)> {
    let f = algebra.field;
    let equation = |(entry, col): (&F::Element, &Scaled<F>)| {
        // Im(x·y) is the dot product of x with this.
        let form = [col.point[1].clone(), algebra.conjugate(&col.point)[0].clone()];
        let factors = [col.scale.clone(), f.negative(entry)];
        factors.iter().cartesian_product(&form).map(|(factor, part)| f.product(factor, part)).collect()
    };
    let [w0, w1, x0, x1] = kernel_vector(f, row.iter().zip(cols).take(3).map(equation).collect())?.try_into().ok()?;
    Some(([w0, w1], [x0, x1]))
}

fn monomials(degree: usize) -> Vec<Exponents> {
    (0..=degree).flat_map(|a| (0..=degree - a).map(move |b| [a, b, degree - a - b])).collect()
}

/// The coefficients of a curve with these terms through the points.
fn fit<F: Field>(f: &F, terms: &[Exponents], points: &[[F::Element; 3]]) -> Option<Row<F>> {
    let value = |point: &[F::Element; 3], term: &Exponents| {
        (0..3).fold(f.one(), |value, axis| f.product(&value, &f.power(&point[axis], &term[axis].into())))
    };
    kernel_vector(f, points.iter().map(|point| terms.iter().map(|term| value(point, term)).collect()).collect())
}

/// The node of the cubic through the points and the unit vectors, if it has one with no zero coordinate.
///
/// In degree 5, the multiples of a nodal cubic and of its derivatives are all the forms that vanish at the node. So
/// the one linear map that kills them is evaluation there.
fn node<F: Field>(f: &F, points: &[[F::Element; 3]]) -> Option<[F::Element; 3]> {
    let terms = monomials(3).into_iter().filter(|term| !term.contains(&3)).collect_vec();
    let cubic = terms.iter().copied().zip(fit(f, &terms, points)?).collect_vec();
    let derivative = |axis: usize| {
        let lower = |(term, coefficient): &(Exponents, F::Element)| {
            let mut lowered = *term;
            lowered[axis] = term[axis].checked_sub(1)?;
            Some((lowered, (0..term[axis]).fold(f.zero(), |sum, _| f.sum(&sum, coefficient))))
        };
        cubic.iter().filter_map(lower).collect_vec()
    };
    let quintics = monomials(5);
    let place = |term: Exponents| quintics.iter().position(|&other| other == term).expect("the degree is 5");
    let mut multiples = Vec::new();
    for (form, missing_degree) in [(derivative(0), 3), (derivative(1), 3), (derivative(2), 3), (cubic.clone(), 2)] {
        for factor in monomials(missing_degree) {
            let mut multiple = vec![f.zero(); quintics.len()];
            for (term, coefficient) in &form {
                multiple[place([0, 1, 2].map(|axis| term[axis] + factor[axis]))] = coefficient.clone();
            }
            multiples.push(multiple);
        }
    }
    let evaluation = kernel_vector(f, multiples)?;
    let node = [[5, 0, 0], [4, 1, 0], [4, 0, 1]].map(|term| evaluation[place(term)].clone());
    node.iter().all(|coordinate| !f.is_zero(coordinate)).then_some(node)
}

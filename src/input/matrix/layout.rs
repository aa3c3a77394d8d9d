//! From the entries as listed to the matrix that they stand for.

use clap::ValueEnum;
use num_bigint::BigUint;
use num_traits::Zero;

use super::context::Context;
use super::literal::{Form, Literal};
use super::node::Node;
use super::options::{Layout, Reading};
use super::step::literal_name;
use super::wording::Wording;
use crate::check::arithmetic::Arithmetic;
use crate::check::field::Field;
use crate::model::limits::MATRIX_SIDE;
use crate::model::{Error, Matrix, Result};

/// The most rows of a matrix that is raised to a power.
const POWERED_SIDE: usize = 64;

/// Words before a shorthand that leave its meaning alone, or that chose its layout.
const PLAIN_QUALIFIERS: &str = "is be the an of as by use uses return matrix mds involutory l left ℓ ell right";

type Rows = Vec<Vec<BigUint>>;

pub fn arrange(
    listed: Rows,
    literal: &mut Literal,
    context: &Context,
    wording: &Wording,
    reading: &Reading,
    field: &Field,
) -> Result<Matrix> {
    let dimensions = reading.dims.or(context.dimensions);
    let name = literal_name(&literal.path).unwrap_or_default().to_lowercase().replace('_', "");
    let names_columns = ["columns", "cols"].contains(&&*name) || wording.mentions_columns();
    let qualifier = literal.path.last().and_then(|step| step.before().iter().nth_back(1));
    let qualifier = qualifier.filter(|word| !word.is_word(PLAIN_QUALIFIERS)).and_then(Node::word);
    let layout = match (reading.layout, literal.form) {
        (None, Form::Shorthand(_)) if qualifier.is_some() => {
            let word = qualifier.unwrap_or_default();
            return Err(literal
                .place
                .error(format!("'{word:.40}' may name another kind of matrix; write the rows out, or give --layout")));
        }
        (Some(layout), _) | (None, Form::Shorthand(layout)) => layout,
        (None, Form::Flat) if dimensions.is_none() => {
            return Err(literal.place.error(format!(
                "one list of {} entries does not say how it makes a matrix; give --layout (rows, columns, circulant, \
                 circulant-column, hadamard, …), and --dims RxC for a rectangle",
                listed[0].len()
            )));
        }
        _ if names_columns => {
            return Err(literal
                .place
                .error("the file speaks of listing columns; give --layout columns or --layout rows"));
        }
        _ => Layout::Rows,
    };
    if layout != Layout::Rows || listed.len() == 1 {
        let value = layout.to_possible_value().expect("every layout has a name");
        let meaning = value.get_help().map(ToString::to_string).unwrap_or_default().to_lowercase();
        literal.conventions.push(format!("the entries are {meaning} (--layout {})", value.get_name()));
    }
    let is_list = matches!(literal.form, Form::Flat | Form::Shorthand(_));
    let rows = match layout {
        Layout::Rows | Layout::Columns if is_list => cut(&listed[0], dimensions, layout),
        Layout::Rows => Ok(listed),
        Layout::Columns => Ok(tabulate(listed[0].len(), listed.len(), |i, j| listed[j][i].clone())),
        _ if listed.len() > 1 => Err(Error::input("this --layout needs one list, not several rows")),
        _ => expand(&listed[0], layout),
    };
    let matrix = rows.and_then(Matrix::new).map_err(|error| literal.place.error(error))?;
    let size = (matrix.height(), matrix.width());
    if let Some((rows, cols)) = dimensions.filter(|&stated| stated != size) {
        return Err(literal
            .place
            .error(format!("the matrix is stated to be {rows}×{cols}, but is {}×{}", size.0, size.1)));
    }
    match reading.power.or(context.power) {
        Some(exponent) => {
            literal.conventions.push(format!("raised to the power {exponent} (--power)"));
            power(&matrix, exponent, field)
        }
        None if matches!(layout, Layout::Serial | Layout::SerialColumn) => {
            Err(literal.place.error(format!("a serial matrix is used through a power, often {}; give --power", size.0)))
        }
        None => Ok(matrix),
    }
}

fn tabulate(height: usize, width: usize, entry: impl Fn(usize, usize) -> BigUint) -> Rows {
    (0..height).map(|i| (0..width).map(|j| entry(i, j)).collect()).collect()
}

fn cut(list: &[BigUint], dimensions: Option<(usize, usize)>, layout: Layout) -> Result<Rows> {
    let (rows, cols) = dimensions.unwrap_or((list.len().isqrt(), list.len().isqrt()));
    if rows.checked_mul(cols) != Some(list.len()) {
        return Err(Error::input(format!(
            "{} entries do not fill {rows} rows of {cols}; --dims RxC gives the size",
            list.len()
        )));
    }
    Ok(tabulate(rows, cols, |i, j| list[if layout == Layout::Rows { i * cols + j } else { j * rows + i }].clone()))
}

fn expand(list: &[BigUint], layout: Layout) -> Result<Rows> {
    let n = list.len();
    if !(2..=MATRIX_SIDE).contains(&n) {
        return Err(Error::input(format!("a shorthand lists from 2 to {MATRIX_SIDE} entries")));
    }
    if layout == Layout::Hadamard && !n.is_power_of_two() {
        return Err(Error::input(format!("the size of a Hadamard matrix is a power of two, not {n}")));
    }
    let serial = |i: usize, j: usize| if i == n - 1 { list[j].clone() } else { u8::from(j == i + 1).into() };
    Ok(tabulate(n, n, |i, j| match layout {
        Layout::Serial => serial(i, j),
        Layout::SerialColumn => serial(j, i),
        Layout::Hadamard => list[i ^ j].clone(),
        Layout::LeftCirculant => list[(i + j) % n].clone(),
        Layout::CirculantColumn => list[(n + i - j) % n].clone(),
        _ => list[(n + j - i) % n].clone(),
    }))
}

fn power(matrix: &Matrix, exponent: usize, field: &Field) -> Result<Matrix> {
    let n = matrix.height();
    if n != matrix.width() || n > POWERED_SIDE {
        return Err(Error::input(format!(
            "only a square matrix within the limit of {POWERED_SIDE} rows is raised to a power"
        )));
    }
    let product = |a: &[Vec<BigUint>], b: &[Vec<BigUint>]| {
        tabulate(n, n, |i, j| (0..n).fold(BigUint::zero(), |sum, k| field.add(&sum, &field.mul(&a[i][k], &b[k][j]))))
    };
    let mut result = tabulate(n, n, |i, j| u8::from(i == j).into());
    for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
        result = product(&result, &result);
        if exponent >> bit & 1 == 1 {
            result = product(&result, matrix.rows());
        }
    }
    Matrix::new(result)
}

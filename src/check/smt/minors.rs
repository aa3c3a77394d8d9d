//! Minors as terms, by Laplace expansion along the last row. Smaller minors are named once and shared.

use itertools::Itertools;

use super::all;

/// "Every square submatrix is non-singular", for a matrix of terms of sort `F`.
pub fn all_minors_nonzero(matrix: &[Vec<String>]) -> String {
    let (height, width) = (matrix.len(), matrix[0].len());
    let minors_of_order = |order| (0..height).combinations(order).cartesian_product((0..width).combinations(order));
    let orders: Vec<Vec<Minor>> = (1..=height.min(width)).map(|order| minors_of_order(order).collect()).collect();
    let nonzero = orders.iter().flatten().map(|(rows, cols)| format!("(distinct {} f.zero)", name(rows, cols)));
    with_minors(matrix, &orders, &all(nonzero))
}

/// The determinant of a square matrix of terms. Its text doubles with each row.
pub fn determinant(matrix: &[Vec<String>]) -> String {
    let whole: Vec<usize> = (0..matrix.len()).collect();
    let leading =
        |order| whole.iter().copied().combinations(order).map(|cols| (whole[..order].to_vec(), cols)).collect();
    let entries = whole.iter().cartesian_product(&whole).map(|(&row, &col)| (vec![row], vec![col])).collect();
    let orders: Vec<Vec<Minor>> = std::iter::once(entries).chain((2..=whole.len()).map(leading)).collect();
    with_minors(matrix, &orders, &name(&whole, &whole))
}

type Minor = (Vec<usize>, Vec<usize>);

fn name(rows: &[usize], cols: &[usize]) -> String {
    format!("r{}c{}", rows.iter().join("."), cols.iter().join("."))
}

/// `body`, where the minors of each order are bound to their names.
fn with_minors(matrix: &[Vec<String>], orders: &[Vec<Minor>], body: &str) -> String {
    let binding = |(rows, cols): &Minor| format!("\n  ({} {})", name(rows, cols), expansion(matrix, rows, cols));
    let bindings: String =
        orders.iter().map(|minors| format!("(let ({})\n", minors.iter().map(binding).join(""))).collect();
    format!("{bindings}{body}{}", ")".repeat(orders.len()))
}

fn expansion(matrix: &[Vec<String>], rows: &[usize], cols: &[usize]) -> String {
    let (&last, above) = rows.split_last().expect("a minor has a row");
    if above.is_empty() {
        return matrix[last][cols[0]].clone();
    }
    let term = |index: usize| {
        let others = [&cols[..index], &cols[index + 1..]].concat();
        format!("(f.mul {} {})", name(above, &others), name(&[last], &[cols[index]]))
    };
    // The last term has the sign +, and the signs alternate from there.
    (1..cols.len()).fold(term(0), |earlier, index| format!("(f.sub {} {earlier})", term(index)))
}

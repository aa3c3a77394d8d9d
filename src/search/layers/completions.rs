//! The rows that can be added to an MDS matrix.

use std::ops::ControlFlow;

use crate::model::Table;
use crate::search::field::SmallField;

/// The rows (1, x, y, …) under which a matrix stays MDS.
///
/// Each minor through the new row is linear in it, and so forbids one value in the minor's last column once the
/// earlier entries are chosen.
pub struct Completions<'a> {
    field: &'a SmallField,
    /// `factors[c][k]`: the coefficient of entry c in the value that minor k forbids.
    factors: Vec<Vec<u8>>,
    /// Minors are sorted by their last column, and those of column c start at `starts[c]`.
    starts: Vec<usize>,
}

/// One bit for each field element.
type Values = [u64; 4];

impl<'a> Completions<'a> {
    /// `matrix` is MDS, row after row, with `cols` columns. The cost doubles with each column.
    pub fn new(field: &'a SmallField, matrix: &[u8], cols: usize) -> Self {
        let mut forms = vec![Vec::new(); cols];
        let mut empty_minor = vec![0; 1 << cols];
        empty_minor[0] = 1;
        collect_forms(field, matrix, 0, &empty_minor, &mut forms);
        let mut starts = vec![0];
        for (column, group) in forms.iter().enumerate() {
            starts.push(starts[column] + group.len() / cols);
        }
        let factors = (0..cols).map(|c| forms.iter().flatten().skip(c).step_by(cols).copied().collect()).collect();
        Self { field, factors, starts }
    }

    /// Visits the rows in increasing order.
    pub fn for_each<B>(&self, mut visit: impl FnMut(&[u8]) -> ControlFlow<B>) -> ControlFlow<B> {
        self.walk(&mut |row, last| {
            members(last).try_for_each(|value| {
                row[row.len() - 1] = value;
                visit(row)
            })
        })
    }

    pub fn count(&self) -> u64 {
        let mut count = 0;
        let ControlFlow::<std::convert::Infallible>::Continue(()) = self.walk(&mut |_, last| {
            count += u64::from(last.iter().map(|word| word.count_ones()).sum::<u32>());
            ControlFlow::Continue(())
        });
        count
    }

    pub fn rows(&self) -> Table {
        let mut rows = Table::default();
        let ControlFlow::<std::convert::Infallible>::Continue(()) = self.for_each(|row| {
            rows.push(row);
            ControlFlow::Continue(())
        });
        rows
    }

    /// Visits each choice of all entries but the last, with the values that the last may take.
    fn walk<B>(&self, visit: &mut impl FnMut(&mut [u8], Values) -> ControlFlow<B>) -> ControlFlow<B> {
        let (cols, minors) = (self.factors.len(), self.factors[0].len());
        let mut units = [0; 4];
        self.field.units().for_each(|value| units[usize::from(value / 64)] |= 1 << (value % 64));
        self.descend(0, &mut vec![0; cols], &mut vec![0; cols * minors], units, visit)
    }

    /// `sums` starts with each minor's forbidden value as far as the entries before `column` make it up.
    fn descend<B>(
        &self,
        column: usize,
        row: &mut [u8],
        sums: &mut [u8],
        units: Values,
        visit: &mut impl FnMut(&mut [u8], Values) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (sums, deeper) = sums.split_at_mut(self.factors[0].len());
        let later = self.starts[column + 1];
        let mut allowed = if column == 0 { [1 << 1, 0, 0, 0] } else { units };
        for &value in &sums[self.starts[column]..later] {
            allowed[usize::from(value / 64)] &= !(1 << (value % 64));
        }
        if column + 1 == row.len() {
            return visit(row, allowed);
        }
        members(allowed).try_for_each(|value| {
            row[column] = value;
            for ((next, &sum), &factor) in
                deeper[later..].iter_mut().zip(&sums[later..]).zip(&self.factors[column][later..])
            {
                *next = self.field.add(sum, self.field.mul(value, factor));
            }
            self.descend(column + 1, row, deeper, units, visit)
        })
    }
}

fn members(mut values: Values) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let word = values.iter().position(|&word| word != 0)?;
        let bit = values[word].trailing_zeros();
        values[word] &= values[word] - 1;
        Some(word as u8 * 64 + bit as u8)
    })
}

/// Adds the forms of the minors on `order` rows already chosen, any of the rows in `below`, and the new row.
/// `minors` holds the chosen rows' minors, indexed by their set of columns.
fn collect_forms(field: &SmallField, below: &[u8], order: usize, minors: &[u8], forms: &mut [Vec<u8>]) {
    let cols = forms.len();
    let sets = || (1..minors.len()).filter(|set| set.count_ones() as usize == order + 1);
    let cofactor = |set: usize, c: usize| match set >> c {
        later if later & 1 == 0 => 0,
        later if later.count_ones() % 2 == 1 => minors[set ^ (1 << c)],
        _ => field.sub(0, minors[set ^ (1 << c)]),
    };
    for set in sets() {
        let last = set.ilog2() as usize;
        let scale = field.sub(0, field.inv(cofactor(set, last)));
        forms[last].extend((0..cols).map(|c| if c < last { field.mul(scale, cofactor(set, c)) } else { 0 }));
    }
    if order + 1 == cols {
        return;
    }
    let mut larger = vec![0; minors.len()];
    for (index, row) in below.chunks(cols).enumerate() {
        for set in sets() {
            larger[set] = (0..cols).fold(0, |sum, c| field.add(sum, field.mul(row[c], cofactor(set, c))));
        }
        collect_forms(field, &below[(index + 1) * cols..], order + 1, &larger, forms);
    }
}

//! What follows from a verdict: the class and inverse of an MDS matrix, or the branch numbers of another.

use super::branch::{Lightest, lightest};
use super::class::{decompose, involutory_member};
use super::strategy::INVERSION;
use crate::model::Control;
use crate::model::decimal::Decimal;
use crate::model::matrix_certificate::explanation::{
    Bounds, BranchNumbers, Decomposition, Explanation, InvolutoryClass, LightInput,
};
use crate::model::matrix_certificate::{MatrixCertificate, SingularMinor, spread};
use crate::search::field::linear::{Row, export, import, inverse, kernel_vector, submatrix, transpose};
use crate::search::field::{Field, with_field};

/// Explains a certificate that the search wrote. What is too costly, or too late, is left out or given as bounds.
pub fn explain(certificate: &MatrixCertificate, control: &Control) -> Explanation {
    let word = certificate.word_bits.unwrap_or(1);
    with_field!(&certificate.field, |field| {
        let rows = import(field, &certificate.matrix);
        match certificate.mds.singular_minor() {
            None => explain_mds(field, &rows, word, control),
            Some(minor) => explain_singular(field, &rows, word, minor, control),
        }
    })
}

fn affordable_inverse<F: Field>(field: &F, rows: &[Row<F>], control: &Control) -> Option<Vec<Row<F>>> {
    let affordable = (rows.len() as f64).powi(3) * F::EFFORT <= INVERSION && control.in_time().is_ok();
    affordable.then(|| inverse(field, rows))?
}

fn numbers<F: Field>(field: &F, vector: &[F::Element]) -> Vec<Decimal> {
    vector.iter().map(|entry| Decimal(field.export(entry))).collect()
}

fn explain_mds<F: Field>(field: &F, rows: &[Row<F>], word: usize, control: &Control) -> Explanation {
    let exactly = |side: usize| Bounds { at_least: side / word + 1, at_most: side / word + 1 };
    let inverse = affordable_inverse(field, rows, control);
    // Blocks need not commute, so a matrix of words has no class under scaling.
    let parts = (word == 1).then(|| decompose(field, rows));
    let involutory_class = parts.as_ref().filter(|_| inverse.is_some()).map(|parts| InvolutoryClass {
        member: involutory_member(field, &parts.representative).map(|member| export(field, &member)),
    });
    Explanation {
        branch_numbers: BranchNumbers { differential: exactly(rows.len()), linear: exactly(rows[0].len()) },
        light_input: None,
        decomposition: parts.map(|parts| Decomposition {
            left: numbers(field, &parts.left),
            representative: export(field, &parts.representative),
            right: numbers(field, &parts.right),
        }),
        inverse: inverse.map(|inverse| export(field, &inverse)),
        involutory_class,
    }
}

fn explain_singular<F: Field>(
    field: &F,
    rows: &[Row<F>],
    word: usize,
    minor: &SingularMinor,
    control: &Control,
) -> Explanation {
    let search = |rows: &[Row<F>], inverse: Option<&[Row<F>]>, zeros: &[usize], support: &[usize]| {
        let support = spread(support, word);
        let kernel = kernel_vector(field, submatrix(rows, &spread(zeros, word), &support));
        let mut start = vec![field.zero(); rows[0].len()];
        support.iter().zip(kernel.expect("the minor is singular")).for_each(|(&place, entry)| start[place] = entry);
        lightest(field, rows, inverse, word, &start, control)
    };
    let inverse = affordable_inverse(field, rows, control);
    let (differential, linear) = rayon::join(
        || search(rows, inverse.as_deref(), &minor.rows, &minor.cols),
        || search(&transpose(rows), inverse.as_deref().map(transpose).as_deref(), &minor.cols, &minor.rows),
    );
    let bounds = |found: &Lightest<F>| Bounds { at_least: found.lower_bound.min(found.weight), at_most: found.weight };
    let (output, input) = differential.pair.split_at(rows.len());
    Explanation {
        branch_numbers: BranchNumbers { differential: bounds(&differential), linear: bounds(&linear) },
        light_input: Some(LightInput { input: numbers(field, input), output: numbers(field, output) }),
        decomposition: None,
        inverse: None,
        involutory_class: None,
    }
}

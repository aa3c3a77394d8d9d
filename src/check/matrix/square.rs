//! The rules about M·M = I.

use num_bigint::BigUint;
use num_traits::{One, Zero};
use rayon::prelude::*;

use super::cross::{Cross, Replay, replay};
use super::{Subject, require};
use crate::check::arithmetic::Arithmetic;
use crate::model::matrix_certificate::InvolutoryProof;
use crate::model::{Control, Result};

pub fn identity_entry(row: usize, col: usize) -> BigUint {
    u8::from(row == col).into()
}

pub fn check(subject: &Subject, proof: InvolutoryProof, control: &Control) -> Result<()> {
    let (rows, n) = (subject.matrix.rows(), subject.matrix.height());
    let fits = (n != subject.matrix.width()) == (proof == InvolutoryProof::Rectangle);
    require(fits, "involutory", "shape", "\"rectangle\" is the proof exactly when the matrix is not square")?;
    match proof {
        InvolutoryProof::Rectangle => Ok(()),
        InvolutoryProof::AllEntries => replay(&subject.field, (n as f64).powi(3), &Square { subject, control }),
        InvolutoryProof::DifferingEntry { row, col } => {
            require(row < n && col < n, "involutory", "indices", "the entry lies outside the matrix")?;
            let differs = subject.dot(&rows[row], &subject.column(col)) != identity_entry(row, col);
            require(differs, "involutory", "differing-entry", "M·M agrees with I there")
        }
    }
}

struct Square<'a> {
    subject: &'a Subject<'a>,
    control: &'a Control,
}

impl Replay for Square<'_> {
    fn run(&self, arithmetic: &impl Cross) -> Result<()> {
        let load = |row: &Vec<BigUint>| row.iter().map(|entry| arithmetic.load(entry)).collect::<Vec<_>>();
        let rows: Vec<_> = self.subject.matrix.rows().iter().map(load).collect();
        let minus_one = arithmetic.load(&self.subject.field.sub(&BigUint::zero(), &BigUint::one()));
        let stage = self.control.stage("squaring", rows.len() as u64);
        let row_is_right = |i: usize| {
            for j in 0..rows.len() {
                let add_term = |sum, k: usize| arithmetic.cross(&rows[i][k], &rows[k][j], &minus_one, &sum);
                let agrees =
                    (0..rows.len()).fold(Default::default(), add_term) == arithmetic.load(&identity_entry(i, j));
                require(agrees, format_args!("involutory, entry ({i}, {j})"), "all-entries", "M·M differs from I")?;
            }
            stage.advance(1)
        };
        (0..rows.len()).into_par_iter().map(row_is_right).find_first(Result::is_err).unwrap_or(Ok(()))
    }
}

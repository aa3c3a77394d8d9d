//! The three meanings of the sort `F`: the integers, any field, and one small field as bit-vectors.

use super::terms::{ZERO, equal, natural};
use crate::check::field::Field;
use crate::check::smt::BitVectorField;
use crate::check::solver::{LAWS, POLYNOMIALS};
use crate::model::FieldSpec;

const INTEGERS: &str = "(define-sort F () Int)
(define-fun f.zero () F 0)
(define-fun f.one () F 1)
(define-fun f.add ((a F) (b F)) F (+ a b))
(define-fun f.sub ((a F) (b F)) F (- a b))
(define-fun f.mul ((a F) (b F)) F (* a b))
";

const SIGNATURE: &str = "(declare-sort F 0)
(declare-const f.zero F)
(declare-const f.one F)
(declare-fun f.add (F F) F)
(declare-fun f.sub (F F) F)
(declare-fun f.mul (F F) F)
";

/// All that a deduction knows about fields: laws in a and b, each with the operation that it is about.
pub const FIELD_LAWS: [(&str, &str); 4] = [
    ("f.mul", "(= (= (f.mul a b) f.zero) (or (= a f.zero) (= b f.zero)))"),
    ("f.mul", "(and (=> (= a f.one) (= (f.mul a b) b)) (=> (= b f.one) (= (f.mul a b) a)))"),
    ("f.add", "(and (=> (= a f.zero) (= (f.add a b) b)) (=> (= b f.zero) (= (f.add a b) a)))"),
    ("f.sub", "(= (= (f.sub a b) f.zero) (= a b))"),
];

/// The order, characteristic, degree and Conway polynomial of the extension fields that proofs are repeated in.
const EXTENSIONS: [(u32, u32, u32, u32); 6] =
    [(4, 2, 2, 0x7), (8, 2, 3, 0xb), (9, 3, 2, 17), (16, 2, 4, 0x13), (27, 3, 3, 34), (32, 2, 5, 0x25)];

pub fn small_field(order: u32) -> Field {
    let spec = match EXTENSIONS.iter().find(|extension| extension.0 == order) {
        Some(&(_, p, m, modulus)) => FieldSpec { p: p.into(), m, modulus: Some(modulus.into()) },
        None => FieldSpec::prime(order.into()),
    };
    Field::new(spec).expect("proofs name only orders of fields")
}

/// A law in a, or in a and b, to be applied wherever `trigger` occurs.
pub fn for_all(law: &str, trigger: &str) -> String {
    let variables = if trigger.contains(" b)") { "(a F) (b F)" } else { "(a F)" };
    format!("(assert (forall ({variables}) (! {law} :pattern ({trigger}))))\n")
}

pub struct Theory {
    pub logic: &'static str,
    /// Defines `F`, `f.zero`, `f.one`, `f.add`, `f.sub` and `f.mul`.
    pub prelude: String,
    encoding: Option<BitVectorField>,
}

impl Theory {
    pub fn integers() -> Self {
        Self { logic: POLYNOMIALS, prelude: INTEGERS.into(), encoding: None }
    }

    /// Operations of which nothing is known but `laws`.
    pub fn with_laws(laws: &str) -> Self {
        Self { logic: LAWS, prelude: format!("{SIGNATURE}{laws}"), encoding: None }
    }

    pub fn any_field(characteristic: Option<u32>) -> Self {
        let mut prelude = "; All that is assumed of F. It is true in every field.\n".to_owned();
        prelude += "(assert (distinct f.one f.zero))\n";
        prelude.extend(FIELD_LAWS.map(|(operation, law)| for_all(law, &format!("({operation} a b)"))));
        if let Some(p) = characteristic {
            prelude += &format!("; And F has characteristic {p}.\n(assert {})\n", equal(&natural(p.into()), ZERO));
        }
        Self::with_laws(&prelude)
    }

    pub fn bit_vectors(field: &Field) -> Self {
        let encoding = BitVectorField::new(field);
        Self { logic: "QF_BV", prelude: encoding.definitions().into(), encoding: Some(encoding) }
    }

    pub fn declare(&self, name: &str) -> String {
        self.encoding.as_ref().map_or_else(|| format!("(declare-const {name} F)\n"), |field| field.declare(name))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::field;

    #[test]
    fn the_moduli_are_those_that_audits_default_to() {
        for (order, ..) in EXTENSIONS {
            assert_eq!(small_field(order), field(&order.to_string()));
        }
    }
}

//! The terms that audits give to Z3 mean what they should: a field's operations, and determinants.

use itertools::Itertools;

use super::claim::Claim;
use super::terms::*;
use super::theorem::{Effort, SIZES, Theorem};
use super::theory::{FIELD_LAWS, small_field};
use crate::check::smt::BitVectorField;

const RING_LAWS: [&str; 11] = [
    "(and (f.valid f.zero) (f.valid f.one) (distinct f.zero f.one))",
    "(and (f.valid (f.add a b)) (f.valid (f.sub a b)) (f.valid (f.mul a b)))",
    "(= (f.add a b) (f.add b a))",
    "(= (f.add (f.add a b) c) (f.add a (f.add b c)))",
    "(= (f.add a f.zero) a)",
    "(= (f.add (f.sub a b) b) a)",
    "(= (f.mul a b) (f.mul b a))",
    "(= (f.mul (f.mul a b) c) (f.mul a (f.mul b c)))",
    "(= (f.mul a f.one) a)",
    "(= (f.mul a f.zero) f.zero)",
    "(= (f.mul a (f.add b c)) (f.add (f.mul a b) (f.mul a c)))",
];

fn is_the_field(order: u32) -> Claim {
    let field = small_field(order);
    let (spec, encoding) = (field.spec(), BitVectorField::new(&field));
    let meaning = format!(
        "The valid patterns form a commutative ring with no zero divisors, and obey the laws that deductions assume.\n\
         They are the literals of the {order} elements, each the polynomial in x that its digits spell, in\n{spec}."
    );
    let mut claim = Claim::new("laws", meaning);
    let [a, b, c] = ["a", "b", "c"].map(|name| claim.unknown(name));
    claim.require_of_example(all_nonzero([&a, &b, &c]));
    claim.conclude(all(RING_LAWS.into_iter().chain(FIELD_LAWS.map(|(_, law)| law)).map(Term::from)));

    let literal = |element: u32| encoding.literal(&element.into());
    claim.conclude(format!("(or {})", (0..order).map(|element| equal(&a, &literal(element))).join(" ")));
    claim.conclude(format!("(distinct {})", (0..order).map(literal).join(" ")));
    let small = |number| u32::try_from(number).expect("the field is small");
    let p = small(&spec.p);
    // Horner's rule on the digits. A prime field has no x, and one digit.
    let spelled = |value: u32| {
        let higher = if value < p { ZERO.into() } else { mul(&literal(value / p), &literal(p)) };
        add(&higher, &natural((value % p).into()))
    };
    claim.conclude(all((0..order).map(|element| {
        format!("(and (f.valid {}) {})", literal(element), equal(&literal(element), &spelled(element)))
    })));
    claim.conclude(equal(&natural(p.into()), ZERO));
    if let Some(modulus) = &spec.modulus {
        claim.conclude(equal(&spelled(small(modulus)), ZERO));
    }
    claim
}

pub fn field_operations(effort: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "field-operations",
        statement: "The bit-vector operations in smt/ are those of the field with the stated modulus.",
        scope: "the fields listed under bit-vectors, with their Conway polynomials",
        on_paper: vec![
            "A finite commutative ring with no zero divisors is a field.",
            "Other fields and moduli use the same two templates, which tests compare with the checker's arithmetic.",
        ],
        ..Theorem::default()
    };
    let orders = effort.fields(&[2, 3, 4, 5, 7, 8, 9, 11, 13, 16], &[17, 32]);
    for &order in &orders {
        let claim = is_the_field(order);
        theorem.obligations.extend([claim.over(order), claim.example(order)]);
    }
    theorem.repeated.push(("laws".into(), orders));
    theorem
}

pub fn minors(_: Effort) -> Theorem {
    let mut theorem = Theorem {
        id: "minors",
        statement: "The term for a determinant, in audits and in these proofs, is the signed sum over permutations; \
                    and the term for \"MDS\" says that no square submatrix has determinant zero.",
        scope: "n×n matrices for n = 2, 3, 4; every field",
        ..Theorem::default()
    };
    for n in SIZES {
        let mut claim = Claim::new(format!("n{n}"), "det is Leibniz's formula, and mds says that no minor is zero.");
        let m = claim.unknown_matrix("m", n);
        let [even, odd] = permutation_sums(&m);
        claim.identity(&det(&m), &sub(&even, &odd));
        claim.conclude(equal(&det(&m), &sub(&even, &odd)));
        claim.conclude(equal(&mds(&m), &all(Minor::all(n).map(|minor| nonzero(&minor.of(&m))))));
        claim.require_of_example(nonzero(&det(&m)));
        theorem.prove(&claim, 4);
    }
    theorem
}

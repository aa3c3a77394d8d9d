use num_bigint::BigUint;
use proptest::prelude::*;

use super::*;
use crate::check::arithmetic::Arithmetic;
use crate::check::solver::{Obligation, Status};
use crate::model::Control;
use crate::testing::{cases, field};

fn is_valid(field: &BitVectorField, declarations: &str, claim: &str) -> bool {
    let body = format!("{}{declarations}(assert (not {claim}))", field.definitions());
    let obligation =
        Obligation { name: "test".into(), meaning: "a test".into(), logic: "QF_BV", body, expected: Status::Unsat };
    obligation.holds(&Control::default()).unwrap()
}

const FIELDS: [&str; 10] =
    ["2", "3", "7", "aes", "27", "49", "251", "2^64/x^64+x^4+x^3+x+1", "bn254", "2147483647^2/x^2+1"];

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn operations_and_determinants_are_the_checkers(name in prop::sample::select(&FIELDS[..]), cells: [[u128; 4]; 4]) {
        let f = field(name);
        let encoded = BitVectorField::new(&f);
        let rows: Vec<Vec<BigUint>> =
            cells.iter().map(|row| row.iter().map(|&cell| BigUint::from(cell).pow(3) % f.order()).collect()).collect();
        let terms: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(|cell| encoded.literal(cell)).collect()).collect();
        let ([a, b, ..], [x, y, ..]) = (&rows[0][..], &terms[0][..]) else { unreachable!() };
        let equations = [
            (format!("(f.add {x} {y})"), f.add(a, b)),
            (format!("(f.sub {x} {y})"), f.sub(a, b)),
            (format!("(f.mul {x} {y})"), f.mul(a, b)),
            (determinant(&terms), f.determinant(rows.clone())),
        ];
        let claim = all(equations.map(|(term, value)| format!("(= {term} {})", encoded.literal(&value))));
        prop_assert!(is_valid(&encoded, "", &claim));
    }

    #[test]
    fn membership_is_a_disjunction_of_equations(tuples in prop::collection::vec([0u8..9, 0u8..9], 0..30)) {
        let encoded = BitVectorField::new(&field("9"));
        let tree = membership(&encoded, &["x".into(), "y".into()], tuples.iter().map(|tuple| &tuple[..]));
        let literal = |entry: u8| encoded.literal(&entry.into());
        let none = all(tuples.iter().map(|&[x, y]| format!("(not (and (= x {}) (= y {})))", literal(x), literal(y))));
        let claim = format!("(xor {tree} {none})");
        prop_assert!(is_valid(&encoded, &(encoded.declare("x") + &encoded.declare("y")), &claim));
    }
}

#[test]
fn the_valid_patterns_are_the_elements() {
    for (name, order) in [("2", 2u8), ("8", 8), ("7", 7), ("27", 27), ("25", 25)] {
        let encoded = BitVectorField::new(&field(name));
        let elements: Vec<u8> = (0..order).collect();
        let listed = membership(&encoded, &["x".into()], elements.chunks(1));
        assert!(is_valid(&encoded, "(declare-const x F)", &format!("(= (f.valid x) {listed})")), "{name}");
    }
}

#[test]
fn one_singular_minor_of_any_order_fails_the_condition() {
    let encoded = BitVectorField::new(&field("101"));
    let holds = |rows: [[u8; 3]; 3]| {
        let terms = rows.map(|row| row.map(|entry| encoded.literal(&entry.into())).to_vec());
        is_valid(&encoded, "", &all_minors_nonzero(&terms))
    };
    assert!(holds([[1, 1, 1], [1, 2, 3], [1, 4, 9]]));
    assert!(!holds([[1, 1, 1], [1, 2, 3], [1, 4, 0]]));
    assert!(!holds([[1, 1, 1], [1, 2, 3], [1, 4, 6]]));
    assert!(!holds([[1, 1, 1], [1, 2, 3], [1, 4, 7]]));
}

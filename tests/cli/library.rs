//! The library's interface, as another crate sees it.

use mdscert::{Error, assert_mds, certify, verify};

use crate::harness::Scratch;

#[test]
fn entries_may_be_anything_that_displays_as_an_integer() {
    let rows = vec![vec![5u64, 7], vec![4, 6]];
    assert_mds(&rows, "goldilocks");
    assert_mds([["0x02", "0x03", "0x01"]], "aes");
    assert_mds(rows.iter().map(|row| row.iter().map(|&entry| -i128::from(entry))), "bn254");
}

#[test]
#[should_panic(expected = "rows 0, 1 and columns 0, 1")]
fn a_failed_assertion_names_the_singular_minor() {
    assert_mds([[1, 2], [2, 4]], "7");
}

#[test]
fn bad_input_is_an_error_with_its_place() {
    let cause = |rows: &[&[u8]], field| match certify(rows.iter().copied(), field) {
        Err(Error::Input(cause)) => cause,
        other => panic!("{other:?}"),
    };
    assert!(cause(&[&[1, 2], &[3, 7]], "7").contains("row 1, column 1"));
    assert!(cause(&[&[1, 2], &[3]], "7").contains("row 1"));
    assert!(cause(&[], "7").contains("empty"));
    assert!(cause(&[&[1]], "256").contains("needs a modulus"));
}

#[test]
fn certificates_pass_between_the_library_and_the_binary() {
    let scratch = Scratch::new();
    scratch.write("matrix.json", certify([[1, 2], [2, 4]], "7").unwrap().certificate());
    assert_eq!(scratch.json("verify matrix.json", 0)["mds"], false);

    scratch.run("audit -n 3 --field 5 --involutory --certificate count.json", 0);
    let statement = verify(&scratch.read("count.json")).unwrap();
    let facts = [statement.family(), statement.representatives(), statement.total()].map(Option::unwrap);
    assert_eq!(facts, ["involutory", "4", "128"]);
    assert_eq!((statement.is_mds(), statement.matrix()), (None, None));
    assert!(matches!(verify(&scratch.read("count.json").replace("\"128\"", "\"129\"")), Err(Error::Invalid(_))));
    assert!(matches!(verify("{}"), Err(Error::Input(_))));
}

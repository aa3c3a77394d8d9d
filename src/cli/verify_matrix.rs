//! `mdscert verify` of a matrix's certificate.

use super::Status;
use super::session::Session;
use super::verify::Args;
use crate::check::matrix::verify_showing;
use crate::check::solver::Obligation;
use crate::model::matrix_certificate::{InvolutoryProof, MatrixCertificate};
use crate::model::{Error, Result, Verdict};
use crate::output::file::{create_folder, write_obligation};
use crate::output::matrix::MatrixReport;

pub fn run(certificate: &MatrixCertificate, args: &Args, session: &Session) -> Result<Status> {
    let options = args.check.options();
    if options.encoding.is_some() || options.evidence.is_some() {
        return Err(Error::input("--encoding and --evidence are for the certificate of a count, not of a matrix"));
    }
    let export = |query: &Obligation| {
        let Some(folder) = &args.export_smt else { return Ok(()) };
        create_folder(folder)?;
        write_obligation(folder, query)
    };
    let mut report = MatrixReport::new(&certificate.field, certificate.word_bits, &certificate.matrix);
    match verify_showing(certificate, &session.control, export) {
        Ok(verified) => {
            report = MatrixReport::verified(certificate, verified);
            report.reason = mismatch(certificate, args)?.map(String::from);
            report.verdict = Some(if report.reason.is_some() { Verdict::Refuted } else { Verdict::Confirmed });
        }
        Err(Error::Undecided(reason)) => (report.verdict, report.reason) = (Some(Verdict::Undecided), Some(reason)),
        Err(other) => return Err(other),
    }
    report.print(session.json)?;
    Ok(report.verdict.into())
}

/// How the statement of a valid certificate differs from what the flags ask, if it does.
fn mismatch(certificate: &MatrixCertificate, args: &Args) -> Result<Option<&'static str>> {
    let (MatrixCertificate { field, matrix, word_bits, .. }, asked) = (certificate, &args.problem);
    let word = word_bits.unwrap_or(1);
    let size_differs = asked.rows.is_some_and(|rows| rows != matrix.height() / word)
        || asked.cols.or(asked.rows).is_some_and(|cols| cols != matrix.width() / word);
    if !asked.names_field(field)? {
        return Ok(Some("the certificate is about another field than --field names"));
    }
    let file = args.matrix.as_deref().map(|path| args.reading.read(path, Some(&field.argument()))).transpose()?;
    let matrix_differs = file.is_some_and(|file| file.matrix != *matrix || file.word_bits.unwrap_or(1) != word);
    let asks_for_more = args.claims.claims().is_given() || asked.orthogonal || asked.shape.is_some();
    let not_involutory = asked.involutory && certificate.involutory != InvolutoryProof::AllEntries;
    let objections = [
        (size_differs, "the certificate is about a matrix of another size than the flags name"),
        (matrix_differs, "the certificate is about another matrix, or other words, than --matrix and --word-bits name"),
        (not_involutory, "the matrix is not involutory"),
        (asks_for_more, "the certificate is about one matrix, and says nothing of counts, shapes or orthogonality"),
    ];
    Ok(objections.into_iter().find_map(|(applies, objection)| applies.then_some(objection)))
}

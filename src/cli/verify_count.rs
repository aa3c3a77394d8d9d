//! `mdscert verify` of a count's certificate.

use std::path::Path;

use super::Status;
use super::session::Session;
use super::verify::Args;
use crate::check::count::Checker;
use crate::input::certificate::read_certificate;
use crate::model::certificate::Certificate;
use crate::model::count_certificate::CountCertificate;
use crate::model::shard::{Job, Task};
use crate::model::{Control, Error, Result};
use crate::output::count::CountReport;
use crate::output::file::{create_folder, write_obligation};

pub const ONLY_COUNTS: &str = "only the certificate of a count is verified by shards";

pub fn run(certificate: &CountCertificate, args: &Args, session: &Session) -> Result<Status> {
    let control = &session.control;
    let objection = objection(certificate, args)?;
    let checker = Checker::new(certificate, args.check.options(), control);
    if let Some(shard) = args.shards.wanted() {
        objection.map_or(Ok(()), |objection| Err(mismatch(objection)))?;
        let checker = checker?;
        return shard.run(
            job_of(certificate, &checker),
            |index| Ok(checker.check_step(index, control)?.into()),
            session,
        );
    }
    let verified = checker.and_then(|checker| {
        args.export_smt.as_deref().map(|folder| export(&checker, folder, control)).transpose()?;
        checker.verify(control)
    });
    let report = match verified {
        Ok(verified) => CountReport::verified(&verified, objection),
        Err(Error::Undecided(reason)) => CountReport::undecided(certificate.problem.clone(), reason),
        Err(other) => return Err(other),
    };
    report.print(session.json)?;
    Ok(report.verdict.into())
}

/// The verification as shards know it.
pub fn job(args: &Args, session: &Session) -> Result<Job> {
    if args.file == Path::new("-") {
        return Err(Error::input("the tasks of an array cannot read standard input: name the certificate's file"));
    }
    let Certificate::Count(certificate) = read_certificate(&args.file)? else {
        return Err(Error::input(ONLY_COUNTS));
    };
    objection(&certificate, args)?.map_or(Ok(()), |objection| Err(mismatch(objection)))?;
    Ok(job_of(&certificate, &Checker::new(&certificate, args.check.options(), &session.control)?))
}

/// Shards print no report, and are not worth running for another statement than the one asked about.
fn mismatch(objection: String) -> Error {
    Error::invalid("the statement", "flags", objection)
}

fn job_of(certificate: &CountCertificate, checker: &Checker) -> Job {
    let plan = checker.plan().clone();
    let (problem, units) = (certificate.problem.clone(), plan.steps);
    Job {
        problem,
        units,
        task: Task::Verify { certificate: checker.digest().to_string(), counts: certificate.stated_counts(), plan },
    }
}

/// Why the certificate's statement is not the one that the flags make, if it is not.
fn objection(certificate: &CountCertificate, args: &Args) -> Result<Option<String>> {
    if !args.problem.names_field(&certificate.problem.field)? {
        return Ok(Some("the certificate is about another field, or another modulus, than --field names".into()));
    }
    if !args.problem.describes(&certificate.problem) || args.matrix.is_some() {
        return Ok(Some(
            "the certificate is about other matrices than the flags name; -n alone means all square ones".into(),
        ));
    }
    let claims = args.claims.claims();
    claims.require_meaningful(certificate.problem.family)?;
    Ok(claims.contradiction(&certificate.stated_counts()))
}

fn export(checker: &Checker, folder: &Path, control: &Control) -> Result<()> {
    create_folder(folder)?;
    let stage = control.stage("exporting", checker.plan().steps as u64);
    for index in 0..checker.plan().steps {
        for obligation in checker.obligations(index)? {
            write_obligation(folder, &obligation)?;
        }
        stage.advance(1)?;
    }
    Ok(())
}

//! `mdscert verify` of a count's certificate.

use std::path::Path;

use super::Status;
use super::session::Session;
use super::verify::Args;
use crate::check::count::Checker;
use crate::model::count_certificate::CountCertificate;
use crate::model::{Control, Error, Result};
use crate::output::count::CountReport;
use crate::output::file::{create_folder, write_text};

pub fn run(certificate: &CountCertificate, args: &Args, session: &Session) -> Result<Status> {
    let control = &session.control;
    let is_expected = args.problem.describes(&certificate.problem)? && args.matrix.is_none();
    let verified = Checker::new(certificate, args.check.options(), control).and_then(|checker| {
        args.export_smt.as_deref().map(|folder| export(&checker, folder, control)).transpose()?;
        checker.verify(control)
    });
    let report = match verified {
        Ok(verified) if is_expected => {
            args.claims.require_meaningful(verified.problem().family)?;
            CountReport::verified(&verified, args.claims.contradiction(verified.counts()))
        }
        Ok(verified) => {
            CountReport::verified(&verified, Some("the certificate is about other matrices than the flags name".into()))
        }
        Err(Error::Undecided(reason)) => CountReport::undecided(certificate.problem.clone(), reason),
        Err(other) => return Err(other),
    };
    report.print(session.json)?;
    Ok(report.verdict.into())
}

fn export(checker: &Checker, folder: &Path, control: &Control) -> Result<()> {
    create_folder(folder)?;
    let stage = control.stage("exporting", checker.plan().steps as u64);
    for index in 0..checker.plan().steps {
        for obligation in checker.obligations(index)? {
            write_text(&folder.join(format!("{}.smt2", obligation.name)), &obligation.script())?;
        }
        stage.advance(1)?;
    }
    Ok(())
}

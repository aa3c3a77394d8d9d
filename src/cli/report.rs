//! `--report FILE.html`.

use std::path::{Path, PathBuf};

use crate::model::Result;
use crate::output::file::require_outputs;
use crate::output::report::{Section, write_report};

#[derive(clap::Args)]
pub struct ReportArgs {
    /// Also write the findings as one self-contained HTML page
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
}

/// Gathers sections, if a report was asked for.
pub struct Page<'a> {
    path: Option<&'a Path>,
    sections: Vec<Section>,
}

impl ReportArgs {
    /// Fails now if the report or the certificate could not be written, or would replace the other or an input.
    pub fn open(&self, certificate: Option<&Path>, inputs: &[PathBuf]) -> Result<Page<'_>> {
        let path = self.report.as_deref();
        require_outputs(path.into_iter().chain(certificate), inputs)?;
        Ok(Page { path, sections: Vec::new() })
    }
}

impl Page<'_> {
    pub fn add(&mut self, section: impl FnOnce() -> Section) {
        self.sections.extend(self.path.map(|_| section()));
    }

    pub fn write(self, title: &str) -> Result<()> {
        self.path.map_or(Ok(()), |path| write_report(path, title, &self.sections))
    }
}

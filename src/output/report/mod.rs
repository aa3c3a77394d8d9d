//! The HTML report: one page that needs no other file, no network and no script.

mod layers;
mod plot;
mod recheck;
mod sections;

use std::path::Path;

use minijinja::{AutoEscape, Environment, UndefinedBehavior, context, value::Serde};
use serde::Serialize;

use super::file::write_text;
use super::matrix::Grid;
use super::summary::Summary;
use crate::check::solver;
use crate::model::{Result, Verdict};

/// One claim. Every string in it is plain text, which the template escapes.
#[derive(Serialize)]
pub struct Section {
    verdict: Verdict,
    summary: Summary,
    matrix: Option<Grid>,
    layers: Option<layers::Picture>,
    plots: Vec<plot::Plot>,
    /// What stands beside the verdict, and is no part of it.
    aside: Option<Summary>,
    /// Shell commands.
    recheck: Vec<String>,
}

pub fn write_report(path: &Path, title: &str, sections: &[Section]) -> Result<()> {
    let mut templates = Environment::new();
    templates.set_auto_escape_callback(|_| AutoEscape::Html);
    templates.set_undefined_behavior(UndefinedBehavior::Strict);
    templates.add_template("figures", include_str!("figures.html.j2")).expect("the template is valid");
    let values = context! {
        title,
        sections => Serde(sections),
        style => include_str!("style.css"),
        version => env!("CARGO_PKG_VERSION"),
        z3 => solver::version(),
    };
    write_text(path, &templates.render_str(include_str!("page.html.j2"), values).expect("the template renders"))
}

//! A `[[count]]` entry.

use itertools::Itertools;
use num_rational::BigRational;
use serde::Deserialize;

use super::Text;
use crate::input::expression::evaluate;
use crate::input::field::{Modulus, parse_field};
use crate::model::ledger::{Claim, CountCase, CountClaim, Entry};
use crate::model::limits::COUNTED_ORDER;
use crate::model::{Error, Evidence, Family, Problem, Result, Shape, Verdict};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Written {
    pub id: String,
    source: Option<String>,
    statement: Option<String>,
    expect: Option<Verdict>,
    rows: usize,
    cols: Option<usize>,
    #[serde(default)]
    family: String,
    fields: Vec<Text>,
    representatives: Option<Text>,
    total: Option<Text>,
    evidence: Option<Evidence>,
}

impl Written {
    pub fn entry(self) -> Result<Entry> {
        if self.fields.is_empty() || (self.representatives.is_none() && self.total.is_none()) {
            return Err(Error::input("it claims nothing: give fields, and total or representatives"));
        }
        if self.fields.len() > COUNTED_ORDER as usize {
            return Err(Error::input(format!("it is past the limit of {COUNTED_ORDER} fields")));
        }
        let mut cases: Vec<CountCase> = self.fields.iter().map(|field| self.case(field)).collect::<Result<_>>()?;
        cases.sort_by_key(|case| case.problem.field.order());
        cases.dedup_by(|a, b| a.problem == b.problem);
        let claim = Claim::Count(CountClaim { formula: self.formula(&cases[0]), cases, evidence: self.evidence });
        let expected = self.expect.unwrap_or(Verdict::Confirmed);
        Ok(Entry { id: self.id, source: self.source, statement: self.statement, expected, claim })
    }

    fn formula(&self, CountCase { problem, excluded, .. }: &CountCase) -> String {
        let mut kind = Vec::from_iter(excluded.as_ref().map(|_| "non-involutory"));
        kind.extend(problem.family.adjectives().into_iter().chain(["MDS"]));
        let formulas = [("representatives", &self.representatives), ("total", &self.total)];
        let formulas = formulas.iter().filter_map(|(key, text)| Some(format!("{key} = {}", text.as_ref()?.spelled())));
        format!("{}×{} {} matrices: {}", problem.rows, problem.cols, kind.join(" "), formulas.format(", "))
    }

    fn case(&self, field: &Text) -> Result<CountCase> {
        let field = parse_field(&field.spelled(), Modulus::DefaultToConway).map_err(|error| error.within("fields"))?;
        let (family, is_non_involutory) = parse_family(&self.family)?;
        if self.representatives.is_some() && (is_non_involutory || !family.has_representatives()) {
            return Err(Error::input(format!("{} matrices have no representatives: give total", self.family)));
        }
        let problem =
            Problem { rows: self.rows, cols: self.cols.unwrap_or(self.rows), field: field.spec().clone(), family };
        let excluded =
            is_non_involutory.then(|| Problem { family: Family { involutory: true, ..family }, ..problem.clone() });
        excluded.as_ref().unwrap_or(&problem).validate_size()?;

        let spec = field.spec();
        let variables =
            [('q', spec.order().into()), ('p', spec.p.clone().into()), ('m', spec.m.into()), ('n', self.rows.into())];
        let value = |key: &str, formula: &Option<Text>| -> Result<Option<BigRational>> {
            let value = formula.as_ref().map(|formula| evaluate(&formula.spelled(), &variables)).transpose();
            value.map_err(|error| {
                error.within(format_args!("{key}, a formula in q, p, m and n, at q = {}", spec.order()))
            })
        };
        let (representatives, total) = (value("representatives", &self.representatives)?, value("total", &self.total)?);
        Ok(CountCase { problem, excluded, representatives, total })
    }
}

/// The family, and whether its involutory matrices are left out.
fn parse_family(words: &str) -> Result<(Family, bool)> {
    let (mut family, mut is_non_involutory) = (Family::default(), false);
    for word in words.to_lowercase().split_whitespace() {
        match word {
            "all" => {}
            "involutory" if !is_non_involutory => family.involutory = true,
            "non-involutory" if !family.involutory => is_non_involutory = true,
            "orthogonal" => family.orthogonal = true,
            "hadamard" if family.shape.is_none() => family.shape = Some(Shape::Hadamard),
            "circulant" if family.shape.is_none() => family.shape = Some(Shape::Circulant),
            _ => {
                return Err(Error::input(format!(
                    "family: '{word}' does not fit; the words are involutory or non-involutory, orthogonal, and \
                     hadamard or circulant"
                )));
            }
        }
    }
    Ok((family, is_non_involutory))
}

//! Settles the field from `--field` and what the file states.

use num_bigint::BigUint;
use num_integer::Integer;

use super::node::Place;
use super::statements::{Fact, Statement};
use super::term::Term;
use crate::check::field::Field;
use crate::input::conway::conway_field;
use crate::input::expression::parse_natural;
use crate::input::field::{Modulus, parse_field, parse_field_spec, parse_modulus, prime_power};
use crate::model::limits::FIELD_BITS;
use crate::model::{Error, FieldSpec, Result};

/// The field that entries such as GAP's `Z(2^4)` and PARI's `Mod(1, 7)` lie in.
pub fn stated_by_entries<'a>(
    terms: impl Iterator<Item = &'a (Term<'a>, Place)>,
    flag: Option<&str>,
) -> Result<Option<Statement>> {
    let mut orders = std::collections::BTreeMap::new();
    for (term, place) in terms {
        term.visit(&mut |part| {
            if let Term::ConwayRoot(order) | Term::Residue(_, order) = part {
                orders.entry(order.clone()).or_insert(*place);
            }
        });
    }
    let mut stated: Option<(BigUint, u32, Place)> = None;
    for (order, place) in orders {
        let (p, m) = parse_natural(&order).and_then(|order| prime_power(&order)).map_err(|error| place.error(error))?;
        stated = Some((p, stated.map_or(m, |(_, degree, _)| degree.lcm(&m)), place));
    }
    let Some((p, m, place)) = stated else { return Ok(None) };
    if m == 1 {
        return Ok(Some(Statement { place, fact: Fact::Prime(p) }));
    }
    // The entries may all lie in a subfield of the field that is meant.
    let m = flag.and_then(|flag| parse_field_spec(flag).ok()).map_or(m, |spec| spec.m.lcm(&m));
    Ok(Some(Statement {
        place,
        fact: Fact::Field(conway_field(&p, m).map_err(|error| place.error(error))?.spec().clone()),
    }))
}

/// The field, and the convention to print if it came from the file.
pub fn settle(flag: Option<&str>, mut statements: Vec<Statement>) -> Result<(Field, Option<String>)> {
    // A prime field beside one of its extensions is only that one's base.
    let extended: Vec<BigUint> = specs(&statements).filter(|spec| spec.m > 1).map(|spec| spec.p.clone()).collect();
    statements
        .retain(|statement| !matches!(&statement.fact, Fact::Field(spec) if spec.m == 1 && extended.contains(&spec.p)));

    let given = flag.map(|flag| parse_field_spec(flag).map_err(|error| error.within("--field"))).transpose()?;
    let prime = statements.iter().find_map(|statement| match &statement.fact {
        Fact::Prime(p) => Some(FieldSpec::prime(p.clone())),
        _ => None,
    });
    let has_modulus = statements.iter().any(|statement| matches!(statement.fact, Fact::Modulus(_)));
    let Some(mut spec) =
        given.or(specs(&statements).next().cloned()).or(prime.filter(|spec| !has_modulus && !spec.is_binary()))
    else {
        return Err(Error::input(
            "the file does not state its field; give --field, as in --field 2^8/0x11b or --field 7",
        ));
    };
    if spec.m > 1 && spec.modulus.is_none() {
        spec.modulus = statements.iter().find_map(|statement| match &statement.fact {
            Fact::Field(stated) if (&stated.p, stated.m) == (&spec.p, spec.m) => stated.modulus.clone(),
            Fact::Modulus(text) => {
                parse_modulus(text, &spec.p).ok().filter(|modulus| modulus / spec.order() == 1u8.into())
            }
            _ => None,
        });
    }
    let field = match (flag, &spec.modulus) {
        (None, None) if spec.m > 1 => {
            let conway = conway_field(&spec.p, spec.m)
                .map(|field| format!("; the Conway polynomial is {}", field.spec().argument()));
            return Err(Error::input(format!(
                "the file states GF({}^{}) but no modulus, and the verdict depends on it: give --field {0}^{1}/MODULUS{}",
                spec.p,
                spec.m,
                conway.unwrap_or_default()
            )));
        }
        (Some(flag), None) => parse_field(flag, Modulus::Required).map_err(|error| error.within("--field"))?,
        _ => Field::new(spec)?,
    };
    // A cipher may use two fields, and define a constant for each.
    let constant = |statement: &Statement| match &statement.fact {
        Fact::Polynomial { text, .. } => parse_natural(text).ok(),
        _ => None,
    };
    if flag.is_some() && statements.iter().filter_map(constant).any(|number| Some(number) == field.spec().modulus) {
        statements.retain(|statement| constant(statement).is_none());
    }
    for statement in &statements {
        if let Some(stated) = contradiction(&statement.fact, field.spec()) {
            let other = if flag.is_some() { "the field given" } else { "another line" };
            return Err(statement
                .place
                .error(format!("the file states {stated}, which contradicts {other}, {}", field.spec())));
        }
    }
    let convention = statements
        .first()
        .filter(|_| flag.is_none())
        .map(|statement| format!("the field is as line {} states", statement.place.line));
    Ok((field, convention))
}

fn specs(statements: &[Statement]) -> impl Iterator<Item = &FieldSpec> {
    statements.iter().filter_map(|statement| match &statement.fact {
        Fact::Field(spec) | Fact::DefaultField(spec, _) => Some(spec),
        _ => None,
    })
}

/// The fact in words, unless it holds of `field`.
fn contradiction(fact: &Fact, field: &FieldSpec) -> Option<String> {
    // Code often leaves out the leading term of a modulus.
    let fits = |number: &BigUint| {
        *number == field.p
            || field.modulus.as_ref().is_some_and(|modulus| modulus == number || *modulus == number + field.order())
    };
    match fact {
        Fact::Field(spec) if spec.modulus.is_some() => (spec != field).then(|| spec.to_string()),
        Fact::Field(spec) | Fact::DefaultField(spec, _) if (&spec.p, spec.m) != (&field.p, field.m) => {
            Some(if spec.m == 1 { spec.to_string() } else { format!("GF({}^{})", spec.p, spec.m) })
        }
        Fact::Field(_) => None,
        Fact::DefaultField(spec, modulus) => {
            let default = match modulus {
                Some(modulus) => FieldSpec { modulus: Some((*modulus).into()), ..spec.clone() },
                None => conway_field(&spec.p, spec.m).ok()?.spec().clone(),
            };
            (default != *field).then(|| format!("{default} (its system's default)"))
        }
        Fact::Polynomial { text, is_modulus } => {
            let number = parse_modulus(text, &field.p).ok().filter(|number| !fits(number))?;
            let is_truncated = field.is_binary() && number < field.order() && parse_natural(text).is_ok();
            let modulus = if is_truncated { number + field.order() } else { number };
            let m = (2..=(FIELD_BITS / (field.p.bits() - 1)) as u32).find(|&m| field.p.pow(m + 1) > modulus)?;
            let stated = FieldSpec { p: field.p.clone(), m, modulus: Some(modulus) };
            ((*is_modulus || m == field.m) && Field::new(stated).is_ok()).then(|| format!("the modulus {text:.90}"))
        }
        Fact::Prime(p) => (!fits(p)).then(|| format!("the prime {p}")),
        Fact::Modulus(text) => (!parse_modulus(text, &field.p).is_ok_and(|number| fits(&number)))
            .then(|| format!("the modulus {text:.90}")),
    }
}

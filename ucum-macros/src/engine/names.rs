//! The rows for the named dimensions, their run-time registry and the scales of levels.

use super::typenum;
use crate::dimension::{NAMED, name_of};
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::{ARBITRARY, DIMENSIONS, EXTRA, LEVELS};
use ucum_syntax::table::{AtomId, Case, base};

fn terms(exponents: &[i32]) -> String {
    match exponents {
        [] => "Nil".into(),
        [0, rest @ ..] => terms(rest),
        [n, rest @ ..] => format!(
            "Term<Digit<{}>, {}, {}>",
            base::COUNT - exponents.len(),
            typenum(*n),
            terms(rest)
        ),
    }
}

pub fn dimensions(out: &mut String) {
    for (index, (name, exponents)) in NAMED.iter().enumerate() {
        let ((names, unit), terms) = (DIMENSIONS[index], terms(exponents));
        let kind = if index < base::COUNT { "base dimension" } else { "dimension" };
        *out += &format!(
            "named!(\"The {kind} whose coherent unit is `{unit}`.\", {name}, {unit:?}, {terms});"
        );
        if index < base::COUNT {
            *out += &format!("fixed_base!({name}, {index});");
        }
        for alias in names.split('|').skip(1) {
            *out +=
                &format!("#[doc = \"Another name for [`{name}`].\"] pub type {alias} = {name};");
        }
    }
    for (rank, (name, symbol)) in (base::COUNT..).zip(ARBITRARY.iter().chain(&EXTRA)) {
        let about = match AtomId::find(symbol.as_bytes(), Case::Sensitive) {
            Some(atom) => format!("the {}", atom.atom().name()),
            None => "which is not UCUM".into(),
        };
        let doc = format!("The base dimension whose unit is `{symbol}`, {about}.");
        *out += &format!("built_in_base!({doc:?}, {name}, {rank}, {}, {});", rank / 10, rank % 10);
    }
}

pub fn registry(out: &mut String) {
    *out += "[";
    for (_, exponents) in NAMED.iter() {
        *out += &format!("{exponents:?},");
    }
    *out += "]";
}

pub fn levels(out: &mut String) {
    let row = |name: &str, code: &str| {
        let unit = resolve(code, Case::Sensitive).ok()?;
        let (dimension, atom, decades) =
            (name_of(&unit.exponents)?, unit.scale.special?.0, unit.scale.factor.decades()?);
        Some(format!("level_unit!({name}, {dimension}, {code:?}, {atom}, {decades});"))
    };
    for (name, code) in LEVELS {
        *out += &row(name, code).expect("a level has a special unit of a named dimension");
    }
}

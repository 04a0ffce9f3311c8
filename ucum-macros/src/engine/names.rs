//! The rows for the named dimensions, their run-time registry and the scales of levels.

use super::typenum;
use crate::code::OwnedTerms;
use crate::named::{NAMED, fixed, is_rare, name_of};
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::{ARBITRARY, CUSTOMARY, DIMENSIONS, EXTRA, LEVELS};
use ucum_syntax::table::{AtomId, Case, base};
use ucum_syntax::unit::Part;

fn terms(exponents: &[i32]) -> String {
    match exponents {
        [] => "Nil".into(),
        [0, rest @ ..] => terms(rest),
        [n, rest @ ..] => format!(
            "TypeTerm<Digit<{}>, {}, {}>",
            base::COUNT - exponents.len(),
            typenum(*n),
            terms(rest)
        ),
    }
}

/// The type that the engine gives a dimension with no name.
fn pows(exponents: &[i32], position: usize) -> String {
    match exponents.get(position) {
        None => "Dimensionless".into(),
        Some(0) => pows(exponents, position + 1),
        Some(n) => format!(
            "super::pow::Pow<{}, {n}, {}>",
            NAMED[position].0,
            pows(exponents, position + 1)
        ),
    }
}

pub fn dimensions(out: &mut String) {
    for (index, (name, exponents)) in NAMED.iter().enumerate() {
        let inverse = terms(&exponents.map(|exponent| -exponent));
        let ((names, unit), terms) = (DIMENSIONS[index], terms(exponents));
        let kind = if index < base::COUNT { "base dimension" } else { "dimension" };
        let doc = format!("The {kind} whose coherent unit is `{unit}`.");
        *out += &match is_rare(name) {
            true => format!("#[doc = {doc:?}] pub type {name} = {};", pows(exponents, 0)),
            false => format!("named!({doc:?}, {name}, {unit:?}, {terms}, {inverse});"),
        };
        if index < base::COUNT {
            *out += &format!("fixed_base!({name}, {index});");
        }
        for alias in names.split('|').skip(1) {
            *out +=
                &format!("#[doc = \"Another name for [`{name}`].\"] pub type {alias} = {name};");
        }
    }
    let mut rare = String::new();
    for (rank, (name, symbol)) in (base::COUNT..).zip(ARBITRARY.iter().chain(&EXTRA)) {
        let about = match AtomId::find(symbol.as_bytes(), Case::Sensitive) {
            Some(atom) => format!("the {}", atom.atom().name()),
            None => "which is not UCUM".into(),
        };
        let doc = format!("The base dimension whose unit is `{symbol}`, {about}.");
        let is_common = ["[IU]", "[arb'U]", "[CFU]", "px", "memo"].contains(symbol);
        *if is_common { &mut *out } else { &mut rare } +=
            &format!("built_in_base!({doc:?}, {name}, {rank}, {}, {});", rank / 10, rank % 10);
    }
    *out += &format!("pub(crate) mod rare {{ use super::*; {rare} }}");
}

/// The symbols of a code with their powers, as calls to `power`.
fn symbols(code: &OwnedTerms) -> String {
    let mut out = String::new();
    for (term, power) in code.exponents() {
        if let Part::Symbol(symbol) = term.part {
            let prefix = symbol.prefix.map(|prefix| prefix.0);
            out += &format!("power({prefix:?}, {}, {power}),", symbol.atom.0);
        }
    }
    out
}

pub fn registry(out: &mut String) {
    *out += "[";
    for (index, (_, exponents)) in NAMED.iter().enumerate() {
        let unit = if index == base::MONEY { "1" } else { DIMENSIONS[index].1 };
        *out += &format!(
            "NamedDimension {{ exponents: {exponents:?}, unit: &[{}] }},",
            symbols(&OwnedTerms::read(unit))
        );
    }
    *out += "]";
}

/// The names of the listed dimensions and then of the other built-in bases, and the exponents of the first.
pub fn first_names(out: &mut String) {
    let (mut names, mut rows) = (String::new(), String::new());
    for (name, exponents) in NAMED.iter() {
        names += &format!("{name} ");
        rows += &format!("{exponents:?},");
    }
    for (name, _) in ARBITRARY.iter().chain(&EXTRA) {
        names += &format!("{name} ");
    }
    *out += &format!("({names:?}, &[{rows}])");
}

pub fn customary(out: &mut String) {
    *out += "[";
    for code in CUSTOMARY {
        *out += &format!("({code:?}, &[{}]),", symbols(&OwnedTerms::read(code)));
    }
    *out += "]";
}

pub fn levels(out: &mut String) {
    let row = |name: &str, code: &str| {
        let unit = resolve(code).ok()?;
        let (dimension, atom, decades) =
            (name_of(&fixed(&unit))?, unit.mapping.special?.0, unit.mapping.factor.decades()?);
        Some(format!("level_unit!({name}, {dimension}, {code:?}, {atom}, {decades});"))
    };
    for (name, code) in LEVELS {
        *out += &row(name, code).expect("a level has a special unit of a named dimension");
    }
}

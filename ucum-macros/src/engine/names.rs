//! The rows for the named dimensions, their run-time registry and the scales of levels.

use super::typenum;
use crate::face::NAMED;
use std::fmt::Write;
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::{ARBITRARY, DIMENSIONS, EXTRA, LEVELS};
use ucum_syntax::table::{AtomId, Case, base};

pub fn dimensions() -> String {
    let mut out = String::new();
    for (index, ((names, unit), (name, exponents))) in
        DIMENSIONS.iter().zip(NAMED.iter()).enumerate()
    {
        let terms = exponents.iter().enumerate().filter(|term| *term.1 != 0).rev();
        let terms = terms.fold("Nil".into(), |rest, (i, &n)| {
            format!("Term<Digit<{i}>, {}, {rest}>", typenum(n))
        });
        let kind = if index < base::COUNT { "base dimension" } else { "dimension" };
        let _ = write!(
            out,
            "named!(\"The {kind} whose coherent unit is `{unit}`.\", {name}, {unit:?}, {terms});"
        );
        if index < base::COUNT {
            let _ = write!(out, "fixed_base!({name}, {index});");
        }
        for alias in names.split('|').skip(1) {
            let _ =
                write!(out, "#[doc = \"Another name for [`{name}`].\"] pub type {alias} = {name};");
        }
    }
    for (index, (name, symbol)) in ARBITRARY.iter().chain(&EXTRA).enumerate() {
        let atom = AtomId::find(symbol.as_bytes(), Case::Sensitive);
        let about =
            atom.map_or("which is not UCUM".into(), |atom| format!("the {}", atom.atom().name()));
        let (rank, doc) =
            (base::COUNT + index, format!("The base dimension whose unit is `{symbol}`, {about}."));
        let _ =
            write!(out, "built_in_base!({doc:?}, {name}, {rank}, {}, {});", rank / 10, rank % 10);
    }
    out
}

pub fn registry() -> String {
    let rows: String = NAMED.iter().map(|(_, exponents)| format!("{exponents:?},")).collect();
    format!("[{rows}]")
}

pub fn levels() -> String {
    let row = |(name, code): &(&str, &str)| {
        let unit = resolve(code, Case::Sensitive).ok()?;
        let dimension = NAMED.iter().find(|named| named.1 == unit.exponents)?.0;
        let (atom, decades) = (unit.scale.special?.0, unit.scale.factor.decades()?);
        Some(format!("level_unit!({name}, {dimension}, {code:?}, {atom}, {decades});"))
    };
    LEVELS
        .iter()
        .map(|level| row(level).expect("a level has a special unit of a named dimension"))
        .collect()
}

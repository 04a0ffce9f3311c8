//! The coherent unit of a dimension: the SI name where it has one, and else its bases.

use super::{Dimension, Exponent};
use core::fmt::{self, Display};
use ucum_syntax::dimension::Form;
use ucum_syntax::names::DIMENSIONS;
use ucum_syntax::table::{AtomId, PrefixId, Symbol, base};
use ucum_syntax::unit::exponent_text;

/// A symbol and its power.
pub type SymbolPower = (Symbol, i16);

/// A row of [`DIMENSIONS`] as values. Money has no symbols, since UCUM lacks it.
pub struct Named {
    pub exponents: [i32; base::COUNT],
    pub unit: &'static [SymbolPower],
}

pub static NAMED: [Named; DIMENSIONS.len()] = ucum_macros::engine_table!(registry);

/// The generated tables spell a symbol by the indexes of its prefix and its atom.
pub const fn power(prefix: Option<u8>, atom: u16, power: i16) -> SymbolPower {
    let prefix = if let Some(index) = prefix { Some(PrefixId(index)) } else { None };
    (Symbol { prefix, atom: AtomId(atom) }, power)
}

/// Its code, such as `N` or `kg.m2/(s3.A)`, which needs no table unless it has a kind. For no dimension it is `1`.
pub fn unit_of<D: Dimension>() -> impl Display {
    fmt::from_fn(|f| match D::COHERENT {
        Some(unit) => f.write_str(unit),
        None if const { super::list::<D>().has_kind() } => {
            super::kind::unit(super::list::<D>()).map_err(|_| fmt::Error)?.code(Form::Shown).fmt(f)
        }
        None => write_bases(f, super::list::<D>()),
    })
}

fn write_bases(f: &mut fmt::Formatter<'_>, list: super::list::TermList) -> fmt::Result {
    let side = |above: bool| {
        let terms = list.terms().filter(move |term| (term.1 > Exponent::ZERO) == above);
        terms.map(|(base, exponent)| {
            let exponent = exponent_text(exponent.max(-exponent));
            fmt::from_fn(move |f| write!(f, "{}{exponent}", base.0.text(Form::Shown)))
        })
    };
    crate::format::quotient(f, ".", side(true), side(false))
}

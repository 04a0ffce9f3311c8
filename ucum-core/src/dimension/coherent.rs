//! Writes the coherent unit of a dimension.

use super::base::Form;
use super::{Base, Dimension, Exponent};
use core::fmt::{self, Display};
use ucum_syntax::grammar::{Tokens, exponent_text};

/// The SI name where the dimension has one, and else its bases. For no dimension it is `1`.
pub fn unit_of<D: Dimension>() -> impl Display {
    fmt::from_fn(|f| match D::COHERENT {
        Some(unit) => f.write_str(unit),
        None => write_terms(f, super::list::<D>().terms(), Form::Shown),
    })
}

/// Writes `kg.m2/(s3.A)`.
pub fn write_terms(
    f: &mut fmt::Formatter<'_>,
    terms: impl Iterator<Item = (Base, Exponent)> + Clone,
    form: Form,
) -> fmt::Result {
    let side = |above: bool| {
        terms.clone().filter(move |term| (term.1 > Exponent::ZERO) == above).map(
            move |(base, exponent)| {
                fmt::from_fn(move |f| {
                    write!(f, "{}{}", base.unit_text(form), exponent_text(exponent.max(-exponent)))
                })
            },
        )
    };
    crate::format::quotient(f, ".", side(true), side(false))
}

/// A unit with `g` for a leading `kg`, so that it can take a prefix.
#[inline]
pub fn without_kilo(unit: &str) -> &str {
    let in_kilograms = Tokens::of_valid(unit).next().is_some_and(|first| &unit[first.span] == "kg");
    &unit[usize::from(in_kilograms)..]
}

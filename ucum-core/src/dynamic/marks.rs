//! Checks that a unit's marks are those of the type that it is read into.

use super::unit::Unit;
use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use ucum_syntax::dimension::Form;
use ucum_syntax::marks::{self, ABSOLUTE, KINDS, Mark, origins};
use ucum_syntax::report::quoted;

impl Layout {
    fn own_origin(&self) -> Option<&'static str> {
        self.origin.map(|mark| if mark.is_empty() { ABSOLUTE } else { mark })
    }

    /// The mark of an origin that a point of this layout does not have. It is empty if the unit lacks a needed one.
    pub fn other_origin<'a>(&self, unit: &'a Unit) -> Option<&'a str> {
        let (own, mut is_missing) = (self.own_origin()?, self.needs_mark);
        for mark in origins(unit.terms.iter()) {
            if mark != own && (own.starts_with("{above:") || !mark.eq_ignore_ascii_case(own)) {
                return Some(mark);
            }
            is_missing = false;
        }
        is_missing.then_some("")
    }

    #[cold]
    pub fn wrong_origin(&self, unit: &Unit, found: &str) -> Error {
        let (own, unit) = (self.own_origin().unwrap_or_default(), quoted(unit.code(Form::Shown)));
        if found.is_empty() {
            let message =
                format_args!("the unit {unit} names no origin, and this point has `{own}`");
            let advice =
                format_args!("write `{own}` after the unit, or read a `Quantity` and use `above`");
            return Error::new(ErrorKind::Incommensurable, &message, &advice);
        }
        let message =
            format_args!("the unit {unit} has the origin `{found}`, and this point has `{own}`");
        Error::new(
            ErrorKind::Incommensurable,
            &message,
            &"read it as a point with that origin, and `rebase` it",
        )
    }
}

/// A type with kinds takes a unit with their marks or with none, and refuses another kind's.
pub fn has_own_kinds(layout: &Layout, unit: &Unit) -> bool {
    let own = Unit::spelled(layout.coherent, layout.bases()).terms;
    let (ours, theirs) = (marks::all(own.iter()), marks::all(unit.terms.iter()));
    let has_other_built_in = KINDS.iter().any(|kind| {
        kind.power_in(theirs.clone())
            .is_some_and(|power| power != kind.power_in(ours.clone()).unwrap_or_default())
    });
    let is_annotation =
        |mark: &Mark<'_>| mark.text.starts_with('{') && !marks::is_origin(mark.text);
    let same_side =
        |a: &Mark<'_>, b: &Mark<'_>| (a.power > Exponent::ZERO) == (b.power > Exponent::ZERO);
    let is_same = |a: &Mark<'_>, b: &Mark<'_>| a.text == b.text && same_side(a, b);
    // An annotation is another kind's if it stands in the place of one of ours, as in `kg{CH4}` for `kg{CO2}`.
    let is_replaced = |wanted: Mark<'_>| {
        let replaces = |found: Mark<'_>| {
            found.text == wanted.text
                || (same_side(&found, &wanted) && found.is_on_symbol == wanted.is_on_symbol)
        };
        !theirs.clone().any(|found| is_same(&found, &wanted))
            && theirs
                .clone()
                .filter(|found| {
                    is_annotation(found) && !ours.clone().any(|own| is_same(&own, found))
                })
                .any(replaces)
    };
    !has_other_built_in && !ours.clone().filter(is_annotation).any(is_replaced)
}

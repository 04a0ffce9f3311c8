//! Puts types and units before the judge of marks, and its verdicts into words.

use super::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use core::fmt::Display;
use ucum_syntax::dimension::Form;
use ucum_syntax::marks::{Clash, Marks, is_basis, is_origin};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::Terms;

impl Layout {
    fn marks_with<'a>(&'a self, terms: Option<&'a Terms>) -> Marks<'a> {
        Marks { terms, mapping: &self.mapping, of_type: Some(self.marks) }
    }

    /// Whether a type of this layout takes an amount in `unit`, as far as marks go.
    pub fn meet(&self, unit: &Unit) -> Result<(), Clash> {
        match self.bases().has_kind() {
            true => self.meet_with_kinds(unit),
            false => self.marks_with(None).meet(&unit.marks()),
        }
    }

    #[inline(never)] // Saves 2 kB of stack for a type without kinds.
    fn meet_with_kinds(&self, unit: &Unit) -> Result<(), Clash> {
        let own = Unit::spelled(self.coherent, self.bases());
        self.marks_with(Some(&own.terms)).meet(&unit.marks())
    }

    #[cold]
    pub fn explain_clash(&self, clash: Clash, unit: &Unit) -> Error {
        let (code, own) = (&unit.code(Form::Shown), self.marks.origin_mark().unwrap_or_default());
        let (shown, rival) = (quoted(code), self.marks_with(None).rival(&unit.marks(), is_origin));
        let (special, unlike) = (ErrorKind::SpecialUnit, ErrorKind::Incommensurable);
        match clash {
            Clash::Origin => Error::new(
                unlike,
                &format_args!(
                    "the unit {shown} has the origin `{}`, and this point has `{own}`",
                    rival.unwrap_or_default()[1]
                ),
                &"read it as a point with that origin, and `rebase` it",
            ),
            Clash::NoOrigin => Error::new(
                unlike,
                &format_args!("the unit {shown} names no origin, and this point has `{own}`"),
                &format_args!("write `{own}` after the unit, or read a `Quantity` and use `above`"),
            ),
            Clash::Difference if self.marks.may_be_difference => Error::new(
                special,
                &format_args!("a `Quantity` may be a difference, so it cannot be in `{code}`"),
                &"for a reading, use a `Point`; for a difference or a deviation, write `K` or leniently `Δ°C`, and in Fahrenheit `[degR]` or `Δ°F`",
            ),
            Clash::Difference => Error::fixed(
                special,
                &[
                    "a difference of temperatures is no reading on a scale",
                    "read it as a `Quantity`, and add that to a point",
                ],
            ),
            Clash::Decibels => Error::new(
                unlike,
                &format_args!("one of {shown} and this type is 10 lg, and the other 20 lg"),
                &"say which is meant, by `dB10(…)` or `dB20(…)`, or read a plain `dB` as a `Gain`",
            ),
            Clash::Kind | Clash::Basis => Error::new(
                unlike,
                &format_args!("the unit {shown} is of another kind than `{}`", self.coherent),
                &"read it as its own kind, and multiply by the factor that relates the two",
            ),
        }
    }
}

impl Unit {
    pub(crate) fn marks(&self) -> Marks<'_> {
        Marks::of_unit(&self.terms, &self.meaning.mapping)
    }

    /// Whether an amount in the `given` unit may be had in this one, as far as marks go.
    #[inline]
    pub(crate) fn meet(&self, given: &Self) -> Result<(), Error> {
        // Two linear units clash only by their annotations.
        if !self.terms.has_text()
            && !given.terms.has_text()
            && !self.is_special()
            && !given.is_special()
        {
            return Ok(());
        }
        self.marks().meet(&given.marks()).map_err(|clash| self.explain_clash(clash, given))
    }

    #[cold]
    fn explain_clash(&self, clash: Clash, given: &Self) -> Error {
        let rivals = |is_sort: fn(&str) -> bool, sort: &str, advice: &dyn Display| {
            let [ours, theirs] = self.marks().rival(&given.marks(), is_sort).unwrap_or_default();
            let message = format_args!(
                "{} and {} have different {sort}: {} and {}",
                quoted(given),
                quoted(self),
                quoted(theirs),
                quoted(ours)
            );
            Error::new(ErrorKind::Incommensurable, &message, advice)
        };
        match clash {
            Clash::Origin => {
                rivals(is_origin, "origins", &"add the distance between the two origins yourself")
            }
            Clash::Basis => {
                rivals(is_basis, "bases", &"multiply by the factor that relates the two")
            }
            _ => Error::fixed(
                ErrorKind::SpecialUnit,
                &[
                    "a difference of temperatures is no reading on a scale",
                    "convert a difference to `K`, `Δ°C` or `Δ°F`, and a reading to `K`, `°C` or `°F`",
                ],
            ),
        }
    }
}

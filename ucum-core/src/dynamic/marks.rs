//! Checks a conversion by `ucum_syntax::judge`, and turns a refusal into an error with advice.

use super::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use core::fmt::Display;
use ucum_exact::dimension::Form;
use ucum_syntax::judge::{Clash, Side};
use ucum_syntax::marks::{is_basis, is_origin};
use ucum_syntax::report::quoted;
use ucum_syntax::suspect::Warning;

impl Layout {
    /// Calls `job` with this type as the target of a conversion.
    #[inline(never)] // Keeps a unit, 1 kB, off the stack of a plain crossing.
    fn as_side<R>(&self, job: impl FnOnce(&Side<'_>) -> R) -> R {
        let own = Unit::spelled(self.coherent, self.bases());
        // Only serde's adapters declare a unit, and firmware has no stack to spare for one.
        let declared: Option<Unit> = self
            .marks
            .declared
            .filter(|_| cfg!(feature = "serde"))
            .and_then(|code| code.parse().ok());
        job(&Side {
            terms: &own.terms,
            mapping: &self.mapping,
            may_be_suspect: false,
            of_type: Some(self.marks),
            declared: declared.as_ref().map(|unit| &unit.terms),
        })
    }

    /// Whether a type of this layout takes an amount in a `unit` of its dimension.
    pub fn meet(&self, unit: &Unit) -> Result<(), Clash> {
        let is_reading_for_point = unit.meaning.mapping.has_offset()
            && !self.marks.may_be_difference
            && self.marks.origin.is_some();
        let is_plain = !(unit.meaning.may_be_suspect || unit.meaning.may_have_any_mark())
            && (!unit.is_special() || is_reading_for_point);
        match is_plain
            && !self.marks.needs_origin
            && self.marks.declared.is_none()
            && !self.bases().has_kind()
        {
            true => Ok(()),
            false => self.as_side(|own| own.meet(&unit.side())),
        }
    }

    #[cold]
    pub fn explain_clash(&self, clash: Clash, unit: &Unit) -> Error {
        self.as_side(|side| self.in_words(clash, side, unit))
    }

    fn in_words(&self, clash: Clash, side: &Side<'_>, unit: &Unit) -> Error {
        let (code, own) = (&unit.code(Form::Shown), self.marks.origin_mark().unwrap_or_default());
        let (shown, given) = (quoted(code), &unit.side());
        let (special, unlike) = (ErrorKind::SpecialUnit, ErrorKind::Incommensurable);
        let held = self.marks.declared.unwrap_or(self.coherent.0);
        let dropped = |is_sort: fn(&str) -> bool, advice: &str| {
            let mark = side.dropped(given, is_sort).unwrap_or_default();
            Error::new(
                unlike,
                &format_args!("this type would drop the mark `{mark}` of the unit {shown}"),
                &advice,
            )
        };
        match clash {
            Clash::Suspect => suspect(unit, side.suspicion(given).map(|found| found.1)),
            Clash::Origin => Error::new(
                unlike,
                &format_args!(
                    "the unit {shown} has the origin `{}`, and this point has `{own}`",
                    side.rival(given, is_origin).unwrap_or_default()[1]
                ),
                &"read it as a point with that origin, and `rebase` it",
            ),
            Clash::NoOrigin => Error::new(
                unlike,
                &format_args!("the unit {shown} names no origin, and this point has `{own}`"),
                &format_args!("write `{own}` after the unit, or read a `Quantity` and use `above`"),
            ),
            Clash::DropsOrigin => dropped(
                is_origin,
                "read it as a `Point` with that origin, such as `Point<Pressure, f64, Gauge>`, or one from `origin!`",
            ),
            Clash::DropsBasis => dropped(
                is_basis,
                "read it as a kind with that basis, such as `Quotient<Nitrogen, Volume>` after `kind!(Nitrogen, \"kg{as_N}\")`, or as a `DynQuantity`",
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
            Clash::Nepers => nepers(),
            Clash::Count => Error::new(
                ErrorKind::NeedsSubstance,
                &format_args!("the unit {shown} counts something else than `{held}` does"),
                &"a type holds `eq` with the kind `Equivalents`, `osm` with `Osmoles`, and `mol` with neither; only a substance relates them",
            ),
            Clash::Share => shares(&shown, &quoted(held)),
            Clash::Kind | Clash::Basis => Error::new(
                unlike,
                &format_args!("the unit {shown} is of another kind than `{held}`"),
                &"read it as its own kind, and multiply by the factor that relates the two",
            ),
        }
    }
}

impl Unit {
    pub(crate) fn side(&self) -> Side<'_> {
        Side::of_unit(&self.terms, &self.meaning)
    }

    /// Whether an amount in the `given` unit may be converted to this one. The caller has checked the dimensions.
    #[inline]
    pub(crate) fn judge(&self, given: &Self) -> Result<(), Clash> {
        if self.meaning.surely_meets(&given.meaning) {
            Ok(())
        } else {
            self.side().meet(&given.side())
        }
    }

    /// The same, with an error that says why not.
    #[inline]
    pub(crate) fn meet(&self, given: &Self) -> Result<(), Error> {
        self.judge(given).map_err(|clash| self.explain_clash(clash, given))
    }

    /// What is suspect in it, apart from a product after a division that a later check of the dimension will settle.
    fn suspicion(&self) -> Option<Warning<'_>> {
        let side = self.side();
        self.meaning
            .may_be_suspect
            .then(|| Side { may_be_suspect: false, ..side }.suspicion(&side))?
            .map(|found| found.1)
    }

    #[inline]
    pub(crate) fn is_suspect(&self) -> bool {
        self.meaning.may_be_suspect && self.suspicion().is_some()
    }

    /// Refuses a number in a suspect code as a factor, since a product could hide that code.
    #[inline]
    pub(crate) fn check_factor(&self) -> Result<(), Error> {
        if self.is_suspect() { Err(suspect(self, self.suspicion())) } else { Ok(()) }
    }

    #[cold]
    pub(crate) fn explain_clash(&self, clash: Clash, given: &Self) -> Error {
        let (ours, theirs, from, to) = (self.side(), given.side(), quoted(given), quoted(self));
        let rivals = |is_sort: fn(&str) -> bool, sort: &str, advice: &dyn Display| {
            let [ours, theirs] = ours.rival(&theirs, is_sort).unwrap_or_default().map(quoted);
            let message =
                format_args!("{from} and {to} have different {sort}: {theirs} and {ours}");
            Error::new(ErrorKind::Incommensurable, &message, advice)
        };
        let by_factor = &"multiply by the factor that relates the two";
        match (clash, ours.suspicion(&theirs), ours.other_count(&theirs)) {
            (Clash::Suspect, Some((is_given, warning)), _) => {
                suspect(if is_given { given } else { self }, Some(warning))
            }
            (Clash::Origin, ..) => {
                rivals(is_origin, "origins", &"add the distance between the two origins yourself")
            }
            (Clash::Basis, ..) => rivals(is_basis, "bases", by_factor),
            (Clash::Kind, ..) => Error::new(
                ErrorKind::Incommensurable,
                &format_args!("{from} and {to} are of different kinds"),
                by_factor,
            ),
            (Clash::Count, _, Some(kind)) => {
                let [needed, advice] = match kind.code {
                    "eq" => ["a charge", "use `Converter::with_substance`"],
                    _ => [
                        "the number of particles that each molecule gives",
                        "multiply or divide by that number, in `osm/mol`",
                    ],
                };
                Error::new(
                    ErrorKind::NeedsSubstance,
                    &format_args!("converting {from} to {to} needs {needed}"),
                    &advice,
                )
            }
            (Clash::Share, ..) => shares(&from, &to),
            (Clash::Nepers, ..) => nepers(),
            _ => Error::fixed(
                ErrorKind::SpecialUnit,
                &[
                    "a difference of temperatures is no reading on a scale",
                    "convert a difference to `K`, `Δ°C` or `Δ°F`; if a result is an absolute temperature, convert it to `K` first",
                ],
            ),
        }
    }
}

/// Without an allocator the advice is plainer, so that firmware does not link the lenient reader.
#[cold]
fn suspect(unit: &Unit, warning: Option<Warning<'_>>) -> Error {
    let shown = quoted(unit);
    let message = format_args!("{shown} is valid UCUM, but may not mean what its writer meant");
    let accept = "`Converter::by_the_letter` reads it as UCUM does";
    match warning.filter(|_| cfg!(feature = "alloc")) {
        #[cfg(feature = "alloc")]
        Some(warning) => {
            Error::new(ErrorKind::Ambiguous, &message, &format_args!("{warning}; {accept}"))
        }
        _ => Error::new(ErrorKind::Ambiguous, &message, &accept),
    }
}

fn shares(from: &dyn Display, to: &dyn Display) -> Error {
    Error::new(
        ErrorKind::NeedsSubstance,
        &format_args!(
            "{from} and {to} are shares of different things, which takes two substances to convert"
        ),
        &"convert the numerator and the denominator apart",
    )
}

fn nepers() -> Error {
    let words = &[
        "a neper is 8.686 dB of an amplitude, but in UCUM it is 4.343 dB",
        "multiply by the factor that you mean; `Converter::by_the_letter` gives UCUM's",
    ];
    Error::fixed(ErrorKind::Ambiguous, words)
}

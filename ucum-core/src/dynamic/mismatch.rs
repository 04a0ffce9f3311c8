//! Says why two units do not convert, and what to do about it.

use super::dimension::described;
use super::unit::Unit;
use crate::error::{Error, ErrorKind};
use core::fmt::Display;
use ucum_exact::dimension::Exponents;
use ucum_exact::table::base::{AMOUNT, ANGLE, INFORMATION, MASS, TEMPERATURE};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::Part;

/// Whether one has mass where the other has amount of substance.
pub fn trades_mass_for_amount(ours: &Exponents, theirs: &Exponents) -> bool {
    let mass = ours.excess(theirs, MASS);
    ours.agrees_outside(theirs, &[MASS, AMOUNT])
        && mass != 0
        && mass == -ours.excess(theirs, AMOUNT)
}

#[cold]
pub fn cannot_convert(from: &Unit, to: &Unit) -> Error {
    let problem = format_args!("cannot convert {} to {}", quoted(from), quoted(to));
    let shown = ucum_syntax::grammar::CodeBuffer::format(to).unwrap_or_default();
    mismatch(&[from, to], to.bases(), &problem).at(shown.as_str(), 0..shown.as_str().len())
}

/// `written` is the unit that was given, and the wanted one if that was written too. `problem` names them.
#[cold]
pub fn mismatch(written: &[&Unit], theirs: &Exponents, problem: &dyn Display) -> Error {
    let ours = written[0].bases();
    let arbitrary = |bases: &Exponents| bases.open().iter().any(|open| open.0.is_arbitrary());
    let mistook = |codes: &[&str], base: usize| {
        written.iter().zip([theirs, ours]).any(|(unit, wanted)| {
            let atom = unit.terms.lone_symbol().filter(|symbol| symbol.prefix.is_none());
            atom.is_some_and(|symbol| codes.contains(&symbol.atom.code()))
                && wanted.fixed(base) != 0
        })
    };
    let is_bare = matches!(written, [unit] if unit.terms.count() == 1 && unit.terms.last_part() == Some(Part::Number));
    let (kind, advice) = match () {
        () if is_bare => (ErrorKind::Incommensurable, "write a unit after the number"),
        () if mistook(&["C", "F"], TEMPERATURE) => (
            ErrorKind::Incommensurable,
            "`C` is the coulomb and `F` the farad; write `Cel` or `[degF]`",
        ),
        () if mistook(&["B"], INFORMATION) => {
            (ErrorKind::Incommensurable, "`B` is the bel; a byte is `By`")
        }
        () if trades_mass_for_amount(ours, theirs) => {
            (ErrorKind::NeedsSubstance, "a molar mass is needed: use `Converter::with_substance`")
        }
        () if ours.agrees_outside(theirs, &[ANGLE]) => {
            (ErrorKind::Incommensurable, angle_advice(ours, theirs))
        }
        () if ours.bridge(theirs).is_some() => (
            ErrorKind::Incommensurable,
            "only `convert` and `Converter` take moles and bits for plain numbers",
        ),
        () if arbitrary(ours) || arbitrary(theirs) => (
            ErrorKind::Incommensurable,
            "an arbitrary unit converts only to the same arbitrary unit",
        ),
        () => (ErrorKind::Incommensurable, "use a unit of the same dimension"),
    };
    // Warnings need the lenient reader's tables, which firmware should not have to link.
    let warning = cfg!(feature = "alloc")
        .then(|| written.iter().find_map(|unit| unit.warnings().next()))
        .flatten();
    let advice: &dyn Display = warning.as_ref().map_or(&advice, |warning| warning);
    let (from, to) = (described(ours), described(theirs));
    Error::new(kind, &format_args!("{problem}: {from} is not {to}"), advice)
}

/// Advice for two units that differ only in angle. A torque has radians below the line. Where they stand above it, the
/// writer may have meant turns.
fn angle_advice(ours: &Exponents, theirs: &Exponents) -> &'static str {
    match (ours.fixed(ANGLE).numerator().signum(), theirs.fixed(ANGLE).numerator().signum()) {
        (-1 | 0, -1) => {
            "angle is a dimension in UCUM, so a torque is `N.m/rad` and a moment of inertia `kg.m2/rad2`"
        }
        (-1, 0) => {
            "angle is a dimension in UCUM, so a torque is not an energy; `without_angle` takes the radian for 1"
        }
        (1, 0) => {
            "angle is a dimension in UCUM: divide by `circ` to count turns, as a frequency does, or by `rad` to count radians"
        }
        _ => {
            "angle is a dimension in UCUM: multiply by `circ` if the number counts turns or cycles, or by `rad` if it counts radians"
        }
    }
}

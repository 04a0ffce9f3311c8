//! A field in the unit that its adapter names: its numbers there, and the marks that the unit lacks.

use super::numbers::WrittenNumbers;
use crate::Unit;
use crate::error::{Error, ErrorKind};
use crate::number::primitive::Raw;
use crate::typed::measured::Layout;
use core::fmt::{self, Display};
use ucum_exact::display::printer;
use ucum_syntax::marks::{KINDS, Sign, annotations, is_origin, signs};
use ucum_syntax::unit::{Part, Signs};

/// Turns the numbers that a type holds into those in a chosen unit, whose code is `declared`.
pub fn in_unit(
    mut written: WrittenNumbers,
    chosen: &Unit,
    declared: Option<&'static str>,
) -> Result<WrittenNumbers, Error> {
    let layout = written.layout.stored(declared);
    let route = layout.route_from(chosen).map_err(|misfit| layout.explain(misfit, chosen))?;
    let affine = route.affine().ok_or_else(|| {
        let message = format_args!("the field is not on the scale of `{chosen}`");
        let advice = "write a `Level` in a unit of its own scale, and a `Quantity` in a linear one";
        Error::new(ErrorKind::SpecialUnit, &message, &advice)
    })?;
    for number in &mut written.numbers {
        if let Raw::Float(held, width) = *number
            && held.is_finite()
        {
            let shown = affine.shortest_preimage(held, width);
            if shown == 0.0 && held != 0.0 && affine.shift == 0 {
                return Err(Error::out_of_range(width));
            }
            *number = Raw::Float(shown, width);
        }
    }
    Ok(written)
}

/// The code of the chosen unit, and then each mark of the type that it lacks.
pub fn with_marks<'a>(chosen: &'a Unit, layout: &'a Layout) -> impl Display + 'a {
    printer(move |f| {
        write!(f, "{chosen}")?;
        // The first annotation goes straight after a last symbol, if that is on its side of the line.
        let (mut sides, mut last) = (Signs::default(), None);
        for term in chosen.terms.iter() {
            let is_above = sides.power(&term).numerator() > 0;
            last = matches!(term.part, Part::Symbol(_)).then_some(is_above);
        }
        let mut add = |mark: &str, is_above: bool| -> fmt::Result {
            let attaches = last.take() == Some(is_above) && mark.starts_with('{');
            write!(
                f,
                "{}{mark}",
                if attaches {
                    ""
                } else if is_above {
                    "."
                } else {
                    "/"
                }
            )
        };
        if layout.bases().has_kind() {
            let own = Unit::spelled(layout.coherent, layout.bases());
            let (ours, theirs) = (signs(own.terms.iter()), signs(chosen.terms.iter()));
            for label in ours.clone().filter(Sign::is_label) {
                if !theirs.clone().any(|sign| sign.text == label.text) {
                    (0..repeats(label.power))
                        .try_for_each(|_| add(label.text, label.is_above()))?;
                }
            }
            for kind in KINDS.iter().filter(|kind| kind.power_in(theirs.clone()).is_none()) {
                if let Some((one, power)) = kind.one.zip(kind.power_in(ours.clone())) {
                    (0..repeats(power)).try_for_each(|_| add(one, power.numerator() > 0))?;
                }
            }
        }
        match layout.marks.origin {
            Some(mark) if !mark.is_empty() && !annotations(chosen.terms.iter()).any(is_origin) => {
                add(mark, true)
            }
            _ => Ok(()),
        }
    })
}

/// An annotation takes no exponent, so it is repeated. A root of one cannot be written.
fn repeats(power: crate::Exponent) -> u32 {
    power.to_integer().map_or(0, i32::unsigned_abs)
}

//! The forms that a value is written in: with its unit, bare, as one string, or as a FHIR Quantity.

use super::TRY_TEXT;
use super::fields::{FHIR_FIELDS, FIELDS, NAME, UCUM_SYSTEMS};
use super::numbers::WrittenNumbers;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use crate::number::primitive::Raw;
use crate::typed::measured::Layout;
use crate::{Unit, format};
use core::fmt::Display;
use serde::ser::{self, Serialize, SerializeStruct, Serializer};
use ucum_syntax::buffer::Buffer;
use ucum_syntax::display::printer;
use ucum_syntax::grammar::{CodeBuffer, FaultKind};
use ucum_syntax::number::Width;

/// A type may have so many bases that its unit could not be read back.
pub fn code<S: Serializer>(unit: &dyn Display) -> Result<CodeBuffer, S::Error> {
    CodeBuffer::format(unit)
        .ok_or_else(|| ser::Error::custom(Error::without_text(FaultKind::TooLong)))
}

/// Adds advice to the error of a format that cannot nest. Any other, such as a full disk's, keeps its own kind.
pub fn advised<E: ser::Error>(error: E) -> E {
    let text = Buffer::<200>::format(&error).unwrap_or_default();
    if ["cannot serialize", "supported", "XML name"]
        .iter()
        .any(|words| text.as_str().contains(words))
    {
        return E::custom(format_args!("{text}; {TRY_TEXT}"));
    }
    error
}

/// The value, and then each further field with its text.
fn with_fields<S: Serializer>(
    numbers: &impl Serialize,
    texts: &[(&'static str, &str)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct(NAME, 1 + texts.len()).map_err(advised)?;
    fields.serialize_field(FIELDS[0], numbers)?;
    texts.iter().try_for_each(|(name, text)| fields.serialize_field(name, text))?;
    fields.end()
}

pub fn with_unit<S: Serializer>(
    numbers: &impl Serialize,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    with_fields(numbers, &[(FIELDS[1], code::<S>(unit)?.as_str())], serializer)
}

/// Where the lenient reader would take the unit for another, as it does `ft` for a foot, a `code` says what is meant.
pub fn for_lenient<S: Serializer>(
    numbers: &WrittenNumbers,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let unit = code::<S>(unit)?;
    let is_misread = || {
        Unit::parse_lenient(unit.as_str()).is_ok_and(|read| Unit::stored(unit.as_str()) != Ok(read))
    };
    let needs_code =
        serializer.is_human_readable() && numbers.layout.dimension.is_none() && is_misread();
    with_fields(
        numbers,
        &[("unit", unit.as_str()), ("code", unit.as_str())][..1 + usize::from(needs_code)],
        serializer,
    )
}

pub fn as_fhir<S: Serializer>(
    numbers: &WrittenNumbers,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let unit = code::<S>(unit)?;
    if numbers.layout.shape != Shape::Scalar || Unit::validate(unit.as_str()).is_err() {
        return Err(ser::Error::custom(format_args!(
            "a FHIR Quantity is one number in a UCUM unit, which this value in `{unit}` is not"
        )));
    }
    let texts = [unit.as_str(), UCUM_SYSTEMS[0], unit.as_str()];
    with_fields(numbers, &[1, 2, 3].map(|index| (FHIR_FIELDS[index], texts[index - 1])), serializer)
}

/// The unit `1` is written too, or else a format that guesses at types would hand back a bare number.
pub fn as_text<S: Serializer>(
    numbers: &WrittenNumbers,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    numbers.check_finite().map_err(ser::Error::custom)?;
    let number = |index: usize| {
        printer(move |f| match numbers.numbers[index] {
            Raw::Integer(whole) => {
                write!(f, "{}{}", if whole.negative { "-" } else { "" }, whole.magnitude)
            }
            Raw::Float(value, Width::F32) => write!(f, "{:?}", value as f32),
            Raw::Float(value, Width::F64) => write!(f, "{value:?}"),
        })
    };
    let text = printer(|f| match (numbers.layout.shape, numbers.numbers[1]) {
        (Shape::Scalar, _) => write!(f, "{} {unit}", number(0)),
        (Shape::Complex, Raw::Float(imaginary, _)) if imaginary.is_sign_negative() => {
            write!(f, "({}{}i) {unit}", number(0), number(1))
        }
        (Shape::Complex, _) => write!(f, "({}+{}i) {unit}", number(0), number(1)),
        (Shape::List(count), _) => {
            write!(f, "{} {unit}", printer(|f| format::list(f, (0..count).map(number))))
        }
    });
    serializer.serialize_str(code::<S>(&text)?.as_str())
}

/// Turns the numbers that a type holds into those in a chosen unit.
pub fn in_unit(mut written: WrittenNumbers, unit: &str) -> Result<WrittenNumbers, Error> {
    let (layout, chosen): (Layout, Unit) =
        (Layout { origin: None, ..*written.layout }, unit.parse()?);
    let route = layout.route_from(&chosen).map_err(|misfit| layout.explain(misfit, &chosen))?;
    let line = route.line().ok_or_else(|| {
        let message = format_args!("the field is not on the scale of `{unit}`");
        let advice = "write a `Level` in a unit of its own scale, and a `Quantity` in a linear one";
        Error::new(ErrorKind::SpecialUnit, &message, &advice)
    })?;
    for number in &mut written.numbers {
        if let Raw::Float(held, width) = *number
            && held.is_finite()
        {
            let shown = line.shortest_preimage(held, width);
            if shown == 0.0 && held != 0.0 && line.shift == 0 {
                return Err(Error::out_of_range(width));
            }
            *number = Raw::Float(shown, width);
        }
    }
    Ok(written)
}

//! The forms that a value is written in: with its unit, bare, as one string, or as a FHIR Quantity.

use super::fields::{FHIR_FIELDS, FIELDS, NAME, UCUM_SYSTEMS};
use super::numbers::WrittenNumbers;
use super::{TRY_TEXT, outer_name};
use crate::error::Error;
use crate::number::Shape;
use crate::number::primitive::Raw;
use crate::{Unit, format};
use core::fmt::Display;
use serde::ser::{self, Serialize, SerializeStruct, Serializer};
use ucum_exact::buffer::Buffer;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Width};
use ucum_syntax::grammar::{CodeBuffer, FaultKind};

/// A type may have so many bases that its unit could not be read back.
pub fn code<S: Serializer>(unit: &dyn Display) -> Result<CodeBuffer, S::Error> {
    CodeBuffer::format(unit)
        .ok_or_else(|| ser::Error::custom(Error::without_text(FaultKind::TooLong)))
}

/// The crates whose formats refuse some nested values.
const FLAT_FORMATS: [&str; 3] = ["csv::", "serde_urlencoded::", "quick_xml::"];

/// Adds advice to such a refusal. Any other error is handed on as it is, and so is these crates' variant `Io`.
pub fn advised<E: ser::Error>(error: E) -> E {
    let is_flat = FLAT_FORMATS.iter().any(|name| outer_name::<E>().starts_with(name));
    let is_refusal = || {
        Buffer::<400>::format(format_args!("{error:?}"))
            .is_some_and(|debug| !debug.as_str().contains("Io("))
    };
    if is_flat && is_refusal() { E::custom(format_args!("{error}; {TRY_TEXT}")) } else { error }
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
    comparator: Option<&str>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let unit = code::<S>(unit)?;
    if numbers.layout.shape != Shape::Scalar || Unit::validate(unit.as_str()).is_err() {
        return Err(ser::Error::custom(format_args!(
            "a FHIR Quantity is one number in a UCUM unit, which this value in `{unit}` is not"
        )));
    }
    let mut numbers = *numbers;
    if let Raw::Float(value, width) = &mut numbers.numbers[0]
        && serializer.is_human_readable()
    {
        *value = with_fhir_places(*value, *width);
    }
    let texts = [
        ("comparator", comparator.unwrap_or_default()),
        (FHIR_FIELDS[1], unit.as_str()),
        (FHIR_FIELDS[2], UCUM_SYSTEMS[0]),
        (FHIR_FIELDS[3], unit.as_str()),
    ];
    with_fields(&numbers, &texts[usize::from(comparator.is_none())..], serializer)
}

/// A decimal of FHIR has at most 17 places. Below 10⁻⁵ JSON's writers turn to an exponent, which keeps every digit.
fn with_fhir_places(value: f64, width: Width) -> f64 {
    if !(1e-5..1.0).contains(&value.abs()) || Decimal::shortest(value, width).exponent >= -17 {
        return value;
    }
    let rounded = Buffer::<24>::format(format_args!("{value:.17}")).unwrap_or_default();
    rounded.as_str().parse().unwrap_or(value)
}

/// The unit `1` is written too, or else a format that guesses at types would hand back a bare number.
pub fn as_text<S: Serializer>(
    numbers: &WrittenNumbers,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    numbers.check_finite().map_err(ser::Error::custom)?;
    serializer.serialize_str(code::<S>(&in_words(numbers, unit))?.as_str())
}

/// The numbers with all their digits, and the unit.
pub fn in_words<'a>(numbers: &'a WrittenNumbers, unit: &'a dyn Display) -> impl Display + 'a {
    let number = move |index: usize| {
        printer(move |f| match numbers.numbers[index] {
            Raw::Integer(whole) => {
                write!(f, "{}{}", if whole.negative { "-" } else { "" }, whole.magnitude)
            }
            Raw::Float(value, Width::F32) => write!(f, "{:?}", value as f32),
            Raw::Float(value, Width::F64) => write!(f, "{value:?}"),
        })
    };
    printer(move |f| match (numbers.layout.shape, numbers.numbers[1]) {
        (Shape::Scalar, _) => write!(f, "{} {unit}", number(0)),
        (Shape::Complex, Raw::Float(imaginary, _)) if imaginary.is_sign_negative() => {
            write!(f, "({}{}i) {unit}", number(0), number(1))
        }
        (Shape::Complex, _) => write!(f, "({}+{}i) {unit}", number(0), number(1)),
        (Shape::List(count), _) => {
            write!(f, "{} {unit}", printer(|f| format::list(f, (0..count).map(number))))
        }
    })
}

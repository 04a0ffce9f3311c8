//! Refuses a header that is valid, but whose writer may have meant another number.

use crate::dynamic::dimension::DynDimension;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::text::read::amounts::trimmed;
use crate::text::read::lenient::Lenient;
use alloc::format;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude};
use ucum_syntax::lenient::{is_space, keyword};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::{Part, Term};

/// In `dose mg / kg` the slash is inside the unit. One letter before it is the quantity's symbol, as in `mass m / kg`,
/// unless no type says what is wanted and the two make a known dimension, as in `m / s`.
pub fn check_slash(name: &str, unit: &str, reader: &Lenient<'_>) -> Result<(), Error> {
    let last = name.rsplit(is_space).next().unwrap_or(name);
    let Ok(quotient) = reader.unit(&format!("{last}/{unit}"), None) else { return Ok(()) };
    let is_known = || DynDimension::name(&quotient.dimension()).is_some();
    if last.chars().count() == 1 && (reader.layout.dimension.is_some() || !is_known()) {
        return Ok(());
    }
    let message = format!("{} may end the name, or start the unit", quoted(last));
    Err(Error::new(
        ErrorKind::Ambiguous,
        &message,
        &"put the unit in brackets, or give it to `with_unit`",
    ))
}

/// A number in a header may be a year, a footnote or a condition. It multiplies the cells only if it is written as a
/// factor, as in `3300.mV/4095` and `L/100 km`, or is a power of ten such as those of `1000 t` and `0.1 mm`.
pub fn check_numbers(
    text: &str,
    unit: &Unit,
    follows_unit: &dyn Fn() -> bool,
) -> Result<(), Error> {
    let is_scale = |size: Magnitude| size.decades().is_some_and(|tens| !(1..3).contains(&tens));
    let is_number = |term: Term<'_>| matches!(term.part, Part::Number | Part::Open | Part::Close);
    let is_ambiguous = match Decimal::scan(text) {
        None => false,
        Some(_) if unit.terms.iter().all(is_number) => {
            !is_scale(unit.meaning.mapping.factor) || follows_unit()
        }
        Some((number, length)) => {
            let rest = text[length..].trim_start();
            let is_amount = rest.starts_with(|c: char| c.is_alphabetic() || "%°[".contains(c))
                && !text[..length].ends_with('.')
                && ["x", "per"].iter().all(|operator| keyword(rest, operator).is_none());
            is_amount && !Magnitude::from_decimal(&number).is_some_and(is_scale)
        }
    };
    if !is_ambiguous {
        return Ok(());
    }
    let message = printer(|f| {
        write!(f, "the number in {} may be a year, a note or a condition", quoted(text))
    });
    let advice = "end the header with its unit alone; if the number is a factor, write it with a dot, as in `5.min`";
    Err(Error::new(ErrorKind::Ambiguous, &message, &advice))
}

/// A source that stores tenths or hundredths as whole numbers writes `°C x 10`, and means that the cells were multiplied.
pub fn check_last_factor(text: &str) -> Result<(), Error> {
    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    let (number, stem) = (&text[stem.len()..], trimmed(stem));
    let is_zero = |fraction: &str| fraction.bytes().all(|digit| digit == b'0');
    let factor =
        number.split_once('.').filter(|parts| is_zero(parts.1)).map_or(number, |parts| parts.0);
    let unit = match stem.strip_suffix(['×', '*']) {
        // In `10*10` and `m**10` it is an exponent.
        Some(unit) if !unit.ends_with("10") && !unit.ends_with('*') => Some(unit),
        _ => stem.strip_suffix(['x', 'X']).filter(|unit| unit.ends_with(is_space)),
    };
    let Some(unit) = unit.map(trimmed).filter(|_| matches!(factor, "10" | "100")) else {
        return Ok(());
    };
    let message = format!("in {}, the unit or the cells may have been multiplied", quoted(text));
    let advice = format!(
        "if the cells were, write {}; if the unit was, write {}",
        quoted(format!("{unit}/{factor}")),
        quoted(format!("{factor}.({unit})"))
    );
    Err(Error::new(ErrorKind::Ambiguous, &message, &advice))
}

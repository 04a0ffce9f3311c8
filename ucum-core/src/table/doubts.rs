//! Refuses a header that reads well, but whose writer may have meant another number.

use crate::dynamic::dimension::DynDimension;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::text::read::amounts::trimmed;
use crate::text::read::lenient::Lenient;
use alloc::format;
use alloc::string::String;
use ucum_syntax::display::printer;
use ucum_syntax::lenient::{fold, is_space, keyword, superscript};
use ucum_syntax::number::{Decimal, Magnitude};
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

/// A name may state the basis, as `nitrate as NO3` and `nitrate-N` do. If the unit that a type `holds` has one too, they must agree.
pub fn check_basis(name: &str, holds: &str) -> Result<(), Error> {
    if !holds.contains("{as_") {
        return Ok(());
    }
    let plain: String = name.chars().filter_map(in_formula).collect();
    let marks = holds.split("{as_").skip(1).filter_map(|mark| mark.split('}').next());
    let mut bases = marks.map(|mark| element_after_hyphen(mark).unwrap_or(mark));
    // A name's letter case says nothing.
    let agrees = match (formula_after_as(&plain), element_after_hyphen(&plain)) {
        (Some(formula), _) => bases.any(|own| own.eq_ignore_ascii_case(formula)),
        // The letter may be a label, as in `well-B`. It counts only against a compound of that element.
        (None, Some(letter)) => {
            let element = letter.to_ascii_uppercase();
            bases.any(|own| own == element || !own.contains(&element))
        }
        (None, None) => true,
    };
    if agrees {
        return Ok(());
    }
    let message = format!("the name {} states another basis than `{holds}`", quoted(name));
    let advice = "read it as its own kind; if those words are no basis, give `with_unit` a name without them";
    Err(Error::new(ErrorKind::Incommensurable, &message, &advice))
}

/// A character as it stands in a plain formula: `NO₃⁻` is `NO3`.
fn in_formula(c: char) -> Option<char> {
    match c {
        '₀'..='₉' => char::from_digit(u32::from(c) - u32::from('₀'), 10),
        _ => superscript(c).is_none().then(|| fold(c)),
    }
}

/// Whether a character parts the words of a name.
fn is_break(c: char) -> bool {
    !c.is_alphanumeric()
}

/// A first `As` is arsenic, and `as measured` names no formula.
fn formula_after_as(name: &str) -> Option<&str> {
    let mut rest = name.trim_start_matches(is_break).split_once(is_break)?.1;
    loop {
        let (word, after) = rest.split_once(is_break)?;
        rest = after.trim_start_matches(is_break);
        if word.eq_ignore_ascii_case("as") {
            break;
        }
    }
    let joined = rest.split(|c: char| is_break(c) && c != '-').next()?;
    // `NO3-N` is counted as `N`.
    let word = element_after_hyphen(joined).or(joined.split('-').next())?;
    let is_symbol = match word.len() {
        1 => word != "a",
        2 => word.starts_with(char::is_uppercase) && !word.eq_ignore_ascii_case("is"),
        _ => false,
    };
    (is_symbol || word.contains(|c: char| c.is_ascii_digit())).then_some(word)
}

/// The `N` of `NO3-N`.
fn element_after_hyphen(name: &str) -> Option<&str> {
    let mut words = name.split('-').skip(1).filter_map(|rest| rest.split(is_break).next());
    words.find(|word| word.len() == 1 && word.starts_with(char::is_alphabetic))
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
    let is_doubtful = match Decimal::scan(text) {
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
    if !is_doubtful {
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

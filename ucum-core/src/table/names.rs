//! Refuses a header whose name changes what its cells mean. The unit alone would then give a wrong number.

use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use ucum_syntax::lenient::{fold, is_superscript};
use ucum_syntax::marks::{GAUGE, annotations, is_basis, is_origin};
use ucum_syntax::report::quoted;

const POWERS_OF_TEN: [&str; 8] =
    ["hundred", "thousand", "million", "billion", "trillion", "tenth", "hundredth", "thousandth"];

const DIFFERENCES: [&str; 24] = [
    "δ",
    "∆",
    "σ",
    "delta",
    "diff",
    "difference",
    "change",
    "anomaly",
    "anom",
    "rise",
    "drop",
    "increase",
    "decrease",
    "range",
    "sd",
    "std",
    "stdev",
    "stddev",
    "deviation",
    "sigma",
    "err",
    "error",
    "uncertainty",
    "bias",
];

/// `unit` is `None` for decibels that UCUM lacks.
pub fn check(name: &str, unit: Option<&Unit>, layout: &Layout) -> Result<(), Error> {
    let words = words(name);
    let has_offset = unit.is_some_and(|unit| unit.meaning.mapping.has_offset());
    let is_logarithmic = unit.is_none_or(|unit| unit.is_special() && !has_offset);
    let is_reading = layout.marks.origin.is_some() || has_offset;
    let (stated, missing) = (stated_basis(name), missing_basis(unit, layout));
    let held: Option<String> = unit.and_then(basis_of).or(missing.clone());
    let is_held = |stated: &str| {
        held.as_ref().is_none_or(|held| {
            held.strip_suffix('}').and_then(|mark| mark.get(4..)) == Some(stated)
        })
    };
    if let Some(stated) = stated.filter(|stated| !is_held(stated)) {
        let message = format!(
            "the name {} states the basis `as {stated}`, and the column has `{}`",
            quoted(name),
            held.unwrap_or_default()
        );
        return Err(Error::new(
            ErrorKind::Incommensurable,
            &message,
            &"read the cells with their own basis, and multiply by the factor that relates the two",
        ));
    }
    let (problem, example) = match missing.filter(|basis| stated.is_none() && !states(name, basis))
    {
        Some(basis) => (
            format!("does not state the basis `{basis}` that its type has"),
            "\"nitrate\", \"mg/L as N\"",
        ),
        None if names_other_origin(&words, layout) => (
            "may say that the pressures are from another origin than its type's".into(),
            "\"P\", \"kPa\"",
        ),
        None if has_factor(name, &words) => {
            ("may say that the cells were multiplied".into(), "\"T\", \"°C/10\"")
        }
        None if !is_logarithmic && words.iter().any(|word| is_logarithm(word)) => {
            ("may say that the cells are logarithms".into(), "\"log P\", \"1\"")
        }
        None if is_reading && is_difference(name, &words) => (
            "may say that the cells are differences, which a `Quantity` holds".into(),
            "\"ΔT\", \"Δ°C\"",
        ),
        None => return Ok(()),
    };
    let advice = format!(
        "say what a cell holds, as in `with_unit({example})`, which takes any name for a mere label"
    );
    Err(Error::new(ErrorKind::Ambiguous, &format!("the name {} {problem}", quoted(name)), &advice))
}

fn basis_of(unit: &Unit) -> Option<String> {
    annotations(unit.terms.iter()).find(|mark| is_basis(mark)).map(String::from)
}

/// The mark of the type's basis, if the unit has none.
fn missing_basis(unit: Option<&Unit>, layout: &Layout) -> Option<String> {
    layout.dimension?;
    basis_of(&Unit::spelled(layout.coherent, layout.bases()))
        .filter(|_| unit.and_then(basis_of).is_none())
}

/// The mark of the type's basis or origin, if the unit has none.
pub fn missing_mark(unit: Option<&Unit>, layout: &Layout) -> Option<String> {
    let is_unmarked = unit.is_some_and(|unit| !annotations(unit.terms.iter()).any(is_origin));
    let origin = layout.marks.origin.filter(|mark| is_unmarked && !mark.is_empty());
    missing_basis(unit, layout).or(origin.map(String::from))
}

/// The chemical formula after the word `as`, as in `Nitrate as N, dissolved`. No formula has two small letters in a row.
fn stated_basis(name: &str) -> Option<&str> {
    let words = name.split([' ', '_', ',', '(', ')']).filter(|word| !word.is_empty());
    let is_formula = |word: &&str| {
        word.starts_with(|c: char| c.is_ascii_uppercase())
            && word.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && !word.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_lowercase))
    };
    words.skip_while(|word| *word != "as").nth(1).filter(is_formula)
}

/// A vacuum is counted down from the atmosphere, so it is no gauge pressure either.
fn names_other_origin(words: &[String], layout: &Layout) -> bool {
    let rivals: &[&str] = match layout.marks.origin {
        Some(GAUGE) => &["abs", "absolute", "vacuum"],
        Some("") if layout.coherent.0 == "Pa" => &["gauge", "gage"],
        _ => &[],
    };
    words.iter().any(|word| rivals.contains(&word.as_str()))
}

/// Whether the name ends in the words of this mark, as `nitrate as N` does for `{as_N}`.
fn states(name: &str, basis: &str) -> bool {
    let own = name.rsplit([' ', '_', ',', '(', ')']).filter(|word| !word.is_empty());
    let wanted = basis.trim_matches(['{', '}']).rsplit('_');
    let agrees = |(own, wanted): (&str, &str)| {
        own == wanted || (wanted == "as" && own.eq_ignore_ascii_case("as"))
    };
    wanted.clone().count() <= own.clone().count() && own.zip(wanted).all(agrees)
}

/// Runs of letters and runs of digits, in lower case. A capital after a small letter starts a word, and a Greek letter is one.
fn words(name: &str) -> Vec<String> {
    let (mut words, mut last): (Vec<String>, char) = (Vec::new(), ' ');
    for c in name.chars() {
        let is_sign = |c: char| "Δ∆δσ".contains(c);
        let goes_on = (c.is_ascii_digit() && last.is_ascii_digit())
            || (c.is_alphabetic()
                && last.is_alphabetic()
                && !(c.is_uppercase() && last.is_lowercase())
                && !is_sign(c)
                && !is_sign(last));
        match words.last_mut() {
            Some(word) if goes_on => word.extend(c.to_lowercase()),
            _ if c.is_alphanumeric() || is_sign(c) => words.push(c.to_lowercase().collect()),
            _ => {}
        }
        last = c;
    }
    words
}

/// A factor is a word for a power of ten, a power of ten itself, or a number beside a sign of multiplication or division.
fn has_factor(name: &str, words: &[String]) -> bool {
    let is_word = |word: &String| {
        POWERS_OF_TEN.contains(&word.strip_suffix('s').unwrap_or(word)) || word == "000"
    };
    let name: String = name
        .chars()
        .map(|c| if c == '×' { '*' } else { fold(c) })
        .flat_map(char::to_lowercase)
        .collect();
    let is_number = |c: char| c.is_ascii_digit() || c == '.';
    let is_factor = |at: usize| {
        let (before, after) = (&name[..at], name[at..].trim_start_matches(is_number));
        let number = &name[at..name.len() - after.len()];
        let is_decimal_power = number != "1" && number.trim_matches(['0', '.']) == "1";
        let is_raised = (number == "10"
            && after.starts_with(|c: char| c == '^' || c == '*' || is_superscript(c)))
            || (number == "1"
                && after.strip_prefix('e').is_some_and(|power| {
                    power.trim_start_matches(['+', '-']).starts_with(is_number)
                }));
        let sign = before.trim_end_matches([' ', '_']);
        let is_spelled = |word: &str| {
            sign.strip_suffix(word).is_some_and(|rest| !rest.ends_with(char::is_alphabetic))
        };
        // `x1` and `x2` are coordinates, and `12/25` is a date.
        let follows_sign = sign.ends_with('*')
            || (is_spelled("x") && sign.len() < before.len() && sign != "x")
            || (is_decimal_power
                && (sign.ends_with('/')
                    || ["x", "per", "in", "times"].into_iter().any(is_spelled)));
        let leads = is_decimal_power
            && (after.trim_start().starts_with(['*'])
                || after.starts_with(" x ")
                || (after.starts_with('s') && number.len() > 2));
        is_raised || follows_sign || leads
    };
    let starts = name
        .match_indices(|c: char| c.is_ascii_digit())
        .map(|found| found.0)
        .filter(|&at| !name[..at].ends_with(is_number));
    words.iter().any(is_word) || { starts }.any(is_factor)
}

/// `logg` and `lnp` have a quantity's one letter after them, but `logger` is a word.
fn is_logarithm(word: &str) -> bool {
    let rest = word.strip_prefix("log").or(word.strip_prefix("ln"));
    rest.is_some_and(|rest| rest.chars().count() <= 1 && word != "lng")
        || ["lg", "logarithm"].contains(&word)
}

fn is_difference(name: &str, words: &[String]) -> bool {
    let is_differential = matches!(name.as_bytes(), [b'd', b'A'..=b'Z', ..]);
    is_differential
        || name.contains('±')
        || name.contains("+/-")
        || words.iter().any(|word| DIFFERENCES.contains(&word.as_str()))
}

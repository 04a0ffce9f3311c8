//! The decibel units that UCUM lacks: levels of any dimension, and gains for each length or time.
//!
//! Such a unit is `dB`, a reference, and perhaps a divisor. The reference is a few letters, as in
//! `dBm/Hz` and `dBµV/m`, or a unit in parentheses, as in `dB(1/K)`.

use crate::conversion::{Affine, Logarithm};
use crate::dimension::Exponents;
use crate::grammar::{Fault, FaultKind};
use crate::lenient::{fold, is_word_character, keyword, trim, trim_start};
use crate::number::{Exponent, Magnitude};
use crate::readings::Family;
use crate::report::Report;
use crate::scan::Scan;
use crate::table::base;
use crate::unit::{Meaning, Part, Signs, Terms};

pub struct DecibelUnit {
    pub logarithm: Logarithm,
    /// The dimension of the reference. For a rate, it is one over the length or the time.
    pub dimension: Exponents,
    /// From a number in this unit to one whose reference is the coherent unit.
    pub affine: Affine,
}

/// Reads a reference or a divisor, and overwrites the terms and the meaning that it is given.
pub type ReadUnit<'a> = &'a dyn Fn(&str, &mut Terms, &mut Meaning) -> Result<(), Fault>;

/// The letters after `dB` that stand for a reference without being its symbol.
const SHORTHANDS: [(&str, &str); 6] =
    [("c", "1"), ("i", "1"), ("r", "1"), ("FS", "1"), ("m", "mW"), ("sm", "m2")];

/// The atoms that may follow `dB` with or without a prefix. `dBA` alone is a weighted sound level.
const REFERENCES: [&str; 7] = ["W", "V", "A", "Pa", "Hz", "K", "J"];

/// The weightings of a sound level, as in `dB(A)`.
const WEIGHTINGS: [&str; 5] = ["A", "B", "C", "Z", "SPL"];

/// The logarithm that is customary where a reference starts with one of these atoms, to this power.
const CUSTOMS: [(&[&str], i32, Logarithm); 3] = [
    (&["V", "A", "Pa", "T"], 1, Logarithm::Amplitude),
    (&["V", "A", "Pa", "T", "m"], 2, Logarithm::Power),
    (&["W", "J", "Hz", "K"], 1, Logarithm::Power),
];

const BOTH: &str = "a plain `dB` is linear only over a length or a time; for the level of a quotient write it as in `dB(1/K)`, and for so many decibels in each unit, divide the gain's `value`";
const UNSAID: &str = "write `dB10(…)` for 10 lg of a power, or `dB20(…)` for 20 lg of an amplitude";
const DECIMAL: &str =
    "a level's reference is a power of ten of a linear SI unit, so divide the level by the rest";

/// What follows `dB`.
struct Parts<'a> {
    stated: Option<Logarithm>,
    /// It is `None` for a plain `dB`.
    reference: Option<&'a str>,
    divisor: &'a str,
}

fn is_bracket(c: char) -> bool {
    c == '[' || c == ']'
}

fn split(text: &str) -> Option<Parts<'_>> {
    let after = text.part(trim(text)).strip_prefix("dB")?;
    let (stated, rest) = match after.split_at_checked(2) {
        Some(("10", rest)) if rest.starts_with('(') => (Some(Logarithm::Power), rest),
        Some(("20", rest)) if rest.starts_with('(') => (Some(Logarithm::Amplitude), rest),
        _ => (None, trim_start(after.strip_prefix('-').unwrap_or(after))),
    };
    if let Some(length) = keyword(rest, "re") {
        return Some(Parts { stated, reference: Some(trim_start(&rest[length..])), divisor: "" });
    }
    let is_divisor = |text: &str| text.starts(|c| fold(c) == '/') || keyword(text, "per").is_some();
    let (reference, stated, end) = if rest.starts_with('(') {
        let mut depth = 0;
        let close = rest.as_bytes().iter().position(|&byte| {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            depth == 0
        })?;
        // `dB(A)` is a weighted sound level.
        let inside = Some(&rest[1..close])
            .filter(|inside| stated.is_some() || !WEIGHTINGS.contains(inside))?;
        (Some(inside), stated, close + 1)
    } else if is_divisor(rest) {
        (None, None, 0)
    } else {
        let end = rest.len() - rest.skip(|c| is_word_character(c) || c == ']').len();
        let reference = letters(rest.before(end).skip(is_bracket).skip_back(is_bracket))?;
        (Some(reference), None, end)
    };
    let divisor = trim_start(&rest[end..]);
    (divisor.is_empty() || is_divisor(divisor)).then_some(Parts { stated, reference, divisor })
}

/// The reference that some letters after `dB` stand for.
fn letters(word: &str) -> Option<&str> {
    let is_prefixed = |atom: &&str| word == *atom || word.skip_one(|_| true) == Some(atom);
    let shorthand = SHORTHANDS.iter().find(|known| known.0 == word).map(|known| known.1);
    shorthand.or((word != "A" && REFERENCES.iter().any(is_prefixed)).then_some(word))
}

/// Which logarithm is customary for a reference, by its first symbol above the line.
fn customary(reference: &Terms) -> Option<Logarithm> {
    let mut signs = Signs::default();
    let first = reference.iter().find_map(|term| match (signs.power(&term), term.part) {
        (power, Part::Symbol(symbol))
            if power > Exponent::ZERO && !Family::Number.has(symbol.atom) =>
        {
            Some((symbol.atom.code(), power.to_integer()))
        }
        _ => None,
    });
    let Some((atom, power)) = first else { return Some(Logarithm::Power) };
    let custom = CUSTOMS.iter().find(|custom| custom.0.contains(&atom) && Some(custom.1) == power);
    custom.map(|custom| custom.2)
}

/// Reads `text`, if it has the shape of such a unit.
pub fn read<'a>(text: &'a str, unit: ReadUnit<'_>) -> Result<Option<DecibelUnit>, Report<'a>> {
    let Some(Parts { stated, reference, divisor }) = split(text) else { return Ok(None) };
    let (mut terms, mut meaning) = (Terms::new(), Meaning::one());
    let read = |text: &'a str, terms: &mut Terms, meaning: &mut Meaning| {
        unit(text, terms, meaning).map_err(|fault| Report { text, fault })
    };
    let ambiguous = |advice: &'static &'static str| Report {
        text,
        fault: FaultKind::AmbiguousLevel(advice).at(0..text.len()),
    };
    let mut below = Terms::new();
    if !divisor.is_empty() {
        read(divisor, &mut below, &mut meaning)?;
        // In UCUM a plain number scales the decibels, as in `dB[W]/10`.
        if meaning.dimension.bases().next().is_none() {
            return Ok(None);
        }
    }
    read(reference.unwrap_or("1"), &mut terms, &mut meaning)?;
    meaning.multiply_all(&below).map_err(|_| ambiguous(&DECIMAL))?;
    let Meaning { mapping, dimension, .. } = &meaning;
    if reference.is_none() {
        let is_per =
            |position: usize| dimension.bases().count() == 1 && dimension.fixed(position) == -1;
        let (is_rate, affine) =
            (is_per(base::LENGTH) || is_per(base::TIME), Affine::linear(mapping.factor));
        let rate = DecibelUnit { logarithm: Logarithm::Rate, dimension: dimension.clone(), affine };
        return if is_rate { Ok(Some(rate)) } else { Err(ambiguous(&BOTH)) };
    }
    let logarithm = stated.or_else(|| customary(&terms)).ok_or_else(|| ambiguous(&UNSAID))?;
    let decades = mapping.factor.decades().filter(|_| mapping.special.is_none());
    let shift = decades.and_then(|decades| decades.checked_mul(logarithm.per_decade()));
    let shift = shift.ok_or_else(|| ambiguous(&DECIMAL))?;
    Ok(Some(DecibelUnit {
        logarithm,
        dimension: dimension.clone(),
        affine: Affine { shift, ..Affine::linear(Magnitude::ONE) },
    }))
}

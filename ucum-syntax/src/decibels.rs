//! The decibel units that UCUM lacks: levels of any dimension, and gains for each length or time.
//!
//! Such a unit is `dB`, a reference, and perhaps a divisor. The reference is a few letters, as in
//! `dBm/Hz` and `dBµV/m`, or a unit in parentheses, as in `dB(1/K)`.

use crate::conversion::Affine;
use crate::dimension::Exponents;
use crate::lenient::table::Family;
use crate::lenient::{fold, is_word_character, keyword, trim, trim_start};
use crate::number::{Exponent, Magnitude};
use crate::scan::Scan;
use crate::table::base;
use crate::unit::{Meaning, Part, Signs, Terms};

/// What the number of decibels is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logarithm {
    /// 10 lg of a ratio.
    Power,
    /// 20 lg of a ratio.
    Amplitude,
    /// A gain for each length or time, which is linear.
    Rate,
}

impl Logarithm {
    /// The decibels in a factor of ten.
    pub const fn per_decade(self) -> i32 {
        if matches!(self, Self::Amplitude) { 20 } else { 10 }
    }
}

pub struct DecibelUnit {
    pub logarithm: Logarithm,
    /// That of the reference. For a rate, one over the length or the time.
    pub dimension: Exponents,
    /// From a number in this unit to one whose reference is the coherent unit.
    pub line: Affine,
}

/// Reads a unit, and shows it to a closure.
type ReadUnit<'a, E> = &'a mut dyn FnMut(&str, &mut dyn FnMut(&Terms, &Meaning)) -> Result<(), E>;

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
        let inside = Some(&rest[1..close]).filter(|inside| {
            stated.is_some() || !matches!(*inside, "A" | "B" | "C" | "Z" | "SPL")
        })?;
        (Some(inside), stated, close + 1)
    } else if is_divisor(rest) {
        (None, None, 0)
    } else {
        let end = rest.len() - rest.skip(|c| is_word_character(c) || c == ']').len();
        let (reference, stated) = letters(rest.before(end).skip(is_bracket).skip_back(is_bracket))?;
        (Some(reference), stated, end)
    };
    let divisor = trim_start(&rest[end..]);
    (divisor.is_empty() || is_divisor(divisor)).then_some(Parts { stated, reference, divisor })
}

/// The reference that some letters after `dB` stand for.
fn letters(word: &str) -> Option<(&str, Option<Logarithm>)> {
    let is_prefixed = |atom: &&str| word == *atom || word.skip_one(|_| true) == Some(atom);
    Some(match word {
        "c" | "i" | "r" | "FS" => ("1", Some(Logarithm::Power)),
        "m" => ("mW", None),
        "sm" => ("m2", None),
        _ if word != "A" && ["W", "V", "A", "Pa", "Hz", "K", "J"].iter().any(is_prefixed) => {
            (word, None)
        }
        _ => return None,
    })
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
    match first {
        Some(("V" | "A" | "Pa" | "T", Some(1))) => Some(Logarithm::Amplitude),
        None
        | Some(("W" | "J" | "Hz" | "K", Some(1)) | ("V" | "A" | "Pa" | "T" | "m", Some(2))) => {
            Some(Logarithm::Power)
        }
        _ => None,
    }
}

/// Reads `text`, if it has the shape of such a unit. `unit` reads its reference and its divisor, and
/// `doubt` makes an error from some advice.
pub fn read<E>(
    text: &str,
    unit: ReadUnit<'_, E>,
    doubt: &dyn Fn(&'static str) -> E,
) -> Option<Result<DecibelUnit, E>> {
    let Parts { stated, reference, divisor } = split(text)?;
    let mut is_number = false;
    if !divisor.is_empty()
        && let Err(error) =
            unit(divisor, &mut |_, meaning| is_number = meaning.dimension.bases().next().is_none())
    {
        return Some(Err(error));
    }
    // In UCUM a plain number scales the decibels, as in `dB[W]/10`.
    (!is_number).then(|| {
        let (mut meaning, mut stated, mut divided) = (Meaning::one(), stated, Ok(()));
        unit(reference.unwrap_or("1"), &mut |terms, read| {
            (meaning, stated) = (read.clone(), stated.or_else(|| customary(terms)))
        })?;
        if !divisor.is_empty() {
            unit(divisor, &mut |below, _| divided = meaning.multiply_all(below))?;
        }
        divided.map_err(|_| doubt(DECIMAL))?;
        let Meaning { mapping, dimension, .. } = meaning;
        let is_per =
            |position: usize| dimension.bases().count() == 1 && dimension.fixed(position) == -1;
        if reference.is_none() {
            let line = Affine::linear(mapping.factor);
            return match is_per(base::LENGTH) || is_per(base::TIME) {
                true => Ok(DecibelUnit { logarithm: Logarithm::Rate, dimension, line }),
                false => Err(doubt(BOTH)),
            };
        }
        let logarithm = stated.ok_or_else(|| doubt(UNSAID))?;
        let decades = mapping.factor.decades().filter(|_| mapping.special.is_none());
        let shift = decades
            .and_then(|decades| decades.checked_mul(logarithm.per_decade()))
            .ok_or_else(|| doubt(DECIMAL))?;
        Ok(DecibelUnit {
            logarithm,
            dimension,
            line: Affine { shift, ..Affine::linear(Magnitude::ONE) },
        })
    })
}

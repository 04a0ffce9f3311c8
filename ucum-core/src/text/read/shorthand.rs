//! Reads a prefix that is joined to its number and has no unit: `4k7` and `100n` on a circuit diagram, and `512Mi`.
//!
//! Only the type says which unit is left out. So a prefix counts only for the few dimensions where people write this.

use super::lenient::Lenient;
use crate::dynamic::unit::Unit;
use ucum_exact::buffer::Buffer;
use ucum_exact::number::Decimal;
use ucum_exact::scan::{Scan, is_digit};
use ucum_syntax::lenient::{Knowledge, is_word_character, read_into};

/// The symbol that is left out, and what may stand for it. `R` is the ohm with no prefix, as in IEC 60062.
///
/// `m` is missing, since `5m` is far more often a length. So are the decimal prefixes of bytes, which half of all
/// programs take for binary ones.
const SHORTHANDS: [(&str, &[&str]); 4] = [
    ("Ω", &["R", "k", "K", "M", "G"]),
    ("F", &["p", "n", "u", "µ", "μ"]),
    ("H", &["n", "u", "µ", "μ"]),
    ("B", &["Ki", "Mi", "Gi", "Ti", "Pi", "Ei"]),
];

/// The number of a text in this form. It leaves the unit in `unit`, which is untouched if the text has another form.
#[inline(never)] // Saves 1.7 kB of stack while any other text is read.
pub fn read<'a>(text: &'a str, lenient: &Lenient<'_>, unit: &mut Unit) -> Option<Decimal<'a>> {
    let wanted = lenient.layout.exponents().ok()??;
    let after = text.skip(|c| is_digit(c) || c == '.');
    let (whole, places) = (text.before(text.len() - after.len()), after.skip(is_word_character));
    let prefix = after.before(after.len() - places.len());
    // One letter may stand in the place of the decimal point.
    let is_point = places.all(is_digit)
        && whole.all(is_digit)
        && (!whole.is_empty() || prefix == "R")
        && !prefix.ends_with('i');
    let number = match places {
        _ if lenient.is_own(prefix) => return None,
        "" => Decimal::parse(whole)?,
        _ if is_point => Decimal::from_digits(text, -(places.len() as i64)),
        _ => return None,
    };
    let (knowledge, mut found) =
        (Knowledge { wanted: Some(&wanted), ..Knowledge::NONE }, Unit::empty());
    for (symbol, _) in SHORTHANDS.iter().filter(|known| known.1.contains(&prefix)) {
        let spelled = Buffer::<8>::format(format_args!("{}{symbol}", prefix.skip(|c| c == 'R')))?;
        read_into(spelled.as_str(), &knowledge, &mut found.terms, &mut found.meaning).ok()?;
        if *found.bases() == wanted {
            *unit = found;
            return Some(number);
        }
    }
    None
}

//! Writes a unit in print symbols, using only those that the lenient reader reads back.

#[cfg_attr(ucum_blank, path = "blank.rs")]
#[rustfmt::skip]
mod generated;
mod spelling;

pub use spelling::Spelling;

use crate::dimension::Form;
use crate::term::{Entry, Part, Term, exponent_text};
use crate::usage::bulk::{self, Neighbour};
use core::fmt::{self, Display, Write};

/// Where a unit is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Alone,
    /// After a number. A unit that itself starts with a number then gets a `×`.
    AfterNumber,
    /// After the number of a type, whose dimension will settle such a symbol as `Gm` when it is read back.
    InType,
}

/// Writes a product whose like terms have been combined.
#[inline]
pub fn write<'a>(
    f: &mut fmt::Formatter<'_>,
    all: impl Iterator<Item = Entry<'a>> + Clone,
    place: Place,
) -> fmt::Result {
    let (after_number, is_typed) = (place != Place::Alone, place == Place::InType);
    let (mut first, mut below, mut as_powers) = (None, 0, true);
    for entry in all.clone() {
        first = first.or(entry.is_above().then_some(entry.term));
        below += if entry.is_above() { 0 } else { entry.count() };
        // `ms⁻¹` would be taken for metres per second.
        as_powers &= match entry.term.part {
            Part::Symbol(symbol) => (symbol.prefix_code(), symbol.atom.code()) != ("m", "s"),
            part => matches!(part, Part::Base | Part::Name),
        };
    }
    let mut joint = match first {
        Some(first) if after_number && (first.part == Part::Number || is_ten(&first)) => "× ",
        None if below == 0 => return f.write_str("1"),
        _ => "",
    };
    let mut write = |joint: &mut &str, entry: Entry<'_>| {
        f.write_str(core::mem::replace(joint, "·"))?;
        write_entry(f, entry, &all, is_typed)
    };
    if first.is_none() && as_powers {
        return all.clone().try_for_each(|entry| write(&mut joint, entry));
    }
    for above in [true, false] {
        for entry in all.clone().filter(|entry| entry.is_above() == above) {
            for _ in 0..entry.count() {
                write(&mut joint, entry.written())?;
            }
        }
        joint = if below > 1 { "/(" } else { "/" };
    }
    f.write_str(if below > 1 { ")" } else { "" })
}

/// Whether the reader would take this part of a product for a bulk amount.
#[inline]
fn suits_bulk<'a>(own: Part, all: &(impl Iterator<Item = Entry<'a>> + Clone)) -> bool {
    let annotated = all.clone().any(|entry| !entry.annotation.is_empty());
    let parts = all.clone().map(|entry| Neighbour::of_term(&entry.term, entry.term.exponent));
    let index = all.clone().take_while(|entry| entry.term.part != own).count();
    bulk::suits(&mut parts.chain(annotated.then_some(Neighbour::Count)), index)
}

#[inline]
fn is_ten(term: &Term<'_>) -> bool {
    matches!(term.part, Part::Symbol(symbol) if symbol.atom.atom().print_symbol == "10")
}

#[inline]
fn write_entry<'a>(
    f: &mut fmt::Formatter<'_>,
    Entry { term, annotation, .. }: Entry<'_>,
    all: &(impl Iterator<Item = Entry<'a>> + Clone),
    is_typed: bool,
) -> fmt::Result {
    match (term.part, term.base()) {
        _ if is_ten(&term) => f.write_str("10"),
        (Part::Symbol(symbol), _) => {
            let is_divisor = term.exponent == 1
                && all
                    .clone()
                    .any(|entry| entry.term.part == term.part && entry.term.exponent == -1);
            Spelling::best(symbol, is_divisor, is_typed, &|| suits_bulk(term.part, all))
                .of(symbol)
                .fmt(f)
        }
        (_, Some(base)) => base.text(Form::Shown).fmt(f),
        _ => f.write_str(term.text()),
    }?;
    match term.exponent.to_integer() {
        Some(1) => {}
        Some(whole) => write_raised(f, whole)?,
        None => exponent_text(term.exponent).fmt(f)?,
    }
    f.write_str(Term { data: annotation, ..term }.text())
}

#[inline]
fn write_raised(f: &mut fmt::Formatter<'_>, number: i32) -> fmt::Result {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    match number {
        ..0 => f.write_char('⁻').and_then(|()| write_raised(f, -number)),
        0..10 => f.write_char(DIGITS[number as usize]),
        _ => write_raised(f, number / 10).and_then(|()| write_raised(f, number % 10)),
    }
}

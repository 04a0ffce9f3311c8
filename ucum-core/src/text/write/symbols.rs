//! Writes a unit in print symbols, using only those that the lenient reader reads back.

use crate::dynamic::unit::Unit;
use crate::format;
use core::fmt::{self, Display, Write};
use ucum_syntax::dimension::Form;
use ucum_syntax::display::printer;
use ucum_syntax::grammar::CodeBuffer;
use ucum_syntax::lenient::Spelling;
use ucum_syntax::lenient::bulk::{self, Neighbour};
use ucum_syntax::unit::{Combined, Entry, Part, Term, Terms, exponent_text};

impl Unit {
    /// The unit in print symbols, for people. It is not UCUM, but
    /// [`parse_lenient`](Self::parse_lenient) reads it back, unless the code itself is one of the
    /// few that it [doubts](crate::units#everyday-spellings), such as `{rev}/min` or `K/uL`.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!("ug/m3".parse::<Unit>()?.symbol().to_string(), "µg/m³");
    /// assert_eq!("J/kg/K".parse::<Unit>()?.symbol().to_string(), "J/(kg·K)");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn symbol(&self) -> impl Display {
        printer(|f| format::pad(f, &printed(&self.terms, false), fmt::Alignment::Left))
    }
}

/// Writes a number and a unit. People do not write a minus before a number that rounds to zero.
pub fn for_people(
    f: &mut fmt::Formatter<'_>,
    number: &dyn Display,
    unit: &dyn Display,
) -> fmt::Result {
    let shown = match f.precision() {
        Some(places) => CodeBuffer::format(format_args!("{number:.places$}")),
        None => CodeBuffer::format(number),
    };
    let size = shown.as_ref().and_then(|shown| shown.as_str().strip_prefix('-'));
    let is_zero = size.is_some_and(|size| size.bytes().all(|byte| matches!(byte, b'0' | b'.')));
    format::measure(f, if is_zero { &0.0 } else { number }, unit)
}

/// A unit in print symbols. After a number, a unit that starts with one gets a `×`.
pub fn printed(terms: &Terms, after_number: bool) -> impl Display {
    in_symbols(terms, after_number, false)
}

/// The same for a type's unit, whose dimension will settle such a symbol as `Gm` when it is read back.
pub fn printed_for_type(terms: &Terms) -> impl Display {
    in_symbols(terms, true, true)
}

fn in_symbols(terms: &Terms, after_number: bool, is_typed: bool) -> impl Display {
    printer(move |f| {
        let Ok(all) = Combined::with_names(terms) else { return terms.code(Form::Stored).fmt(f) };
        let (mut first, mut below, mut as_powers) = (None, 0, true);
        for entry in all.entries() {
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
            return all.entries().try_for_each(|entry| write(&mut joint, *entry));
        }
        all.each_on_side(true, &mut |entry| write(&mut joint, entry))?;
        joint = if below > 1 { "/(" } else { "/" };
        all.each_on_side(false, &mut |entry| write(&mut joint, entry))?;
        f.write_str(if below > 1 { ")" } else { "" })
    })
}

/// Whether the reader would take this part of a product for a bulk amount.
fn suits_bulk(own: Part, all: &Combined<'_>) -> bool {
    let annotated = all.entries().any(|entry| !entry.annotation.is_empty());
    let parts = all.entries().map(|entry| Neighbour::of_term(&entry.term, entry.term.exponent));
    let index = all.entries().take_while(|entry| entry.term.part != own).count();
    bulk::suits(&mut parts.chain(annotated.then_some(Neighbour::Count)), index)
}

fn is_ten(term: &Term<'_>) -> bool {
    matches!(term.part, Part::Symbol(symbol) if symbol.atom.atom().print_symbol == "10")
}

fn write_entry(
    f: &mut fmt::Formatter<'_>,
    Entry { term, annotation, .. }: Entry<'_>,
    all: &Combined<'_>,
    is_typed: bool,
) -> fmt::Result {
    match (term.part, term.base()) {
        _ if is_ten(&term) => f.write_str("10"),
        (Part::Symbol(symbol), _) => {
            let is_divisor = term.exponent == 1
                && all
                    .entries()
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

fn write_raised(f: &mut fmt::Formatter<'_>, number: i32) -> fmt::Result {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    match number {
        ..0 => f.write_char('⁻').and_then(|()| write_raised(f, -number)),
        0..10 => f.write_char(DIGITS[number as usize]),
        _ => write_raised(f, number / 10).and_then(|()| write_raised(f, number % 10)),
    }
}

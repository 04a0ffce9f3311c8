//! Writes a unit in print symbols, using only those that the lenient reader reads back.

use crate::dynamic::unit::Unit;
use crate::format;
use core::fmt::{self, Display, Write};
use ucum_syntax::buffer::Buffer;
use ucum_syntax::dimension::Form;
use ucum_syntax::grammar::resolve;
use ucum_syntax::lenient::{is_word_character, translate};
use ucum_syntax::table::Symbol;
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
        fmt::from_fn(|f| format::pad(f, &printed(&self.terms, false), fmt::Alignment::Left))
    }
}

/// A unit in print symbols. After a number, a unit that starts with one gets a `×`.
pub fn printed(terms: &Terms, after_number: bool) -> impl Display {
    fmt::from_fn(move |f| {
        let Ok(all) = Combined::with_names(terms) else { return terms.code(Form::Stored).fmt(f) };
        let first = all.side(true).next();
        // `ms⁻¹` would be taken for metres per second.
        let takes_exponent = |entry: &Entry<'_>| match entry.term.part {
            Part::Symbol(symbol) => (symbol.prefix_code(), symbol.atom.atom().code) != ("m", "s"),
            part => matches!(part, Part::Base | Part::Name),
        };
        if first.is_none() && all.entries().next().is_some() && all.entries().all(takes_exponent) {
            return format::join(f, "·", all.entries().copied().map(entry));
        }
        if after_number
            && first.is_some_and(|first| first.term.part == Part::Number || is_ten(&first.term))
        {
            f.write_str("× ")?;
        }
        format::quotient(f, "·", all.side(true).map(entry), all.side(false).map(entry))
    })
}

fn is_ten(term: &Term<'_>) -> bool {
    matches!(term.part, Part::Symbol(symbol) if symbol.atom.atom().print_symbol == "10")
}

fn entry(Entry { term, annotation }: Entry<'_>) -> impl Display {
    fmt::from_fn(move |f| {
        match (term.part, term.base()) {
            _ if is_ten(&term) => f.write_str("10"),
            (Part::Symbol(symbol), _) => write_symbol(f, symbol),
            (_, Some(base)) => base.text(Form::Shown).fmt(f),
            _ => f.write_str(term.text()),
        }?;
        match term.exponent.to_integer() {
            Some(1) => {}
            Some(whole) => write_raised(f, whole)?,
            None => exponent_text(term.exponent).fmt(f)?,
        }
        f.write_str(Term { data: annotation, ..term }.text())
    })
}

fn write_raised(f: &mut fmt::Formatter<'_>, number: i32) -> fmt::Result {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    match number {
        ..0 => f.write_char('⁻').and_then(|()| write_raised(f, -number)),
        0..10 => f.write_char(DIGITS[number as usize]),
        _ => write_raised(f, number / 10).and_then(|()| write_raised(f, number % 10)),
    }
}

/// The print symbol if it has one meaning, else the code if that has, else the name.
fn write_symbol(f: &mut fmt::Formatter<'_>, symbol: Symbol) -> fmt::Result {
    let prefix = if symbol.prefix_code() == "u" { "µ" } else { symbol.prefix_code() };
    let atom = symbol.atom.atom();
    let meaning = |code: &str| resolve(code).ok();
    let wanted = Buffer::<32>::format(symbol).and_then(|code| meaning(code.as_str()));
    for stem in [atom.print_symbol, atom.code] {
        let Some(text) = Buffer::<48>::format(format_args!("{prefix}{stem}")) else { continue };
        let one_word =
            stem == atom.code || stem.chars().all(|c| is_word_character(c) || c == '\u{a0}');
        let read = translate(text.as_str(), None).ok().and_then(|code| meaning(code.as_str()));
        if one_word
            && read
                .zip(wanted.as_ref())
                .is_some_and(|(a, b)| a.mapping == b.mapping && a.dimension == b.dimension)
        {
            return text.as_str().split('\u{a0}').try_for_each(|part| f.write_str(part));
        }
    }
    symbol.name().fmt(f)
}

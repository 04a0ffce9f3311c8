//! Finds valid codes that people do not mean.

use crate::buffer::Buffer;
use crate::dimension::Form;
use crate::unit::{Operator, Part, Term};
use core::fmt;
use core::ops::Range;

/// A valid symbol, what it is, what people mean by it, and the code for that.
pub const FALSE_FRIENDS: &[(&str, &str, &str, &str)] = &[
    ("ft", "femtotonne", "a foot", "[ft_i]"),
    ("pt", "picotonne", "a pint or a point", "[pt_us]`, `[pt_br]` or `[pnt]"),
    ("mph", "milliphot", "miles per hour", "[mi_i]/h"),
    ("kph", "kilophot", "kilometres per hour", "km/h"),
    ("pH", "picohenry", "acidity", "[pH]"),
    ("Gb", "gilbert", "a gigabit", "Gbit"),
    ("au", "attodalton", "the astronomical unit", "AU"),
    ("cu", "centidalton", "a cubic measure", "m3` or `[cft_i]"),
    ("kB", "kilobel", "a kilobyte", "kBy"),
    ("MB", "megabel", "a megabyte", "MBy"),
    ("GB", "gigabel", "a gigabyte", "GBy"),
    ("TB", "terabel", "a terabyte", "TBy"),
    ("PB", "petabel", "a petabyte", "PBy"),
    ("EB", "exabel", "an exabyte", "EBy"),
    ("KiB", "kibibel", "a kibibyte", "KiBy"),
    ("MiB", "mebibel", "a mebibyte", "MiBy"),
    ("GiB", "gibibel", "a gibibyte", "GiBy"),
    ("TiB", "tebibel", "a tebibyte", "TiBy"),
];

/// The entry of [`FALSE_FRIENDS`] for a symbol.
pub fn false_friend(
    symbol: &str,
) -> Option<(&'static str, &'static str, &'static str, &'static str)> {
    FALSE_FRIENDS.iter().copied().find(|friend| friend.0 == symbol)
}

/// Whether an annotation, braces and all, is a word for a full turn.
pub fn names_a_turn(annotation: &str) -> bool {
    let words = ["{rev}", "{revs}", "{revolution}", "{revolutions}"];
    words.iter().any(|word| word.eq_ignore_ascii_case(annotation))
}

/// A part of a valid code that probably does not mean what its writer meant.
///
/// It prints as a sentence that names both readings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning<'a> {
    term: Term<'a>,
    /// For a number, the number before it.
    before: &'a str,
    span: Range<usize>,
}

impl Warning<'_> {
    /// The bytes of the code that the warning is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

fn friend(term: &Term<'_>) -> Option<(&'static str, &'static str, &'static str, &'static str)> {
    let Part::Symbol(symbol) = term.part else { return None };
    false_friend(Buffer::<8>::format(symbol)?.as_str())
}

impl fmt::Display for Warning<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, text) = (self.before, self.term.text());
        if let Some((text, name, meant, code)) = friend(&self.term) {
            write!(f, "in UCUM `{text}` is the {name}; for {meant}, write `{code}`")
        } else if self.term.part == Part::Number {
            let (digits, places) = (whole.trim_start_matches('0'), text.len());
            write!(f, "in UCUM `{whole}.{text}` is {whole} times {text}; ")?;
            write!(f, "for the decimal number, write `({digits}{text}.10*-{places})`")
        } else {
            write!(
                f,
                "in UCUM `{text}` is an annotation, which means 1; for a full turn, write `circ`"
            )
        }
    }
}

/// The warnings about the terms of a unit.
pub fn warnings<'a>(terms: impl Iterator<Item = Term<'a>>) -> impl Iterator<Item = Warning<'a>> {
    let (mut last, mut end) = (None::<Term<'a>>, 0);
    terms.filter_map(move |term| {
        let (before, start) =
            (last.replace(term), end + usize::from(term.operator != Operator::None));
        end += crate::grammar::Code::format(term.code(Form::Shown))?.as_str().len();
        let alone =
            term.operator != Operator::None || before.is_none_or(|last| last.part == Part::Open);
        let before = before.filter(|last| last.part == Part::Number).map_or("", |last| last.text());
        let span = match term.part {
            Part::Symbol(_) => start..start + friend(&term)?.0.len(),
            Part::Annotation if alone && names_a_turn(term.text()) => start..end,
            Part::Number if term.operator == Operator::Times && !before.is_empty() => {
                start - 1 - before.len()..end
            }
            _ => return None,
        };
        Some(Warning { term, before, span })
    })
}

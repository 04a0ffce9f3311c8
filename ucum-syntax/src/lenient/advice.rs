//! Names the readings of a word, so that writing any of them in its place gives that reading.

use super::lookup::{case_variants, longest};
use super::readings::{Alone, Reading, Readings, Surroundings};
use crate::buffer::Buffer;
use crate::dimension::Form;
use crate::display::printer;
use crate::readings::{Convention, Conventions, NeighbourTest, Rank, Source, Usage};
use crate::symbols::Spelling;
use crate::table::Symbol;
use core::fmt::{self, Display};

/// The most readings that an error lists.
const MOST: usize = 4;

/// Where a piece of advice will be written.
#[derive(Clone, Copy)]
pub struct Setting {
    /// The strict reader will read it.
    pub strict: bool,
    /// It will be divided by or raised, so a product needs parentheses.
    pub in_compound: bool,
}

impl Reading {
    /// What to call it, if there is more to say than its code.
    pub fn description(self) -> Option<impl Display> {
        let note = self.note();
        let symbol =
            self.symbol().filter(|found| found.1 == 1 && note.is_empty()).map(|found| found.0);
        let prefix = self.prefix.map_or("", |prefix| prefix.prefix().name);
        (symbol.is_some() || !note.is_empty() || !prefix.is_empty()).then_some(printer(move |f| {
            match symbol {
                Some(symbol) => symbol.name().fmt(f),
                None if prefix.is_empty() => f.write_str(note),
                None => write!(f, "{prefix}-{}", if note.is_empty() { self.code() } else { note }),
            }
        }))
    }

    /// What to write for it in place of `word`. The lenient reader may refuse the code itself, and
    /// then this is the name.
    pub fn replacement(self, word: &str, setting: Setting) -> impl Display {
        printer(move |f| {
            if self.source.is_none() {
                return write!(f, "{{{word}}}");
            }
            let terms = self.terms().map_err(|_| fmt::Error)?;
            let code = terms.code(Form::Shown);
            let is_refused = |symbol: Symbol| {
                Buffer::<32>::format(symbol).is_some_and(|code| code.as_str() == word)
                    || matches!(self.source, Some(Source::Code(_))) && self.rank <= Rank::Plain
                    || matches!(
                        Spelling::best(symbol, false, false, &|| false),
                        Spelling::Name | Spelling::Group
                    )
            };
            match self.symbol() {
                Some((symbol, 1)) if !setting.strict && is_refused(symbol) => {
                    match Spelling::best(symbol, false, false, &|| true) {
                        Spelling::Group => Spelling::Group.of(symbol).fmt(f),
                        _ => symbol.name().fmt(f),
                    }
                }
                _ if setting.in_compound
                    && terms.count() > 1
                    && !self.raises_last
                    && !self.is_annotation() =>
                {
                    write!(f, "({code})")
                }
                _ => code.fmt(f),
            }
        })
    }

    fn offer(self, word: &str, setting: Setting) -> impl Display {
        printer(move |f| {
            let replacement =
                Buffer::<96>::format(self.replacement(word, setting)).unwrap_or_default();
            write!(f, "`{replacement}`")?;
            match self.description().and_then(Buffer::<96>::format) {
                Some(description) if description != replacement && !self.raises_last => {
                    write!(f, " ({description})")
                }
                _ if self.raises_last => f.write_str(" (with the exponent on its last unit only)"),
                None if self.source.is_none() => f.write_str(" (a label)"),
                _ => Ok(()),
            }
        })
    }
}

/// Writes some readings with "or" between them, and each text once.
fn write_offers(
    f: &mut fmt::Formatter<'_>,
    readings: &[Reading],
    word: &str,
    setting: Setting,
) -> fmt::Result {
    let text = |reading: &Reading| Buffer::<96>::format(reading.replacement(word, setting));
    let mut written = 0;
    for (i, reading) in readings.iter().enumerate() {
        if written < MOST && readings[..i].iter().all(|earlier| text(earlier) != text(reading)) {
            write!(f, "{}{}", if i == 0 { "" } else { " or " }, reading.offer(word, setting))?;
            written += 1;
        }
    }
    Ok(())
}

/// The advice for a word that has several readings, or one that is no unit.
pub fn choice(word: &str, readings: &Readings, setting: Setting) -> impl Display {
    use Rank::{Assumed, OtherCase, Plain, Secondary, Unused};
    let weakest =
        if readings.best() <= Plain || readings.is_no_unit() { readings.best() } else { Unused };
    let (mut note, mut unused, mut listed) = (None, None, Readings::NONE);
    for &rank in &[Assumed, Plain, Secondary, OtherCase, Unused] {
        for &reading in readings.down_to(weakest).all() {
            match reading.code() {
                _ if reading.rank != rank => {}
                "" => note = note.or(Some(reading.note())),
                _ if rank == Unused && unused.is_none() => unused = Some(reading),
                _ if listed.all().len() < MOST - 1 => listed.add(reading),
                _ => {}
            }
        }
    }
    // The reading that UCUM gives is named even where the list is cut short.
    if let Some(unused) = unused {
        listed.add(unused);
    }
    printer(move |f| {
        match (note, listed.all().len()) {
            (Some(note), 0) => return f.write_str(note),
            (Some(note), _) => write!(f, "{note}; or else write ")?,
            (None, 1) if unused.is_some() => {
                f.write_str("that prefix is seldom meant on that unit; if it is, write ")?
            }
            (None, _) => f.write_str("write ")?,
        }
        write_offers(f, listed.all(), word, setting)
    })
}

/// The advice for an unknown word that is known in another letter case, or under a convention.
pub fn near_misses(word: &str, readings: &Readings, setting: Setting) -> Option<impl Display> {
    let (mut variants, mut absent) = (Readings::NONE, None);
    for &reading in readings.all() {
        if reading.rank == Rank::OtherCase && !reading.code().is_empty() {
            variants.add(reading);
        }
        if reading.rule().is_some_and(|rule| rule.conventions.has(Convention::Clinical)) {
            absent = absent.or(Some(reading));
        }
    }
    (!variants.all().is_empty() || absent.is_some()).then_some(printer(move |f| {
        let variants = variants.all();
        if let ([], Some(reading)) = (variants, absent) {
            return write!(
                f,
                "write {}, or assume `Convention::Clinical`",
                reading.offer(word, setting)
            );
        }
        f.write_str("letter case matters: there is ")?;
        write_offers(f, variants, word, setting)?;
        // A prefix in the other case is worth a word of warning, where the atom is the same.
        let mut trap = None;
        case_variants(word, &mut |found| {
            let is_rival = variants.iter().any(|reading| {
                reading.source == Some(found.source) && reading.prefix != found.prefix
            });
            if let (Source::Code(atom), Some(prefix), true) = (found.source, found.prefix, is_rival)
                && variants.iter().all(|reading| reading.prefix != found.prefix)
                && !Usage::of(atom).has(found.prefix)
            {
                trap = prefix.ucum().map(|prefix| Symbol { prefix: Some(prefix), atom });
            }
        });
        trap.map_or(Ok(()), |symbol| write!(f, ", while `{symbol}` would be {}", symbol.name()))
    }))
}

/// A symbol of a strict code, which has these neighbours and has been found to be no bulk amount.
struct InCode<'a>(&'a [NeighbourTest]);

impl Surroundings for InCode<'_> {
    fn has(&self, neighbour_tests: NeighbourTest) -> bool {
        Alone.has(neighbour_tests) || self.0.contains(&neighbour_tests)
    }

    fn suits_bulk(&self) -> bool {
        false
    }
}

/// The readings of a word of a strict code, beside such neighbours.
pub fn readings_in_code(word: &str, neighbour_tests: &[NeighbourTest]) -> Readings {
    let matches = longest(word, true);
    match matches.length() == word.len() {
        true => Readings::of(word, &matches, &InCode(neighbour_tests), Conventions::NONE),
        false => Readings::NONE,
    }
}

//! Words the warning for a suspect code, with the readings that people mean by it.

use super::advice::{Setting, readings_in_code};
use crate::buffer::Buffer;
use crate::readings::{NeighbourTest, Rank, Source};
use crate::suspect::{Surprise, Warning};
use crate::table::Symbol;
use core::fmt;

impl fmt::Display for Warning<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.slip {
            Surprise::Symbol { symbol, neighbour_tests, in_compound } => {
                match symbol.prefix.filter(|_| symbol.atom == const { Symbol::bare("u").atom }) {
                    Some(prefix) => write!(f, "in UCUM `{symbol}` is the {}dalton", prefix.prefix().name),
                    None => write!(f, "in UCUM `{symbol}` is the {}", symbol.name()),
                }?;
                write_rivals(f, &symbol, neighbour_tests, in_compound)
            }
            Surprise::Zeroth(symbol) => {
                write!(f, "in UCUM `{symbol}0` is the {} to the power 0, or 1", symbol.name())?;
                write_rivals(f, &format_args!("{symbol}0"), &[], false)
            }
            Surprise::Decimal(whole, part) => {
                let (digits, places) = (whole.trim_start_matches('0'), part.len());
                write!(f, "in UCUM `{whole}.{part}` is {whole} times {part}; ")?;
                write!(f, "for the decimal number, write `({digits}{part}.10*-{places})`")
            }
            Surprise::Turn(text) => write!(f, "in UCUM `{text}` is an annotation, which means 1; for a full turn, write `circ`"),
            Surprise::Product => f.write_str(
                "in UCUM `a/b.c` is `a.c/b`, since `/` divides only by what follows it directly; to divide by both, write `a/(b.c)`",
            ),
        }
    }
}

/// Names what people mean by a word, each with its code.
fn write_rivals(
    f: &mut fmt::Formatter<'_>,
    word: &dyn fmt::Display,
    neighbour_tests: &[NeighbourTest],
    in_compound: bool,
) -> fmt::Result {
    let word = Buffer::<32>::format(word).unwrap_or_default();
    let mut rivals = super::Readings::NONE;
    for &reading in readings_in_code(word.as_str(), neighbour_tests).all() {
        let is_own = matches!(reading.source, Some(Source::Code(_))) && reading.rank == Rank::Plain;
        if !is_own && reading.rank < Rank::Unused {
            rivals.add(reading);
        }
    }
    if rivals.all().is_empty() {
        return f.write_str(", which is seldom meant");
    }
    for reading in rivals.strongest().all().iter().take(3) {
        let code = reading.replacement(word.as_str(), Setting { strict: true, in_compound });
        match reading.description() {
            _ if reading.code().is_empty() && reading.note().starts_with("in UCUM") => Ok(()),
            _ if reading.code().is_empty() => write!(f, "; {}", reading.note()),
            Some(meant) if !reading.note().is_empty() => write!(f, "; for {meant}, write `{code}`"),
            Some(name) => write!(f, "; for the {name}, write `{code}`"),
            None => write!(f, "; it may stand for `{code}`"),
        }?;
    }
    Ok(())
}

//! Decides whether a symbol for bulk amounts, such as `Mg` or `ML`, is plausible in a unit.
//!
//! It is not plausible beside the units of a dose or a laboratory result, where it is more likely `mg` or `mL` in the
//! wrong letter case. The reader, the warnings and the printer all ask here, so that they agree.

use super::BulkCase;
use super::generated::BULK_CONFLICTS;
use crate::number::Exponent;
use crate::table::{AtomKind, Symbol};
use crate::term::{Part, Term};

/// No real unit of a bulk amount has more parts.
const MAX_PARTS: usize = 13;

/// One part of a unit, as the other parts see it.
#[derive(Clone, Copy)]
pub enum Neighbour {
    /// With the size of its exponent, and whether it is below the line.
    Symbol {
        symbol: Symbol,
        size: i32,
        divides: bool,
    },
    /// A number, or an annotation.
    Count,
    /// A parenthesis, which counts for nothing.
    Bracket,
    Other,
}

impl Neighbour {
    /// A term, which counts to this power in its unit.
    #[inline]
    pub fn of_term(term: &Term<'_>, power: Exponent) -> Self {
        let (size, divides) = (power.numerator().abs(), power.numerator() < 0);
        match term.part {
            Part::Symbol(symbol) => Self::Symbol { symbol, size, divides },
            Part::Number | Part::Annotation => Self::Count,
            Part::Open | Part::Close | Part::EndName => Self::Bracket,
            Part::Base | Part::Name => Self::Other,
        }
    }
}

/// Whether the part at `index` is plausible as a bulk amount among the others.
#[inline]
pub fn suits(parts: &mut dyn Iterator<Item = Neighbour>, index: usize) -> bool {
    let (mut own, mut others, mut count) = (None, [None; MAX_PARTS], 0);
    for (at, part) in parts.enumerate() {
        match (part, others.get_mut(count)) {
            _ if at == index => own = Some(part),
            (Neighbour::Bracket, _) => {}
            (_, Some(free)) => (*free, count) = (Some(part), count + 1),
            (_, None) => {}
        }
    }
    let Some(Neighbour::Symbol { symbol, divides, .. }) = own else { return true };
    // A unit such as `/ML` is a count for each millilitre that has lost its letter case.
    (usize::from(divides)..MAX_PARTS).contains(&count)
        && !others.iter().flatten().any(|&other| makes_suspect(other, symbol, divides))
}

#[inline]
fn makes_suspect(other: Neighbour, bulk: Symbol, divides: bool) -> bool {
    let Neighbour::Symbol { symbol, size, .. } = other else {
        return matches!(other, Neighbour::Count);
    };
    let applies = |case: BulkCase| match case {
        BulkCase::Any => true,
        BulkCase::Above => !divides,
        BulkCase::Below => divides,
        BulkCase::Of(units) => units.has(bulk, 1),
        BulkCase::Except(units) => !units.has(bulk, 1),
    };
    // Two such symbols in one unit, as in `Pg/ML`, have more likely both lost their case.
    symbol.is_bulk()
        || symbol.prefix_factor().five < 0
        || matches!(symbol.atom.kind(), AtomKind::Arbitrary(_))
        || BULK_CONFLICTS.iter().any(|&(units, case)| units.has(symbol, size) && applies(case))
}

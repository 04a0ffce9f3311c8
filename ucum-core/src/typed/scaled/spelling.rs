//! Finds a UCUM code for a scale, whose type knows its size but not how it was spelled.
//!
//! The search runs in a constant, so a program that prints `5 mV` holds none of the tables. Its
//! functions are `#[inline]` so that no machine code is made for them.

use super::scale::ScaleData;
use crate::dimension::Base;
use crate::dimension::coherent::{NAMED, SymbolPower, power};
use crate::dimension::list::TermList;
use crate::dimension::names::InternationalUnit;
use crate::spell::same;
use ucum_exact::names::CUSTOMARY;
use ucum_exact::number::Magnitude;
use ucum_exact::table::{
    ARBITRARY_BASES, ATOMS, AtomId, AtomKind, Function, PREFIXES, Symbol, base,
};

static CUSTOMARY_UNITS: [(&str, &[SymbolPower]); CUSTOMARY.len()] =
    ucum_macros::engine_table!(customary);

/// A familiar code: a prefix, a stem and a divisor.
#[derive(Clone, Copy)]
pub struct FamiliarCode {
    pub prefix: &'static str,
    pub stem: Stem,
    /// The divisor is ten to this power.
    pub places: u32,
}

#[derive(Clone, Copy)]
pub enum Stem {
    /// A customary unit, or an atom.
    Code(&'static str),
    Coherent,
    /// The coherent unit with `g` for its leading `kg`, so that it can take a prefix.
    InGrams,
}

/// A unit of the right dimension and zero, in which a scale might be spelled.
#[derive(Clone, Copy)]
struct Candidate {
    stem: Stem,
    /// By what factor the scale exceeds it.
    missing: Magnitude,
    /// Its first symbol and that one's power, if a prefix can stand there.
    lead: Option<(&'static str, i32)>,
}

#[inline]
const fn lead(symbols: &[SymbolPower]) -> Option<(&'static str, i32)> {
    match symbols {
        [(symbol, power @ 1..), ..] if symbol.atom.is_metric() => {
            Some((symbol.atom.code(), *power as i32))
        }
        _ => None,
    }
}

impl Candidate {
    #[inline]
    const fn of(
        stem: Stem,
        symbols: &[SymbolPower],
        scale: ScaleData,
        dimension: TermList,
    ) -> Option<Self> {
        let (mut exponents, mut size) = ([0i8; base::COUNT + ARBITRARY_BASES], Magnitude::ONE);
        let (mut zero, mut i) = (0, 0);
        while i < symbols.len() {
            let (atom, power, mut rank) = (symbols[i].0.atom, symbols[i].1 as i32, 0);
            while rank < base::COUNT {
                (exponents[rank], rank) =
                    (exponents[rank] + atom.exponents()[rank] * power as i8, rank + 1);
            }
            match atom.kind() {
                AtomKind::Arbitrary(index) => {
                    exponents[base::COUNT + index as usize] += power as i8
                }
                AtomKind::Special(function @ (Function::Cel | Function::DegF)) => {
                    zero = function.zero()
                }
                AtomKind::Special(_) => return None,
                _ => {}
            }
            size = size.times(&symbols[i].0.prefix_factor().times(&atom.factor()).powi(power));
            i += 1;
        }
        if zero != scale.zero || !dimension.is(&exponents) {
            return None;
        }
        Some(Self { stem, missing: scale.size().over(&size), lead: lead(symbols) })
    }

    #[inline]
    const fn coherent(scale: ScaleData, dimension: TermList) -> Option<Self> {
        let lead = coherent_lead(dimension);
        let (stem, missing) = match lead {
            _ if scale.zero != 0 => return None,
            Some((code, power)) if same(code, "g") => {
                (Stem::InGrams, scale.size().times_ten_to(3 * power))
            }
            _ => (Stem::Coherent, scale.size()),
        };
        Some(Self { stem, missing, lead })
    }

    /// The customary units, and then the coherent one.
    #[inline]
    const fn stem(index: usize, scale: ScaleData, dimension: TermList) -> Option<Self> {
        if index == CUSTOMARY.len() {
            return Self::coherent(scale, dimension);
        }
        let (code, symbols) = CUSTOMARY_UNITS[index];
        Self::of(Stem::Code(code), symbols, scale, dimension)
    }

    /// `Gb` is left out, since people read it as gigabits.
    #[inline]
    const fn atom(index: usize, scale: ScaleData, dimension: TermList) -> Option<Self> {
        let (atom, code) = (AtomId(index as u16), ATOMS[index].code);
        if !dimension.is(atom.exponents()) || matches!(code.as_bytes(), [b'1', b'0', _] | b"Gb") {
            return None;
        }
        Self::of(Stem::Code(code), &[(Symbol { prefix: None, atom }, 1)], scale, dimension)
    }

    /// With no prefix, or with one that is a power of a thousand, or else with one that is not.
    #[inline]
    const fn prefixed(self, engineering: bool) -> Option<FamiliarCode> {
        let (mut spelling, mut i) = (FamiliarCode { prefix: "", stem: self.stem, places: 0 }, 0);
        if self.missing.is(&Magnitude::ONE) {
            return Some(spelling);
        }
        let Some((code, power)) = self.lead else { return None };
        while i < PREFIXES.len() {
            let factor = &PREFIXES[i].factor();
            spelling.prefix = PREFIXES[i].code;
            // People read `pH` as acidity.
            let misleads = same(spelling.prefix, "p") && same(code, "H");
            if (factor.five % 3 == 0) == engineering
                && factor.powi(power).is(&self.missing)
                && !misleads
            {
                return Some(spelling);
            }
            i += 1;
        }
        None
    }
}

#[inline]
const fn coherent_lead(dimension: TermList) -> Option<(&'static str, i32)> {
    if dimension.has_kind() {
        return kind_lead(dimension);
    }
    let (mut list, mut i) = (dimension, 0);
    while i < NAMED.len() {
        if dimension.is(&NAMED[i].exponents) {
            return lead(NAMED[i].unit);
        }
        i += 1;
    }
    // A dimension with no name starts with its first base above the line.
    while let Some(entry) = list.0 {
        let (rank, power) = (entry.base.0.rank(), entry.twelfths as i32 / 12);
        match entry.twelfths {
            ..0 => list = entry.rest,
            twelfths if twelfths % 12 != 0 || rank == base::MONEY => return None,
            _ if rank < base::COUNT => {
                return Some((if rank == base::MASS { "g" } else { "" }, power));
            }
            _ if entry.base.0.is(&Base::of::<InternationalUnit>().0) => return Some(("", power)),
            _ => return None,
        }
    }
    None
}

/// A customary or coherent unit with a prefix, or else an atom, perhaps over a power of ten.
#[inline]
pub const fn familiar(scale: ScaleData, dimension: TermList) -> Option<FamiliarCode> {
    const STEMS: usize = CUSTOMARY.len() + 1;
    let decades = if scale.zero == 0 { scale.size().decades() } else { None };
    // Laboratories write `mmol/L` for the coherent `mol/m3`.
    if matches!(decades, Some(0)) && !dimension.is(&[0, -3, 0, 0, 0, 0, 0, 1]) {
        return Some(FamiliarCode { prefix: "", stem: Stem::Coherent, places: 0 });
    }
    let mut i = 0;
    while i < 2 * STEMS {
        if let Some(candidate) = Candidate::stem(i % STEMS, scale, dimension)
            && let Some(spelling) = candidate.prefixed(i < STEMS)
        {
            return Some(spelling);
        }
        i += 1;
    }
    // A power of ten of the coherent unit is clearer than an atom that happens to have its size.
    if decades.is_some() && dimension.0.is_some() {
        return None;
    }
    let (mut best, mut least_places, mut i) = (None, 4, 0);
    while i < ATOMS.len() + STEMS {
        let candidate = match i < ATOMS.len() {
            true => Candidate::atom(i, scale, dimension),
            false => Candidate::stem(i - ATOMS.len(), scale, dimension),
        };
        if let Some(Candidate { stem, missing, .. }) = candidate
            && let Some(places @ 0..) = missing.recip().decades()
            && places < least_places
        {
            (best, least_places) =
                (Some(FamiliarCode { prefix: "", stem, places: places as u32 }), places);
        }
        i += 1;
    }
    best
}

/// A unit with kinds starts with the one above the line. With several, or with a symbol that the
/// other bases might cancel, it takes no prefix.
#[inline]
const fn kind_lead(dimension: TermList) -> Option<(&'static str, i32)> {
    let is_alone = matches!(dimension.0, Some(entry) if entry.rest.0.is_none());
    let (mut list, mut found) = (dimension, None);
    while let Some(entry) = list.0 {
        if let (Some(kind), 1..) = (entry.kind, entry.twelfths) {
            found = match kind.parts {
                [(Some(symbol), mark), rest @ ..]
                    if found.is_none()
                        && entry.twelfths == 12
                        && (is_alone || rest.is_empty() || !mark.is_empty()) =>
                {
                    lead(&[*symbol])
                }
                _ => None,
            };
            if found.is_none() {
                return None;
            }
        }
        list = entry.rest;
    }
    found
}

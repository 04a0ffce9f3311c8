//! Lists what one word may mean.

use super::lookup::{MAX_MATCHES, Match, Matches, case_variants};
use crate::readings::{
    AnyPrefix, Convention, Conventions, Family, NeighbourTest, Rank, Rule, Source, Usage,
};
use crate::scan::Scan;
use crate::table::{AtomId, Case, Symbol};

/// One meaning of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    pub prefix: Option<AnyPrefix>,
    /// It is `None` where the word is a label on the one before, as in `kg N`.
    pub source: Option<Source>,
    pub rank: Rank,
    /// Whether the word's exponent belongs to its last unit only.
    pub raises_last: bool,
}

impl Reading {
    pub fn rule(&self) -> Option<&'static Rule> {
        self.source?.rule()
    }

    /// Its code, without the prefix. It is empty if the reading is no unit.
    pub fn code(&self) -> &'static str {
        self.source.map_or("{}", Source::code)
    }

    pub fn note(&self) -> &'static str {
        self.source.map_or("", Source::note)
    }

    pub fn is_annotation(&self) -> bool {
        matches!(self.code().as_bytes(), [b'{', .., b'}'])
    }

    /// Whether it is a prefix on a unit of SI, which is regular even where it is rare.
    pub fn is_regular(&self) -> bool {
        matches!(self.source, Some(Source::Code(atom)) if Family::Si.has(atom))
    }

    /// Whether its prefix is in use for bulk amounts only.
    pub fn is_bulk(&self) -> bool {
        self.source
            .is_some_and(|source| is_bulk(Match { prefix: self.prefix, source, same_case: true }))
    }

    /// The symbol and its exponent, if it is just that in UCUM.
    pub fn symbol(&self) -> Option<(Symbol, i32)> {
        let (symbol, exponent) = match self.source? {
            Source::Code(atom) | Source::Name(atom) => (Symbol { prefix: None, atom }, 1),
            Source::Row(_) => match self.code().as_bytes() {
                [stem @ .., digit @ (b'2' | b'3')] => {
                    (Symbol::find(stem, Case::Sensitive)?, i32::from(digit - b'0'))
                }
                code => (Symbol::find(code, Case::Sensitive)?, 1),
            },
        };
        match self.prefix {
            None => Some((symbol, exponent)),
            Some(prefix) if symbol.prefix.is_none() && symbol.atom.is_metric() => {
                Some((Symbol { prefix: Some(prefix.ucum()?), ..symbol }, exponent))
            }
            Some(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Readings {
    count: u8,
    all: [Reading; MAX_MATCHES],
}

/// What is known of the place where a word stands.
pub trait Surroundings {
    fn has(&self, neighbour_tests: NeighbourTest) -> bool;
    /// Whether the other words allow a prefix that is used for bulk amounts only.
    fn suits_bulk(&self) -> bool;
    /// Whether another word shows that the text has kept its letter case.
    fn shows_case(&self) -> bool {
        true
    }
}

/// A word by itself.
pub struct Alone;

impl Surroundings for Alone {
    fn has(&self, neighbour_tests: NeighbourTest) -> bool {
        matches!(
            neighbour_tests,
            NeighbourTest::Whole | NeighbourTest::Unraised | NeighbourTest::Above
        )
    }

    fn suits_bulk(&self) -> bool {
        true
    }
}

impl Readings {
    pub const NONE: Self = {
        let filling =
            Reading { prefix: None, source: None, rank: Rank::Absent, raises_last: false };
        Self { count: 0, all: [filling; MAX_MATCHES] }
    };

    pub fn all(&self) -> &[Reading] {
        &self.all[..self.count.into()]
    }

    /// Adds a reading, unless one with its code is there already with as strong a claim.
    pub fn add(&mut self, new: Reading) {
        for known in &mut self.all[..self.count.into()] {
            if (known.prefix, known.raises_last) == (new.prefix, new.raises_last)
                && known.code() == new.code()
            {
                if known.rank > new.rank && new.rank != Rank::OtherCase {
                    *known = new;
                }
                return;
            }
        }
        if let Some(free) = self.all.get_mut(usize::from(self.count)) {
            (*free, self.count) = (new, self.count + 1);
        }
    }

    pub fn has(&self, rank: Rank) -> bool {
        self.all().iter().any(|reading| reading.rank == rank)
    }

    pub fn best(&self) -> Rank {
        let mut best = Rank::Absent;
        for reading in self.all() {
            best = best.min(reading.rank);
        }
        best
    }

    /// Those whose claim is at least this strong.
    pub fn down_to(&self, weakest: Rank) -> Self {
        let mut kept = Self::NONE;
        for &reading in self.all() {
            if reading.rank <= weakest {
                (kept.all[usize::from(kept.count)], kept.count) = (reading, kept.count + 1);
            }
        }
        kept
    }

    /// Those with the strongest claim.
    pub fn strongest(&self) -> Self {
        self.down_to(self.best())
    }

    /// Whether each of the strongest says that the word is no unit.
    pub fn is_no_unit(&self) -> bool {
        let best = self.best();
        self.all().iter().all(|reading| reading.rank > best || reading.code().is_empty())
    }

    /// The readings of `word`, whose entries in the table are `matches`.
    pub fn of(
        word: &str,
        matches: &Matches,
        place: &dyn Surroundings,
        conventions: Conventions,
    ) -> Self {
        // `mcG` is the word `mcg` before it is a microgauss.
        let is_bare =
            word.starts_with("mc") && matches.all().iter().any(|found| found.prefix.is_none());
        let entries =
            || matches.all().iter().copied().filter(|found| !is_bare || found.prefix.is_none());
        let is_code = entries().any(|found| matches!(found.source, Source::Code(_)));
        let is_name = |found: &Match| matches!(found.source, Source::Name(_));
        let mut all = Self::NONE;
        for found in entries().filter(|found| !is_name(found)) {
            // `Gal` is a code first, though the word `gal` matches in any letter case.
            let floor = match found.source {
                Source::Code(_) if may_be_milli(found) && !place.shows_case() => Rank::Unused,
                _ if is_code && !found.same_case => Rank::Secondary,
                _ => Rank::Assumed,
            };
            all.offer(found, rank(found, place, conventions).map(|own| own.max(floor)));
        }
        if all.best() > Rank::Plain {
            for found in entries().filter(|found| is_name(found) && !is_second_code(found)) {
                all.offer(found, rank(found, place, conventions));
            }
        }
        let clinical = conventions.has(Convention::Clinical);
        if all.best() > Rank::Plain || (clinical && (is_capitals(word) || entries().any(is_bulk))) {
            // The brackets of `[s]` more likely surround a unit than belong to a code in another case, the svedberg's.
            let inside = word.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
            if inside
                .is_none_or(|inside| Symbol::find(inside.as_bytes(), Case::Sensitive).is_none())
            {
                case_variants(word, &mut |found| {
                    all.offer(found, other_case(found, place, conventions))
                });
            }
            // `MU` may have lost its case, or be the mega-unit that it says.
            for found in entries() {
                all.offer(
                    found,
                    other_case(found, place, conventions).filter(|&own| own == Rank::Assumed),
                );
            }
        }
        if let [only] = all.down_to(Rank::Unused).all()
            && only.rank == Rank::Unused
            && !could_be_anything(word, only)
        {
            all.add(Reading { rank: Rank::Plain, ..*only });
        }
        all
    }

    fn offer(&mut self, Match { prefix, source, .. }: Match, rank: Option<Rank>) {
        if let Some(rank) = rank {
            let raises_last = source.rule().is_some_and(|rule| rule.raises_last);
            self.add(Reading { prefix, source: Some(source), rank, raises_last });
        }
    }
}

/// It is `None` if the reading does not apply in this place.
fn rank(found: Match, place: &dyn Surroundings, conventions: Conventions) -> Option<Rank> {
    let assumed = |convention: Convention| {
        if conventions.has(convention) { Rank::Assumed } else { Rank::Plain }
    };
    Some(match found.source {
        Source::Code(atom)
            if Usage::of(atom).has(found.prefix) || (is_bulk(found) && place.suits_bulk()) =>
        {
            Rank::Plain
        }
        Source::Code(_) => Rank::Unused,
        Source::Name(atom) if Family::American.has(atom) => assumed(Convention::UsCustomary),
        Source::Name(atom) if Family::British.has(atom) => assumed(Convention::Imperial),
        Source::Name(_) => Rank::Plain,
        Source::Row(_) => {
            let row = found
                .source
                .rule()
                .filter(|row| row.neighbour_tests.iter().all(|&test| place.has(test)))?;
            let in_use = found.prefix.is_none()
                || found.prefix == Some(AnyPrefix::MICRO)
                || row.prefixes.has(found.prefix);
            match (in_use, row.rank) {
                (true, _) if conventions.meets(row.conventions) => Rank::Assumed,
                (true, rank) => rank,
                (false, Rank::Plain) if row.neighbour_tests.is_empty() => Rank::Unused,
                (false, _) => return None,
            }
        }
    })
}

/// The rank of a spelling that differs from the text in letter case.
fn other_case(found: Match, place: &dyn Surroundings, conventions: Conventions) -> Option<Rank> {
    let own = rank(found, place, conventions).filter(|_| !is_second_code(&found))?;
    let reading =
        Reading { prefix: found.prefix, source: Some(found.source), rank: own, raises_last: false };
    let is_clinical = |(symbol, _): (Symbol, i32)| {
        Usage::of(symbol.atom).clinical.has(symbol.prefix.map(AnyPrefix::from))
    };
    if conventions.has(Convention::Clinical)
        && !matches!(own, Rank::Absent | Rank::Secondary)
        && reading.symbol().is_some_and(is_clinical)
        // `GR` is no more a gram than `gr` is, which may be a grain.
        && (own == Rank::Assumed || reading.rule().is_none_or(|rule| rule.is_sole))
    {
        return Some(Rank::Assumed);
    }
    (own <= Rank::Plain || (own == Rank::Secondary && found.prefix.is_none()))
        .then_some(Rank::OtherCase)
}

fn is_bulk(found: Match) -> bool {
    matches!(found.source, Source::Code(atom) if Usage::of(atom).bulk.has(found.prefix))
}

/// Whether it is mega on an atom where milli is at least as likely: one whose mega is for bulk amounts, or whose milli is in the clinic's daily use.
fn may_be_milli(found: Match) -> bool {
    let is_common = |atom: AtomId| Usage::of(atom).clinical.has(Some(AnyPrefix::MILLI));
    found.prefix == Some(AnyPrefix::MEGA)
        && (is_bulk(found) || matches!(found.source, Source::Code(atom) if is_common(atom)))
}

fn is_second_code(found: &Match) -> bool {
    matches!(found.source, Source::Code(atom) | Source::Name(atom) if Family::SecondCode.has(atom))
}

/// Text in capitals may have lost its case. The litre's letter says nothing either way.
pub fn is_capitals(word: &str) -> bool {
    let stem = word.strip_suffix('l').unwrap_or(word);
    stem.has(|c| c.is_ascii_uppercase()) && !stem.has(|c| c.is_ascii_lowercase())
}

/// A few letters that only happen to spell a prefix and a unit, as `ct`, `par` and `PT` do, are
/// more likely an abbreviation that the table lacks. A prefix on an SI unit is regular.
fn could_be_anything(word: &str, reading: &Reading) -> bool {
    let is_regular = reading.is_regular() && !is_capitals(word);
    word.len() <= 4 && word.all(|c| c.is_ascii_alphabetic()) && !is_regular
}

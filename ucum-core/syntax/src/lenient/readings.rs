//! Lists what one word may mean.

use super::lookup::{MAX_MATCHES, Match, Matches, Source, case_variants, is_si};
use super::table::{AnyPrefix, Company, Convention, Conventions, ROWS, Row, Standing, Usage};
use crate::table::{Case, Symbol};

/// One meaning of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    pub prefix: Option<AnyPrefix>,
    /// It is `None` where the word is a label on the one before, as in `kg N`.
    pub source: Option<Source>,
    pub standing: Standing,
    /// Whether the word's exponent belongs to its last unit only.
    pub raises_last: bool,
}

impl Reading {
    pub fn row(&self) -> Option<&'static Row> {
        self.source?.row()
    }

    /// Its code, without the prefix. It is empty if the reading is no unit.
    pub fn code(&self) -> &'static str {
        match self.source {
            Some(Source::Code(atom) | Source::Name(atom)) => atom.code(),
            Some(row) => row.row().map_or("", |row| row.code),
            None => "{}",
        }
    }

    pub fn is_annotation(&self) -> bool {
        self.code().starts_with('{') && self.code().ends_with('}')
    }

    /// Whether it is a prefix on a unit of SI, which is regular even where it is rare.
    pub fn is_regular(&self) -> bool {
        matches!(self.source, Some(Source::Code(atom)) if is_si(atom))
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Readings([Option<Reading>; MAX_MATCHES]);

/// What is known of the place where a word stands.
pub trait Place {
    fn has(&self, company: Company) -> bool;
    /// Whether the other words allow a prefix that is used for bulk amounts only.
    fn suits_bulk(&self) -> bool;
}

/// A word by itself.
pub struct Alone;

impl Place for Alone {
    fn has(&self, company: Company) -> bool {
        matches!(company, Company::Any | Company::Whole | Company::Unraised | Company::Above)
    }

    fn suits_bulk(&self) -> bool {
        true
    }
}

impl Readings {
    pub fn iter(&self) -> impl Iterator<Item = Reading> + Clone {
        self.0.iter().map_while(|reading| *reading)
    }

    /// Adds a reading, unless one with its code is there already with as strong a claim.
    pub fn add(&mut self, new: Reading) {
        let is_same = |known: &Reading| {
            (known.prefix, known.raises_last) == (new.prefix, new.raises_last)
                && known.code() == new.code()
        };
        match self.0.iter_mut().find(|known| known.as_ref().is_none_or(is_same)) {
            Some(Some(known))
                if known.standing <= new.standing || new.standing == Standing::OtherCase => {}
            Some(place) => *place = Some(new),
            None => {}
        }
    }

    pub fn best(&self) -> Standing {
        self.iter().map(|reading| reading.standing).min().unwrap_or(Standing::Absent)
    }

    /// Those with the strongest claim.
    pub fn strongest(&self) -> impl Iterator<Item = Reading> + Clone {
        let best = self.best();
        self.iter().filter(move |reading| reading.standing == best)
    }

    /// The readings of `word`, whose entries in the table are `matches`.
    pub fn of(word: &str, matches: &Matches, place: &dyn Place, conventions: Conventions) -> Self {
        let mut all = Self::default();
        // `mcG` is the word `mcg` before it is a microgauss.
        let is_word = word.starts_with("mc") && matches.iter().any(|found| found.prefix.is_none());
        let matches = matches.iter().filter(|found| !is_word || found.prefix.is_none());
        let is_code = matches.clone().any(|found| matches!(found.source, Source::Code(_)));
        for found in matches.clone().filter(|found| !matches!(found.source, Source::Name(_))) {
            // `Gal` is a code first, though the word `gal` matches in any letter case.
            let floor =
                if is_code && !found.same_case { Standing::Secondary } else { Standing::Assumed };
            all.offer(
                found,
                standing(found, place, conventions).map(|standing| standing.max(floor)),
            );
        }
        if all.best() > Standing::Plain {
            for found in matches
                .clone()
                .filter(|found| matches!(found.source, Source::Name(_)) && !is_second_code(found))
            {
                all.offer(found, standing(found, place, conventions));
            }
        }
        let clinical = conventions.has(Convention::Clinical);
        if all.best() > Standing::Plain
            || (clinical && (is_capitals(word) || matches.clone().any(is_bulk)))
        {
            case_variants(word, &mut |found| {
                all.offer(found, other_case(found, place, conventions))
            });
            // `MU` may have lost its case, or be the mega-unit that it says.
            for found in matches.clone() {
                all.offer(
                    found,
                    other_case(found, place, conventions)
                        .filter(|&standing| standing == Standing::Assumed),
                );
            }
        }
        let mut present =
            all.0.iter_mut().flatten().filter(|reading| reading.standing != Standing::Absent);
        if let (Some(only), None) = (present.next(), present.next())
            && only.standing == Standing::Unused
            && !could_be_anything(word, only)
        {
            only.standing = Standing::Plain;
        }
        all
    }

    fn offer(&mut self, Match { prefix, source, .. }: Match, standing: Option<Standing>) {
        if let Some(standing) = standing {
            self.add(Reading {
                prefix,
                source: Some(source),
                standing,
                raises_last: source.row().is_some_and(|row| row.raises_last),
            });
        }
    }
}

/// It is `None` if the reading does not apply in this place.
fn standing(found: Match, place: &dyn Place, conventions: Conventions) -> Option<Standing> {
    let assumed = |convention: Convention| {
        if conventions.has(convention) { Standing::Assumed } else { Standing::Plain }
    };
    Some(match found.source {
        Source::Code(atom)
            if Usage::of(atom).has(found.prefix) || (is_bulk(found) && place.suits_bulk()) =>
        {
            Standing::Plain
        }
        Source::Code(_) => Standing::Unused,
        Source::Name(atom) => match atom.atom().class {
            "us-lengths" | "us-volumes" if !atom.code().ends_with("_m]") => {
                assumed(Convention::UsCustomary)
            }
            "brit-length" | "brit-volumes" => assumed(Convention::Imperial),
            _ => Standing::Plain,
        },
        Source::Row(_) => {
            let row = found.source.row().filter(|row| place.has(row.company))?;
            let in_use = found.prefix.is_none()
                || found.prefix == Some(AnyPrefix::MICRO)
                || row.prefixes.has(found.prefix);
            match (in_use, row.standing) {
                (true, _) if conventions.meets(row.conventions) => Standing::Assumed,
                (true, standing) => standing,
                (false, Standing::Plain) if row.company == Company::Any => Standing::Unused,
                (false, _) => return None,
            }
        }
    })
}

/// The standing of a spelling that differs from the text in letter case.
fn other_case(found: Match, place: &dyn Place, conventions: Conventions) -> Option<Standing> {
    let own = standing(found, place, conventions).filter(|_| !is_second_code(&found))?;
    let reading = Reading {
        prefix: found.prefix,
        source: Some(found.source),
        standing: own,
        raises_last: false,
    };
    let is_clinical = |(symbol, _): (Symbol, i32)| {
        Usage::of(symbol.atom).clinical.has(symbol.prefix.map(AnyPrefix::from))
    };
    let is_chief = own != Standing::Secondary
        && (own == Standing::Assumed || found.source.row().is_none_or(is_sole_reading));
    if conventions.has(Convention::Clinical)
        && own != Standing::Absent
        && is_chief
        && reading.symbol().is_some_and(is_clinical)
    {
        return Some(Standing::Assumed);
    }
    (own <= Standing::Plain || (own == Standing::Secondary && found.prefix.is_none()))
        .then_some(Standing::OtherCase)
}

/// `GR` is no more a gram than `gr` is, which may be a grain.
fn is_sole_reading(row: &Row) -> bool {
    let is_rival = |other: &&Row| {
        other.spellings == row.spellings
            && other.standing == Standing::Plain
            && other.company == Company::Any
    };
    row.company == Company::Any && ROWS.iter().filter(is_rival).count() <= 1
}

fn is_bulk(found: Match) -> bool {
    matches!(found.source, Source::Code(atom) if Usage::of(atom).bulk.has(found.prefix))
}

/// `l` and `[iU]` are second codes for `L` and `[IU]`.
fn is_second_code(found: &Match) -> bool {
    matches!(found.source, Source::Code(atom) | Source::Name(atom) if matches!(atom.code(), "l" | "[iU]"))
}

/// Text in capitals may have lost its case. The litre's letter says nothing either way.
fn is_capitals(word: &str) -> bool {
    let stem = word.strip_suffix('l').unwrap_or(word);
    stem.bytes().any(|byte| byte.is_ascii_uppercase())
        && !stem.bytes().any(|byte| byte.is_ascii_lowercase())
}

/// A few letters that only happen to spell a prefix and a unit, as `ct`, `par` and `PT` do, are
/// more likely an abbreviation that the table lacks. A prefix on an SI unit is regular.
fn could_be_anything(word: &str, reading: &Reading) -> bool {
    let is_regular = reading.is_regular() && !is_capitals(word);
    word.len() <= 4 && word.bytes().all(|byte| byte.is_ascii_alphabetic()) && !is_regular
}

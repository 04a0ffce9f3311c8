//! Parts a header into a name and a unit, and finds one by its name.

use crate::dynamic::dimension::DynDimension;
use crate::dynamic::fit::Misfit;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::text::read::amounts::trimmed;
use crate::text::read::apart::GivenIn;
use crate::text::read::lenient::Lenient;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::Range;
use ucum_syntax::display::printer;
use ucum_syntax::lenient::{fold, is_space, keyword, trim};
use ucum_syntax::number::{Decimal, Magnitude};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::{Part, Term};

/// A column's name and its unit.
#[derive(Clone)]
pub struct Header {
    pub name: String,
    pub unit: GivenIn,
    /// The unit as it is written back. A catalogue's own words give way to a code that anyone reads.
    pub spelled: String,
}

impl Header {
    /// Reads `speed [km/h]`, `T (°C)` or `T / K`.
    pub fn read(header: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        Error::check_length(header)?;
        let (name, place) = split(header).ok_or_else(|| {
            let message = printer(|f| write!(f, "the header {} has no unit", quoted(header)));
            let advice = "end it with one, as in `speed [km/h]`, `T (°C)` or `T / K`, or give the unit to `with_unit`";
            Error::new(ErrorKind::Syntax, &message, &advice)
        })?;
        let (inside, with_brackets) = match place {
            UnitPlace::Brackets(group) => (inside(header, &group), Some(&header[group])),
            UnitPlace::AfterSlash(rest) => {
                check_slash(name, &header[rest.clone()], reader)
                    .map_err(|error| error.at(header, trim(header)))?;
                (rest, None)
            }
        };
        // The brackets may be UCUM's own, as in `height [in_i]`.
        let read = Self::new(name, &header[inside.clone()], reader).or_else(|error| {
            match (error.kind(), with_brackets) {
                (ErrorKind::UnknownUnit | ErrorKind::Syntax, Some(code)) => {
                    Self::new(name, code, reader).map_err(|_| error)
                }
                _ => Err(error),
            }
        });
        read.map_err(|error| error.within(header, inside))
    }

    /// A row of units may have each in brackets.
    pub fn with_unit(name: &str, unit: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        Error::check_length(unit)?;
        let read = |text: &str| Self::new(trimmed(name), text, reader);
        let Some(group) = last_group(unit).filter(|group| *group == trim(unit)) else {
            return read(unit);
        };
        let inside = inside(unit, &group);
        match (read(unit), read(&unit[inside.clone()])) {
            (
                Ok(Self { unit: GivenIn::Unit(code), .. }),
                Ok(Self { unit: GivenIn::Unit(bare), .. }),
            ) if code != bare => {
                let message = format!("the brackets of {} may be UCUM's own", quoted(unit));
                let advice = "leave them out if they only surround the unit, or else double them";
                Err(Error::new(ErrorKind::Ambiguous, &message, &advice).at(unit, group))
            }
            (Ok(header), Err(_)) | (_, Ok(header)) => Ok(header),
            (Err(_), Err(error)) => Err(error.within(unit, inside)),
        }
    }

    fn new(name: &str, text: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        let (unit, mut spelled) = (read_unit(text, reader)?, String::from(trimmed(text)));
        if let GivenIn::Unit(given) = &unit {
            let layout = &reader.layout;
            // Another dimension is the usual sign of a source's own word, such as `F` for feet.
            let explain = |misfit: Misfit| {
                layout.explain(misfit, given).about_a_word(matches!(misfit, Misfit::Dimension))
            };
            layout.route_from(given).map_err(explain)?;
            check_basis(name, layout.coherent.0)?;
            if reader.alias(text).is_none() {
                let fits =
                    |group: Range<usize>| read_unit(&name[inside(name, &group)], reader).is_ok();
                check_numbers(trimmed(text), given, &|| last_group(name).is_some_and(fits))
                    .and_then(|()| check_last_factor(trimmed(text)))
                    .map_err(|error| error.at(text, trim(text)))?;
            }
            if reader.names.is_some() {
                spelled = for_anyone(spelled, given, reader);
            }
        }
        Ok(Self { name: name.into(), unit, spelled })
    }
}

/// A text for a catalogue's unit that is read alike without that catalogue, and if possible with it too. There is none for a user's own base.
fn for_anyone(written: String, unit: &Unit, reader: &Lenient<'_>) -> String {
    // The lenient reader doubts `a/b.c`, which a product lays out anew.
    let laid_out = Unit::parse_lenient("1").and_then(|one| unit.checked_mul(&one));
    let code = laid_out.as_ref().unwrap_or(unit);
    let texts = [&written, &unit.to_string(), &code.to_string(), &code.name().to_string()];
    let means_it = |text: &str, reader: &Lenient<'_>| matches!(read_unit(text, reader), Ok(GivenIn::Unit(read)) if read == *unit && read.annotations().eq(unit.annotations()));
    let mut plain =
        texts.into_iter().filter(|text| means_it(text, &Lenient::NONE.for_layout(&reader.layout)));
    plain.clone().find(|text| means_it(text, reader)).or(plain.next()).unwrap_or(&written).clone()
}

fn read_unit(text: &str, reader: &Lenient<'_>) -> Result<GivenIn, Error> {
    GivenIn::lenient(if trimmed(text) == "-" { "1" } else { text }, reader)
}

enum UnitPlace {
    /// With the brackets themselves.
    Brackets(Range<usize>),
    AfterSlash(Range<usize>),
}

/// A header's name, and the place of its unit.
fn split(header: &str) -> Option<(&str, UnitPlace)> {
    let is_spaced = |&(at, _): &(usize, &str)| {
        header[..at].ends_with(is_space) && header[at + 1..].starts_with(is_space)
    };
    let slash = header.match_indices('/').find(is_spaced).map(|found| found.0);
    let name = |end: usize| trimmed(&header[..end]);
    match last_group(header) {
        // In `k / W/(m K)` the parentheses are only a part of the unit.
        Some(group) if slash.is_none() || !name(group.start).ends_with('/') => {
            Some((trimmed(name(group.start).trim_end_matches('/')), UnitPlace::Brackets(group)))
        }
        _ => slash.map(|at| (name(at), UnitPlace::AfterSlash(at + 1..header.len()))),
    }
}

/// The brackets that end a text, with what is between them. They may be the wide ones of Chinese and Japanese text.
fn last_group(text: &str) -> Option<Range<usize>> {
    let text = &text[..trim(text).end];
    let (open, close) = match fold(text.chars().next_back()?) {
        ']' => ('[', ']'),
        ')' => ('(', ')'),
        _ => return None,
    };
    let mut depth: usize = 0;
    let start = text.rfind(|c: char| {
        depth = depth + usize::from(fold(c) == close) - usize::from(fold(c) == open);
        depth == 0
    })?;
    Some(start..text.len())
}

fn inside(text: &str, group: &Range<usize>) -> Range<usize> {
    let mut marks = text[group.clone()].chars().map(char::len_utf8);
    group.start + marks.next().unwrap_or(0)..group.end - marks.next_back().unwrap_or(0)
}

/// In `dose mg / kg` the slash is inside the unit. One letter before it is the quantity's symbol, as in `mass m / kg`,
/// unless no type says what is wanted and the two make a known dimension, as in `m / s`.
fn check_slash(name: &str, unit: &str, reader: &Lenient<'_>) -> Result<(), Error> {
    let last = name.rsplit(is_space).next().unwrap_or(name);
    let Ok(quotient) = reader.unit(&format!("{last}/{unit}"), None) else { return Ok(()) };
    let is_known = || DynDimension::name(&quotient.dimension()).is_some();
    if last.chars().count() == 1 && (reader.layout.dimension.is_some() || !is_known()) {
        return Ok(());
    }
    let message = format!("{} may end the name, or start the unit", quoted(last));
    Err(Error::new(
        ErrorKind::Ambiguous,
        &message,
        &"put the unit in brackets, or give it to `with_unit`",
    ))
}

/// A name may state the basis, as `nitrate as NO3` does. If the unit that a type `holds` has one too, they must agree.
fn check_basis(name: &str, holds: &str) -> Result<(), Error> {
    let is_break = |c: char| !c.is_alphanumeric() && c != '-';
    let mut words = name.split(is_break).filter(|word| !word.is_empty());
    // A first `As` is arsenic, and `as measured` names no formula.
    let has_as = words.by_ref().skip(1).any(|word| word.eq_ignore_ascii_case("as"));
    let is_formula = |word: &&str| {
        word.contains(|c: char| c.is_ascii_digit())
            || (word.len() <= 2 && word.starts_with(char::is_uppercase))
    };
    let Some(basis) = words.next().filter(|word| has_as && is_formula(word)) else { return Ok(()) };
    // A name's letter case says nothing, and `NO3-N` is counted as `N`.
    let is_ours = |mark: &str| {
        let own = mark.split('}').next().unwrap_or(mark);
        own.eq_ignore_ascii_case(basis) || basis.rsplit('-').next() == Some(own)
    };
    if !holds.contains("{as_") || holds.split("{as_").skip(1).any(is_ours) {
        return Ok(());
    }
    let message = format!("the name {} states another basis than `{holds}`", quoted(name));
    let advice = "read it as its own kind; if those words are no basis, give `with_unit` a name without them";
    Err(Error::new(ErrorKind::Incommensurable, &message, &advice))
}

/// A number in a header may be a year, a footnote or a condition. It multiplies the cells only if it is written as a
/// factor, as in `3300.mV/4095` and `L/100 km`, or is a power of ten such as those of `1000 t` and `0.1 mm`.
fn check_numbers(text: &str, unit: &Unit, follows_unit: &dyn Fn() -> bool) -> Result<(), Error> {
    let is_scale = |size: Magnitude| size.decades().is_some_and(|tens| !(1..3).contains(&tens));
    let is_number = |term: Term<'_>| matches!(term.part, Part::Number | Part::Open | Part::Close);
    let is_doubtful = match Decimal::scan(text) {
        None => false,
        Some(_) if unit.terms.iter().all(is_number) => {
            !is_scale(unit.meaning.mapping.factor) || follows_unit()
        }
        Some((number, length)) => {
            let rest = text[length..].trim_start();
            let is_amount = rest.starts_with(|c: char| c.is_alphabetic() || "%°[".contains(c))
                && !text[..length].ends_with('.')
                && ["x", "per"].iter().all(|operator| keyword(rest, operator).is_none());
            is_amount && !Magnitude::from_decimal(&number).is_some_and(is_scale)
        }
    };
    if !is_doubtful {
        return Ok(());
    }
    let message = printer(|f| {
        write!(f, "the number in {} may be a year, a note or a condition", quoted(text))
    });
    let advice = "end the header with its unit alone; if the number is a factor, write it with a dot, as in `5.min`";
    Err(Error::new(ErrorKind::Ambiguous, &message, &advice))
}

/// A source that stores tenths or hundredths as whole numbers writes `°C x 10`, and means that the cells were multiplied.
fn check_last_factor(text: &str) -> Result<(), Error> {
    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let (factor, stem) = (&text[stem.len()..], trimmed(stem));
    let unit = match stem.strip_suffix(['×', '*']) {
        // In `10*10` and `m**10` it is an exponent.
        Some(unit) if !unit.ends_with("10") && !unit.ends_with('*') => Some(unit),
        _ => stem.strip_suffix(['x', 'X']).filter(|unit| unit.ends_with(is_space)),
    };
    let Some(unit) = unit.map(trimmed).filter(|_| matches!(factor, "10" | "100")) else {
        return Ok(());
    };
    let message = format!("in {}, the unit or the cells may have been multiplied", quoted(text));
    let advice = format!(
        "if the cells were, write {}; if the unit was, write {}",
        quoted(format!("{unit}/{factor}")),
        quoted(format!("{factor}.({unit})"))
    );
    Err(Error::new(ErrorKind::Ambiguous, &message, &advice))
}

/// The place of the one header that has this name, or that is just this text.
pub fn find(headers: &[&str], name: &str) -> Result<usize, Error> {
    let wanted = key(name);
    let is_match = |header: &str| {
        key(header) == wanted || split(header).is_some_and(|(own, _)| key(own) == wanted)
    };
    let places: Vec<usize> = (0..headers.len()).filter(|&at| is_match(headers[at])).collect();
    let (kind, count, shown, advice) = match places[..] {
        [place] => return Ok(place),
        [] => (
            ErrorKind::NotFound,
            "no header has",
            headers.to_vec(),
            "give one of those names, without its unit",
        ),
        _ => (
            ErrorKind::Ambiguous,
            "several headers have",
            places.iter().map(|&at| headers[at]).collect(),
            "give a whole header, with its unit, or pick the column by its place and use `new`",
        ),
    };
    Err(Error::new(
        kind,
        &format_args!("{count} the name {}: {}", quoted(name), listed(&shown)),
        &advice,
    ))
}

/// A name without its letter case and its spacing, of which an underscore is one sort.
fn key(name: &str) -> String {
    name.chars().map(fold).filter(|&c| c != ' ' && c != '_').flat_map(char::to_lowercase).collect()
}

/// As many headers as an error has room for.
fn listed(headers: &[&str]) -> String {
    let mut list = String::from(if headers.is_empty() { "there are none" } else { "there is" });
    for (index, header) in headers.iter().enumerate() {
        if list.len() > 500 {
            return format!("{list}, and {} more", headers.len() - index);
        }
        list += &format!("{} {}", if index == 0 { "" } else { "," }, quoted(header));
    }
    list
}

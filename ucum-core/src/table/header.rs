//! Splits a header into a name and a unit, and finds a header by its name.

use super::ambiguities::{check_last_factor, check_numbers, check_slash};
use super::names;
use crate::dynamic::fit::Misfit;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::text::read::amounts::trimmed;
use crate::text::read::apart::GivenIn;
use crate::text::read::lenient::Lenient;
use crate::typed::measured::Layout;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::Range;
use ucum_exact::display::printer;
use ucum_syntax::lenient::{fold, is_space, trim};
use ucum_syntax::report::quoted;

/// A column's name and its unit.
#[derive(Clone)]
pub struct Header {
    pub name: String,
    pub unit: GivenIn,
    /// The unit as it is written back. The user's own words are replaced by a code that any reader knows.
    pub spelled: String,
    /// What is written after that.
    label: String,
}

impl Header {
    /// Reads `speed [km/h]`, `T (°C)`, `T / K` or `time/s`.
    pub fn read(header: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        Error::check_length(header)?;
        let no_unit = || {
            let message = printer(|f| write!(f, "the header {} has no unit", quoted(header)));
            let advice = "end it with one, as in `speed [km/h]`, `T (°C)` or `T / K`, or give the unit to `with_unit`";
            Error::new(ErrorKind::Syntax, &message, &advice)
        };
        let read = split(header)
            .ok_or_else(no_unit)
            .and_then(|(name, place)| Self::at(header, name, place, reader));
        let read = read.or_else(|error| Self::at_bare_slash(header, reader).ok_or(error))?;
        let start = trim(header).start;
        names::check(&read.name, read.unit(), &reader.layout)
            .map_err(|error| error.at(header, start..start + read.name.len()))?;
        Ok(read)
    }

    /// A slash with no spaces separates the name from the unit if only one does so with the type's dimension.
    fn at_bare_slash(header: &str, reader: &Lenient<'_>) -> Option<Self> {
        reader.layout.dimension?;
        let mut fits = bare_slashes(header).filter_map(|(name, at)| {
            Self::at(header, name, UnitPlace::AfterSlash(at + 1..header.len()), reader).ok()
        });
        fits.next().filter(|_| fits.next().is_none())
    }

    fn at(header: &str, name: &str, place: UnitPlace, reader: &Lenient<'_>) -> Result<Self, Error> {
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

    /// The name is not searched for a unit here. A type's basis or origin is added to a unit that has none, so that the written header states it.
    pub fn with_unit(name: &str, unit: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        Error::check_length(unit)?;
        let mut header = Self::from_row(trimmed(name), unit, reader)?;
        if let Some(mark) = names::missing_mark(header.unit(), &reader.layout) {
            let joint = if header.spelled.ends_with('}') { "." } else { "" };
            header.label = format!("{joint}{mark}");
        }
        Ok(header)
    }

    pub fn unit(&self) -> Option<&Unit> {
        if let GivenIn::Unit(unit) = &self.unit { Some(unit) } else { None }
    }

    /// As it is written. A spreadsheet would take a name such as `=1+1` for a formula, unless an apostrophe comes first.
    pub fn text(&self) -> String {
        let Self { name, spelled, label, .. } = self;
        let guard = if starts_formula(name) { "'" } else { "" };
        // Reading takes one slash off the name's end, as in `T / [K]`.
        let joint = if name.is_empty() {
            ""
        } else if name.ends_with('/') {
            " / "
        } else {
            " "
        };
        format!("{guard}{name}{joint}[{spelled}{label}]")
    }

    /// A row of units may have each in brackets.
    fn from_row(name: &str, unit: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        let read = |text: &str| Self::new(name, text, reader);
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
            if reader.alias(text).is_none() {
                let fits =
                    |group: Range<usize>| read_unit(&name[inside(name, &group)], reader).is_ok();
                check_numbers(trimmed(text), given, &|| last_group(name).is_some_and(fits))
                    .and_then(|()| check_last_factor(trimmed(text)))
                    .map_err(|error| error.at(text, trim(text)))?;
            }
            if reader.has_own_words() {
                spelled = for_anyone(spelled, given, reader);
            }
        }
        Ok(Self { name: name.into(), unit, spelled, label: String::new() })
    }
}

/// A text for a unit that is read alike without the user's catalogue or unit system, and if possible with it too. There is none for a user's own base.
fn for_anyone(written: String, unit: &Unit, reader: &Lenient<'_>) -> String {
    // The lenient reader finds `a/b.c` ambiguous. Taking a product rewrites it as `a.c/b`.
    let laid_out = Unit::parse_lenient("1").and_then(|one| unit * one);
    let code = laid_out.as_ref().unwrap_or(unit);
    let texts = [&written, &unit.to_string(), &code.to_string(), &code.name().to_string()];
    let means_it = |text: &str, reader: &Lenient<'_>| matches!(read_unit(text, reader), Ok(GivenIn::Unit(read)) if read == *unit && read.annotations().eq(unit.annotations()));
    let stranger = Lenient::NONE.for_layout(&Layout { shown: None, ..reader.layout });
    let mut plain = texts.into_iter().filter(|text| means_it(text, &stranger));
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
    let name = |end: usize| name_in(&header[..end]);
    let is_whole_unit = |group: &Range<usize>| {
        header[group.clone()].starts_with('[') && header[..group.start].trim_end().ends_with(" /")
    };
    match last_group(header) {
        // In `k / W/(m K)` the parentheses are only a part of the unit.
        Some(group)
            if slash.is_none() || !name(group.start).ends_with('/') || is_whole_unit(&group) =>
        {
            let name = name(group.start);
            Some((trimmed(name.strip_suffix('/').unwrap_or(name)), UnitPlace::Brackets(group)))
        }
        _ => slash.map(|at| (name(at), UnitPlace::AfterSlash(at + 1..header.len()))),
    }
}

/// Each slash outside brackets, with the name before it.
fn bare_slashes(header: &str) -> impl Iterator<Item = (&str, usize)> {
    let mut depth: i32 = 0;
    header.char_indices().filter_map(move |(at, c)| {
        depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
        (c == '/' && depth == 0 && at > 0).then(|| (name_in(&header[..at]), at))
    })
}

/// Whether a spreadsheet would take it for a formula, once any apostrophes are off.
fn starts_formula(name: &str) -> bool {
    name.trim_start_matches('\'').starts_with(|c: char| matches!(fold(c), '=' | '+' | '-' | '@'))
}

/// A name without the apostrophe that keeps it text.
fn name_in(text: &str) -> &str {
    trimmed(text).strip_prefix('\'').filter(|name| starts_formula(name)).unwrap_or(trimmed(text))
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

/// The place of the one header that has this name, or that is just this text.
pub fn find(headers: &[&str], name: &str) -> Result<usize, Error> {
    let matching = |is_name: &dyn Fn(&str) -> bool| -> Vec<usize> {
        let is_match = |header: &str| {
            is_name(trimmed(header))
                || split(header).is_some_and(|(own, _)| is_name(own))
                || (split(header).is_none() && bare_slashes(header).any(|(own, _)| is_name(own)))
        };
        (0..headers.len()).filter(|&at| is_match(headers[at])).collect()
    };
    // Letter case counts only where it tells two headers apart, as it does `d` and `D`.
    let (wanted, exact) = (key(name), matching(&|own| own == trimmed(name)));
    let places = if exact.len() == 1 { exact } else { matching(&|own| key(own) == wanted) };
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

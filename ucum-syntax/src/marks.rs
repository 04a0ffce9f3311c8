//! Marks: what a unit says beyond its size, and the one judge of whether two sides may meet.
//!
//! | Sort | Marks | Rival |
//! |---|---|---|
//! | origin | `{gauge}`, `{absolute}`, `{above:…}` | another of them |
//! | difference | `Δ°C`, `{delta}` | a scale with an offset, or a point |
//! | decibels | 10 lg | 20 lg |
//! | basis | `{as_…}`, `{FEU}`, `{DDU}` | another of them |
//! | kind | `Sv`, `{apparent}`, or a user's `{CO2}` | another in its place, but only in a type |
//!
//! They are read off a unit's terms, so they survive whatever the terms do: parentheses, aliases and definitions.
//! A side with no mark of some sort says nothing, and meets any.

use crate::number::Exponent;
use crate::table::Function;
use crate::unit::{Mapping, Operator, Part, Signs, Term, Terms};

/// The mark of a gauge pressure.
pub const GAUGE: &str = "{gauge}";
/// Says that a point has the default origin. It is read, but never written.
pub const ABSOLUTE: &str = "{absolute}";
/// How stored data spells [`Term::DIFFERENCE`].
pub const DELTA: &str = "{delta}";

/// Why two sides cannot meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clash {
    Origin,
    /// A point that needs its origin's mark was given none.
    NoOrigin,
    Difference,
    Decibels,
    Basis,
    Kind,
}

/// One side of a crossing: a unit, or a type.
#[derive(Clone, Copy)]
pub struct Marks<'a> {
    /// A type has those of its coherent unit, if it has a kind.
    pub terms: Option<&'a Terms>,
    pub mapping: &'a Mapping,
    pub of_type: Option<TypeMarks>,
}

/// What a type says that its unit does not.
#[derive(Clone, Copy)]
pub struct TypeMarks {
    /// For a point, the mark of its origin. That of the default origin is empty.
    pub origin: Option<&'static str>,
    /// Whether a unit must have that mark.
    pub needs_origin: bool,
    /// Whether it may be a difference, and so has no reading on a scale with an offset.
    pub may_be_difference: bool,
}

impl TypeMarks {
    pub const NONE: Self = Self { origin: None, needs_origin: false, may_be_difference: false };

    /// The mark of its origin, if it is a point.
    pub fn origin_mark(&self) -> Option<&'static str> {
        self.origin.map(|mark| if mark.is_empty() { ABSOLUTE } else { mark })
    }
}

impl<'a> Marks<'a> {
    pub fn of_unit(terms: &'a Terms, mapping: &'a Mapping) -> Self {
        Self { terms: Some(terms), mapping, of_type: None }
    }

    /// Judges whether an amount in the `given` unit may become one of this side.
    pub fn meet(&self, given: &Self) -> Result<(), Clash> {
        let needs_origin = self.of_type.is_some_and(|own| own.needs_origin);
        let logarithms = [self.mapping.function(), given.mapping.function()];
        Err(match () {
            () if self.rival(given, is_origin).is_some() => Clash::Origin,
            () if needs_origin && given.first(&is_origin).is_none() => Clash::NoOrigin,
            () if given.is_reading() && self.is_difference() => Clash::Difference,
            () if self.is_reading() && given.is_difference() => Clash::Difference,
            () if logarithms.contains(&Some(Function::Lg))
                && logarithms.contains(&Some(Function::LgTimes2)) =>
            {
                Clash::Decibels
            }
            () if self.rival(given, is_basis).is_some() => Clash::Basis,
            () => match (self.of_type, self.terms, given.terms) {
                (Some(_), Some(own), Some(given)) if has_other_kind(own, given) => Clash::Kind,
                _ => return Ok(()),
            },
        })
    }

    /// A mark of one sort on this side, and its rival on the other. A unit may have several, as a
    /// factor between two bases does, so two units clash only if each has one that the other lacks.
    pub fn rival(&self, given: &Self, is_sort: fn(&str) -> bool) -> Option<[&'a str; 2]> {
        let lacked_by = |side: &Self, mark: &str| is_sort(mark) && !side.has(mark);
        let ours = self.first(&|mark| {
            if self.of_type.is_some() { is_sort(mark) } else { lacked_by(given, mark) }
        })?;
        Some([ours, given.first(&|mark| lacked_by(self, mark))?])
    }

    /// The first annotation that passes a test.
    pub fn first(&self, test: &dyn Fn(&str) -> bool) -> Option<&'a str> {
        let origin = self.of_type.and_then(|own| own.origin_mark()).filter(|mark| test(mark));
        origin.or_else(|| annotations(self.terms?.iter()).find(|mark| test(mark)))
    }

    fn has(&self, mark: &str) -> bool {
        self.first(&|own| is_same(own, mark)).is_some()
    }

    pub fn is_difference(&self) -> bool {
        self.of_type.is_some_and(|own| own.may_be_difference)
            || self.first(&is_difference).is_some()
    }

    /// Whether its numbers are places on a scale.
    fn is_reading(&self) -> bool {
        self.mapping.has_offset() || self.of_type.is_some_and(|own| own.origin == Some(""))
    }
}

pub fn is_origin(annotation: &str) -> bool {
    annotation.starts_with("{above:")
        || [GAUGE, ABSOLUTE].iter().any(|mark| mark.eq_ignore_ascii_case(annotation))
}

pub fn is_basis(annotation: &str) -> bool {
    annotation.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("{as_"))
        || ["{FEU}", "{DDU}"].iter().any(|mark| mark.eq_ignore_ascii_case(annotation))
}

pub fn is_difference(annotation: &str) -> bool {
    annotation.is_empty() || annotation == DELTA
}

/// Letter case counts only in the name after `above:` or `as_`, where `Co` is not `CO`.
fn is_same(a: &str, b: &str) -> bool {
    let name = a.bytes().position(|byte| matches!(byte, b':' | b'_')).unwrap_or(a.len());
    a.eq_ignore_ascii_case(b) && a.as_bytes()[name..] == b.as_bytes()[name..]
}

/// A number that tells origins apart, so that the compiler can compare their marks.
pub const fn origin_key(mark: &str) -> u128 {
    let (bytes, mut index, mut key): (&[u8], usize, u128) = (mark.as_bytes(), 0, 0);
    while index < bytes.len() {
        // The prime is that of the 128-bit FNV hash.
        (key, index) = ((key ^ bytes[index] as u128).wrapping_mul(1 << 88 | 0x13b), index + 1);
    }
    key
}

pub fn annotations<'a>(terms: impl Iterator<Item = Term<'a>>) -> impl Iterator<Item = &'a str> {
    terms.filter(|term| term.part == Part::Annotation).map(|term| term.text())
}

/// A kind that `ucum_core::kinds` declares.
pub struct BuiltInKind {
    pub name: &'static str,
    /// Its coherent unit.
    pub code: &'static str,
    /// The atoms, or the annotation, that belong to it alone.
    pub marks: &'static [&'static str],
    /// If those are atoms, the number 1 with one of them.
    pub one: Option<&'static str>,
}

#[rustfmt::skip]
pub const KINDS: [BuiltInKind; 8] = [
    BuiltInKind { name: "AbsorbedDose", code: "Gy", marks: &["Gy", "RAD"], one: Some("(Gy.kg/J)") },
    BuiltInKind { name: "EquivalentDose", code: "Sv", marks: &["Sv", "REM"], one: Some("(Sv.kg/J)") },
    BuiltInKind { name: "Radioactivity", code: "Bq", marks: &["Bq", "Ci"], one: Some("(Bq.s)") },
    BuiltInKind { name: "ApparentPower", code: "V.A{apparent}", marks: &["{apparent}"], one: None },
    BuiltInKind { name: "ReactivePower", code: "V.A{reactive}", marks: &["{reactive}"], one: None },
    BuiltInKind { name: "SymbolRate", code: "Bd", marks: &["Bd"], one: Some("(Bd.s)") },
    BuiltInKind { name: "Equivalents", code: "eq", marks: &["eq"], one: Some("(eq/mol)") },
    BuiltInKind { name: "Osmoles", code: "osm", marks: &["osm"], one: Some("(osm/mol)") },
];

/// An atom or an annotation of a unit, which may be the mark of a kind.
#[derive(Clone, Copy)]
pub struct Sign<'a> {
    pub text: &'a str,
    /// An annotation on a symbol has that symbol's power.
    pub power: Exponent,
}

impl Sign<'_> {
    /// Whether it is an annotation, and of no other sort than a kind's or a basis.
    pub fn is_label(&self) -> bool {
        self.text.starts_with('{') && !is_origin(self.text) && !is_difference(self.text)
    }

    pub fn is_above(&self) -> bool {
        self.power > Exponent::ZERO
    }
}

/// It leaves out the name that a catalogue puts after a user's unit, as in `(1000.kg){load}`.
pub fn signs<'a>(
    terms: impl Iterator<Item = Term<'a>> + Clone,
) -> impl Iterator<Item = Sign<'a>> + Clone {
    let (mut signs, mut before, mut in_name) = (Signs::default(), None, false);
    terms.filter_map(move |term| {
        let own = signs.power(&term);
        let attached_to =
            before.replace((term.part, own)).filter(|_| term.operator == Operator::None);
        in_name = term.part == Part::Name || (in_name && term.part != Part::EndName);
        match (term.part, attached_to) {
            (Part::Symbol(symbol), _) => Some(Sign { text: symbol.atom.code(), power: own }),
            (Part::Annotation, Some((Part::Close, _))) if in_name => None,
            (Part::Annotation, Some((Part::Symbol(_), power))) => {
                Some(Sign { text: term.text(), power })
            }
            (Part::Annotation, _) => Some(Sign { text: term.text(), power: own }),
            _ => None,
        }
    })
}

impl BuiltInKind {
    /// The power to which a unit has this kind, if it has any of its marks.
    pub fn power_in<'a>(&self, signs: impl Iterator<Item = Sign<'a>>) -> Option<Exponent> {
        let powers = signs.filter(|sign| self.marks.contains(&sign.text)).map(|sign| sign.power);
        powers.reduce(|sum, power| sum.checked_add(power).unwrap_or(sum))
    }
}

/// A type with kinds takes a unit with their marks or with none.
fn has_other_kind(own: &Terms, given: &Terms) -> bool {
    let (ours, theirs) = (signs(own.iter()), signs(given.iter()));
    let has_other_built_in = KINDS.iter().any(|kind| {
        kind.power_in(theirs.clone())
            .is_some_and(|power| power != kind.power_in(ours.clone()).unwrap_or_default())
    });
    // A lone basis is that of the whole unit, wherever it stands, as in `mg/L{as_N}`.
    let has_lone_basis = theirs.clone().filter(|sign| is_basis(sign.text)).count() == 1;
    let is_same = |a: &Sign<'_>, b: &Sign<'_>| {
        a.text == b.text && (a.is_above() == b.is_above() || (has_lone_basis && is_basis(a.text)))
    };
    // A label is another kind's if it stands in the place of one of ours, as in `kg{CH4}` for `kg{CO2}`.
    let is_replaced = |wanted: Sign<'_>| {
        let is_foreign =
            |found: &Sign<'_>| found.is_label() && !ours.clone().any(|own| is_same(&own, found));
        let replaces = |found: Sign<'_>| {
            found.text == wanted.text
                || found.is_above() == wanted.is_above()
                || (is_basis(found.text) && is_basis(wanted.text))
        };
        !theirs.clone().any(|found| is_same(&found, &wanted))
            && theirs.clone().filter(is_foreign).any(replaces)
    };
    has_other_built_in || ours.clone().filter(Sign::is_label).any(is_replaced)
}

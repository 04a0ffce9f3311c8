//! Marks: what a unit says beyond its size. [`judge`](crate::judge) compares the marks of a conversion's source and
//! target.
//!
//! | Sort | Marks | Rival |
//! |---|---|---|
//! | origin | `{gauge}`, `{absolute}`, `{above:…}` | another of them |
//! | difference | `Δ°C`, `{delta}` | a scale with an offset, or a point |
//! | logarithm | 10 lg | 20 lg, or the neper |
//! | basis | `{as_…}`, `{FEU}`, `{DDU}` | another of them |
//! | kind | `Sv`, `{apparent}`, or a user's `{CO2}` | another in its place |
//! | count | `eq`, `osm` | the other, or the mole |
//!
//! They are read off a unit's terms, so they survive whatever the terms do: parentheses, aliases and definitions.

use crate::number::Exponent;
use crate::table::{ATOMS, AtomId, Symbol};
use crate::term::{Operator, Part, Signs, Term};

pub use ucum_exact::marks::{ABSOLUTE, DELTA, GAUGE, TypeMarks, origin_key};

/// Whether an annotation is a mark even where no type is known.
#[inline]
pub fn is_mark(annotation: &[u8]) -> bool {
    // Most annotations are told from every mark by their first letter.
    let may_be_mark =
        annotation.get(1).is_none_or(|letter| b"adfgr".contains(&letter.to_ascii_lowercase()));
    may_be_mark
        && core::str::from_utf8(annotation).is_ok_and(|text| {
            is_origin(text)
                || is_basis(text)
                || is_difference(text)
                || KINDS.iter().any(|kind| kind.marks[0] == text)
        })
}

/// Whether an atom is the mark of a built-in kind.
#[inline]
pub fn is_of_a_kind(atom: AtomId) -> bool {
    const SET: [u8; ATOMS.len().div_ceil(8)] = {
        let (mut set, mut kinds): ([u8; ATOMS.len().div_ceil(8)], &[BuiltInKind]) =
            ([0; ATOMS.len().div_ceil(8)], &KINDS);
        while let [kind, others @ ..] = kinds {
            let mut marks = kind.marks;
            while let ([mark, rest @ ..], true) = (marks, kind.one.is_some()) {
                let index = Symbol::bare(mark).atom.0 as usize;
                (set[index / 8], marks) = (set[index / 8] | 1 << (index % 8), rest);
            }
            kinds = others;
        }
        set
    };
    SET[usize::from(atom.0 / 8)] >> (atom.0 % 8) & 1 == 1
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
pub fn is_same(a: &str, b: &str) -> bool {
    let name = a.bytes().position(|byte| matches!(byte, b':' | b'_')).unwrap_or(a.len());
    a.eq_ignore_ascii_case(b) && a.as_bytes()[name..] == b.as_bytes()[name..]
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
    /// Whether it is an annotation that may mark a kind or a basis, and not an origin or a difference.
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
    /// Whether this kind is equivalents or osmoles. Those are not moles of a substance, so no type may drop their mark.
    pub fn is_count(&self) -> bool {
        matches!(self.code, "eq" | "osm")
    }

    /// The power to which a unit has this kind, if it has any of its marks.
    pub fn power_in<'a>(&self, signs: impl Iterator<Item = Sign<'a>>) -> Option<Exponent> {
        let powers = signs.filter(|sign| self.marks.contains(&sign.text)).map(|sign| sign.power);
        powers.reduce(|sum, power| sum.checked_add(power).unwrap_or(sum))
    }
}

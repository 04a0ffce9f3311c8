//! What in a unit's text says which origin a point has, or which kind a quantity is.

use crate::number::Exponent;
use crate::unit::{Operator, Part, Signs, Term};

/// The mark of a gauge pressure.
pub const GAUGE: &str = "{gauge}";
/// Says that a point has the default origin. It is read, but never written.
pub const ABSOLUTE: &str = "{absolute}";

pub fn is_origin(annotation: &str) -> bool {
    annotation.starts_with("{above:")
        || [GAUGE, ABSOLUTE].iter().any(|mark| mark.eq_ignore_ascii_case(annotation))
}

/// The marks of origins in a unit.
pub fn origins<'a>(terms: impl Iterator<Item = Term<'a>>) -> impl Iterator<Item = &'a str> {
    terms
        .filter(|term| term.part == Part::Annotation)
        .map(|term| term.text())
        .filter(|text| is_origin(text))
}

/// A kind that `ucum_core::kinds` declares.
pub struct BuiltInKind {
    pub name: &'static str,
    /// Its coherent unit.
    pub code: &'static str,
    /// The atoms, or the annotation, that belong to it alone.
    pub marks: &'static [&'static str],
}

pub const KINDS: [BuiltInKind; 6] = [
    BuiltInKind { name: "AbsorbedDose", code: "Gy", marks: &["Gy", "RAD"] },
    BuiltInKind { name: "EquivalentDose", code: "Sv", marks: &["Sv", "REM"] },
    BuiltInKind { name: "Radioactivity", code: "Bq", marks: &["Bq", "Ci"] },
    BuiltInKind { name: "ApparentPower", code: "V.A{apparent}", marks: &["{apparent}"] },
    BuiltInKind { name: "ReactivePower", code: "V.A{reactive}", marks: &["{reactive}"] },
    BuiltInKind { name: "SymbolRate", code: "Bd", marks: &["Bd"] },
];

/// An atom or an annotation of a unit.
#[derive(Clone, Copy)]
pub struct Mark<'a> {
    pub text: &'a str,
    /// An annotation on a symbol has that symbol's power.
    pub power: Exponent,
    pub is_on_symbol: bool,
}

pub fn all<'a>(
    terms: impl Iterator<Item = Term<'a>> + Clone,
) -> impl Iterator<Item = Mark<'a>> + Clone {
    let (mut signs, mut before) = (Signs::default(), None);
    terms.filter_map(move |term| {
        let own = signs.power(&term);
        let symbol = before.take().filter(|_| term.operator == Operator::None);
        match term.part {
            Part::Symbol(symbol) => {
                before = Some(own);
                Some(Mark { text: symbol.atom.code(), power: own, is_on_symbol: false })
            }
            Part::Annotation => Some(Mark {
                text: term.text(),
                power: symbol.unwrap_or(own),
                is_on_symbol: symbol.is_some(),
            }),
            _ => None,
        }
    })
}

impl BuiltInKind {
    /// The power to which a unit has this kind, if it has any of its marks.
    pub fn power_in<'a>(&self, marks: impl Iterator<Item = Mark<'a>>) -> Option<Exponent> {
        let powers = marks.filter(|mark| self.marks.contains(&mark.text)).map(|mark| mark.power);
        powers.reduce(|sum, power| sum.checked_add(power).unwrap_or(sum))
    }
}

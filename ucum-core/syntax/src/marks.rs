//! What in a unit's text says which origin a point has, or which kind a quantity is.

use crate::unit::{Part, Term};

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

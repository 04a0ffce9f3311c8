//! The English plural of a unit's name.

use crate::display::printer;
use crate::scan::Scan;
use core::fmt;

/// The nouns that are their own plural.
const UNCHANGED: [&str; 5] = ["percent", "pH", "french", "mesh", "money"];

/// Changes the head noun: `degrees Celsius`, `inches of water column`, `square feet`.
pub fn plural(name: &str) -> impl fmt::Display {
    let [stem, ending, tail] = plural_parts(name, head_length(name));
    printer(move |f| write!(f, "{stem}{ending}{tail}"))
}

/// Where the head noun of a name ends.
pub fn head_length(name: &str) -> usize {
    let qualifiers = [
        " of ",
        " at ",
        " per ",
        " for ",
        " force",
        "-force",
        " percent",
        " Celsius",
        " Fahrenheit",
        " Rankine",
        " Réaumur",
    ];
    let mut length = if name.starts_with("bel ") { "bel".len() } else { name.len() };
    for qualifier in &qualifiers {
        length = name.place_of(qualifier).map_or(length, |at| at.min(length));
    }
    length
}

/// The plural, as the stem of the head noun, its ending and the rest of the name.
pub fn plural_parts(name: &str, head_length: usize) -> [&str; 3] {
    let (head, tail) = (name.before(head_length), name.after(head_length));
    let (dropped, ending): (usize, &str) = match head.as_bytes() {
        _ if head.starts_with("the ") || UNCHANGED.contains(&head) => (0, ""),
        [.., b's' | b'x' | b'z'] => (0, ""),
        [.., b'f', b'o', b'o', b't'] => (4, "feet"),
        [.., b'a' | b'e', b'y'] => (0, "s"),
        [.., b'y'] => (1, "ies"),
        [.., b'c', b'h'] => (0, "es"),
        _ => (0, "s"),
    };
    [head.before(head.len() - dropped), ending, tail]
}

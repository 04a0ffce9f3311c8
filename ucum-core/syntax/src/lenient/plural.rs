//! The English plural of a unit's name.

use crate::display::printer;
use core::fmt;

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
    match name {
        _ if name.starts_with("bel ") => "bel".len(),
        _ => qualifiers
            .iter()
            .filter_map(|qualifier| name.find(qualifier))
            .min()
            .unwrap_or(name.len()),
    }
}

/// The plural, as the stem of the head noun, its ending and the rest of the name.
pub fn plural_parts(name: &str, head_length: usize) -> [&str; 3] {
    let (head, tail) = name.split_at_checked(head_length).unwrap_or((name, ""));
    let unchanged =
        head.starts_with("the ") || matches!(head, "percent" | "pH" | "french" | "mesh" | "money");
    let (stem, ending) = if unchanged || head.ends_with(['s', 'x', 'z']) {
        (head, "")
    } else if let Some(stem) = head.strip_suffix("foot") {
        (stem, "feet")
    } else if let Some(stem) = head.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e'])) {
        (stem, "ies")
    } else {
        (head, if head.ends_with("ch") { "es" } else { "s" })
    };
    [stem, ending, tail]
}

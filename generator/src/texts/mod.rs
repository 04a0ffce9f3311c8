//! The second pass: what is found by asking the finished library.

#[cfg(feature = "library")]
mod page;
#[cfg(feature = "library")]
mod printed;
#[cfg(feature = "library")]
mod suspects;

use crate::{File, rust};

const PRINTED: &str = "\
How each symbol is spelled for people, in the order of the atoms, so that printing needs no reader.

The first letter is for the bare atom, and the others for each prefix: `s` its print symbol, `c` its
code, `n` its name, or `g` a group. Each is the first of those that the lenient reader reads back.
A capital says that below the line it takes the name, as `/H` might be an hour.";

const SUSPECTS: &str = "\
The symbols that can make a code suspect, so that judging one needs no lenient reader.

`SUSPECT_PREFIXES` has them as a set of prefixes for each atom, but for the common ones that are suspect only over a volume.
Those that are in use are suspect only beside certain neighbours, and `RIVALS_IN_CONTEXT` has the key of each with those neighbours.";

const IMPORTS: &str = "
#[allow(unused_imports, reason = \"the first pass leaves the tables empty\")]
use crate::readings::{NeighbourTest::{self, *}, Member, Prefixes, Units};
";

/// Without the library they are empty, which lets it build.
pub fn all() -> [File; 3] {
    #[cfg(feature = "library")]
    let (letters, page, (prefixes, rivals)) = (printed::lines(), page::text(), suspects::tables());
    #[cfg(not(feature = "library"))]
    let (letters, page, (prefixes, rivals)) =
        (Vec::new(), "The generator has not finished.\n".into(), (Vec::new(), Vec::new()));
    let printed = rust::header(PRINTED) + &rust::slice("PRINTED", "&str", &letters);
    let suspects = rust::header(SUSPECTS)
        + IMPORTS
        + &rust::slice("SUSPECT_PREFIXES", "u32", &rust::numbers(&prefixes))
        + &rust::slice("RIVALS_IN_CONTEXT", "(u16, &[NeighbourTest])", &rivals);
    [
        ("ucum-exact/src/symbols/generated.rs", printed),
        ("ucum-syntax/src/readings/generated/suspects.rs", suspects),
        ("ucum-core/src/units.md", page),
    ]
}

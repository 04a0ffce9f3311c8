//! The second pass: what is found by asking the finished library.

#[cfg(feature = "library")]
mod page;
#[cfg(feature = "library")]
mod printed;

use crate::{File, rust};

const PRINTED: &str = "\
How each symbol is spelled for people, in the order of the atoms, so that printing needs no reader.

The first letter is for the bare atom, and the others for each prefix: `s` its print symbol, `c` its
code, `n` its name, or `g` a group. Each is the first of those that the lenient reader reads back.
A capital says that below the line it takes the name, as `/H` might be an hour.";

/// Without the library they are empty, which lets it build.
pub fn all() -> [File; 2] {
    #[cfg(feature = "library")]
    let (letters, page) = (printed::lines(), page::text());
    #[cfg(not(feature = "library"))]
    let (letters, page) = (Vec::new(), "The generator has not finished.\n".into());
    let printed = rust::header(PRINTED) + &rust::slice("PRINTED", "&str", &letters);
    [("ucum-syntax/src/generated/printed.rs", printed), ("ucum-core/src/units.md", page)]
}

//! What the generator's own copy of this crate has in the place of the generated tables.

use crate::column::Strings;
use crate::readings::{IndexEntry, NeighbourTest, Rule};
use ucum_exact::strings;

pub static TEXTS: Strings = strings!();
pub static NOTES: Strings = strings!();
pub static RULES: &[&Rule] = &[];
pub static FAMILIES: &[u8] = &[];
pub static INDEX: &[IndexEntry] = &[];
pub static SUSPECT_PREFIXES: &[u32] = &[];
pub static RIVALS_IN_CONTEXT: &[(u16, &[NeighbourTest])] = &[];

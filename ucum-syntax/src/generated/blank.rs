//! What the generator's own copy of this crate has in the place of the generated tables.

use crate::column::Strings;
use crate::lenient::lookup::IndexEntry;
use crate::lenient::table::{BulkCase, Company, Rule, Units, Usage};
use crate::table::{ATOMS, AtomKind};

// Constants read these, so every atom is the number 1.
pub static RESOLVED: &[(u8, u8, AtomKind)] = &[(0, 0, AtomKind::Plain); ATOMS.len()];
pub static FACTORS: &[(u64, u32, i8, i8, i8)] = &[(1, 1, 0, 0, 0)];
pub static EXPONENTS: &[[i8; 10]] = &[[0; 10]];

pub static TEXTS: Strings = strings!();
pub static NOTES: Strings = strings!();
pub static RULES: &[&Rule] = &[];
pub static USAGE: &[Usage] = &[];
pub static USAGE_OF_ATOM: &[u8] = &[];
pub static BULK_DOUBTS: &[(Units, BulkCase)] = &[];
pub static FAMILIES: &[u8] = &[];
pub static INDEX: &[IndexEntry] = &[];
pub static PRINTED: &[&str] = &[];
pub static SUSPECT_PREFIXES: &[u32] = &[];
pub static RIVALS_IN_CONTEXT: &[(u16, &[Company])] = &[];

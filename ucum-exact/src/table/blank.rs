//! What the generator's own copy of this crate has in the place of the generated tables.

use super::{ATOMS, AtomKind};

// Constants read these, so every atom is the number 1.
pub static RESOLVED: &[(u8, u8, AtomKind)] = &[(0, 0, AtomKind::Plain); ATOMS.len()];
pub static FACTORS: &[(u64, u32, i8, i8, i8)] = &[(1, 1, 0, 0, 0)];
pub static EXPONENTS: &[[i8; 10]] = &[[0; 10]];

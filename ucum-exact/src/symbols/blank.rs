//! What the generator's own copy of this crate has in the place of the generated tables.

pub static PRINTED: &[&str] = &[];

//! The tables that `cargo run -p ucum-generator` writes, so that no user's build works them out.

/// Declares the rows as columns, so that firmware links no notes. `RowName` gives each one's number.
macro_rules! rows {
    ($($name:ident $spellings:literal $code:literal $note:literal $rule:ident;)*) => {
        #[repr(u16)]
        #[allow(clippy::upper_case_acronyms, reason = "the names are hashes")]
        pub enum RowName { $($name),* }

        /// Each row's spellings, and then its code.
        pub static TEXTS: Strings = ucum_exact::strings!($($spellings $code)*);
        pub static NOTES: Strings = ucum_exact::strings!($($note)*);
        pub static RULES: &[&Rule] = &[$(&$rule),*];
    };
}

macro_rules! rules {
    ($($name:ident = $rule:expr;)*) => { $(static $name: Rule = $rule;)* };
}

#[rustfmt::skip]
mod index;
#[rustfmt::skip]
mod readings;
#[rustfmt::skip]
mod suspects;

pub use index::INDEX;
pub use readings::{FAMILIES, NOTES, RULES, TEXTS};
pub use suspects::{RIVALS_IN_CONTEXT, SUSPECT_PREFIXES};

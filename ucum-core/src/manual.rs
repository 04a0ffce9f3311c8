//! The manual: one page for each job. Start with [a first program](first_program).
//!
//! The pages hold no code to call, and exist only in the documentation. A path such as `examples/weather.rs` is in the
//! project's repository.

// A page's links are references, which its last lines define for the repository. The first definition of one wins, so
// those of `rustdoc-links.txt` are put before the page here. A page's samples are tested if it has the features that they need.
macro_rules! pages {
    ($($name:ident $file:literal $($feature:literal)*;)*) => {$(
        #[cfg_attr(feature = "serde", doc = "[stored]: crate::stored")]
        #[cfg_attr(not(feature = "serde"), doc = "[stored]: crate#features")]
        #[doc = include_str!("../docs/rustdoc-links.txt")]
        #[cfg_attr(any(not(doctest), all($(feature = $feature),*)), doc = include_str!(concat!("../docs/", $file)))]
        pub mod $name {}
    )*};
}

pages! {
    first_program "first-program.md" "std";
    physics "physics.md" "std" "glam" "nalgebra" "ndarray" "num-complex";
    measurements "measurements.md" "std";
    matrices "matrices.md" "num-dual";
    text_and_data "text-and-data.md" "std" "serde";
    tables "tables.md" "std" "serde";
    clinical "clinical.md" "std" "serde" "rust_decimal";
    firmware "firmware.md" "std" "fugit";
    from_uom "from-uom.md" "std" "uom";
    reading "reading.md" "std";
    compile_errors "compile-errors.md" "std";
}

#[cfg(doctest)]
#[doc = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", env!("CARGO_PKG_README")))]
mod readme {}

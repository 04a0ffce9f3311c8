//! The manual, with one topic on each page. Read the first three in order, and the others as you need them.
//!
//! | Page | Holds |
//! |---|---|
//! | [A first program](first_program) | quantities, units and printing |
//! | [Writing units](writing_units) | strict or everyday macros, and your own words |
//! | [Choosing a type](choosing_a_type) | which type holds what, and the Cargo features |
//! | [Constants, tables and formulas](formulas) | constants, interpolation, roots, empirical formulas and plots |
//! | [Angles and rotation](angles) | torque, ω and the 2π |
//! | [Temperatures and origins](points) | readings, differences and gauge pressures |
//! | [Vectors](vectors) | nalgebra, glam, positions, and Bevy, avian and rapier |
//! | [Arrays and fields](arrays) | one unit for a whole ndarray array |
//! | [Generic code](generic_code) | one function for every dimension and number |
//! | [Unit systems](unit_systems) | molecules and galaxies in `f32`, reduced and natural units |
//! | [Derivatives](derivatives) | exact derivatives with their dimensions |
//! | [Measurements](measurements) | uncertainty and its budget, tolerances and ranges |
//! | [Matrices](matrices) | Kalman filters, state space and Jacobians |
//! | [Decibels and other levels](decibels) | gains, levels and pH |
//! | [Dimensions, kinds and your own bases](dimensions) | grays beside sieverts, and currencies |
//! | [Other number types](other_numbers) | complex, ordered and rational numbers, and your own |
//! | [Text and stored data](text_and_data) | clap, serde, and converting at run time |
//! | [Tables](tables) | CSV files with units in their headers |
//! | [Reading text](reading) | everyday spellings and conventions at run time |
//! | [Clinical data](clinical) | FHIR, moles, exact decimals and search keys |
//! | [Firmware](firmware) | integers in a declared unit, timers, defmt, and what each job costs |
//! | [Moving from uom](from_uom) | one module at a time |
//! | [Compile errors](compile_errors) | what each means, and the fix |
//! | [Glossary](glossary) | the words of this manual |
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
    writing_units "writing-units.md" "std" "text";
    choosing_a_type "choosing-a-type.md" "std";
    formulas "formulas.md" "std";
    angles "angles.md" "std";
    points "points.md" "std";
    vectors "vectors.md" "std" "glam" "nalgebra";
    arrays "arrays.md" "std" "ndarray";
    generic_code "generic-code.md" "std" "generic";
    unit_systems "unit-systems.md" "std";
    derivatives "derivatives.md" "num-dual";
    measurements "measurements.md" "std" "text";
    matrices "matrices.md" "num-dual";
    decibels "decibels.md" "std";
    dimensions "dimensions.md" "std" "text";
    other_numbers "other-numbers.md" "std" "num-complex" "num-rational" "ordered-float";
    text_and_data "text-and-data.md" "std" "serde";
    tables "tables.md" "std" "serde";
    reading "reading.md" "std" "text";
    clinical "clinical.md" "std" "serde" "rust_decimal";
    firmware "firmware.md" "std" "fugit" "text";
    from_uom "from-uom.md" "std" "uom";
    compile_errors "compile-errors.md" "std";
    glossary "glossary.md" "std";
}

#[cfg(all(doctest, feature = "generic", feature = "text"))]
#[doc = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", env!("CARGO_PKG_README")))]
mod readme {}

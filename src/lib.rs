//! Compiles and runs the code samples of the manual, as documentation tests.
#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident $path:literal)*) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme "../README.md"
    first_program "../docs/first-program.md"
    measurements "../docs/measurements.md"
    reading "../docs/reading.md"
    compile_errors "../docs/compile-errors.md"
    design "../docs/design.md"
}

#[cfg(feature = "integrations")]
pages! {
    physics "../docs/physics.md"
    matrices "../docs/matrices.md"
    text_and_data "../docs/text-and-data.md"
    tables "../docs/tables.md"
    clinical "../docs/clinical.md"
    firmware "../docs/firmware.md"
    from_uom "../docs/from-uom.md"
}

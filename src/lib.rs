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
    first_program "../ucum-core/docs/first-program.md"
    measurements "../ucum-core/docs/measurements.md"
    reading "../ucum-core/docs/reading.md"
    compile_errors "../ucum-core/docs/compile-errors.md"
    design "../docs/design.md"
}

#[cfg(feature = "integrations")]
pages! {
    physics "../ucum-core/docs/physics.md"
    matrices "../ucum-core/docs/matrices.md"
    text_and_data "../ucum-core/docs/text-and-data.md"
    tables "../ucum-core/docs/tables.md"
    clinical "../ucum-core/docs/clinical.md"
    firmware "../ucum-core/docs/firmware.md"
    from_uom "../ucum-core/docs/from-uom.md"
}

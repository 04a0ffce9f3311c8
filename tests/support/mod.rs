//! What several test binaries share.
#![allow(dead_code, reason = "each binary uses its own part")]

pub mod exact;
pub mod random;

/// Writes a program, and builds and runs it against this workspace.
pub fn run_program(name: &str, source: &str) {
    let path = format!("{}/{name}.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, source).unwrap();
    trybuild::TestCases::new().pass(path);
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, relative: f64) {
    assert!(
        (actual - expected).abs() <= relative * expected.abs(),
        "{actual:e} is not {expected:e}"
    );
}

/// Converts by UCUM's rules alone, which take any valid code.
pub fn by_the_letter(value: f64, from: &str, to: &str) -> Result<f64, ucum_core::Error> {
    ucum_core::Converter::by_the_letter(&from.parse()?, &to.parse()?)?.convert(value)
}

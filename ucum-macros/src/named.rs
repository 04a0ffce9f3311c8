//! The named dimensions, with their exponents.

use std::sync::LazyLock;
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::DIMENSIONS;
use ucum_syntax::table::base;
use ucum_syntax::unit::StrictMeaning;

/// The exponents of the fixed bases.
pub type Fixed = [i32; base::COUNT];

pub fn fixed(unit: &StrictMeaning) -> Fixed {
    std::array::from_fn(|position| unit.dimension.fixed(position).numerator())
}

/// The type name and the exponents of each of [`DIMENSIONS`].
pub static NAMED: LazyLock<Vec<(&str, Fixed)>> = LazyLock::new(|| {
    let exponents = |index: usize, unit: &str| match index {
        ..base::COUNT => std::array::from_fn(|i| i32::from(i == index)),
        _ => fixed(&resolve(unit).expect("a named dimension has a valid unit")),
    };
    let named = DIMENSIONS.iter().enumerate();
    named
        .map(|(i, (names, unit))| (names.split('|').next().unwrap_or(names), exponents(i, unit)))
        .collect()
});

pub fn name_of(exponents: &Fixed) -> Option<&'static str> {
    NAMED.iter().find(|named| named.1 == *exponents).map(|named| named.0)
}

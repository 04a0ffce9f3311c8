//! Units, dimensions and quantities at run time.

mod aliases;
mod allocation;
mod catalogue;
mod columns;
mod conventions;
mod conversion;
mod defaults;
mod dimensions;
mod fractions;
mod grammar;
mod headers;
mod joints;
mod lenient;
mod manual;
mod order;
mod quantities;
mod readings;
mod robustness;
mod sources;
mod spellings;
#[path = "../support/mod.rs"]
mod support;
mod units;

use ucum_core::{DynQuantity, Error, ErrorKind, Unit};

#[track_caller]
fn unit(code: &str) -> Unit {
    code.parse().unwrap()
}

#[track_caller]
fn quantity(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

/// Asserts an error of this kind whose text has each of these words, and gives it.
#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &[&str]) -> Error {
    let error = result.unwrap_err();
    assert!(
        error.kind() == kind && words.iter().all(|word| error.to_string().contains(word)),
        "{error:?}"
    );
    error
}

//! UCUM's grammar and the lenient reader, for `ucum-core`'s macros and its feature `text`.
//!
//! Depend on `ucum-core` instead: this crate's interface may change in any release.
//!
//! It holds facts from the Unified Code for Units of Measure, which has a licence of its own. See the `NOTICE` file.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

use ucum_exact::FOR_FIRMWARE;
pub use ucum_exact::{
    buffer, column, conversion, dimension, display, fault, list, mapping, names, number, scan,
    symbols, table, term, usage, variable,
};

// Each group of modules uses only those above it.
mod characters;
pub mod marks;

pub mod readings;

pub mod suspect;

pub mod unit;

pub mod grammar;
pub mod judge;
pub mod report;

pub mod lenient;

pub mod decibels;

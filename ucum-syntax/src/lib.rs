//! The UCUM grammar, unit table and exact arithmetic that `ucum-core` and its macros share.
//!
//! Depend on `ucum-core` instead: this crate's interface may change in any release.
//!
//! The table holds facts from the Unified Code for Units of Measure, which has a licence of its
//! own. See the `NOTICE` file.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

/// Whether the target has no operating system. There flash is scarcer than time, so the shortcuts
/// that only save time are left out, and every number takes the exact way that they fall back on.
///
/// `--cfg ucum_firmware` has a host do the same, so that the tests reach those ways.
const FOR_FIRMWARE: bool = cfg!(any(target_os = "none", ucum_firmware));

/// `?` for an `Option` in a `const fn`.
#[macro_export]
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

#[macro_use]
mod column;
#[cfg_attr(ucum_blank, path = "generated/blank.rs")]
mod generated;

pub mod buffer;
pub mod conversion;
pub mod decibels;
pub mod dimension;
pub mod display;
pub mod grammar;
pub mod judge;
pub mod lenient;
pub mod list;
pub mod marks;
pub mod names;
pub mod number;
pub mod report;
pub mod scan;
pub mod table;
pub mod unit;
pub mod variable;
pub mod warning;
pub mod way_out;

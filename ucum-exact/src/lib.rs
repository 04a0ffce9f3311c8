//! The exact arithmetic and the table of units that `ucum-core` and its macros share. It reads no unit's text.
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
pub const FOR_FIRMWARE: bool = cfg!(any(target_os = "none", ucum_firmware));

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

// Each group of modules uses only those above it.
#[macro_use]
pub mod column;
pub mod fault;
pub mod marks;
pub mod scan;

pub mod display;
pub mod list;

pub mod buffer;

pub mod number;

pub mod table;

pub mod mapping;
pub mod names;
pub mod variable;

pub mod conversion;
pub mod dimension;

pub mod short_decimal;
pub mod term;

pub mod usage;

pub mod symbols;

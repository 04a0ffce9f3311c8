//! The macros for units as people write them: `gpm`, `psig`, `dBm`, `nV/√Hz`.
//!
//! They run the lenient reader at build time, so they take what [`Unit::parse_lenient`](crate::Unit::parse_lenient)
//! takes, and a text with two readings does not compile. Literals are as exact as the strict macros',
//! and work in a `const`. Imported by name, they shadow the prelude's.
//!
//! ```
//! use ucum_core::everyday::{in_unit, unit};
//! use ucum_core::prelude::*;
//!
//! let flow: Quantity<VolumeRate> = unit!(100 "gpm");
//! assert_eq!(format!("{:.1}", in_unit!(flow, "m³/h")), "22.7 m³/h");
//! assert_eq!(in_unit!(unit!(69 "in"), "ft" + "in").to_string(), "5 ft 9 in");
//! ```
//!
//! A unit has the same type here as in the strict macros. These spellings say more than their nearest code:
//!
//! | Text | Gives |
//! |---|---|
//! | `VA`, `var` | a quantity of a [kind](crate::kinds), as `V.A{apparent}` and `V.A{reactive}` do |
//! | `psig`, `barg`, `psia`, `kPa (a)` | a [`Point`](crate::Point) with that [origin](crate::origins), as `[psi]{gauge}` does |
//! | `dBm`, `dBi`, `dB/km`, `dBm/Hz` | a gain or a level in [decibels](crate::decibels) |
//!
//! With `by_the_letter` after the string, they read strict UCUM instead.
//!
//! A macro cannot see which type you want, so `Nm` is an energy until you call `with_angle`. For a
//! country's `gal`, or for words of your own, declare a [`vocabulary!`](crate::vocabulary).

#[doc(inline)]
pub use crate::{
    __everyday_dim as dim, __everyday_in_unit as in_unit, __everyday_scale as scale,
    __everyday_unit as unit,
};

/// Like [`unit!`](crate::unit), for an [everyday](crate::everyday) spelling.
#[doc(hidden)]
#[macro_export]
macro_rules! __everyday_unit {
    ($($input:tt)*) => { $crate::__private::unit!(@[$crate] @{} $($input)*) };
}

/// Like [`dim!`](crate::dim), for an [everyday](crate::everyday) spelling.
#[doc(hidden)]
#[macro_export]
macro_rules! __everyday_dim {
    ($($input:tt)*) => { $crate::__private::dim!(@[$crate] @{} $($input)*) };
}

/// Like [`in_unit!`](crate::in_unit), for an [everyday](crate::everyday) spelling, which it prints as written.
#[doc(hidden)]
#[macro_export]
macro_rules! __everyday_in_unit {
    ($($input:tt)*) => { $crate::__private::in_unit!(@[$crate] @{} $($input)*) };
}

/// Like [`scale!`](crate::scale), for an [everyday](crate::everyday) spelling.
#[doc(hidden)]
#[macro_export]
macro_rules! __everyday_scale {
    ($($input:tt)*) => { $crate::__private::scale!(@[$crate] @{} $($input)*) };
}

/// Declares your own units once, for literals, types, printing and reading at run time.
///
/// It makes a module with the four [everyday](crate::everyday) macros, which also know its words. With the feature
/// `text`, the module's function `catalogue()` gives a `Catalogue` that knows them too. Its `read` gives a typed value.
///
/// ```standalone_crate
/// use ucum_core::prelude::*;
///
/// base_dimension!(pub Euro, "EUR");
/// ucum_core::kind!(pub Co2, "kg{CO2}");
///
/// ucum_core::vocabulary! {
///     pub mod plant {
///         assume UsCustomary;                 // so `gal` is the US gallon
///         "rack" = 1.75 "in";
///         metric "EUR" = crate::Euro;         // `metric` allows prefixes, as in `kEUR`
///         "tCO2" = 1000 crate::Co2;
///     }
/// }
///
/// fn main() -> Result<(), ucum_core::Error> {
///     let price: Quantity<plant::dim!("EUR/tCO2")> = plant::unit!(80 "EUR/tCO2");
///     let cost = price * plant::unit!(25 "tCO2");
///     assert_eq!(plant::in_unit!(cost, "kEUR").to_string(), "2 kEUR");
///
///     let height: Quantity<Length> = plant::catalogue().read("42 rack")?;
///     assert_eq!(height, plant::unit!(42 "rack"));
///     Ok(())
/// }
/// ```
///
/// | Line | Means |
/// |---|---|
/// | `assume Clinical;` | takes a [`Convention`](crate::Convention) |
/// | `"name" = 2.5 "unit";` | so many of a linear unit, which may use any other name of the module. The number may be left out |
/// | `"name" = 1000 crate::Type;` | so many of the unit of a base or a kind. Write its whole path |
/// | `metric "name" = …;` | the same, and the name takes SI's prefixes |
/// | `alias "M" = "m";` | a source's own word for any unit, which beats every other reading, as with `Catalogue::alias_word` |
///
/// A name is one word of up to 64 bytes, and may have digits after its first letter. Only an alias can be a
/// [reserved word](crate::units#reserved-words), such as `m` or `per`. A `pub` module works from other crates too,
/// even those that do not depend on this one.
#[macro_export]
#[doc(alias("named_unit", "load_definitions"))]
macro_rules! vocabulary {
    ($($input:tt)*) => { $crate::__private::vocabulary!(@[$crate] $($input)*); };
}

/// Keeps a vocabulary's `catalogue()` if this crate, and not the caller, has the features for it.
#[cfg(all(feature = "text", feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_catalogue {
    ($($items:tt)*) => { $($items)* };
}

#[cfg(not(all(feature = "text", feature = "alloc")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_catalogue {
    ($($items:tt)*) => {
        #[doc(hidden)]
        pub fn catalogue()
        where
            for<'a> &'a (): $crate::__private::NeedsText,
        {
        }
    };
}

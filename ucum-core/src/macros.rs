//! Thin wrappers that hand `$crate` to the procedural macros, so that they work under any name.

/// A typed quantity from a number and a UCUM string, checked and converted at build time.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let force: Quantity<Force> = unit!(5 "N");
/// let newton = unit!("kg.m/s2");               // a quantity of 1
/// assert_eq!(force, 5.0 * newton);
///
/// let narrow: Quantity<Force, f32> = unit!(5f32 "N");
/// let x = 1.5;
/// assert_eq!(unit!(x "km"), unit!((x * 1000.0) "m"));
/// assert_eq!(unit!(12 "[in_i]"), unit!(1 "[ft_i]"));
/// ```
///
/// | Input | Result |
/// |---|---|
/// | a linear unit | a [`Quantity`](crate::Quantity), held in the coherent SI unit |
/// | a unit of a [kind](crate::kinds), such as `Gy`, `Bq` or `meq/L` | a `Quantity` of that kind |
/// | `Cel`, `[degF]` or `[degRe]`, or a unit with `{gauge}` or `{absolute}` | a [`Point`](crate::Point) |
/// | any other special unit, such as `dB[SPL]` or `[pH]` | a [`Level`](crate::Level) |
/// | an array, as in `unit!([0, 20, 40] "m3/h")` | an array of those. One suffix holds for all its literals |
/// | a deviation, as in `unit!(9.81 +- 0.02 "m/s2")` | a quantity or a point of an `uncertain::Uncertain` number |
/// | an integer suffix, as in `unit!(7700u16 "mV")` | a [`Scaled`](crate::Scaled), held in that unit |
///
/// A literal is `f64` unless it has a suffix. It is multiplied by the unit's factor exactly and
/// rounded once; one that overflows, or rounds to zero without being zero, does not compile.
///
/// Any other expression is converted when the program runs, by one multiplication or division where a float holds the
/// factor or its reciprocal exactly (`km`, `cm`), and else by three operations. A whole number then has the bits of its
/// literal, up to a million in `f64` and a thousand in `f32`. The same holds for a temperature with up to two decimals.
/// A value that is not `Copy`, such as an array, always takes one operation. A variable whose width is not yet known is
/// an `f64`.
///
/// A variable that was typed as 1.1 does not hold 1.1, so its result can differ from the literal's in the last bit.
/// Printing and converting hide that, and `==` and `<` do not. For a threshold add `exact`, which takes an `f64` or `f32`
/// as the decimal that prints it. It takes tens of nanoseconds, and is not `const`.
///
/// ```
/// # use ucum_core::prelude::*;
/// let (whole, decimal) = (12.0, 1.1);
/// assert_eq!(unit!(whole "[in_i]"), unit!(1 "[ft_i]"));
/// assert_eq!(unit!(decimal "cm", exact), unit!(11 "mm"));
/// ```
///
/// The string is strict, case-sensitive UCUM; [`units`](crate::units) lists the codes. A *suspect* code is valid, but
/// probably not what was meant: `ft` is a femtotonne, and `J/kg.K` is `J.K/kg`. It does not compile, unless you add
/// `by_the_letter`. Every macro that takes a unit has that option.
///
/// ```
/// # use ucum_core::prelude::*;
/// assert_eq!(unit!(6 "ft", by_the_letter), unit!(6 "ng"));
/// ```
#[macro_export]
#[doc(alias("Q_", "quantity", "new"))]
macro_rules! unit {
    ($($input:tt)*) => { $crate::__private::unit!(@[$crate] $($input)*) };
}

/// A formula that is checked, and worked out, in a `const`, where the operators of quantities cannot run.
///
/// ```
/// use std::f64::consts::FRAC_PI_4;
/// use ucum_core::{constant, prelude::*};
///
/// const BORE: Quantity<Length> = unit!(50 "mm");
/// const SECTION: Quantity<Area> = constant!(FRAC_PI_4 * BORE * BORE);
/// const SPEED: Quantity<Velocity> = constant!((unit!(2 "L/s") + unit!(1 "m3/h")) / SECTION);
/// const SIDE: Quantity<Length> = constant!((FRAC_PI_4 * BORE.powi::<2>()).sqrt());
/// assert_eq!(SIDE, SECTION.sqrt());
/// assert_eq!(SECTION, FRAC_PI_4 * BORE * BORE);
/// ```
///
/// It takes `+`, `-`, `*`, `/`, `%`, parentheses, `powi`, `sqrt`, `cbrt`, `recip` and `abs`. An operand is a bare number, a
/// quantity or a point, in `f64` or `f32`. The result has the bits that the same formula gives at run time. The exceptions are
/// `cbrt` and a bare number's `powi`, whose last bit at run time depends on the platform. Here a cube root is the nearest float.
#[macro_export]
macro_rules! constant {
    ($($input:tt)*) => { $crate::__private::constant!(@[$crate] $($input)*) };
}

/// The dimension type of a UCUM string. Its factor plays no part.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let dose: Quantity<dim!("[IU]/kg")> = unit!(5_000 "[IU]") / unit!(80 "kg");
/// let speed: Quantity<dim!("km/h")> = Quantity::<Velocity>::ZERO;
/// ```
#[macro_export]
#[doc(alias("ISQ", "dimensionality"))]
macro_rules! dim {
    ($($input:tt)*) => { $crate::__private::dim!(@[$crate] $($input)*) };
}

/// A [`Quantity`](crate::Quantity), [`Point`](crate::Point) or [`Level`](crate::Level) in a chosen
/// unit, for people to read. It gives an [`InUnit`](crate::InUnit).
///
/// ```
/// use ucum_core::prelude::*;
///
/// assert_eq!(format!("{:.1}", in_unit!(unit!(10 "m/s"), "km/h")), "36.0 km/h");
/// assert_eq!(in_unit!(unit!(29 "cm"), "cm").value(), 29.0);
/// assert_eq!(in_unit!(unit!(37 "Cel"), "[degF]").to_string(), "98.6 [degF]");
/// ```
///
/// Several linear units may be joined. With `+` the quantity is split over them, largest first, which
/// gives an [`InParts`](crate::InParts). With `|` it is shown in the largest in which it is at least 1,
/// or else in the smallest.
///
/// ```
/// # use ucum_core::prelude::*;
/// assert_eq!(in_unit!(unit!(5400 "s"), "h" + "min" + "s").to_string(), "1 h 30 min 0 s");
/// assert_eq!(in_unit!(unit!(5400 "s"), "s" | "min" | "h").to_string(), "1.5 h");
/// ```
///
/// A number that was given in a unit is shown unchanged in that unit, even if it came from a variable:
///
/// ```
/// # use ucum_core::prelude::*;
/// let x = 12.0;
/// assert_eq!(in_unit!(unit!(x "[in_i]"), "[ft_i]" + "[in_i]").to_string(), "1 [ft_i] 0 [in_i]");
/// ```
///
/// It shows the short decimal that converts to the stored value, so 12 inches prints as 12. For an `f64`, a short
/// decimal has at most 12 digits, and may miss the stored value by the rounding of one conversion. For an `f32` it has
/// at most 5 digits, and must give the stored bits when `unit!` converts it as a variable. If there is no such decimal,
/// it shows the shortest one whose literal gives the stored value, or else the nearest float. In the coherent unit
/// every bit is kept. `human`, `floor_to`, `ceil_to` and `try_to` follow the same rule, in their target unit.
///
/// Finding the number takes microseconds, so in a hot loop use [`Quantity::value_in`](crate::Quantity::value_in).
///
/// A point is never shown with another origin's mark: an absolute pressure in `kPa{gauge}` does not compile.
#[macro_export]
#[doc(alias("into_format_args", "format_args", "m_as", "magnitude_as", "in", "force_in"))]
macro_rules! in_unit {
    ($($input:tt)*) => { $crate::__private::in_unit!(@[$crate] $($input)*) };
}

/// The scale type of a UCUM string, for a [`Scaled`](crate::Scaled).
///
/// ```
/// use ucum_core::{Scaled, scale, unit};
///
/// let dose: Scaled<scale!("mL"), u8> = unit!(5u8 "cm3");     // one scale, one type
/// let reading: Scaled<scale!("3300.mV/4095"), u16> = Scaled::new(2048);
/// ```
///
/// Integer constants may follow the string, each after a `*` or a `/`. The type is the one that their
/// digits would give in the string. A constant runs from 1 to `u32::MAX`, and cannot be a generic parameter.
///
/// ```
/// # use ucum_core::{Scaled, scale, unit};
/// const TICK_HZ: u32 = 32_768;
/// const BITS: u32 = 12;
///
/// let tick: Scaled<scale!("s" / TICK_HZ), u32> = unit!(1u32 "s/32768");
/// type Counts = Scaled<scale!("mV" * 3300 / ((1 << BITS) - 1)), u16>;
/// ```
///
/// The factor's powers of ten, of π and of each prime run to ±127, and a prime has at most twelve
/// digits.
#[macro_export]
macro_rules! scale {
    ($($input:tt)*) => { $crate::__private::scale!(@[$crate] $($input)*) };
}

/// Declares a new base dimension, with the symbol of its unit and a constant `UNIT`.
///
/// ```
/// use ucum_core::prelude::*;
///
/// base_dimension!(pub Euro, "EUR");
/// base_dimension!(
///     /// The United States dollar.
///     pub Dollar, "USD"
/// );
///
/// let rate: Quantity<Quotient<Dollar, Euro>> = 1.25 * Dollar::UNIT / Euro::UNIT;
/// let price: Quantity<Dollar> = 8.0 * Euro::UNIT * rate;
/// assert_eq!(price.to_string(), "10 USD");
/// assert_eq!("10 USD".parse(), Ok(price));
/// ```
///
/// Each declaration is a base of its own, whatever its symbol. The symbol has 1 to 22 bytes, with
/// no space, `"` or `#`.
#[macro_export]
#[doc(alias("currency"))]
macro_rules! base_dimension {
    ($(#[$attribute:meta])* $visibility:vis $name:ident, $symbol:literal $(,)?) => {
        $crate::__marker! {
            #[doc = ::core::concat!("The base dimension whose unit is `", $symbol, "`.\n")]
            $(#[$attribute])*
            $visibility $name
        }

        impl $name {
            /// One of this base's unit.
            #[allow(dead_code)]
            pub const UNIT: $crate::Quantity<Self> = $crate::Quantity::from_si(1.0);
        }

        $crate::__private::open_base!(@[$crate] $name $symbol);
    };
}

/// Declares a unit system: a module whose quantities hold their numbers in its own units, and not in SI.
///
/// ```
/// # use ucum_core::prelude::*;
/// ucum_core::system! { pub mod md { bases "nm", "ps", "u"; } }
///
/// let mass: Quantity<md::Mass, f32> = md::unit!(39.948f32 "u");
/// let momentum = mass * md::unit!(400f32 "m/s");
/// let kinetic: Quantity<md::Energy, f32> = momentum * momentum / (2.0 * mass);
/// assert_eq!(format!("{:.1}", md::in_unit!(kinetic, "meV")), "33.1 meV");
/// ```
///
/// | Line | Means |
/// |---|---|
/// | `bases "nm", "ps", "u";` | the units that have the size 1. Any independent ones will do, and SI's fill in the rest |
/// | `one "[c]";` | constants that are taken for 1, so that the dimensions which they relate become one |
/// | any line of a [`vocabulary!`](crate::vocabulary) | a word of your own, which the other lines may use |
///
/// The module has the names of the dimensions, the macros `unit!`, `dim!`, `in_unit!`, `scale!` and `constant!`, and the
/// functions `to_si` and `to_system`. Its type has the module's name, as in `md::Md`. See [the manual](crate::manual::unit_systems).
#[macro_export]
#[doc(alias("ISQ", "natural_units", "reduced_units"))]
macro_rules! system {
    ($($input:tt)*) => { $crate::__private::system!(@[$crate] $($input)*); };
}

/// Declares an [origin](crate::origins) for points: a unit of their dimension, and a mark.
///
/// ```
/// use ucum_core::prelude::*;
///
/// ucum_core::origin!(pub SeaLevel, "m{above:MSL}");
///
/// let summit: Point<Length, f64, SeaLevel> = unit!(8849 "m").above::<SeaLevel>();
/// let camp = summit - unit!(3485 "m");
/// assert_eq!(camp.offset(), unit!(5364 "m"));
/// assert_eq!(camp.to_string(), "5364 m{above:MSL}");
/// assert_eq!("5.364 km{above:MSL}".parse(), Ok(camp));
/// ```
///
/// The mark starts with `above:`, which is how every other point knows to refuse it. In text and in
/// stored data the mark is all that identifies the origin, so give each its own.
#[macro_export]
#[doc(alias("absolute_point_origin", "relative_point_origin"))]
macro_rules! origin {
    ($(#[$attribute:meta])* $visibility:vis $name:ident, $unit:literal $(, $option:ident)? $(,)?) => {
        $crate::__marker! {
            #[doc = ::core::concat!("The origin of points in `", $unit, "`.\n")]
            $(#[$attribute])*
            $visibility $name
        }

        $crate::__private::origin!(@[$crate] $name $unit $(, $option)?);
    };
}

/// Declares a [kind](crate::kinds) from a coherent unit with a mark, and gives it a constant `UNIT`.
///
/// ```
/// use ucum_core::prelude::*;
///
/// ucum_core::kind!(pub Co2, "kg{CO2}");
///
/// let grid = unit!(400 "g/(kW.h)").with_kind::<Quotient<Co2, Energy>>();
/// assert_eq!((grid * unit!(10 "kW.h")).to_string(), "4 kg{CO2}");
/// assert_eq!("4000 g{CO2}".parse(), Ok(4.0 * Co2::UNIT));
/// assert!("4 kg{CH4}".parse::<Quantity<Co2>>().is_err());
/// ```
///
/// The unit is strict UCUM, of the size 1 in SI, with one annotation and at most 64 bytes. In text
/// and in stored data the annotation is all that identifies the kind, so give each its own.
#[macro_export]
#[doc(alias("Kind", "quantity_spec", "kind_of"))]
macro_rules! kind {
    ($(#[$attribute:meta])* $visibility:vis $name:ident, $unit:literal $(, $option:ident)? $(,)?) => {
        $crate::__marker! {
            #[doc = ::core::concat!("The kind whose unit is `", $unit, "`.\n")]
            $(#[$attribute])*
            $visibility $name
        }

        impl $name {
            /// One of this kind's unit.
            #[allow(dead_code)]
            pub const UNIT: $crate::Quantity<Self> = $crate::Quantity::from_si(1.0);
        }

        $crate::__private::kind!(@[$crate] $name $unit $(, $option)?);
    };
}

/// Declares the empty type that stands for a user's base, origin or kind.
#[doc(hidden)]
#[macro_export]
macro_rules! __marker {
    ($(#[$attribute:meta])* $visibility:vis $name:ident) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name {}
    };
}

//! Display for people, in print symbols.

mod code;
pub mod prefix;

use crate::convert::Exact;
use crate::dimension::names::Temperature;
use crate::dimension::{Dimension, list};
use crate::format::for_people;
use crate::number::primitive::{Arithmetic, Primitive, Raw};
use crate::number::{Float, Value};
use crate::spell::Code;
use crate::typed::decibels::{Extent, GainPer};
use crate::typed::in_unit::{Floats, InUnit};
use crate::typed::level::{Level, LevelScale};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use crate::typed::scaled::Scaled;
use crate::typed::scaled::scale::{Scale, ScaleData};
use crate::typed::scaled::spelling::{FamiliarCode, Stem, familiar};
use code::printed;
use core::fmt::{self, Display};
use prefix::{Coherent, with_prefix};
use ucum_exact::conversion::Affine;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude, Rational, Width};
use ucum_exact::table::Function;

/// A number that `human` can show.
#[diagnostic::on_unimplemented(
    message = "`human` shows `f64`, `f32` and uncertain numbers, and this is `{Self}`"
)]
pub trait ForPeople: Floats<Shown = Self> + Value + Display + Copy {
    #[doc(hidden)]
    fn write_with_prefix(self, f: &mut fmt::Formatter<'_>, coherent: &Coherent) -> fmt::Result;
}

#[diagnostic::do_not_recommend]
impl<V: Float> ForPeople for V {
    fn write_with_prefix(self, f: &mut fmt::Formatter<'_>, coherent: &Coherent) -> fmt::Result {
        with_prefix(f, self.widened(), V::WIDTH, None, coherent)
    }
}

impl<D: Dimension, V: ForPeople> Quantity<D, V> {
    /// Shows it to people, with an automatic prefix and print symbols. The text is not UCUM, but
    /// [`parse_lenient`](Self::parse_lenient) reads it back. A small volume is shown in litres. A dimension with
    /// no name, or a size whose prefix nobody uses, gets a power of ten in its place.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(4700 "Ohm").human().to_string(), "4.7 kΩ");
    /// assert_eq!(unit!(9.81 "m/s2").human().to_string(), "9.81 m/s²");
    /// assert_eq!(format!("{:.1}", unit!(999.96 "m").human()), "1.0 km");
    /// ```
    #[doc(alias("to_compact", "pretty"))]
    pub fn human(self) -> impl Display {
        printer(move |f| self.value.write_with_prefix(f, &Coherent::of::<D>()))
    }
}

impl<V: ForPeople> Point<Temperature, V> {
    /// Shows it to people, in `°C`. For another scale, use [`InUnit::human`].
    pub fn human(self) -> impl Display {
        let affine = Affine::shifted(Magnitude::ONE, &Magnitude::ONE, Function::Cel.zero());
        printer(move |f| {
            for_people(
                f,
                &crate::number::written(&self.0.value.number_in(&affine), f.alternate()),
                &"°C",
            )
        })
    }
}

impl<D, V: Float, S: LevelScale<D>> Level<D, V, S> {
    /// Shows it to people, in the print symbol of its scale where that has one meaning.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(7.4 "[pH]").human().to_string(), "7.4 pH");
    /// ```
    pub fn human(self) -> impl Display {
        printer(move |f| match S::IS_UCUM {
            true => for_people(f, &crate::number::written(&self.value, false), &printed(S::CODE)),
            false => self.fmt(f),
        })
    }
}

impl<D: Extent, V: Float> GainPer<D, V> {
    /// Shows it to people, in decibels for each metre or each second.
    pub fn human(self) -> impl Display {
        printer(move |f| for_people(f, &crate::number::written(&self.value, false), &Self::unit()))
    }
}

impl<S: Scale, V: Primitive> Scaled<S, V> {
    /// Shows it to people, in print symbols.
    ///
    /// A multiple of an SI unit gets an automatic prefix, as a [`Quantity`] does. A unit with a
    /// name of its own is kept, but tenths or hundredths of it are shown as decimals.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(7700u16 "mV").human().to_string(), "7.7 V");
    /// assert_eq!(unit!(90u8 "mg/dL").human().to_string(), "90 mg/dL");
    /// assert_eq!(unit!(3660i16 "cCel").human().to_string(), "36.6 °C");
    /// ```
    pub fn human(self) -> impl Display {
        printer(move |f| match const { familiar(S::DATA, list::<S::Dimension>()) } {
            Some(FamiliarCode { stem: Stem::Code(_), places: 0, .. }) if S::DATA.zero == 0 => {
                // An integer ignores a precision, which the other units honour.
                let is_integer = matches!(self.value.raw(), Raw::Integer(_));
                let number =
                    printer(|f| match f.precision().filter(|&places| is_integer && places > 0) {
                        Some(places) => {
                            let zeros = f.width().unwrap_or(0).saturating_sub(places + 1);
                            if f.sign_plus() {
                                write!(f, "{:+0zeros$}", self.value)
                            } else {
                                write!(f, "{:0zeros$}", self.value)
                            }?;
                            write!(f, ".{:0places$}", 0)
                        }
                        None => match self.value.raw() {
                            Raw::Float(size, _) => crate::number::write_float(&self.value, size, f),
                            Raw::Integer(_) => Display::fmt(&self.value, f),
                        },
                    });
                for_people(f, &number, &printed(crate::typed::scaled::code::unit_of::<S>()))
            }
            spelling => in_whole_units(
                f,
                self.value.raw(),
                S::DATA,
                spelling,
                &Coherent::of::<S::Dimension>(),
            ),
        })
    }
}

/// Writes a number on a scale in the degrees, the named unit or the SI unit that the scale divides.
#[inline]
fn in_whole_units(
    f: &mut fmt::Formatter<'_>,
    raw: Raw,
    affine: ScaleData,
    spelling: Option<FamiliarCode>,
    coherent: &Coherent,
) -> fmt::Result {
    let mapping = affine.mapping();
    let (stem, size) = match (mapping.special, spelling) {
        (Some(degree), _) => (Stem::Code(degree.code()), mapping.factor),
        (_, Some(FamiliarCode { stem: stem @ Stem::Code(_), places: places @ 1.., .. })) => {
            (stem, Magnitude::power_of_ten(-(places as i32)))
        }
        _ => (Stem::Coherent, mapping.factor),
    };
    let mut image = Rational::zero();
    let value = match Exact::of(raw).map(|number| number.map(&Affine::linear(size), &mut image)) {
        Ok(Some(())) => image.saturating_round(Width::F64),
        Ok(None) => f64::NAN,
        Err(_) => f64::from_raw(raw),
    };
    if let Stem::Code(code) = stem {
        return for_people(f, &crate::number::written(&value, false), &printed(Code(code)));
    }
    let exact = match (raw, size.decades()) {
        (Raw::Integer(whole), Some(power)) => whole
            .magnitude
            .try_into()
            .ok()
            .map(|head| Decimal::new(whole.negative, head, power.into())),
        _ => None,
    };
    with_prefix(f, value, Width::F64, exact, coherent)
}

impl<V: Value + Copy + Display> InUnit<V> {
    /// Shows it in the print symbols of its unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(in_unit!(unit!(37 "Cel"), "[degF]").human().to_string(), "98.6 °F");
    /// ```
    pub fn human(self) -> impl Display {
        printer(move |f| {
            let number = crate::number::written(&self.value, f.alternate());
            for_people(f, &number, &self.symbols)
        })
    }
}

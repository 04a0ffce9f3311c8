//! The one view of "a number in a unit" that converting, reading and storing go through.

use super::decibels::{Extent, GainPer};
use super::level::{Level, LevelScale};
use super::origins::Origin;
use super::point::{self, Point};
use super::quantity::Quantity;
use super::scaled::Scaled;
use super::scaled::factor::PrimePowers;
use super::scaled::scale::{Scale, ScaleData};
use crate::dimension::list::TermList;
use crate::dimension::names::Time;
use crate::dimension::{Dimension, Reciprocal, coherent, list};
use crate::error::NumberWords;
use crate::number::primitive::{Arithmetic, Primitive, Range, Raw};
use crate::number::{Components, Elements, Float, Intrinsics, Number, OwnedElements, Shape};
use crate::spell::Code;
use core::fmt::{self, Display};
use core::time::Duration;
use ucum_exact::conversion::Logarithm;
use ucum_exact::mapping::Mapping;
use ucum_exact::marks::TypeMarks;
use ucum_exact::number::Magnitude;
#[cfg(feature = "text")]
use ucum_syntax::unit::{Meaning, Terms};

/// A type that holds numbers in a unit.
///
/// Its facts are one constant, so that the code that works with them need not be generic.
pub trait Measured: Sized {
    const LAYOUT: Layout;

    /// Whether a float becomes its nearest value even where no rounding is asked for.
    const IS_FINE_GRAINED: bool = false;

    /// One of the numbers that it holds.
    fn raw_number(&self, index: usize) -> Raw;

    /// The caller has checked that each number is in the layout's range.
    fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self;

    /// Writes the code of the unit that it holds its numbers in.
    fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;

    /// Hands over the unit that it was read in, which a type with a dimension has no use for.
    #[cfg(feature = "text")]
    fn keep_unit(&mut self, _terms: Terms, _meaning: Meaning) {}
}

/// How a [`Measured`] holds its numbers.
#[derive(Clone, Copy)]
pub struct Layout {
    pub shape: Shape,
    pub range: Range,
    /// The name of the number type.
    pub name: &'static str,
    pub words: NumberWords,
    /// It is `None` if the value keeps whatever unit it is given.
    pub dimension: Option<TermList>,
    /// The code of that dimension's coherent unit.
    pub coherent: Code,
    /// How `Display` writes that unit, if the type is in a unit system.
    pub shown: Option<Code>,
    pub scale: ScaleData,
    /// The held unit, in the form that a run-time unit has. Unlike `scale`, it can describe a level.
    pub mapping: Mapping,
    /// Which decibels it holds, if their reference is 1 in the coherent unit.
    pub decibels: Option<Logarithm>,
    pub marks: TypeMarks,
}

impl Layout {
    /// Floats in the coherent unit.
    pub const fn of<D: Dimension, V: OwnedElements<Scalar: Float>>() -> Self {
        // The numbers of a larger value are converted one at a time.
        let shape = if let Some(shape) = V::FEW { shape } else { Shape::Scalar };
        let (width, scale) = (V::Scalar::WIDTH, ScaleData::COHERENT);
        Self {
            shape,
            range: Range::Floats(width),
            name: width.name(),
            words: NumberWords::of(width.name()),
            dimension: Some(list::<D>()),
            coherent: coherent::unit_of::<D>(),
            shown: if list::<D>().1.is_some() {
                Some(coherent::shown_unit_of::<D>())
            } else {
                None
            },
            scale,
            mapping: if let Some(group) = list::<D>().1 {
                Mapping::linear(group.size())
            } else {
                Mapping::COHERENT
            },
            decibels: None,
            marks: TypeMarks::NONE,
        }
    }

    /// The bases of its dimension, if it has one.
    pub const fn bases(&self) -> TermList {
        if let Some(list) = self.dimension { list } else { TermList::EMPTY }
    }

    pub const fn of_quantity<D: Dimension, V: OwnedElements<Scalar: Float>>() -> Self {
        Self {
            marks: TypeMarks { may_be_difference: true, ..TypeMarks::NONE },
            ..Self::of::<D, V>()
        }
    }

    /// The same, for a stored field whose adapter may name a unit.
    #[cfg(feature = "serde")]
    pub const fn stored(&self, declared: Option<&'static str>) -> Self {
        Self { marks: TypeMarks { is_stored: true, declared, ..self.marks }, ..*self }
    }

    /// The same, for text that people wrote. They leave an origin's mark out.
    pub const fn for_people(&self) -> Self {
        Self { marks: TypeMarks { needs_origin: false, ..self.marks }, ..*self }
    }
}

macro_rules! floats {
    ($([$($generics:tt)*] $ty:ty: $layout:expr, |$this:ident| $held:expr, $new:expr, $unit:expr;)*) => {$(
        impl<$($generics)*> Measured for $ty {
            const LAYOUT: Layout = $layout;

            #[inline(always)]
            fn raw_number(&self, index: usize) -> Raw {
                let $this = self;
                Raw::Float($held.component(index).widened(), <V as Elements>::Scalar::WIDTH)
            }

            #[inline(always)]
            fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self {
                $new(V::from_components(V::ZEROS.extent(), |index| Number::from_f64(f64::from_raw(number(index)))))
            }

            fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $unit.fmt(f)
            }
        }
    )*};
}

floats! {
    [D: Dimension, V: Components] Quantity<D, V>: Layout::of_quantity::<D, V>(),
        |quantity| quantity.value, Self::holding, coherent::unit_of::<D>();
    [D: Dimension, V: Components, O: Origin<D>] Point<D, V, O>: Layout {
            marks: TypeMarks { origin: Some(O::MARK), needs_origin: !O::MARK.is_empty(), may_be_difference: !O::MARK.is_empty(), ..TypeMarks::NONE },
            ..Layout::of::<D, V>()
        },
        |point| point.0.value, Self::holding, point::unit_of::<D, O>();
    [D: Dimension, V: Float, S: LevelScale<D>] Level<D, V, S>: Layout { mapping: S::SCALE, decibels: S::LOGARITHM, ..Layout::of::<D, V>() },
        |level| level.value, Self::new, S::CODE;
    [D: Extent, V: Float] GainPer<D, V>: Layout { decibels: Some(Logarithm::Rate), ..Layout::of::<Reciprocal<D>, V>() },
        |rate| rate.value, Self::from_si, Self::unit();
}

impl<S: Scale, V: Primitive> Measured for Scaled<S, V> {
    const LAYOUT: Layout = Layout {
        range: V::RANGE,
        name: V::NAME,
        words: NumberWords::of(V::NAME),
        scale: S::DATA,
        mapping: S::DATA.mapping(),
        marks: TypeMarks {
            origin: if S::IS_READING { Some("") } else { None },
            may_be_difference: !S::IS_READING,
            is_scaled: true,
            ..TypeMarks::NONE
        },
        ..Layout::of::<S::Dimension, f64>()
    };

    #[inline(always)]
    fn raw_number(&self, _index: usize) -> Raw {
        self.value.raw()
    }

    #[inline(always)]
    fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self {
        Self::new(V::from_raw(number(0)))
    }

    fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::scaled::code::unit_of::<S>().fmt(f)
    }
}

/// A duration is so many whole nanoseconds. A computed time almost never is, and nobody means that as an error.
impl Measured for Duration {
    const IS_FINE_GRAINED: bool = true;

    const LAYOUT: Layout = Layout {
        range: Range::Integers { below: 0, above: Duration::MAX.as_nanos() },
        name: "Duration",
        words: NumberWords::of("Duration"),
        scale: ScaleData { powers: PrimePowers(Some(&(10, -9, PrimePowers(None)))), zero: 0 },
        mapping: Mapping::linear(Magnitude::power_of_ten(-9)),
        ..Layout::of::<Time, f64>()
    };

    #[inline]
    fn raw_number(&self, _index: usize) -> Raw {
        self.as_nanos().raw()
    }

    #[inline]
    fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self {
        let nanoseconds = u128::from_raw(number(0));
        Self::new((nanoseconds / 1_000_000_000) as u64, (nanoseconds % 1_000_000_000) as u32)
    }

    fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ns")
    }
}

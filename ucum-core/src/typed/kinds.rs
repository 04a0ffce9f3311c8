//! Kinds keep apart the quantities that share a dimension, such as grays and sieverts.
//!
//! A kind is a base of its own that remembers the dimension that it stands for. So it survives
//! products and quotients, and rustc prints its name. Every macro gives
//! a kind where a unit has one, and [`kind!`](crate::kind) declares your own.
//!
//! ```
//! use ucum_core::kinds::{AbsorbedDose, EquivalentDose};
//! use ucum_core::prelude::*;
//!
//! let dose: Quantity<AbsorbedDose> = unit!(3 "uGy/h") * unit!(8 "h");
//! let harm: Quantity<EquivalentDose> = dose * unit!(20 "Sv/Gy");      // `dose + harm` does not compile
//! assert_eq!(format!("{:.0}", harm.human()), "480 µSv");
//!
//! let heat: Quantity<Energy> = (dose * unit!(70 "kg")).without_kind();
//! ```
//!
//! # Text
//!
//! A kind is written as valid UCUM, such as `Sv/s` or `kg{CO2}/J`. Its *mark* is its own atom or
//! annotation. Reading into a kind takes its own mark or none, so `J/kg` is read as either dose, and
//! it refuses another's: `Gy` for `Sv`, or `kg{CH4}` for `kg{CO2}`. A plain type takes the mark of a kind, since a gray is a joule
//! in each kilogram. But `eq`, `osm` and `mol` count different things, so each is read only into its own type. And a basis such as `{as_N}` needs a kind that has it.
//!
//! A [`DynQuantity`](crate::DynQuantity) has the plain dimension, and keeps the mark in its unit. So no conversion turns `Gy` into `Sv`.
//!
//! In the macros `rad` is the radian, so write the absorbed dose as `RAD`. An annotation such
//! as `kg{CO2}` gives no kind there: use `with_kind`, or a [vocabulary](crate::vocabulary)'s name for it.

use super::quantity::Quantity;
use super::scaled::Scaled;
use super::scaled::scale::ScaleOf;
use crate::dimension::names::{Mass, Volume};
use crate::dimension::{Dimension, Quotient, WithoutKind};

crate::kind!(
    /// The energy that radiation leaves in each kilogram.
    pub AbsorbedDose, "Gy"
);
crate::kind!(
    /// An absorbed dose, weighted by the harm that its radiation does.
    pub EquivalentDose, "Sv"
);
crate::kind!(
    /// Decays in each second, as opposed to a frequency.
    pub Radioactivity, "Bq"
);
crate::kind!(
    /// Volt-amperes: the product of an alternating voltage and current.
    pub ApparentPower, "V.A{apparent}"
);
crate::kind!(
    /// Vars: the part of an apparent power that does no work.
    pub ReactivePower, "V.A{reactive}"
);
crate::kind!(
    /// Symbols in each second, as opposed to a frequency or a rate of bits.
    pub SymbolRate, "Bd"
);
crate::kind!(
    /// Moles of charge. A mole of calcium ions is two equivalents.
    pub Equivalents, "eq"
);
crate::kind!(
    /// Moles of dissolved particles. A mole of table salt is nearly two osmoles.
    pub Osmoles, "osm"
);

/// Osmoles in each volume of a solution.
pub type Osmolarity = Quotient<Osmoles, Volume>;
/// Osmoles in each mass of a solvent.
pub type Osmolality = Quotient<Osmoles, Mass>;

impl<D: Dimension, V> Quantity<D, V> {
    /// The same amount, as a dimension with [kinds](crate::kinds) that stands for this one.
    ///
    /// To go from one kind to another, call [`without_kind`](Self::without_kind) first. That way a
    /// reader sees both steps.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::kinds::AbsorbedDose;
    ///
    /// let dose = unit!(2 "J/kg").with_kind::<AbsorbedDose>();
    /// assert_eq!((dose.to_string(), dose.without_kind()), ("2 Gy".into(), unit!(2 "J/kg")));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("quantity_cast"))]
    pub const fn with_kind<E: Dimension<WithoutKind = D>>(self) -> Quantity<E, V> {
        self.retyped()
    }

    /// The same amount, with each [kind](crate::kinds) replaced by the dimension that it stands for.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let dose = unit!(2 "Gy");
    /// assert_eq!((dose * unit!(3 "kg")).without_kind(), unit!(6 "J"));
    /// ```
    #[inline]
    #[must_use]
    pub const fn without_kind(self) -> Quantity<WithoutKind<D>, V> {
        self.retyped()
    }
}

impl<D: Dimension, F, V: Copy> Scaled<ScaleOf<D, F>, V> {
    /// Like [`Quantity::with_kind`]. The number and the size of its unit stay the same.
    #[inline]
    #[must_use]
    pub const fn with_kind<E: Dimension<WithoutKind = D>>(self) -> Scaled<ScaleOf<E, F>, V> {
        Scaled::new(self.value)
    }

    /// Like [`Quantity::without_kind`].
    #[inline]
    #[must_use]
    pub const fn without_kind(self) -> Scaled<ScaleOf<WithoutKind<D>, F>, V> {
        Scaled::new(self.value)
    }
}

//! `From` both ways between uom's quantities and ours. Both hold coherent SI, so the number is untouched.
//!
//! uom takes angles and bytes for plain numbers, and keeps such quantities apart by a kind. A quantity
//! of its default kind goes by its exponents alone, whether it has a name or not. The others are listed.

use crate::dimension::engine::exponent::TypeExponent;
use crate::dimension::engine::power::Raised;
use crate::dimension::engine::terms::TypeTerms;
use crate::dimension::names::*;
use crate::dimension::pow::IsDimension;
use crate::kinds::Radioactivity;
use crate::{Dimension, Point, Product, Quantity, Quotient, WithoutAngle, WithoutKind};
use core::marker::PhantomData;
use uom::si::{self, marker};

type BasePower<B, E> = <Raised<<B as IsDimension>::Terms, E> as TypeTerms>::Named;

/// One of uom's dimensions.
pub trait UomDimension: si::Dimension {
    /// Ours with the same exponents.
    type Plain: Dimension;
}

impl<U> UomDimension for U
where
    U: si::Dimension + ?Sized,
    U::M: TypeExponent,
    U::L: TypeExponent,
    U::T: TypeExponent,
    U::I: TypeExponent,
    U::Th: TypeExponent,
    U::N: TypeExponent,
    U::J: TypeExponent,
{
    type Plain = Product<
        Product<
            Product<BasePower<Mass, U::M>, BasePower<Length, U::L>>,
            Product<BasePower<Time, U::T>, BasePower<Current, U::I>>,
        >,
        Product<
            Product<BasePower<Temperature, U::Th>, BasePower<Amount, U::N>>,
            BasePower<LuminousIntensity, U::J>,
        >,
    >;
}

/// With this kind of uom's, the exponents of `Plain` mean our dimension `D`.
#[diagnostic::on_unimplemented(
    message = "this quantity of uom's is not a `Quantity<{D}>`",
    label = "uom's has the exponents of `{Plain}`",
    note = "a `ThermodynamicTemperature` is a `Point<Temperature>`; where only an angle differs, convert first: then `with_angle` counts radians, and `to_angular_velocity` counts turns, which is 2π times as much"
)]
pub trait Means<Plain, D> {}

impl<D> Means<D, D> for dyn uom::Kind {}

macro_rules! means {
    ($($kind:ty: $($dimension:ty),*;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl Means<WithoutKind<WithoutAngle<$dimension>>, $dimension> for $kind {}
    )*)*};
}

means! {
    // uom has no kind for it, so it converts to a plain `kg.m2` too.
    dyn uom::Kind: MomentOfInertia;
    dyn marker::AngleKind: Angle, Curvature, AngularAbsement, AngularVelocity, AngularAcceleration, AngularJerk, Torque, AngularMomentum;
    dyn marker::SolidAngleKind: SolidAngle;
    dyn marker::IlluminanceKind: Illuminance;
    dyn marker::KinematicViscosityKind: KinematicViscosity;
    dyn marker::SurfaceTensionKind: SurfaceTension;
    dyn marker::ConstituentConcentrationKind:
        Radioactivity, Quotient<Radioactivity, Mass>, Quotient<Radioactivity, Amount>,
        MassConcentration, Molality, MolarConcentration, CatalyticActivityConcentration,
        LinearNumberDensity, ArealNumberDensity, VolumetricNumberDensity,
        LinearNumberRate, ArealNumberRate, VolumetricNumberRate,
        LinearDensityOfStates, ArealDensityOfStates, VolumetricDensityOfStates,
        ElectricChargeLinearDensity, ElectricChargeArealDensity, ElectricChargeVolumetricDensity,
        SurfaceElectricCurrentDensity, ElectricCurrentDensity;
}

#[diagnostic::do_not_recommend]
impl Means<Dimensionless, Information> for dyn marker::InformationKind {}
#[diagnostic::do_not_recommend]
impl Means<Frequency, InformationRate> for dyn marker::InformationKind {}

macro_rules! both_ways {
    ($float:ident) => {
        both_ways!(@ $float, [U: UomDimension<Kind: Means<U::Plain, D>> + ?Sized, D] U, Quantity<D, $float>, holding, |quantity| quantity.value);
        both_ways!(@ $float, [] si::thermodynamic_temperature::Dimension, Point<Temperature, $float>, holding, |point| point.0.value);
    };
    (@ $float:ty, [$($generics:tt)*] $theirs:ty, $ours:ty, $new:ident, |$this:ident| $held:expr) => {
        impl<$($generics)*> From<si::Quantity<$theirs, si::SI<$float>, $float>> for $ours {
            #[inline]
            fn from(theirs: si::Quantity<$theirs, si::SI<$float>, $float>) -> Self { Self::$new(theirs.value) }
        }

        impl<$($generics)*> From<$ours> for si::Quantity<$theirs, si::SI<$float>, $float> {
            #[inline]
            fn from($this: $ours) -> Self { Self { dimension: PhantomData, units: PhantomData, value: $held } }
        }
    };
}

both_ways!(f32);
both_ways!(f64);

//! uom's quantities, both ways.

use crate::support::assert_close;
use ucum_core::kinds::Radioactivity;
use ucum_core::prelude::*;
use uom::si;

type SpecificRadioactivity = Quotient<Radioactivity, Mass>;
type MolarRadioactivity = Quotient<Radioactivity, Amount>;

/// These are all the names in uom 0.38, but for the temperature below.
#[test]
fn every_quantity_of_uoms_goes_to_the_one_of_its_name_and_back() {
    macro_rules! each {
        ($($name:ident)*) => {$(
            let theirs = si::f64::$name { value: 2.5, ..Default::default() };
            let ours: Quantity<$name> = theirs.into();
            assert_eq!((ours.si_value(), si::f64::$name::from(ours)), (2.5, theirs));
            assert_eq!(Quantity::<$name, f32>::from(si::f32::$name::from(ours.to_f32())).si_value(), 2.5);
        )*};
    }
    each! {
        Absement Acceleration Action AmountOfSubstance Angle AngularAbsement AngularAcceleration AngularJerk
        AngularMomentum AngularVelocity Area ArealDensityOfStates ArealHeatCapacity ArealMassDensity
        ArealNumberDensity ArealNumberRate AvailableEnergy Capacitance CatalyticActivity
        CatalyticActivityConcentration CompressibilityCoefficient Curvature DiffusionCoefficient
        DynamicViscosity ElectricCharge ElectricChargeArealDensity ElectricChargeLinearDensity
        ElectricChargeVolumetricDensity ElectricCurrent ElectricCurrentDensity ElectricDipoleMoment
        ElectricDisplacementField ElectricField ElectricFlux ElectricPermittivity ElectricPotential
        ElectricQuadrupoleMoment ElectricalConductance ElectricalConductivity ElectricalMobility
        ElectricalResistance ElectricalResistivity Energy Force Frequency FrequencyDrift HeatCapacity
        HeatFluxDensity HeatTransfer Illuminance Inductance Information InformationRate InverseVelocity Jerk
        KinematicViscosity Length LinearDensityOfStates LinearMassDensity LinearNumberDensity LinearNumberRate
        LinearPowerDensity Luminance LuminousIntensity MagneticFieldStrength MagneticFlux MagneticFluxDensity
        MagneticMoment MagneticPermeability Mass MassConcentration MassDensity MassFlux MassPerEnergy MassRate
        Molality MolarConcentration MolarEnergy MolarFlux MolarHeatCapacity MolarMass MolarRadioactivity
        MolarVolume MomentOfInertia Momentum Power PowerRate Pressure RadiantExposure Radioactivity Ratio
        ReciprocalLength SolidAngle SpecificArea SpecificHeatCapacity SpecificPower SpecificRadioactivity
        SpecificVolume SurfaceElectricCurrentDensity SurfaceTension TemperatureCoefficient TemperatureGradient
        TemperatureInterval ThermalConductance ThermalConductivity ThermalResistance Time Torque Velocity Volume
        VolumeRate VolumetricDensityOfStates VolumetricHeatCapacity VolumetricNumberDensity VolumetricNumberRate
        VolumetricPowerDensity
    }
}

#[test]
fn the_two_agree_on_what_the_number_is_in() {
    macro_rules! each {
        ($($name:ident $module:ident $theirs:ident = $ours:expr;)*) => {$(
            assert_close((Quantity::from(si::f64::$name::new::<si::$module::$theirs>(1.0)) / $ours).into(), 1.0, 1e-6);
        )*};
    }
    each! {
        Information information bit = unit!("bit");
        InformationRate information_rate kilobit_per_second = unit!("kbit/s");
        Angle angle degree = unit!("deg");
        SolidAngle solid_angle spat = unit!("sph");
        AngularVelocity angular_velocity revolution_per_minute = unit!("circ/min");
        Frequency frequency kilohertz = unit!("kHz");
        Torque torque pound_force_foot = unit!("[lbf_av].[ft_i]/rad");
        Illuminance illuminance lux = unit!("lx");
        Radioactivity radioactivity curie = ucum_core::everyday::unit!("Ci");
        MolarMass molar_mass gram_per_mole = unit!("g/mol");
        TemperatureInterval temperature_interval degree_fahrenheit = unit!("[degR]");
    }
}

#[test]
fn a_thermodynamic_temperature_is_a_point() {
    use si::thermodynamic_temperature::degree_celsius;
    let body: Point<Temperature> =
        si::f64::ThermodynamicTemperature::new::<degree_celsius>(37.0).into();
    assert_eq!(body.within(unit!(1 "nK")), unit!(37 "Cel"));
    assert_eq!(si::f32::ThermodynamicTemperature::from(unit!(0f32 "Cel")).value, 273.15);
}

#[test]
fn a_product_with_no_name_converts_too() {
    let (metre, second) = (si::f64::Length::from(unit!(3 "m")), si::f64::Time::from(unit!(1 "s")));
    assert_eq!(
        Quantity::from(metre * metre / (second * second * second * second * second)),
        unit!(9 "m2/s5")
    );
}

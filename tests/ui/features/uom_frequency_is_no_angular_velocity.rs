use ucum_core::prelude::*;

fn spin(frequency: uom::si::f64::Frequency) -> Quantity<AngularVelocity> {
    frequency.into()
}

fn rise(reading: uom::si::f64::ThermodynamicTemperature) -> Quantity<Temperature> {
    reading.into()
}

fn main() {}

//! The named dimensions, with their exponents.

use std::sync::LazyLock;
use ucum_syntax::dimension::BaseId;
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::DIMENSIONS;
use ucum_syntax::table::base;
use ucum_syntax::unit::StrictMeaning;

/// The exponents of the fixed bases.
pub type Fixed = [i32; base::COUNT];

pub fn fixed(unit: &StrictMeaning) -> Fixed {
    std::array::from_fn(|position| unit.dimension.fixed(position).numerator())
}

/// The type name and the exponents of each of [`DIMENSIONS`].
pub static NAMED: LazyLock<Vec<(&str, Fixed)>> = LazyLock::new(|| {
    let mut named = Vec::new();
    for (index, (names, unit)) in DIMENSIONS.iter().enumerate() {
        let mut exponents = [0; base::COUNT];
        match exponents.get_mut(index) {
            Some(own) => *own = 1,
            None => exponents = fixed(&resolve(unit).expect("a named dimension has a valid unit")),
        }
        named.push((names.split('|').next().unwrap_or(names), exponents));
    }
    named
});

/// The names that few would recognize, and that are mostly met by mistake: GM/r³ is seldom meant as a drift of frequency.
/// Each is only an alias, so that an error shows its exponents.
const RARE: &[&str] = &[
    "Absement",
    "AngularAbsement",
    "AngularJerk",
    "ArealDensityOfStates",
    "ArealHeatCapacity",
    "ArealNumberRate",
    "CatalyticActivityContent",
    "CompressibilityCoefficient",
    "ElectricChargeLinearDensity",
    "ElectricFlux",
    "ElectricQuadrupoleMoment",
    "ElectricalMobility",
    "FluidResistance",
    "FrequencyDrift",
    "InverseVelocity",
    "LinearDensityOfStates",
    "LinearNumberRate",
    "LinearPowerDensity",
    "MassPerEnergy",
    "PowerRate",
    "SpecificArea",
    "VolumetricDensityOfStates",
    "VolumetricNumberRate",
];

pub fn is_rare(name: &str) -> bool {
    RARE.contains(&name)
}

pub fn name_of(exponents: &Fixed) -> Option<&'static str> {
    NAMED.iter().find(|named| named.1 == *exponents).map(|named| named.0)
}

/// The type of a built-in base.
pub fn name_of_base(base: &BaseId) -> Option<&'static str> {
    base.position().map(|position| NAMED[position].0).or(base.open_name())
}

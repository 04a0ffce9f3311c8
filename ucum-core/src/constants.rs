//! Physical constants, typed.
//!
//! The defining constants are those of the SI Brochure, 9th edition (2019). Measured values are the
//! CODATA 2022 recommended values. UCUM's own atoms, such as `AU`, `u` and `[mu_0]`, keep the
//! values of UCUM's table, which can be older.
//!
//! ```
//! use ucum_core::constants::{ELECTRON_MASS, SPEED_OF_LIGHT};
//! use ucum_core::in_unit;
//!
//! let rest_energy = ELECTRON_MASS * SPEED_OF_LIGHT.powi::<2>();
//! assert_eq!(format!("{:.3}", in_unit!(rest_energy, "keV")), "510.999 keV");
//! ```

use crate::{Quantity, dim, unit};

macro_rules! constants {
    ($($source:literal { $($name:ident = $value:literal $unit:literal, $doc:literal;)* })*) => {$($(
        #[doc = concat!($doc, ": ", stringify!($value), " `", $unit, "`. ", $source)]
        pub const $name: Quantity<dim!($unit)> = unit!($value $unit);
    )*)*};
}

constants! {
    "It defines the SI, and is exact (SI Brochure, 9th edition)." {
        CAESIUM_FREQUENCY = 9_192_631_770 "Hz", "The hyperfine transition frequency of caesium-133";
        SPEED_OF_LIGHT = 299_792_458 "m/s", "The speed of light in vacuum, c";
        PLANCK = 6.626_070_15e-34 "J.s", "The Planck constant, h";
        ELEMENTARY_CHARGE = 1.602_176_634e-19 "C", "The elementary charge, e";
        BOLTZMANN = 1.380_649e-23 "J/K", "The Boltzmann constant, k";
        AVOGADRO = 6.022_140_76e23 "/mol", "The Avogadro constant";
        LUMINOUS_EFFICACY = 683 "lm/W", "The luminous efficacy of light at 540 THz";
    }
    "It follows exactly from the SI's defining constants (CODATA 2022)." {
        REDUCED_PLANCK = 0.5 "[h]/[pi]/rad", "The reduced Planck constant ħ, which is an action for each radian, so that ħω is an energy";
        MOLAR_GAS = 6.022_140_76e23 "[k]/mol", "The molar gas constant, R";
        FARADAY = 6.022_140_76e23 "[e]/mol", "The Faraday constant, F";
        STEFAN_BOLTZMANN = 2 "[pi]5.[k]4/(15.[h]3.[c]2)", "The Stefan-Boltzmann constant, σ";
        WIEN_WAVELENGTH = 0.201_405_235_272_642_180_616 "[h].[c]/[k]", "Wien's displacement constant b, the wavelength of a black body's peak times its temperature";
        MOLAR_VOLUME = 273.15 "602214076.10*15.[k].K/(mol.atm)", "The molar volume of an ideal gas at 0 °C and 1 atm";
        MAGNETIC_FLUX_QUANTUM = 0.5 "[h]/[e]", "The magnetic flux quantum, Φ₀";
        CONDUCTANCE_QUANTUM = 2 "[e]2/[h]", "The conductance quantum, G₀";
    }
    "It is measured (CODATA 2022)." {
        GRAVITATION = 6.674_30e-11 "m3/(kg.s2)", "The Newtonian constant of gravitation, G";
        VACUUM_PERMITTIVITY = 8.854_187_818_8e-12 "F/m", "The electric permittivity of vacuum, ε₀";
        VACUUM_PERMEABILITY = 1.256_637_061_27e-6 "N/A2", "The magnetic permeability of vacuum, μ₀";
        VACUUM_IMPEDANCE = 376.730_313_412 "Ohm", "The characteristic impedance of vacuum, Z₀";
        ELECTRON_MASS = 9.109_383_713_9e-31 "kg", "The mass of the electron";
        PROTON_MASS = 1.672_621_925_95e-27 "kg", "The mass of the proton";
        NEUTRON_MASS = 1.674_927_500_56e-27 "kg", "The mass of the neutron";
        ATOMIC_MASS = 1.660_539_068_92e-27 "kg", "The atomic mass constant, one dalton";
        FINE_STRUCTURE = 7.297_352_564_3e-3 "1", "The fine-structure constant, α";
        RYDBERG = 10_973_731.568_157 "/m", "The Rydberg constant";
        BOHR_RADIUS = 5.291_772_105_44e-11 "m", "The Bohr radius, a₀";
        BOHR_MAGNETON = 9.274_010_065_7e-24 "J/T", "The Bohr magneton";
        HARTREE_ENERGY = 4.359_744_722_206_0e-18 "J", "The Hartree energy";
        COULOMB = 8.987_551_786_2e9 "N.m2/C2", "The Coulomb constant, 1/(4πε₀)";
        NUCLEAR_MAGNETON = 5.050_783_739_3e-27 "J/T", "The nuclear magneton";
        ELECTRON_RADIUS = 2.817_940_320_5e-15 "m", "The classical radius of the electron";
        COMPTON_WAVELENGTH = 2.426_310_235_38e-12 "m", "The Compton wavelength of the electron";
        THOMSON_CROSS_SECTION = 6.652_458_705_1e-29 "m2", "The Thomson cross-section";
        MUON_MASS = 1.883_531_627e-28 "kg", "The mass of the muon";
    }
    "It is a nominal value (IAU 2015, Resolution B3)." {
        SUN_GM = 1.327_124_4e20 "m3/s2", "The Sun's mass times the constant of gravitation";
        EARTH_GM = 3.986_004e14 "m3/s2", "The Earth's mass times the constant of gravitation";
    }
    "It is exact by convention (3rd CGPM, 1901)." {
        STANDARD_GRAVITY = 9.806_65 "m/s2", "The standard acceleration of gravity";
    }
    "It is exact by convention (10th CGPM, 1954)." {
        STANDARD_ATMOSPHERE = 101_325 "Pa", "The standard atmosphere";
    }
    "It is exact by convention (IAU 2012, Resolution B2)." {
        ASTRONOMICAL_UNIT = 149_597_870_700 "m", "The astronomical unit";
    }
}

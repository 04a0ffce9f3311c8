//! The expected values are those of NIST's CODATA 2022 listing, or follow from its relations.

use crate::support::assert_close;
use std::f64::consts::PI;
use ucum_core::constants::*;
use ucum_core::prelude::*;

#[test]
fn exact_constants_have_their_published_digits() {
    assert_close(REDUCED_PLANCK.si_value(), 1.054_571_817e-34, 1e-9);
    assert_close(STEFAN_BOLTZMANN.si_value(), 5.670_374_419e-8, 1e-10);
    assert_eq!(
        (MOLAR_GAS.si_value(), FARADAY.si_value()),
        (8.314_462_618_153_24, 96_485.332_123_310_01)
    );
    assert_eq!(
        (SPEED_OF_LIGHT, PLANCK, BOLTZMANN, ELEMENTARY_CHARGE),
        (unit!("[c]"), unit!("[h]"), unit!("[k]"), unit!("[e]"))
    );
    assert_eq!(
        (STANDARD_GRAVITY, STANDARD_ATMOSPHERE, GRAVITATION),
        (unit!("[g]"), unit!("atm"), unit!("[G]"))
    );
    assert_eq!((ELECTRON_MASS, PROTON_MASS), (unit!("[m_e]"), unit!("[m_p]")));
    assert_ne!(ASTRONOMICAL_UNIT, unit!("AU"));
}

#[test]
fn measured_constants_keep_their_relations_in_value_and_type() {
    let (c, alpha, hbar) = (SPEED_OF_LIGHT, FINE_STRUCTURE, REDUCED_PLANCK.without_angle());
    let ratios: [Quantity<Dimensionless>; 9] = [
        VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * c * c,
        VACUUM_PERMEABILITY * c / VACUUM_IMPEDANCE,
        ELEMENTARY_CHARGE.powi::<2>() / (4.0 * PI * VACUUM_PERMITTIVITY * hbar * c) / alpha,
        alpha * alpha * ELECTRON_MASS * c / (2.0 * PLANCK) / RYDBERG,
        hbar / (alpha * ELECTRON_MASS * c) / BOHR_RADIUS,
        ELEMENTARY_CHARGE * hbar / (2.0 * ELECTRON_MASS) / BOHR_MAGNETON,
        2.0 * RYDBERG * PLANCK * c / HARTREE_ENERGY,
        NEUTRON_MASS / ATOMIC_MASS / 1.008_664_916_06,
        AVOGADRO * BOLTZMANN / MOLAR_GAS,
    ];
    ratios.into_iter().for_each(|ratio| assert_close(ratio.into(), 1.0, 3e-11));
}

#[test]
fn a_constant_takes_powers_and_roots() {
    use std::f64::consts::PI;
    use ucum_core::constants::BOHR_RADIUS;
    use ucum_core::prelude::*;
    const AREA: Quantity<Area> = unit!(2 "m2");
    const RADIUS: Quantity<Length> = constant!((AREA / PI).sqrt());
    const CELL: Quantity<Volume> = constant!(BOHR_RADIUS.powi::<3>());
    const MIXED: Quantity<Length, f32> = constant!(
        -(-AREA * PI.sqrt()).abs().recip().powi::<-2>().sqrt().sqrt().to_f32() * 2f32.powi(2)
    );
    assert_eq!((RADIUS, CELL), ((AREA / PI).sqrt(), BOHR_RADIUS.powi::<3>()));
    assert_eq!(MIXED, -(-AREA * PI.sqrt()).abs().recip().powi::<-2>().sqrt().sqrt().to_f32() * 4.0);
    assert_eq!(constant!(unit!(-27 "m3").cbrt()), unit!(-3 "m"));
    assert!(constant!((-AREA).sqrt()).is_nan());
}

#[test]
fn a_constant_s_roots_are_the_nearest_floats() {
    use num_rational::BigRational;
    use ucum_core::prelude::*;
    let mut random = crate::support::random::Random(34);
    let floats =
        std::iter::repeat_with(|| f64::from_bits(random.next() >> 1)).filter(|x| x.is_finite());
    for x in floats.take(500).chain([f64::from_bits(1), f64::MAX, 1f64.next_down(), 4.0]) {
        let (area, narrow) =
            (Quantity::<Area>::from_si(x), f32::from_bits((x.to_bits() >> 33) as u32));
        assert_eq!(
            (constant!(area.sqrt()), constant!(narrow.sqrt())),
            (area.sqrt(), narrow.sqrt())
        );
        assert_eq!(
            (constant!(area.powi::<-7>()), constant!(area.powi::<0>())),
            (area.powi::<-7>(), area.powi::<0>())
        );
        let (root, exact) = (constant!(x.cbrt()), |x: f64| BigRational::from_float(x).unwrap());
        let [low, high] = [root.next_down(), root.next_up()]
            .map(|next| (exact(root) + exact(next)).pow(3) / exact(8.0));
        assert!(low < exact(x) && exact(x) < high, "{x:e}");
    }
}

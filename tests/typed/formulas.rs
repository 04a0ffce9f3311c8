//! What any float has, constant formulas, tables and sweeps.

use crate::support::assert_close;
use std::f64::consts::{FRAC_PI_4, PI};
use std::time::Duration;
use ucum_core::constants::*;
use ucum_core::decibels::GainPer;
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, constant, everyday, series};

#[test]
fn a_quantity_has_what_its_float_has() {
    type Metres = Quantity<Length>;
    for x in
        [0.0, -0.0, 0.49999999999999994, 2.5, -2.5, -7.25, 1e-310, 1e300, f64::INFINITY, f64::NAN]
    {
        let (length, ratio) = (unit!(x "m"), unit!(x "1"));
        assert_eq!(
            (
                length.is_infinite(),
                length.is_sign_positive(),
                length.is_normal(),
                length.classify()
            ),
            (x.is_infinite(), x.is_sign_positive(), x.is_normal(), x.classify())
        );
        let ours = [
            ratio.floor(),
            ratio.ceil(),
            ratio.round(),
            ratio.trunc(),
            ratio.fract(),
            length.next_up().si_value(),
        ];
        let theirs = [x.floor(), x.ceil(), x.round(), x.trunc(), x.fract(), x.next_up()];
        assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
    }
    assert_eq!(Metres::MAX.midpoint(Metres::MAX), Metres::MAX);
    assert!(
        Metres::NAN.is_nan()
            && Metres::NEG_INFINITY < Metres::MIN
            && Metres::INFINITY > Metres::MAX
    );
    assert_eq!(unit!(-7 "m").div_euclid(unit!(2 "m")), -4.0);
}

#[test]
fn a_ratio_meets_bare_floats_and_a_quantity_meets_durations() {
    let (ratio, mut bare) = (unit!(3 "m") / unit!(2 "m"), 2.0f64);
    bare *= ratio;
    assert_eq!((bare, ratio.value(), ratio.pown(3)), (3.0, 1.5, 3.375));
    assert_eq!([ratio; 2].iter().product::<Quantity<Dimensionless>>(), 2.25);
    assert_eq!(in_unit!(0.93, "%").to_string(), "93 %");
    assert_eq!(Quantity::from_si(1f64).ln(), 0.0);
    assert_eq!(unit!(3 "m/s") * Duration::from_millis(500), unit!(1.5 "m"));
    assert_eq!(unit!(3f32 "m") / Duration::from_millis(500), unit!(6f32 "m/s"));
}

#[test]
fn siblings_have_the_same_names() {
    assert_eq!(
        unit!(95 "dB[SPL]").clamp(unit!(0 "dB[SPL]"), unit!(85 "dB[SPL]")),
        unit!(85 "dB[SPL]")
    );
    assert_eq!(everyday::unit!(-2 "dB/km").abs().max(GainPer::ZERO), everyday::unit!(2 "dB/km"));
    assert_eq!(unit!(10 "Cel").midpoint(unit!(20 "Cel")), unit!(15 "Cel"));
    assert!(Point::<Temperature>::INFINITY.is_infinite() && unit!(3 "dB").is_finite());
    assert_eq!(Scaled::<scale!("mV"), f32>::NAN.min(Scaled::new(2.0)).value(), 2.0);
    let rise = unit!(25i16 "Cel") - unit!(20i16 "Cel");
    assert_eq!(("10 K".parse(), (-rise).abs()), (Ok(rise + rise), rise));
    assert!("10 Cel".parse::<Scaled<scale!("K"), i16>>().is_err());
    let [mile, km]: [DynQuantity; 2] = ["1 [mi_i]", "1 km"].map(|text| text.parse().unwrap());
    assert_eq!(
        (mile.min(&km).unwrap().to_string(), format!("{km:e}")),
        ("1 km".into(), "1e0 km".into())
    );
}

#[test]
fn a_point_rounds_on_its_own_scale() {
    assert_eq!(unit!(72 "[degF]").round_to_step(unit!(0.5 "K"), unit!(0 "Cel")), unit!(22 "Cel"));
    for degrees in (-400..1_000).map(f64::from) {
        let (celsius, fahrenheit) = (unit!((degrees / 10.0) "Cel", exact), unit!(degrees "[degF]"));
        assert_eq!(celsius.floor_to_step(unit!(0.1 "K"), unit!(0 "Cel")), celsius);
        assert_eq!(
            fahrenheit.ceil_to_step(unit!(1 "[degR]"), unit!(0 "[degF]")).fahrenheit(),
            degrees
        );
    }
}

#[test]
fn a_constant_has_the_bits_of_its_formula() {
    const BORE: Quantity<Length> = unit!(50 "mm");
    const SECTION: Quantity<Area> = constant!(FRAC_PI_4 * BORE * BORE);
    const WALL: Quantity<Length> = constant!(-(BORE - unit!(6 "cm")) / 2.0);
    const NARROW: Quantity<Velocity, f32> = constant!(2.0 * unit!(3f32 "m") / unit!(4f32 "s"));
    const WARM: Point<Temperature> = constant!(unit!(20 "Cel") + unit!(5 "K"));
    assert_eq!((SECTION, WALL), (FRAC_PI_4 * BORE * BORE, -(BORE - unit!(6 "cm")) / 2.0));
    assert_eq!((NARROW, WARM), (unit!(1.5f32 "m/s"), unit!(25 "Cel")));
}

#[test]
fn an_array_is_its_elements() {
    let x = 2.0;
    assert_eq!(
        unit!([12, -0.5, x,] "[in_i]"),
        [unit!(1 "[ft_i]"), unit!(-0.5 "[in_i]"), unit!(x "[in_i]")]
    );
    assert_eq!(everyday::unit!([1, 2f32] "°C"), [unit!(1f32 "Cel"), unit!(2f32 "Cel")]);
    assert_eq!(unit!([5u8; 2] "mV"), [unit!(5u8 "mV"); 2]);
}

#[test]
fn a_sweep_has_no_drift() {
    let sweep = series::steps(unit!(0 "mm")..=unit!(5 "mm"), unit!(1 "um"));
    assert_eq!(sweep.len(), 5_001);
    assert!(sweep.enumerate().all(|(i, x)| x == unit!((i as f64) "um", exact)));
    let turn = series::steps(unit!(0 "deg")..=unit!(360 "deg"), unit!(0.1 "deg"));
    assert_eq!((turn.len(), turn.clone().next_back()), (3_601, Some(unit!(360 "deg"))));
    let falling: Vec<_> =
        series::steps(unit!(1f32 "Cel")..=unit!(0f32 "Cel"), unit!(-0.3f32 "K")).collect();
    assert_eq!(falling, unit!([1f32, 0.7, 0.4, 0.1] "Cel"));
    for step in unit!([0, -1, f64::NAN, f64::INFINITY] "m") {
        assert_eq!(series::steps(unit!(0 "m")..=unit!(5 "m"), step).len(), 0);
    }
    let marks: Vec<_> = series::evenly(unit!(-1 "V")..=unit!(0.2 "V"), 5).collect();
    assert_eq!(marks, unit!([-1, -0.7, -0.4, -0.1, 0.2] "V"));
    assert_eq!(
        [0, 1].map(|count| series::evenly(marks[0]..=marks[1], count).next()),
        [None, Some(marks[0])]
    );
}

#[test]
fn only_a_sound_table_gives_a_number() {
    let (xs, ys) = (unit!([12, 24, 48] "[in_i]"), unit!([32, 28, 16] "Cel"));
    let twelve = 12.0;
    assert_eq!(series::interpolate(&xs, &ys, unit!(twelve "[in_i]")), Some(ys[0]));
    assert_close(series::interpolate(&xs, &ys, unit!(3 "[ft_i]")).unwrap().celsius(), 22.0, 1e-14);
    for x in unit!([11, 49, f64::NAN, f64::INFINITY] "[in_i]") {
        assert_eq!(series::interpolate(&xs, &ys, x), None);
    }
    for xs in
        [&unit!([12, 48, 24] "[in_i]")[..], &unit!([12, 24, f64::NAN] "[in_i]"), &xs[..2], &[]]
    {
        assert_eq!(series::interpolate(xs, &ys, unit!(13 "[in_i]")), None);
    }
}

#[test]
fn directions_have_a_circular_mean() {
    let mean = series::circular_mean(unit!([355, 5, 15] "deg")).unwrap();
    assert_close(mean.value_in(unit!("deg")), 5.0, 1e-13);
    assert_eq!(series::circular_mean(unit!([350, 10] "deg")), Some(unit!(0 "deg")));
    assert_eq!(series::circular_mean(unit!([0, 120, 240] "deg")), None);
    assert_eq!(series::circular_mean(unit!([0, f64::NAN] "deg")), None);
}

/// The digits are those of NIST's CODATA 2022 listing.
#[test]
fn the_textbook_constants_keep_their_relations() {
    let ratios: [Quantity<Dimensionless>; 10] = [
        WIEN_WAVELENGTH / unit!(2.897_771_955e-3 "m.K"),
        MOLAR_VOLUME / unit!(22.413_969_54 "L/mol"),
        MAGNETIC_FLUX_QUANTUM / unit!(2.067_833_848e-15 "Wb"),
        CONDUCTANCE_QUANTUM / unit!(7.748_091_729e-5 "S"),
        COULOMB * 4.0 * PI * VACUUM_PERMITTIVITY,
        NUCLEAR_MAGNETON * PROTON_MASS / (BOHR_MAGNETON * ELECTRON_MASS),
        ELECTRON_RADIUS / (FINE_STRUCTURE * FINE_STRUCTURE * BOHR_RADIUS),
        COMPTON_WAVELENGTH * ELECTRON_MASS * SPEED_OF_LIGHT / PLANCK,
        THOMSON_CROSS_SECTION / (8.0 * PI / 3.0 * ELECTRON_RADIUS.powi::<2>()),
        MUON_MASS / ELECTRON_MASS / 206.768_282_7,
    ];
    ratios.into_iter().for_each(|ratio| assert_close(ratio.value(), 1.0, 1e-9));
    assert_close((SUN_GM / EARTH_GM).value(), 332_946.0, 1e-6);
}

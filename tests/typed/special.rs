//! Temperatures as points, and levels in decibels.

use crate::support::assert_close;
use ucum_core::prelude::*;

#[test]
fn temperature_scales_agree_exactly() {
    assert_eq!(unit!(0 "Cel"), unit!(32 "[degF]"));
    assert_eq!(unit!(80 "[degRe]"), unit!(100 "Cel"));
    assert_eq!(unit!(-1 "Cel").absolute(), unit!(272.15 "K"));
    assert_eq!(unit!(1 "mCel").absolute(), unit!(273.151 "K"));
    assert_eq!(in_unit!(unit!(32 "[degF]"), "Cel").to_string(), "0 Cel");
    assert_eq!(in_unit!(unit!(-40f32 "Cel"), "[degF]").value(), -40.0);
    assert_eq!(in_unit!(unit!(0 "Cel"), "[degR]").value(), 491.67);
}

#[test]
fn points_subtract_to_quantities_and_move_by_them() {
    let rise: Quantity<Temperature> = unit!(25 "Cel") - unit!(20 "Cel");
    assert_eq!(rise, unit!(5 "K"));
    let mut point = rise + unit!(20 "Cel") + rise - rise;
    point += rise;
    point -= 2.0 * rise;
    assert_eq!(point, unit!(20 "Cel"));
    assert_eq!(point.clamp(unit!(0 "Cel"), unit!(10 "Cel")), unit!(10 "Cel"));
}

#[test]
fn points_have_means_and_interpolate() {
    assert_eq!(Point::mean([unit!(10 "Cel"), unit!(20 "Cel")]), Some(unit!(15 "Cel")));
    assert_eq!(Point::<Temperature>::mean([]), None);
    let day = std::iter::once(unit!(5f32 "Cel"))
        .chain(std::iter::repeat_n(unit!(21.3f32 "Cel"), 864_000));
    assert!((Point::mean(day).unwrap() - unit!(21.3f32 "Cel")).abs() < unit!(0.1f32 "mK"));
    assert_eq!(unit!(10 "Cel").lerp(unit!(20 "Cel"), 0.5), unit!(15 "Cel"));
}

#[test]
fn gains_add_in_decibels() {
    assert_close((unit!(1.6 "dB") + unit!(0.7 "dB")).value(), 2.3, 1e-15);
    assert_eq!(unit!(-20 "dB[W]") - unit!(20 "dB"), unit!(-40 "dB[W]"));
    assert_eq!((unit!(0 "dB[V]") + unit!(20 "dB")).linear(), unit!(10 "V"));
    assert_eq!(unit!(94 "dB[SPL]") - unit!(74 "dB[SPL]"), unit!(2 "B"));
    assert_eq!(unit!(3 "dB") + unit!(0 "dB[kW]"), unit!(33 "dB[W]"));
    assert_eq!(in_unit!(unit!(1 "B[V]"), "dB[10.nV]").value(), 170.0);
}

#[test]
fn a_level_holds_its_number_as_written() {
    assert!(unit!(7.2 "[pH]") < unit!(7.35 "[pH]"));
    assert_eq!(unit!(200 "[hp'_C]").to_string(), "200 [hp'_C]");
    assert_eq!(format!("{:?}", unit!(2 "cNp")), "0.02 Np");
}

#[test]
fn levels_lead_to_their_quantities_and_back() {
    assert_eq!(unit!(100 "dB[SPL]").linear(), unit!(2 "Pa"));
    assert_eq!(unit!(7 "[pH]").linear(), unit!(1e-7 "mol/L"));
    assert_eq!(Level::<Power>::from_linear(unit!(100 "W")), unit!(20 "dB[W]"));
    assert_eq!(unit!(3 "[m/s2/Hz^(1/2)]").linear(), unit!(9 "m2/s4/Hz"));
    assert_close(unit!(100 "%[slope]").linear().value_in(unit!("deg")), 45.0, 1e-15);
}

#[test]
fn levels_past_the_range_behave_like_the_float_functions() {
    assert_eq!(unit!(200 "[hp'_C]").linear(), 0.0);
    assert_eq!(unit!(-200 "[hp'_C]").linear(), f64::INFINITY);
    assert_eq!(unit!(4000 "dB").linear(), f64::INFINITY);
    assert_eq!(Level::<Power>::new(f64::NEG_INFINITY).linear(), Quantity::ZERO);
    assert_eq!(Level::<Power>::from_linear(Quantity::ZERO).value(), f64::NEG_INFINITY);
    assert!(Level::<Power>::from_linear(unit!(-1 "W")).value().is_nan());
    assert!(
        Level::<Angle, f64, ucum_core::PercentSlope>::from_linear(unit!(120 "deg"))
            .value()
            .is_nan()
    );
    assert_eq!(
        Level::<Angle, f64, ucum_core::PercentSlope>::new(f64::INFINITY).linear(),
        unit!(90 "deg")
    );
    assert_eq!(Level::<Pressure>::from_linear(unit!(2e305 "Pa")).value().round(), 6200.0);
}

#[test]
fn a_reading_in_a_variable_is_the_same_as_its_text() {
    for hundredths in -10_000..25_000 {
        let (x, narrow) = (f64::from(hundredths) / 100.0, hundredths as f32 / 100.0);
        assert_eq!(format!("{x} Cel").parse(), Ok(unit!(x "Cel")));
        assert_eq!(format!("{x} [degF]").parse(), Ok(unit!(x "[degF]")));
        assert_eq!(format!("{narrow} Cel").parse(), Ok(unit!(narrow "Cel")));
    }
}

#[test]
#[allow(clippy::op_ref)]
fn borrowed_points_have_the_operators() -> Result<(), ucum_core::Error> {
    let (warm, cold, step) = (unit!(30 "Cel"), unit!(20 "Cel"), unit!(10 "K"));
    assert_eq!([&warm - cold, warm - &cold, &warm - &cold], [step; 3]);
    assert_eq!([&warm - step, warm - &step, &warm - &step], [cold; 3]);
    assert_eq!([&cold + step, &cold + &step, &step + cold, step + &cold, &step + &cold], [warm; 5]);
    // These are inferred only while each side has one impl to choose from.
    assert_eq!(cold + "10 K".parse()?, warm);
    let rise: Quantity<Temperature> = Point::<Temperature>::parse_lenient("30 °C")?
        - Point::<Temperature>::parse_lenient("20 °C")?;
    assert_eq!(rise, step);
    Ok(())
}

#[test]
fn levels_have_bounds_and_a_form_for_people() {
    let (quiet, loud) = (unit!(60 "dB[SPL]"), unit!(94 "dB[SPL]"));
    assert_eq!(
        (quiet.min(loud), quiet.max(loud), quiet.max(Level::new(f64::NAN))),
        (quiet, loud, quiet)
    );
    assert_eq!(format!("{:.1}", unit!(7.4 "[pH]").human()), "7.4 pH");
    assert_eq!(Level::parse_lenient(&loud.human().to_string()), Ok(loud));
}

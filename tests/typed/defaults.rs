//! Typed values give the number that was meant: whole variables, halves, kinds, turns and series.

use crate::support::random::Random;
use std::time::Duration;
use ucum_core::constants::REDUCED_PLANCK;
use ucum_core::kinds::{AbsorbedDose, Equivalents};
use ucum_core::{Float, everyday, origins::Gauge, prelude::*, series};

/// Parsing rounds the exact product once, as a literal does.
macro_rules! whole_numbers {
    ($($unit:literal)*) => {$(
        let mut random = Random(6);
        for n in (0..=1000).chain([1_000_000]).chain((0..300).map(|_| random.between(-1_000_000, 1_000_000))) {
            let (wide, narrow, text) = (f64::from(n), n as f32, format!("{n} {}", $unit));
            assert_eq!(Ok(unit!(wide $unit)), text.parse(), "{text}");
            assert!(n.abs() > 1000 || Ok(unit!(narrow $unit)) == text.parse(), "{text} in f32");
        }
    )*};
}

#[test]
fn a_whole_variable_has_the_bits_of_its_literal() {
    whole_numbers!("[in_i]" "[ft_i]" "[mi_i]" "[lb_av]" "[oz_av]" "[gal_us]" "[psi]" "deg" "'" "circ/min" "km/h" "[kn_i]" "eV" "cal");
    whole_numbers!("mm[Hg]" "m[H2O]" "[Btu_IT]" "[HP]" "pF" "TW" "a" "pc" "mg/dL" "cm" "Cel" "[degF]" "mCel" "[degF]/10" "dB[mV]" "cB[uV]");
    let twelve = 12.0;
    assert!(unit!(twelve "[in_i]") >= unit!(1 "[ft_i]"));
}

#[test]
fn a_variable_is_scaled_alike_in_a_constant_by_reference_and_in_generic_code() {
    fn inches<V: Float>(x: V) -> Quantity<Length, V> {
        unit!(x "[in_i]")
    }
    const TWELVE: f64 = 12.0;
    const FOOT: Quantity<Length> = unit!(TWELVE "[in_i]");
    let borrowed = &TWELVE;
    assert_eq!([FOOT, inches(TWELVE), unit!(borrowed "[in_i]")], [unit!(1 "[ft_i]"); 3]);
    assert_eq!(inches(12f32), unit!(1f32 "[ft_i]"));
    let ends = [f64::INFINITY, -0.0, f64::MAX].map(|x| inches(x).si_value());
    assert!(ends[0] == f64::INFINITY && ends[1].is_sign_negative() && ends[2].is_finite());
}

#[test]
fn a_half_rounds_away_from_zero_in_every_unit() {
    macro_rules! halves {
        ($($unit:literal)*) => {$(
            for n in -300..300 {
                let (wide, away) = (f64::from(n) + 0.5, Ok(Scaled::<scale!($unit), i32>::new(if n < 0 { n } else { n + 1 })));
                let narrow = wide as f32;
                assert_eq!([unit!(wide $unit).round_to(), unit!(wide $unit, exact).round_to()], [away.clone(), away.clone()]);
                assert_eq!([unit!(narrow $unit).round_to(), unit!(narrow $unit, exact).round_to()], [away.clone(), away]);
                let below = wide - 0.001;
                assert_eq!(unit!(below $unit).round_to(), Ok(Scaled::<scale!($unit), i32>::new(n)));
            }
        )*};
    }
    halves!("[degF]" "Cel" "deg" "[in_i]" "[psi]" "km/h" "mV" "km" "s/32768" "[lb_av]");
    assert_eq!(unit!(71.5 "[degF]").round_to(), Ok(unit!(72u8 "[degF]")));
    assert_eq!(unit!(4.5 "deg").round_to(), Ok(unit!(5u8 "deg")));
}

#[test]
fn a_unit_has_one_type_in_every_macro() {
    let _: [Quantity<AbsorbedDose>; 2] = [unit!(1 "Gy"), everyday::unit!(1 "gray")];
    let _: [Point<Pressure, f64, Gauge>; 2] = [unit!(1 "kPa{gauge}"), everyday::unit!(1 "kPag")];
    let _: Quantity<Quotient<Equivalents, Volume>> = everyday::unit!(5 "mEq/L") + unit!(5 "meq/L");
    let _: Quantity<Osmolality> = unit!(290 "mosm/kg");
    let _: Scaled<everyday::scale!("mSv"), u8> = unit!(1u8 "mSv");
    assert_eq!(unit!(1 "MBq").human().to_string(), "1 MBq");
    assert_eq!(in_unit!(unit!(5 "meq/L") / unit!(2 "eq/mol"), "mmol/L").value(), 2.5);
}

#[test]
fn the_reduced_planck_constant_is_for_each_radian() {
    let hbar: Quantity<AngularMomentum> = REDUCED_PLANCK;
    assert_eq!(format!("{:.4}", in_unit!(hbar * unit!(1e15 "rad/s"), "eV")), "0.6582 eV");
}

#[test]
fn a_point_interpolates_to_both_its_ends() {
    for (a, b) in
        (1..100).flat_map(|a| (1..100).map(move |b| (f64::from(a) * 0.7, f64::from(b) * 31.3)))
    {
        let [a, b] = unit!([a, b] "m{absolute}");
        assert_eq!([a.lerp(b, 0.0), a.lerp(b, 1.0), a.lerp(a, 0.3)], [a, b, a]);
    }
    assert_eq!(unit!(-1e308 "m").lerp(unit!(1e308 "m"), 0.5), unit!(0 "m"));
}

#[test]
fn a_float_becomes_the_nearest_duration_in_either_way() {
    for (time, nanoseconds) in [(unit!(1.5 "ns"), 2), (unit!(1 "s") / 3.0, 333_333_333)] {
        let nearest = Ok(Duration::from_nanos(nanoseconds));
        assert_eq!([Duration::try_from(time), time.try_to()], [nearest.clone(), nearest]);
    }
    assert!(unit!(1500u16 "ps").try_to::<Duration>().is_err());
}

#[test]
fn a_series_has_the_literals_of_its_unit() {
    macro_rules! each {
        ($($unit:literal)*) => {$(
            let literals = unit!([-30, -20, -10, 0, 10, 20, 30] $unit);
            assert!(series::steps(literals[0]..=literals[6], literals[4]).eq(literals), $unit);
            assert!(series::evenly(literals[0]..=literals[6], 7).eq(literals), $unit);
            assert_eq!(unit!(29 $unit).round_to_step(literals[4]), literals[6]);
            let literals = unit!([-30f32, -20, -10, 0, 10, 20, 30] $unit);
            assert!(series::steps(literals[0]..=literals[6], literals[4]).eq(literals), "{} in f32", $unit);
        )*};
    }
    each!("deg" "'" "circ/min" "km/h" "[psi]" "[ft_i]" "L/min" "mm");
    let odd = unit!([-30, 0, 10, 30] "[HP]/[acr_us]");
    assert_eq!(series::steps(odd[0]..=odd[3], odd[2]).nth(3), Some(odd[1]));
}

#[test]
fn a_table_interpolates_between_close_and_distant_rows() {
    let (xs, ys) = (unit!([5e6f32, 5_000_001, 5_000_002] "m"), unit!([1, 2, 3] "s"));
    assert_eq!(xs.map(|x| series::interpolate(&xs, &ys, x).unwrap()), ys);
    let far = unit!([-1e308, 1e308] "m");
    assert_eq!(series::interpolate(&far, &ys[..2], unit!(0 "m")), Some(unit!(1.5 "s")));
    assert_eq!(series::interpolate(&ys[..2], &far, unit!(1.5 "s")), Some(unit!(0 "m")));
}

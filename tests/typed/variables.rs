//! What goes in as a variable comes out as itself.

use crate::support::random::Random;
use ucum_core::prelude::*;
use ucum_core::{Scaled, everyday};

/// A decimal of up to so many digits.
fn decimal(random: &mut Random, digits: i32) -> String {
    let head = random.next() % 10u64.pow(random.between(1, digits) as u32);
    format!("{}{head}e{}", random.pick(&["", "-"]), random.between(-9, 3))
}

macro_rules! comes_back {
    ($random:ident, $float:ty, $digits:literal; $($unit:tt)*) => {$(
        for _ in 0..150 {
            let text = decimal(&mut $random, $digits);
            let x: $float = text.parse().unwrap();
            assert_eq!(in_unit!(unit!(x $unit), $unit).value(), x, "{text} {}", $unit);
            // The reader rounds once, as a literal does.
            assert_eq!(Ok(unit!(x $unit, exact)), format!("{text} {}", $unit).parse());

            let whole = $random.next() as i64 % 10i64.pow($random.between(1, $digits) as u32);
            let held = unit!((whole as $float) $unit);
            let wanted = Scaled::<scale!($unit), i64>::new(whole);
            assert_eq!(Scaled::round_from(held, Round::Floor), Ok(wanted));
            assert_eq!(Scaled::round_from(held, Round::Ceil), Ok(wanted));
            assert_eq!(held.try_to(), Ok(wanted));
        }
    )*};
}

macro_rules! in_common_units {
    ($($head:tt)*) => {
        comes_back!($($head)*; "[in_i]" "[ft_i]" "[mi_i]" "mm" "km" "deg" "[lb_av]" "mg" "h" "ms" "km/h" "[kn_i]" "[psi]"
            "mm[Hg]" "[gal_us]" "mL" "mg/dL" "kW.h" "circ/min" "[degR]" "%" "eV");
    };
}

#[test]
fn a_short_decimal_comes_back_from_any_common_unit() {
    let mut random = Random(21);
    in_common_units!(random, f64, 12);
    in_common_units!(random, f32, 5);
}

#[test]
fn a_variable_comes_out_in_other_units_too() {
    let (twelve, thirty, three) = (12.0, 30.0, 3.0);
    let parts = in_unit!(unit!(twelve "[in_i]"), "[ft_i]" + "[in_i]");
    assert_eq!((parts.to_string().as_str(), parts.values()), ("1 [ft_i] 0 [in_i]", [1.0, 0.0]));
    assert_eq!(unit!(thirty "deg").floor_to(), Ok(unit!(30u16 "deg")));
    assert_eq!(unit!(three "[ft_i]").ceil_to(), Ok(unit!(3u16 "[ft_i]")));
    assert_eq!(unit!(twelve "[in_i]").human().to_string(), "304.8 mm");
    for hundredths in 1..2_000 {
        let (wide, narrow) = (f64::from(hundredths) / 100.0, hundredths as f32 / 100.0);
        if wide >= 1.0 {
            assert_eq!(unit!(wide "um").human().to_string(), format!("{wide} µm"));
            assert_eq!(unit!(narrow "nF").human().to_string(), format!("{wide} nF"));
        }
        assert_eq!(
            in_unit!(unit!((wide / 1e3) "[degF]"), "[degF]").value(),
            format!("{:.5}", wide / 1e3).parse::<f64>().unwrap()
        );
    }
}

#[test]
fn bits_that_no_short_decimal_explains_are_kept() {
    let x = 12.0 * 0.0254;
    assert_eq!(in_unit!(unit!(x "m"), "m").value(), 0.30479999999999996);
    assert_eq!(in_unit!(unit!(7200.001f32 "s"), "ms").value(), 7_200_001.0);
    assert_eq!(unit!(11.99999999999 "[in_i]").floor_to(), Ok(unit!(11u8 "[in_i]")));
    assert_eq!(unit!((3f64.next_down()) "m").floor_to(), Ok(unit!(2u8 "m")));
    assert_eq!(in_unit!(unit!(1.234567890123456 "[in_i]"), "[in_i]").value(), 1.234567890123456);
}

#[test]
fn whole_degrees_come_back_whole() {
    for degrees in -270..3_000 {
        let (wide, narrow) = (f64::from(degrees), degrees as f32);
        assert_eq!((unit!(wide "Cel").celsius(), unit!(wide "[degF]").fahrenheit()), (wide, wide));
        assert_eq!(
            (unit!(narrow "Cel").celsius(), unit!(narrow "[degF]").fahrenheit()),
            (narrow, narrow)
        );
    }
    assert!(unit!(20.000000001 "Cel").celsius() > 20.0 && unit!(20.001f32 "Cel").celsius() > 20.0);
}

#[test]
fn the_parts_of_an_f32_are_those_that_it_prints() {
    let parts = in_unit!(unit!(134335f32 "s"), "h" + "min" + "s" + "ms");
    assert_eq!(parts.values(), [37.0, 18.0, 55.0, 0.0]);
    assert_eq!(in_unit!(unit!(-69.1 "[in_i]"), "[ft_i]" + "[in_i]").values(), [-5.0, -9.1]);
}

ucum_core::vocabulary! { mod shop { assume UsCustomary; "rack" = 1.75 "in"; "ton" = "t"; "step" = 2 "Δ°C"; } }

#[test]
fn exact_gives_the_literal_in_every_macro() {
    let (x, huge) = (12.0, 1e308);
    assert_eq!(everyday::unit!(x "in", exact), unit!(12 "[in_i]"));
    assert_eq!(shop::unit!(x "rack", exact,), unit!(21 "[in_i]"));
    assert_eq!(unit!((&98.6) "[degF]", exact), unit!(37 "Cel"));
    assert_eq!(unit!(huge "km", exact).si_value(), f64::INFINITY);
    assert!(unit!(f64::NAN "km", exact).is_nan());
}

#[test]
fn a_vocabularys_word_holds_in_the_plural_and_in_capitals() {
    assert_eq!([shop::unit!(1 "tons"), shop::unit!(1 "Ton")], [unit!(1 "t"); 2]);
    assert_eq!(shop::catalogue().read("1 TONS"), Ok(unit!(1 "t")));
    assert_eq!(shop::unit!(3 "step"), unit!(6 "K"));
    assert!(shop::catalogue().read::<Point<Temperature>>("3 step").is_err());
}

#[test]
fn adding_a_negative_number_is_still_a_sum() {
    macro_rules! metres {
        ($($tokens:tt)*) => { unit!($($tokens)* "m") };
    }
    let (a, b) = (5.0, 2.0);
    assert_eq!([unit!(a + -b "m"), metres!(a + -b), metres!((a + -2.0))], [unit!(3 "m"); 3]);
}

#[test]
fn people_see_symbols_and_no_minus_before_zero() {
    assert_eq!(unit!(2e9 "m").human().to_string(), "2 Gm");
    assert_eq!(Quantity::parse_lenient("2 Gm"), Ok(unit!(2e9 "m")));
    assert_eq!(format!("{:.0}", unit!(-0.3 "Cel").human()), "0 °C");
    assert_eq!(format!("{:.0}", unit!(-0.6 "Cel").human()), "-1 °C");
    assert_eq!(format!("{:.1}", in_unit!(unit!(-1 "mm"), "m").human()), "0.0 m");
}

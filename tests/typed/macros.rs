//! What the macros take, and the numbers that they give.

use ucum_core::prelude::*;

#[test]
fn a_literal_is_converted_exactly_and_rounded_once() {
    assert_eq!(unit!(12 "[in_i]"), unit!(1 "[ft_i]"));
    assert_eq!(unit!(29 "cm").si_value(), 0.29);
    assert_eq!(unit!(1 "[mi_i]").si_value(), 1609.344);
    assert_eq!(unit!(180 "deg").si_value(), std::f64::consts::PI);
    assert_eq!(unit!(0f32 "Ym3").si_value(), 0.0);
    assert_eq!(unit!(5e-321 "mm").si_value(), 5e-324);
    assert_eq!(unit!(1.797_693_134_862_315_7e305 "km").si_value(), f64::MAX);
}

#[test]
fn a_literal_halfway_between_floats_is_decided_by_its_last_digit() {
    assert_eq!(unit!(9007199254740.993 "km").si_value(), 9007199254740992.0);
    assert_eq!(
        unit!(9007199254740.993000000000000000000000000000000001 "km").si_value(),
        9007199254740994.0
    );
    // Through `f64` this would round twice, to 16777216.
    assert_eq!(unit!(16777.217000000000000001f32 "km").si_value(), 16777218.0);
}

#[test]
fn every_form_of_number_is_taken() {
    assert_eq!(unit!(-5 "km").si_value(), -5000.0);
    assert_eq!(unit!(1e-9 "s"), unit!(1 "ns"));
    assert_eq!(unit!(1_000 "g"), unit!("kg"));
    assert_eq!(unit!(0x10 "m"), unit!(16. "m"));
    assert_eq!(unit!((-0.29) "km"), unit!(-290f64 "m"));
    assert!(unit!(-0.0 "m").si_value().is_sign_negative());
    let _: Quantity<Force, f32> = unit!(5f32 "N");
}

#[test]
fn any_expression_is_taken_in_either_width() {
    let (x, narrow, list) = (29.0, 2f32, [1.0, 2.0]);
    let open = 4.0;
    assert_eq!((2.0 * unit!(open "m2")).abs().si_value().powi(2), 64.0);
    assert_eq!(unit!(x "cm").si_value(), 29.0 / 100.0);
    assert_eq!(unit!(-x "km"), unit!((x * -1000.0) "m"));
    assert_eq!(unit!(narrow "km"), unit!(2000f32 "m"));
    assert_eq!(unit!(list[1] "h"), unit!(7200 "s"));
    assert_eq!(list.iter().map(|x| unit!(x "km")).sum::<Quantity<Length>>(), unit!(3 "km"));
    assert_eq!(unit!(x "Cel"), unit!(29 "Cel"));
    assert_eq!(unit!(x "dB[mV]"), unit!(-31 "dB[V]"));
    assert!((unit!(x "[degF]") - unit!(29 "[degF]")).abs() < unit!(1 "pK"));
}

#[test]
fn the_macros_work_in_const() {
    const G: Quantity<Acceleration> = unit!(9.80665 "m/s2");
    const fn kilometres(x: f32) -> Quantity<Length, f32> {
        unit!(x "km")
    }
    const FAR: f32 = kilometres(2.0).si_value();
    const BODY: Point<Temperature> = unit!(37 "Cel");
    static LOUD: Level<Pressure> = unit!(94 "dB[SPL]");
    assert_eq!(
        (G.si_value(), FAR, const { BODY.absolute().si_value() }, LOUD.value()),
        (9.80665, 2000.0, 310.15, 94.0)
    );
}

#[test]
fn the_macros_work_through_other_macros_and_directly() {
    macro_rules! through {
        ($value:expr, $unit:literal) => {
            unit!($value $unit)
        };
    }
    assert_eq!(through!(-12, "[in_i]"), unit!(-1 "[ft_i]"));
    assert_eq!(through!(1.0 + 2.0, "km"), unit!(3 "km"));
    assert_eq!(ucum_macros::unit!(5 "N"), unit!(5 "N"));
}

#[test]
#[allow(dead_code, non_camel_case_types)]
fn a_user_s_own_names_do_not_disturb_the_macros() {
    struct Quantity;
    struct Length;
    struct f64;
    struct Option;
    mod core {}
    let (value, factor) = (2.0, 3.0);
    assert_eq!(unit!((value * factor) "km"), unit!(6 "km"));
    assert_eq!(in_unit!(unit!(0 "Cel"), "[degF]").value(), 32.0);
    let _: ucum_core::Quantity<dim!("m/s4")> = unit!(1 "m/s4");
}

#[test]
fn in_unit_gives_the_shortest_decimal_that_leads_back() {
    assert_eq!(in_unit!(unit!(29 "cm"), "cm").value().floor(), 29.0);
    assert_eq!(in_unit!(unit!(29f32 "cm"), "cm").value(), 29.0);
    assert_eq!(in_unit!(&unit!(10 "m/s"), "km/h").to_string(), "36 km/h");
    assert_eq!(in_unit!(unit!(90 "deg"), "deg").value(), 90.0);
    assert_eq!(in_unit!(unit!(1e300 "m"), "ym").value(), f64::INFINITY);
    assert!(in_unit!(Quantity::<Length>::from_si(f64::NAN), "km").value().is_nan());
    let mut random = crate::support::random::Random(2);
    for _ in 0..2_000 {
        let written = random.decimal();
        let speed: Quantity<Velocity> = format!("{written} [kn_i]").parse().unwrap();
        assert_eq!(in_unit!(speed, "[kn_i]").value(), written.parse::<f64>().unwrap());
    }
}

#[test]
#[allow(dead_code, non_upper_case_globals, non_camel_case_types)]
fn names_in_scope_do_not_reach_into_the_expansion() {
    const first: u8 = 1;
    const value: u8 = 2;
    struct second;
    static third: u8 = 3;
    let x = 37.0;
    assert_eq!((unit!(x "Cel"), unit!(x "km")), (unit!(37 "Cel"), unit!(37 "km")));
}

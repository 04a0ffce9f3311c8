//! What firmware does with integers: constants, products into a scale, and differences of temperatures.

use std::time::Duration;
use ucum_core::ErrorKind;
use ucum_core::prelude::*;

type Milliamps = Scaled<scale!("mA"), u16>;

#[test]
fn a_shunts_current_and_a_timers_period_come_out_right() {
    assert_eq!(
        unit!(25u16 "mV").div_exact(unit!(10u16 "mOhm")).try_to::<Milliamps>().unwrap().value(),
        2500
    );
    assert_eq!(
        unit!(20u32 "kHz").recip_exact().try_to::<Scaled<scale!("us"), u8>>().unwrap().value(),
        50
    );
    assert_eq!(unit!(3u8 "Hz").recip_exact().round_to(), Ok(Duration::from_nanos(333_333_333)));
    assert_eq!(unit!(1u8 "V").div_exact(unit!(3u8 "Ohm")).round_to(), Ok(unit!(1f32 "A") / 3.0));
}

#[test]
fn a_divisor_of_zero_and_a_float_that_is_not_finite_fail_or_saturate() {
    let current =
        |millivolts: i8| Scaled::<scale!("mV"), _>::new(millivolts).div_exact(unit!(0u8 "Ohm"));
    assert_eq!(current(1).round_to::<Milliamps>().unwrap_err().kind(), ErrorKind::Domain);
    assert_eq!(
        [1, -1]
            .map(|x| current(x).saturating_to::<Scaled<scale!("A"), i8>>(Round::Nearest).value()),
        [127, -128]
    );
    assert_eq!(current(0).checked_to::<Milliamps>(Round::Nearest), None);
    assert!(
        std::panic::catch_unwind(|| current(0).saturating_to::<Milliamps>(Round::Nearest)).is_err()
    );
    assert_eq!(
        unit!((f32::NAN) "Cel").saturating_to::<Scaled<scale!("Cel"), i8>>(Round::Nearest),
        None
    );
    assert_eq!(Scaled::<scale!("mA"), f64>::NAN.saturating_to::<Milliamps>(Round::Floor), None);
    let saturated = [f32::INFINITY, f32::NAN, f32::NEG_INFINITY].map(|x| {
        Milliamps::saturating_from(unit!(x "A"), Round::Nearest).map(|current| current.value())
    });
    assert_eq!(
        (saturated, Milliamps::round_from(unit!((f32::NAN) "A"), Round::Nearest).ok()),
        ([Some(u16::MAX), None, Some(0)], None)
    );
    assert_eq!(unit!(-1i8 "s").saturating_to::<Duration>(Round::Nearest), Duration::ZERO);
}

#[test]
fn a_scale_from_constants_is_the_scale_of_their_digits() {
    const TICK_HZ: u32 = 32_768;
    const MANY_PRIMES: u64 = 2 * 3 * 3 * 7 * 11 * 13 * 17 * 19 * 23 * 29;
    const BLINK: Scaled<scale!("s" / TICK_HZ), u16> = unit!(500u32 "ms").const_to(Round::Exact);
    const FROST: Scaled<scale!("Cel" / 16), i16> = unit!(14i8 "[degF]").const_to(Round::Nearest);
    let blink: Scaled<scale!("s/32768"), u16> = BLINK;
    let frost: Scaled<scale!("Cel/16"), i16> = FROST;
    assert_eq!((blink.value(), frost.value()), (16_384, -160));
    let _: Scaled<scale!("mV" * 3300 / ((1 << 12) - 1)), u8> = unit!(1u8 "3300.mV/4095");
    let _: Scaled<scale!("m" * MANY_PRIMES), u8> = unit!(1u8 "3881815938.m");
    let _: Scaled<scale!("m" / u32::MAX * 1), u8> = unit!(1u8 "m/4294967295");
}

#[test]
fn integers_widen_and_compare_across_their_types() {
    let wide: Scaled<scale!("mA"), i32> = Milliamps::MAX.into();
    assert_eq!((wide.value(), Milliamps::MAX.widen::<u64>().value()), (65_535, 65_535));
    assert!(
        wide == Milliamps::MAX
            && unit!(-1i8 "A") < Milliamps::ZERO
            && unit!(-1i8 "10*24.A") < unit!(-1i128 "10*-24.A")
    );
}

#[test]
fn a_rise_compares_as_a_difference() {
    let rise = unit!(22i16 "Cel") - unit!(20i16 "Cel");
    assert!(rise > unit!(1i16 "K") && rise < unit!(4u8 "[degR]"));
    assert_eq!(rise.round_to(), Ok(unit!(4u8 "[degR]")));
    assert_eq!(unit!(50u8 "[degF]") - unit!(41u8 "[degF]"), unit!(5u8 "K"));
    assert_eq!(unit!(20i16 "Cel") - rise, unit!(18i16 "Cel"));
    assert_eq!(unit!(1u8 "Cel").checked_sub(unit!(2u8 "Cel")), None);
}

#[test]
fn a_reading_in_kelvins_has_a_scale_of_its_own() {
    let (cold, warm) = (unit!(2731u16 "dK{absolute}"), unit!(2981u16 "dK{absolute}"));
    assert!(cold < unit!(0i8 "Cel") && warm > unit!(24i8 "Cel"));
    assert_eq!(warm - cold, unit!(25u8 "K"));
    assert_eq!(warm.round_to(), Ok(unit!(2495i16 "cCel")));
    assert_eq!(warm.point(), unit!(298.1 "K{absolute}"));
    assert_eq!((warm.to_string(), "24.95 Cel".parse()), ("2981 dK".into(), Ok(warm)));
    assert_eq!(warm.to_string().parse(), Ok(warm));
}

/// CI runs clippy on this, which would call a type with a type for each prime too complex.
#[derive(Default)]
struct Channel {
    last: Option<Scaled<scale!("3300.mV/4095"), u16>>,
    _limits: Option<[Scaled<scale!("mV"), u16>; 2]>,
}

#[test]
fn a_field_may_have_a_scale_of_many_primes() {
    let product = unit!(2u16 "11.V") * unit!(1u16 "/13650");
    assert_eq!(Channel::default().last.get_or_insert(product).value(), 2);
}

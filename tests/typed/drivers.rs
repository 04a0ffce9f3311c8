//! Truncation, chains and encoders, beside big rationals.

use crate::support::random::Random;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use std::time::Duration;
use ucum_core::prelude::*;

#[test]
fn every_form_truncates_towards_zero() {
    type Millivolts = Scaled<scale!("mV"), i16>;
    const FIXED: Millivolts = unit!(-40_010i32 "uV").const_to(Round::Trunc);
    let (fine, float, wanted) = (unit!(-40_010i32 "uV"), unit!(-40.99 "mV"), unit!(-40i16 "mV"));
    assert_eq!(
        [
            FIXED,
            fine.trunc_to().unwrap(),
            float.saturating_to(Round::Trunc).unwrap(),
            Millivolts::round_from(float, Round::Trunc).ok().unwrap()
        ],
        [wanted; 4]
    );
    let third: Quantity<Voltage, f32> = unit!(-1i8 "V").div_count(3u8).trunc_to().unwrap();
    assert_eq!(third.si_value(), (-1f32 / 3.0).next_up());
}

#[test]
fn a_chain_rounds_once() {
    let mut random = Random(23);
    for _ in 0..2_000 {
        let mut any = || random.next() as i64 >> random.between(0, 62);
        let (a, b, c, d) = (any(), any() as i32, any() as i16 | 1, any() as u8 | 1);
        let chain = Scaled::<scale!("uA"), i64>::new(a)
            .mul_exact(Scaled::<scale!("mOhm"), i32>::new(b))
            .div_exact(Scaled::<scale!("1/7"), i16>::new(c))
            .div_count(d);
        let exact = BigRational::new(BigInt::from(a) * b * 7, BigInt::from(c) * d * 1_000_000);
        let ours: [Option<Scaled<scale!("mV"), i64>>; 4] = [
            chain.checked_to(Round::Nearest),
            chain.checked_to(Round::Floor),
            chain.checked_to(Round::Ceil),
            chain.checked_to(Round::Trunc),
        ];
        let theirs = [exact.round(), exact.floor(), exact.ceil(), exact.trunc()];
        assert_eq!(
            ours.map(|own| own.map(|own| own.value())),
            theirs.map(|own| own.to_integer().to_i64())
        );
    }
    let by_zero = unit!(1i8 "V").div_count(0u8).mul_exact(unit!(-2i8 "1"));
    assert_eq!(by_zero.saturating_to::<Scaled<scale!("V"), i8>>(Round::Nearest).value(), i8::MIN);
}

#[test]
fn a_difference_has_a_size_that_fits() {
    assert_eq!(unit!(-128i8 "mV").abs_diff(unit!(127i8 "mV")).value(), 255u8);
    assert_eq!(unit!(20u8 "g").abs_diff(unit!(25u8 "g")), unit!(5u8 "g"));
}

#[test]
fn an_angle_wraps_at_a_turn_of_its_scale() {
    type Counts = Scaled<scale!("circ/4096"), u16>;
    assert_eq!(Counts::new(5).turn_since(Counts::new(4090)).value(), 11);
    assert_eq!(Counts::wrapping_round_from(unit!(359.99 "deg")), Some(Counts::new(0)));
    assert_eq!(Counts::wrapping_round_from(unit!(-90i16 "deg")), Some(Counts::new(3072)));
    let mut random = Random(4);
    for _ in 0..2_000 {
        let [a, b] = [random.next() as i32, random.next() as i32];
        let [x, y] = [a, b].map(Scaled::<scale!("deg"), i32>::new);
        let forwards = (i64::from(a) - i64::from(b)).rem_euclid(360) as i32;
        assert_eq!(
            (x.wrap_positive().value(), x.turn_since(y).value()),
            (a.rem_euclid(360), forwards)
        );
        assert_eq!(y.turn_to(x).value(), (forwards + 180) % 360 - 180);
    }
}

#[test]
fn an_f32_comes_in_one_step() {
    assert_eq!(Quantity::from(unit!(7700u16 "mV")), unit!(7.7f32 "V"));
    assert_eq!(Point::from(unit!(2150i16 "cCel")), unit!(21.5f32 "Cel"));
    assert_eq!(Quantity::<Area, f32>::from(unit!(255u8 "Ym2")), Quantity::INFINITY);
    assert_eq!(Quantity::from_duration(Duration::from_micros(16_667)), unit!(16.667f32 "ms"));
    assert!("px".parse::<ucum_core::Unit>().unwrap_err().advice().contains("everyday::unit!"));
}

//! Turns, wrapping, interpolation and steps.

use crate::support::random::Random;
use std::f64::consts::{PI, TAU};
use ucum_core::prelude::*;

#[test]
fn a_cycle_is_a_turn() {
    assert_eq!(unit!(3000 "circ/min").to_frequency(), unit!(50 "Hz"));
    assert_eq!(unit!(50 "Hz").to_angular_velocity().si_value(), 100.0 * PI);
}

#[test]
fn an_angle_changes_its_type_in_a_constant() {
    const TORQUE: Quantity<Torque> = unit!(5 "N.m").with_angle();
    const WORK: Quantity<Energy> = TORQUE.without_angle();
    assert_eq!((TORQUE, WORK), (unit!(5 "N.m/rad"), unit!(5 "J")));
    let shared = std::rc::Rc::new(7);
    let held = Quantity::<Angle, _>::from_si(shared.clone()).without_angle();
    assert_eq!(std::rc::Rc::strong_count(&shared), 2);
    drop(held);
    assert_eq!(std::rc::Rc::strong_count(&shared), 1);
}

#[test]
fn wrapping_keeps_the_direction_and_stays_in_its_range() {
    let mut random = Random(21);
    let edges = [-1e-20, -0.0, TAU, -TAU, PI, -PI];
    let others = (0..500).map(|_| f64::from(random.between(-99_999, 99_999)) / 1e3);
    for radians in edges.into_iter().chain(others) {
        let angle = unit!(radians "rad");
        let [positive, signed] = [angle.wrap_positive(), angle.wrap_signed()].map(|a| a.si_value());
        assert!((0.0..TAU).contains(&positive) && -PI < signed && signed <= PI, "{radians}");
        for wrapped in [positive, signed] {
            assert!((wrapped.sin() - radians.sin()).hypot(wrapped.cos() - radians.cos()) < 1e-13);
        }
    }
    for whole in (-400..400).map(f64::from) {
        let heading = unit!(whole "deg");
        assert_eq!(heading.turn_to(unit!((whole + 180.0) "deg")).si_value(), PI, "{whole}");
        assert!(unit!((whole * 360.0) "deg").wrap_positive() < unit!(1e-9 "deg"), "{whole}");
    }
    let turn =
        |from: f64, to: f64| unit!(from "deg").turn_to(unit!(to "deg")).value_in(unit!("deg"));
    for (from, to, expected) in [(350.0, 10.0, 20.0), (10.0, 350.0, -20.0), (180.0, 0.0, 180.0)] {
        assert!((turn(from, to) - expected).abs() < 1e-12);
    }
}

#[test]
fn interpolation_is_exact_at_both_ends() {
    let (from, to) = (unit!(1e20 "m"), unit!(0.1 "m"));
    assert_eq!([0.0, 1.0].map(|t| from.lerp(to, t)), [from, to]);
    assert_eq!(unit!(2f32 "s").lerp(unit!(4f32 "s"), 1.5), unit!(5f32 "s"));
}

#[test]
fn steps_round_as_whole_numbers_do() {
    let read = |count: i32| format!("{count} mg").parse::<Quantity<Mass>>().unwrap();
    for step in [1, 3, 10, 25] {
        for count in -300..=300i32 {
            let nearest = count.signum() * ((2 * count.abs() + step) / (2 * step));
            let expected = [nearest, count.div_euclid(step), -(-count).div_euclid(step)];
            let (dose, unit) = (read(count), read(step));
            let rounded =
                [dose.round_to_step(unit), dose.floor_to_step(unit), dose.ceil_to_step(-unit)];
            assert_eq!(rounded, expected.map(|steps| read(steps * step)), "{count} by {step}");
        }
    }
    assert_eq!(unit!(0.7f32 "m").floor_to_step(unit!(0.1f32 "m")), unit!(0.7f32 "m"));
    assert_eq!(unit!(1e30 "m").round_to_step(unit!(1 "mm")), unit!(1e30 "m"));
    assert!(unit!(1 "m").round_to_step(Quantity::ZERO).is_nan());
}

//! Operators and float methods of `Quantity`.

use crate::support::assert_close;
use std::f64::consts::{E, FRAC_PI_4, PI};
use ucum_core::prelude::*;

#[test]
fn products_and_quotients_have_named_types() {
    let energy: Quantity<Energy> = unit!(5 "N") * unit!(2 "km");
    let _: Quantity<Work> = energy;
    let _: Quantity<Torque> = unit!(2 "kg.m2/rad2") * unit!(3 "rad/s2");
    let power: Quantity<Power> = unit!(10 "N.m/rad") * unit!(3000 "circ/min");
    assert_close(power.si_value(), 1000.0 * PI, 1e-15);
    assert_eq!(1.0 / unit!(50 "cm"), unit!(2 "/m"));
    assert_eq!(unit!(50 "cm").recip(), unit!(2 "/m"));
    assert_eq!(unit!(4 "Mm2").sqrt(), unit!(2 "Mm"));
    assert_eq!(unit!(5 "h") % unit!(120 "min"), unit!(60 "min"));
    assert_eq!(unit!(1 "Gy").without_kind() + unit!(1 "Sv").without_kind(), unit!(2 "J/kg"));
}

#[test]
#[allow(clippy::op_ref)]
fn operators_work_by_value_by_reference_and_in_place() {
    let (a, b) = (unit!(6 "m"), unit!(4 "m"));
    assert_eq!([&a + &b, a + &b, &a + b], [unit!(10 "m"); 3]);
    assert_eq!([&a - &b, &a % &b, -&b + a], [unit!(2 "m"); 3]);
    assert_eq!([&a * &b, a * &b, &a * b], [unit!(24 "m2"); 3]);
    assert_eq!([2.0 * a, 2.0 * &a, &2.0 * a, &a * 2.0, a * &2.0, a / 0.5], [unit!(12 "m"); 6]);
    assert_eq!(2.0 * unit!(1f32 "m") * 3.0, unit!(6f32 "m"));
    let mut c = a;
    c += b;
    c -= &a;
    c *= 5.0;
    c /= unit!(2 "1");
    c %= b;
    assert_eq!(c, unit!(2 "m"));
}

#[test]
fn a_ratio_mixes_with_bare_numbers() {
    let (v, c) = (unit!(0.6 "[c]"), unit!("[c]"));
    assert_close((1.0 / (1.0 - (v / c).powi::<2>()).sqrt()).into(), 1.25, 1e-15);
    assert_eq!(1.0 + unit!(5 "%"), 1.05);
    assert!(unit!(5 "%") - 1.0 < 0.0);
    assert_eq!(Quantity::from(0.5), unit!(50 "%"));
}

#[test]
fn the_sum_of_nothing_is_zero() {
    assert_eq!(std::iter::empty::<Quantity<Length>>().sum::<Quantity<Length>>().to_string(), "0 m");
    assert_eq!([unit!(1 "m"), unit!(2 "m")].iter().sum::<Quantity<Length>>(), unit!(3 "m"));
    assert_eq!(Quantity::<Length>::default(), Quantity::ZERO);
}

#[test]
fn float_methods_agree_with_the_floats_own() {
    let specials = [-2.5, -0.0, 0.0, 1.5, f64::INFINITY, f64::NAN];
    let same = |a: f64, b: f64| {
        assert!(a.to_bits() == b.to_bits() || (a.is_nan() && b.is_nan()), "{a} {b}")
    };
    for x in specials {
        let q = Quantity::<Length>::from_si(x);
        same(q.abs().si_value(), x.abs());
        same(q.signum(), x.signum());
        same(q.clamp(unit!(-1 "m"), unit!(1 "m")).si_value(), x.clamp(-1.0, 1.0));
        assert_eq!((q.is_finite(), q.is_nan()), (x.is_finite(), x.is_nan()));
        for y in specials {
            let r = Quantity::from_si(y);
            same(q.copysign(r).si_value(), x.copysign(y));
            same(q.rem_euclid(r).si_value(), x.rem_euclid(y));
            same(q.min(r).si_value() + 0.0, x.min(y) + 0.0);
            same(q.max(r).si_value() + 0.0, x.max(y) + 0.0);
            same(q.hypot(r).si_value(), x.hypot(y));
            same(q.mul_add(r, unit!(1 "m2")).si_value(), x.mul_add(y, 1.0));
            assert_eq!(
                (q.total_cmp(&r), q.partial_cmp(&r), q >= r),
                (x.total_cmp(&y), x.partial_cmp(&y), x >= y)
            );
        }
    }
}

#[test]
fn powers_and_roots_give_the_right_numbers() {
    let two = unit!(2 "m");
    assert_eq!(
        (two.powi::<0>(), two.powi::<-2>(), two.powi::<7>()),
        (unit!("1"), unit!(0.25 "/m2"), unit!(128 "m7"))
    );
    assert_eq!(
        (unit!(81 "m4").root::<4>(), unit!(1e35 "m7").root::<7>()),
        (unit!(3 "m"), unit!(1e5 "m"))
    );
    assert_eq!(unit!(0 "m5").root::<5>(), Quantity::ZERO);
    assert_eq!(unit!(-8 "m3").pow_ratio::<2, 6>(), unit!(-2 "m"));
    assert!(unit!(-1 "m6").root::<6>().is_nan());
}

#[test]
fn angles_have_trigonometry_and_ratios_have_logarithms() {
    assert_close(unit!(30 "deg").sin(), 0.5, 1e-15);
    assert_close(unit!(60 "deg").cos(), 0.5, 1e-15);
    assert_close(unit!(45 "deg").tan(), 1.0, 1e-15);
    let angles: [Quantity<Angle>; 4] = [
        unit!(2 "m").atan2(unit!(2 "m")),
        unit!("1").atan(),
        unit!("1").asin() / 2.0,
        unit!(0 "1").acos() / 2.0,
    ];
    assert_eq!(angles.map(|angle| angle.si_value()), [FRAC_PI_4; 4]);
    assert_eq!(
        (unit!("1").exp(), unit!(1000 "1").log10(), unit!(3 "1").powf(2.0), unit!(0 "1").cosh()),
        (E, 3.0, 9.0, 1.0)
    );
    assert_eq!((unit!(3 "rad/s") * unit!(2 "m")).without_angle(), unit!(6 "m/s"));
}

#[test]
fn a_quantity_has_the_layout_of_its_number_and_casts() {
    assert_eq!((size_of::<Quantity<Force>>(), size_of::<Point<Temperature, f32>>()), (8, 4));
    assert_eq!(unit!(0.1 "m").cast::<f32>(), unit!(0.1f32 "m"));
    assert_eq!(Quantity::<Length>::from(unit!(0.5f32 "m")), unit!(0.5 "m"));
}

//! An uncertainty is never too small: where a slope vanishes, where results share sources, and when it is printed.

use crate::support::assert_close;
use crate::support::random::Random;
use std::f64::consts::FRAC_PI_2;
use ucum_core::interval::Interval;
use ucum_core::uncertain::{self, Uncertain};
use ucum_core::{DynQuantity, Real, prelude::*};

/// The deviation of a formula of two normal inputs, from 20,000 draws.
fn sampled(formula: fn(f64, f64) -> f64, inputs: [(f64, f64); 2]) -> f64 {
    let mut random = Random(7);
    let mut draw = |(mean, size): (f64, f64)| {
        mean + size * ((0..12).map(|_| random.next() as f64 / u64::MAX as f64).sum::<f64>() - 6.0)
    };
    let results: Vec<f64> =
        (0..20_000).map(|_| formula(draw(inputs[0]), draw(inputs[1]))).collect();
    let mean = results.iter().sum::<f64>() / 20_000.0;
    (results.iter().map(|result| (result - mean).powi(2)).sum::<f64>() / 20_000.0).sqrt()
}

#[test]
fn a_deviation_is_unknown_or_at_least_half_that_of_sampling() {
    macro_rules! each {
        ($(|$x:ident, $y:pat_param| $body:expr;)*) => {$(
            for inputs in [[(0.0, 1.0), (0.0, 1.0)], [(0.0, 3.0), (0.0, 4.0)], [(0.01, 1.0), (2.0, 0.1)], [(FRAC_PI_2, 0.087), (1e-17, 0.5)], [(3.0, 0.1), (2.0, 0.1)]] {
                let [$x, $y] = inputs.map(|(value, size)| Uncertain::<16>::new(value, size));
                let (found, truth) = (($body).deviation(), sampled(|$x, $y| $body, inputs));
                assert!(found.is_none_or(|size| size >= truth / 2.0), "{} at {inputs:?}: {found:?}", stringify!($body));
                assert!(found.is_some() || inputs[0].0 != 3.0, "{} is nearly straight", stringify!($body));
            }
        )*};
    }
    each! {
        |x, _| Real::sin(x); |x, _| x * x; |x, _| x * x * x; |x, y| x * y; |x, y| x * x - y * y; |x, _| Real::sin(x) - x;
        |x, y| Real::sqrt(x * x + y * y); |x, y| Real::hypot(x, y); |x, _| 1.0 / (x + 1.0); |x, _| Real::exp(x); |x, y| y * Real::cos(x);
    }
    assert!(unit!(90 +- 5 "deg").sin().to_string().contains("bends too much"));
    assert_eq!(unit!(0 +- 1 "m").max(unit!(0.01 "m").lift()).deviation(), None);
}

#[test]
fn an_identity_stays_exact_and_a_small_bend_is_no_loss() {
    for (value, size) in [(0.0, 0.1), (0.5, 1.0), (FRAC_PI_2, 0.1), (3.0, 1e-9), (1e9, 1e-15)] {
        let x = Uncertain::<16>::new(value, size);
        let (g, sin, cos) = (x * x + 2.0, x.sin(), x.cos());
        for identity in [g - g, g / g, sin * sin + cos * cos] {
            assert!(
                identity.deviation().is_some_and(|left| left <= 1e-15 * size),
                "{value} ± {size}"
            );
        }
    }
    let shadow = unit!(10 +- 1 "m") * unit!(0 +- 1 "deg").cos();
    assert_eq!(shadow.deviation(), Some(unit!(1 "m")));
    let behind = unit!(0 +- 0.01 "m").atan2(unit!(-1 "m").lift());
    assert_eq!(behind.deviation(), Some(unit!(0.01 "rad")));
}

#[test]
fn a_weighted_mean_does_not_weigh_by_a_shared_source() {
    let shared = unit!(0 +- 10 "m");
    let results =
        [unit!(10 +- 0.1 "m") + shared, unit!(20 +- 5 "m") + shared, unit!(12 +- 1 "m") + shared];
    let mean =
        |results: &[Quantity<Length, Uncertain>]| uncertain::weighted_mean(results.iter().copied());
    assert_close(mean(&results[..2]).unwrap().nominal().si_value(), 1000.8 / 100.04, 1e-12);
    assert_close(mean(&results).unwrap().nominal().si_value(), 1012.8 / 101.04, 1e-12);
    assert_eq!(mean(&[results[1], results[1]]).unwrap().deviation(), results[1].deviation());
    assert_eq!(mean(&[results[1], results[1] + unit!(1 "m").lift()]), None);
    let [rough, fine] = [unit!(1e9 +- 1e9 "m"), unit!(1.234567e-9 +- 1e-15 "m")];
    for pair in [[rough, fine], [fine, rough]] {
        assert_eq!(mean(&pair).unwrap().nominal(), unit!(1.234567e-9 "m"));
    }
}

#[test]
fn a_budget_has_no_row_for_an_input_that_shares_a_source_with_another() {
    let a = unit!(10 +- 3 "m");
    let b = a + unit!(1 +- 4 "m");
    assert_eq!(
        ((a * 2.0 - b).contribution_of(b), (b * 2.0).contribution_of(b)),
        (None, Some(unit!(10 "m")))
    );
    let rows = (a * 2.0 - b).contributions_of((a, b)).unwrap();
    assert_eq!(format!("{:.6} {:.6}", rows[0], rows[1]), "6.000000 m 5.000000 m");
}

#[test]
fn a_precision_rounds_a_deviation_and_a_bound_outward() {
    let period = unit!(1.942 +- 0.004 "s");
    assert_eq!(
        format!("{period:.2}, {period:#.2}, {period:.3}"),
        "1.94 ± 0.01 s, 1.94(1) s, 1.942 ± 0.004 s"
    );
    assert_eq!(format!("{:.1}", unit!(1 +- 0.1 "s") * 3.0), "3.0 ± 0.3 s");
    let shown = |text: &str| format!("{:.1}", text.parse::<Interval<Quantity<Length>>>().unwrap());
    let texts = ["< 0.04 m", "> 0.06 m", "-0.14 m to 0.11 m", "0.3 m to 0.7 m", "0.14 m"];
    assert_eq!(
        texts.map(shown),
        ["< 0.1 m", "> 0.0 m", "-0.2 m to 0.2 m", "0.3 m to 0.7 m", "0.1 m"]
    );
    assert_eq!(
        format!("{:.0}", "< 0.2 mg/L".parse::<Interval<DynQuantity>>().unwrap()),
        "< 1 mg/L"
    );
}

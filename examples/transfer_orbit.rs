//! A Hohmann transfer from a low orbit to the geostationary one.

use ucum_core::prelude::*;

const EARTH: Quantity<GravitationalParameter> = unit!(398_600.441_8 "km3/s2");

/// The speed at radius `r` on an orbit with the semi-major axis `a`.
fn vis_viva(r: Quantity<Length>, a: Quantity<Length>) -> Quantity<Velocity> {
    (EARTH * (2.0 / r - 1.0 / a)).sqrt()
}

fn radius_for_period(period: Quantity<Time>) -> Quantity<Length> {
    let rate: Quantity<AngularVelocity> = unit!("circ") / period;
    (EARTH / (rate / unit!("rad")).powi::<2>()).cbrt()
}

/// The two burns, and the time between them.
fn hohmann(
    from: Quantity<Length>,
    to: Quantity<Length>,
) -> ([Quantity<Velocity>; 2], Quantity<Time>) {
    let a = (from + to) / 2.0;
    let burns = [vis_viva(from, a) - vis_viva(from, from), vis_viva(to, to) - vis_viva(to, a)];
    (burns, std::f64::consts::PI * (a.powi::<3>() / EARTH).sqrt())
}

fn main() {
    let geostationary = radius_for_period(unit!(86_164.090_5 "s"));
    let ([first, second], coast) = hohmann(unit!(6_678 "km"), geostationary);
    println!("target radius {:.0}", in_unit!(geostationary, "km"));
    println!(
        "burn {:.3}, coast {:.2}, burn {:.3}",
        in_unit!(first, "km/s"),
        in_unit!(coast, "h"),
        in_unit!(second, "km/s")
    );
}

#[test]
fn the_burns_match_the_closed_form() {
    let (mu, r1, r2) = (3.986_004_418e14_f64, 6.678e6_f64, 4.2164e7_f64);
    let ([first, second], coast) = hohmann(unit!(r1 "m"), unit!(r2 "m"));
    assert!(
        (first.si_value() - (mu / r1).sqrt() * ((2.0 * r2 / (r1 + r2)).sqrt() - 1.0)).abs() < 1e-9
    );
    assert!(
        (second.si_value() - (mu / r2).sqrt() * (1.0 - (2.0 * r1 / (r1 + r2)).sqrt())).abs() < 1e-9
    );
    assert!((radius_for_period(2.0 * coast) - unit!(((r1 + r2) / 2.0) "m")).abs() < unit!(1 "mm"));
    assert!(
        (radius_for_period(unit!(86_164.090_5 "s")) - unit!(42_164 "km")).abs() < unit!(0.5 "km")
    );
}

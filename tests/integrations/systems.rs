//! Unit systems beside stored data, vectors, arrays, states and plots.

use nalgebra::{DVector, Vector3};
use ndarray::{Array1, array};
use serde_json::{from_value, json, to_value};
use ucum_core::linear::{Column, Covariance, State, jacobian};
use ucum_core::{Real, interval::Interval, plot::Axis, prelude::*, uncertain::Uncertain};

ucum_core::system! { pub mod md { bases "nm", "ps", "u"; } }
ucum_core::system! { pub mod metal { "bond" = 1.54 "Å"; bases "bond", "eV", "u"; } }
ucum_core::system! { pub mod natural { bases "GeV"; one "[c]", "[h]/(2.[pi])"; } }
ucum_core::system! { pub mod nuclear { bases "MeV"; one "[c]", "[h]/(2.[pi])"; } }

#[test]
fn what_is_stored_opens_in_other_bases() {
    let stored = to_value(md::unit!(0.4f32 "nm/ps")).unwrap();
    assert_eq!(
        (&stored["unit"], from_value(stored.clone()).ok()),
        (&json!("nm/ps"), Some(unit!(400f32 "m/s")))
    );
    assert_eq!(
        to_value(metal::unit!(2 "bond")).unwrap(),
        json!({"value": 2.0, "unit": "154.10*-12.m"})
    );
    assert_eq!(
        from_value(to_value(natural::unit!(2 "GeV").recip()).unwrap()).ok(),
        Some(nuclear::unit!(2000 "MeV").recip())
    );

    // A person who wrote `W/mK` may have meant metres and kelvins, but a system did not.
    ucum_core::system! { mod cold { bases "mK"; } }
    let stored = to_value(cold::unit!(2000 "W/K")).unwrap();
    assert_eq!(
        (from_value(stored.clone()).ok(), from_value(stored).ok()),
        (Some(cold::unit!(2 "kW/K")), Some(unit!(2 "kW/K")))
    );

    macro_rules! open_in_si {
        ($($unit:literal)*) => {$(
            let read: Quantity<dim!($unit)> = from_value(to_value(md::unit!(1 $unit)).unwrap()).unwrap();
            assert!((read / unit!(1 $unit) - 1.0).abs() < 1e-15);
        )*};
    }
    open_in_si!("kg" "/kg" "/m" "/m3" "N" "Pa" "J/K" "W/(m.K)" "kg/m3" "mol/m2" "V" "K/m");

    // This system's unit of time has roots in it.
    let time = metal::unit!(12.5 "fs");
    let stored = to_value(time).unwrap();
    assert!(ucum_core::Unit::validate(stored["unit"].as_str().unwrap()).is_ok());
    assert_eq!(from_value(stored.clone()).ok(), Some(time));
    assert!(
        (from_value::<Quantity<md::Time>>(stored).unwrap() / md::unit!(12.5 "fs") - 1.0).abs()
            < 3e-16
    );
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&time).unwrap()), Ok(time));
}

#[test]
fn uncertain_values_intervals_and_vectors_are_stored_too() {
    let bond = metal::unit!(1 +- 0.5 "bond");
    let read: Quantity<md::Length, Uncertain> = from_value(to_value(bond).unwrap()).unwrap();
    assert_eq!(
        (read.to_string().as_str(), bond.to_string().parse()),
        ("0.154 ± 0.077 nm", Ok(bond))
    );
    let range = Interval::new(metal::unit!(1 "bond")..=metal::unit!(2 "bond")).unwrap();
    assert_eq!(
        (range.to_string().parse(), from_value(to_value(range).unwrap()).ok()),
        (Ok(range), Some(range))
    );
    assert_eq!(
        from_value(to_value(range).unwrap()).ok(),
        Interval::new(unit!(154 "pm")..=unit!(308 "pm")).ok()
    );
    let many = md::unit!((DVector::from_element(8, 2.0)) "nm");
    assert_eq!(
        from_value(to_value(&many).unwrap()).ok(),
        Some(unit!((DVector::from_element(8, 2.0)) "nm"))
    );
}

#[test]
fn vectors_and_arrays_change_their_width() {
    let speed: Quantity<Velocity, Vector3<f64>> =
        md::unit!((Vector3::new(1f32, 0.5, 0.0)) "nm/ps").to_si();
    assert_eq!(speed.si_value(), Vector3::new(1000.0, 500.0, 0.0));
    let back: Quantity<md::Velocity, glam::Vec3> = speed.to_system();
    assert_eq!(back.to_string(), "[1, 0.5, 0] nm/ps");
    let field = md::unit!((array![1f32, 2.0]) "nm/ps");
    let speeds: Quantity<Velocity, Array1<f64>> = field.view().to_si();
    assert_eq!(speeds.into_si(), array![1000.0, 2000.0]);
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
#[state(rate = Moving, time = md::Time)]
struct Atom<V = f64> {
    place: Quantity<md::Length, V>,
    speed: Quantity<md::Velocity, V>,
}

#[test]
fn states_and_their_jacobians_are_in_the_system() {
    fn step<V: Real>(atom: Atom<V>) -> Atom<V> {
        Atom { place: atom.place + atom.speed * md::unit!(2 "ps").lift::<V>(), ..atom }
    }
    let atom = Atom { place: md::unit!(1 "nm"), speed: md::unit!(500 "m/s") };
    let (next, slopes) = jacobian(step, atom);
    assert_eq!(
        (next.place, slopes.get(Atom::<f64>::place, Atom::<f64>::speed)),
        (md::unit!(2 "nm"), md::unit!(2 "ps"))
    );
    let rate: Column<Atom, md::Frequency> =
        Moving { place: atom.speed, speed: Quantity::ZERO }.into();
    assert_eq!((Column::from(atom) + rate * md::unit!(2 "ps")).state(), next);
    let spread = Covariance::<Atom>::zeros().with(
        Atom::<f64>::place,
        Atom::<f64>::speed,
        md::unit!(3 "nm2/ps"),
    );
    assert!(spread.to_string().contains("3 nm2/ps"));
    assert_eq!(from_value(to_value(spread).unwrap()).ok(), Some(spread));
}

#[test]
fn an_axis_takes_the_system_s_in_unit() {
    use plotters::coord::ranged1d::{Ranged, ValueFormatter};
    let axis =
        Axis::new("r", md::unit!(0f32 "nm")..md::unit!(1f32 "nm"), |r| md::in_unit!(r, "pm"))
            .unwrap();
    let ticks: Vec<String> =
        axis.key_points(3usize).iter().map(|tick| axis.format_ext(tick)).collect();
    assert_eq!((axis.label(), ticks), ("r (pm)", ["0", "500", "1000"].map(String::from).to_vec()));
}

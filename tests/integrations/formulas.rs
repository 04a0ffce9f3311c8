//! Rates of states, uom's stored files, containers and axes.

use nalgebra::Vector2;
use plotters::coord::ranged1d::{Ranged, ValueFormatter};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use ucum_core::linear::{Column, State};
use ucum_core::plot::Axis;
use ucum_core::prelude::*;
use ucum_core::series::Coordinate;
use ucum_core::stored::si;

#[derive(Clone, Copy, State)]
#[state(rate = TrackRate)]
struct Track<V = f64> {
    position: Quantity<Length, V>,
    speed: Quantity<Velocity, V>,
}

#[derive(Clone, Copy, State)]
#[state(rate = ConvoyRate)]
struct Convoy {
    lead: Track,
    gap: Quantity<Length, Vector2<f64>>,
}

#[test]
fn a_rate_has_each_field_per_second() {
    let lead: Column<Track, Frequency> =
        TrackRate { position: unit!(3 "m/s"), speed: unit!(-2 "m/s2") }.into();
    assert_eq!(lead.entry(Track::speed), unit!(-2 "m/s2"));
    let all = Column::<Convoy, Frequency>::from(ConvoyRate {
        lead,
        gap: Vector2::new(1.0, 2.0) * unit!("m/s"),
    });
    assert_eq!(all.as_si().as_slice(), [3.0, -2.0, 1.0, 2.0]);
}

#[test]
fn an_ordered_number_has_bounds() {
    let dual = |x: f64| Quantity::<Length, _>::from_si(num_dual::Dual64::new(x, 1.0));
    let size =
        dual(-2.0).abs().max(dual(1.0)).clamp(dual(0.0), dual(5.0)).min(dual(4.0)).si_value();
    assert_eq!((size.re, size.eps), (2.0, -1.0));
    assert_eq!(<Quantity<Length> as num_traits::ConstZero>::ZERO, unit!(0 "m"));
}

ucum_core::serde_unit!(mod kilometres, in "km");

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Train {
    #[serde(with = "si")]
    limit: Quantity<Velocity>,
    #[serde(with = "si")]
    brakes: Option<Vec<[Point<Temperature, f32>; 1]>>,
    #[serde(with = "kilometres")]
    stops: BTreeMap<String, Quantity<Length>>,
}

#[test]
fn uoms_files_open_as_they_are() {
    let yaml = "limit: .inf\nbrakes:\n- - 293.15\nstops:\n  a:\n    value: 2.0\n    unit: km\n";
    let stops = [("a".into(), unit!(2 "km"))].into();
    let train =
        Train { limit: Quantity::INFINITY, brakes: Some(vec![unit!([20f32] "Cel")]), stops };
    assert_eq!(serde_yaml_ng::from_str::<Train>(yaml).unwrap(), train);
    assert_eq!(serde_yaml_ng::to_string(&train).unwrap(), yaml);
    assert_eq!(bincode::deserialize::<Train>(&bincode::serialize(&train).unwrap()).unwrap(), train);
    assert_eq!(toml::from_str::<Train>(&toml::to_string(&train).unwrap()).unwrap(), train);
    assert!(serde_json::to_string(&train).is_err() && serde_json::to_value(&train).is_err());
    assert!(si::serialize(&unit!(3u8 "mV"), serde_json::value::Serializer).is_err());
}

fn ticks<T: Coordinate>(axis: &Axis<T>, most: usize) -> String {
    axis.key_points(most).iter().map(|tick| axis.format_ext(tick)).collect::<Vec<_>>().join(" ")
}

#[test]
fn ticks_are_round_in_the_unit_of_the_axis() {
    let air = Axis::new("Air", unit!(-20f32 "Cel")..unit!(40f32 "Cel"), |t| in_unit!(t, "[degF]"))
        .unwrap();
    assert_eq!((air.label(), ticks(&air, 7).as_str()), ("Air (°F)", "0 20 40 60 80 100"));
    let pitch = Axis::new("f", unit!(1 "Hz")..unit!(1 "MHz"), |f| in_unit!(f, "kHz"))
        .unwrap()
        .logarithmic()
        .unwrap();
    assert_eq!(ticks(&pitch, 10), "0.001 0.01 0.1 1 10 100 1000");
    assert_eq!(pitch.map(&unit!(1 "kHz"), (0, 600)), 300);
    assert!(air.logarithmic().is_err());
    assert!(Axis::new("x", unit!(1 "m")..unit!(1 "m"), |x| in_unit!(x, "m")).is_err());
}

//! An axis has its ticks and labels in its own unit.

use plotters::coord::ranged1d::{Ranged, ValueFormatter};
use plotters::prelude::*;
use ucum_core::plot::{Axis, Plotted};
use ucum_core::{everyday, prelude::*};

fn labels<T: Plotted>(axis: Axis<T>, most: usize) -> Vec<String> {
    axis.key_points(most).iter().map(|tick| axis.format_ext(tick)).collect()
}

#[test]
fn an_axis_that_is_not_straight_is_refused_and_one_of_levels_works() {
    let in_dbm = |power| everyday::in_unit!(Level::<Power>::from_linear(power), "dBm");
    assert!(Axis::new("Power", unit!(1 "mW")..unit!(1 "W"), in_dbm).is_err());
    assert!(
        Axis::new("Period", unit!(1 "Hz")..unit!(2 "Hz"), |f| in_unit!(f.recip(), "s")).is_err()
    );
    let range = everyday::unit!(0 "dBm")..everyday::unit!(30 "dBm");
    let axis = Axis::new("Power", range, |level| everyday::in_unit!(level, "dBm")).unwrap();
    assert_eq!(axis.map(&everyday::unit!(20 "dBm"), (0, 300)), 200);
    assert_eq!(labels(axis, 4), ["0", "10", "20", "30"]);
}

#[test]
fn ticks_are_round_at_any_size_and_in_either_width() {
    let joules = Axis::new("Energy", unit!(0 "eV")..unit!(10 "eV"), |e| in_unit!(e, "J")).unwrap();
    assert_eq!(labels(joules, 4), ["0", "5e-19", "1e-18", "1.5e-18"]);
    let body =
        Axis::new("Body", unit!(36.5f32 "Cel")..unit!(36.6f32 "Cel"), |t| in_unit!(t, "Cel"))
            .unwrap();
    assert_eq!(labels(body, 11)[1..4], ["36.51", "36.52", "36.53"]);
}

#[test]
fn each_axis_of_a_3d_chart_is_labelled_in_its_own_unit() {
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, (600, 600)).into_drawing_area();
        let x =
            Axis::new("x", unit!(0 "m")..unit!(30 "[ft_i]"), |x| in_unit!(x, "[ft_i]")).unwrap();
        let y = Axis::new("y", unit!(0 "m")..unit!(2 "km"), |y| in_unit!(y, "km")).unwrap();
        let z = Axis::new("z", unit!(0 "m")..unit!(2 "km"), |z| in_unit!(z, "m")).unwrap();
        let mut chart = ChartBuilder::on(&area).build_cartesian_3d(x, y, z).unwrap();
        chart.configure_axes().x_labels(4).y_labels(3).z_labels(3).draw().unwrap();
    }
    let texts: Vec<&str> =
        svg.split("</text>").filter_map(|part| Some(part.rsplit_once('>')?.1.trim())).collect();
    assert_eq!(texts[..10], ["0", "10", "20", "30", "0", "1", "2", "0", "1000", "2000"]);
}

//! Finds where a pump's curve meets that of its pipe, and draws both. It writes the picture to the
//! path that it is given, or else to `operating_point.svg`.

use plotters::prelude::*;
use std::error::Error;
use ucum_core::plot::Axis;
use ucum_core::prelude::*;
use ucum_core::series;

/// The pump's curve, from its data sheet.
const FLOWS: [Quantity<VolumeRate>; 5] = unit!([0, 10, 20, 30, 40] "m3/h");
const HEADS: [Quantity<Length>; 5] = unit!([32, 31, 28, 23, 16] "m");

const LIFT: Quantity<Length> = unit!(12 "m");
const PIPE: Quantity<Length> = unit!(300 "m");
const BORE: Quantity<Length> = unit!(80 "mm");
/// Hazen and Williams' coefficient for new cast iron.
const SMOOTHNESS: f64 = 130.0;

/// The head that the pipe needs. The formula is empirical, so each input is divided by the unit that it was fitted in.
fn needed(flow: Quantity<VolumeRate>) -> Quantity<Length> {
    let (flow, bore) = (flow / unit!("m3/s"), BORE / unit!("m"));
    LIFT + 10.67 * PIPE * (flow / SMOOTHNESS).powf(1.852) / bore.powf(4.8704)
}

/// The flow at which the pump gives just the head that is needed, if its curve has one.
fn operating_flow() -> Option<Quantity<VolumeRate>> {
    let has_spare = |flow: Quantity<VolumeRate>| {
        Some(series::interpolate(&FLOWS, &HEADS, flow)? > needed(flow))
    };
    let (mut low, mut high) = (FLOWS[0], FLOWS[4]);
    (has_spare(low)? && !has_spare(high)?).then_some(())?;
    while high - low > unit!(1 "mL/h") {
        let middle = low.midpoint(high);
        *(if has_spare(middle)? { &mut low } else { &mut high }) = middle;
    }
    Some(low)
}

fn picture(flow: Quantity<VolumeRate>) -> Result<String, Box<dyn Error>> {
    let x = Axis::new("Flow", FLOWS[0]..FLOWS[4], |flow| in_unit!(flow, "m3/h"))?;
    let y = Axis::new("Head", unit!(0 "m")..unit!(36 "m"), |head| in_unit!(head, "[ft_i]"))?;
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, (640, 420)).into_drawing_area();
        area.fill(&WHITE)?;
        let mut chart = ChartBuilder::on(&area)
            .margin(15)
            .set_left_and_bottom_label_area_size(50)
            .build_cartesian_2d(x.clone(), y.clone())?;
        chart.configure_mesh().x_desc(x.label()).y_desc(y.label()).draw()?;
        let pipe = series::evenly(FLOWS[0]..=FLOWS[4], 41).map(|flow| (flow, needed(flow)));
        chart.draw_series(LineSeries::new(FLOWS.into_iter().zip(HEADS), BLUE))?;
        chart.draw_series(LineSeries::new(pipe, RED))?;
        chart.draw_series([Circle::new((flow, needed(flow)), 4, BLACK.filled())])?;
        area.present()?;
    }
    Ok(svg)
}

fn main() -> Result<(), Box<dyn Error>> {
    let flow = operating_flow().ok_or("the two curves do not meet")?;
    let path = std::env::args().nth(1).unwrap_or("operating_point.svg".into());
    std::fs::write(&path, picture(flow)?)?;
    println!("{:.2} at {:.2}, drawn in {path}", in_unit!(flow, "m3/h"), needed(flow));
    Ok(())
}

#[test]
fn the_curves_meet_where_newtons_method_on_bare_numbers_says() {
    let flow = operating_flow().unwrap();
    assert_eq!(unit!(29.12778 "m3/h").within(unit!(0.0001 "m3/h")), flow);
    let svg = picture(flow).unwrap();
    for text in ["Flow (m³/h)", "Head (ft)", "\n100\n", "\n35\n"] {
        assert!(svg.contains(text), "{text}");
    }
}

#[test]
fn the_picture_in_the_readme_is_this_one() {
    let stored = include_str!("../docs/operating-point.svg").replace("\r\n", "\n");
    assert!(
        picture(operating_flow().unwrap()).unwrap() == stored,
        "run this example with that path"
    );
}

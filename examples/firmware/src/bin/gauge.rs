//! A battery gauge on a board. It samples on a timer's ticks, watches the cell's temperature, and reports.
#![no_std]
#![no_main]

#[path = "../../../support/gauge.rs"]
mod gauge;

use core::fmt::Write;
use firmware::{Console, black_box};
use ucum_core::prelude::*;

const TICK_HZ: u32 = 32_768;
type Ticks = Scaled<scale!("s" / TICK_HZ), u32>;
const PERIOD: Ticks = unit!(500u32 "ms").const_to(Round::Exact);

/// What the converters would give: counts of voltage and of current, and sixteenths of a degree.
const SAMPLES: [(u16, i16, i16); 3] = [(3186, 201, 400), (3170, 1200, 404), (3101, 4000, 440)];

fn run() -> Option<()> {
    let timer: fugit::Duration<u32, 1, { TICK_HZ as u64 }> = PERIOD.checked_to(Round::Exact)?;
    writeln!(Console, "every {PERIOD}, which is {} ms", timer.as_millis()).ok()?;
    let (mut gauge, cold) =
        (gauge::Gauge::default(), Scaled::<scale!("Cel/16"), _>::new(SAMPLES[0].2));
    for (voltage, current, temperature) in black_box(SAMPLES) {
        let (voltage, power) = gauge
            .sample(Scaled::new(voltage), Scaled::new(current), PERIOD.checked_to(Round::Exact)?)
            .ok()?;
        let is_hot = Scaled::<scale!("Cel/16"), _>::new(temperature) - cold > unit!(2u8 "K");
        writeln!(Console, "{voltage}, {power}{}", if is_hot { ", warming" } else { "" }).ok()?;
    }
    writeln!(Console, "drawn: {}", gauge.drawn().ok()?).ok()
}

firmware::start!(run().is_some());

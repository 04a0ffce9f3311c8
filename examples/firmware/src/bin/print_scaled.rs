//! Prints a `Scaled` by `Display` and by `Debug`.
#![no_std]
#![no_main]

use firmware::{black_box, prints};
use ucum_core::unit;

firmware::job!(prints(
    format_args!("{0} {0:?}", black_box(unit!(2048u16 "3300.mV/4095"))),
    "2048 11.V/13650 2048 11.V/13650"
));

//! Multiplies and divides three readings, and truncates once.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

firmware::job!(
    black_box(unit!(25u16 "mV"))
        .mul_exact(black_box(unit!(3u8 "1")))
        .div_exact(black_box(unit!(7u16 "Ohm")))
        .checked_to::<Scaled<scale!("mA"), u16>>(Round::Trunc)
        .is_some_and(|current| current.value() == 10)
);

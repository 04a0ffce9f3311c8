//! Converts a narrow and a wide `Scaled` to `f32` quantities.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

firmware::job!(
    black_box(unit!(4095u16 "3300.mV/4095")).round_to().ok() == Some(unit!(3.3f32 "V"))
        && black_box(unit!(-123_456_789i32 "uA")).round_to().ok()
            == Some(unit!(-123.456789f32 "A"))
);

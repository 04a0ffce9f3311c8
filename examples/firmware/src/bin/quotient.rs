//! Divides a shunt's voltage by its resistance, straight into milliamperes.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

firmware::job!(
    black_box(unit!(25u16 "mV"))
        .div_exact(black_box(unit!(10u16 "mOhm")))
        .checked_to::<Scaled<scale!("mA"), u16>>(Round::Nearest)
        .is_some_and(|current| current.value() == 2500)
);

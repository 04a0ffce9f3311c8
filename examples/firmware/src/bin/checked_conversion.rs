//! Converts milliseconds to ticks, in the `Option` form.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

firmware::job!(
    black_box(unit!(500u32 "ms"))
        .checked_to::<Scaled<scale!("s/32768"), u32>>(Round::Nearest)
        .is_some_and(|ticks| ticks.value() == 16_384)
);

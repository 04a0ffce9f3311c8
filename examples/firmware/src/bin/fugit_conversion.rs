//! Converts milliseconds to ticks with fugit, which ours is measured against.
#![no_std]
#![no_main]

use firmware::black_box;
use fugit::Duration;

firmware::job!(
    black_box(Duration::<u32, 1, 1000>::from_ticks(500))
        .const_try_into::<1, 32_768>()
        .is_some_and(|ticks| ticks.as_ticks() == 16_384)
);

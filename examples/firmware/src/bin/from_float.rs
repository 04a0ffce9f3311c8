//! Converts an `f32` quantity to a `Scaled`.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

#[inline(never)]
fn centimetres(length: Quantity<Length, f32>) -> Option<u16> {
    length.floor_to::<Scaled<scale!("cm"), u16>>().ok().map(|whole| whole.value())
}

firmware::job!(
    centimetres(black_box(unit!(0.29f32 "m"))) == Some(29)
        && centimetres(black_box(unit!(1f32 "km"))).is_none()
);

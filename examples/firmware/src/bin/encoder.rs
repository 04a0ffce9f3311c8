//! Takes the turn between two counts of an encoder, as a float angle.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

firmware::job!({
    let turn = black_box(unit!(4090u16 "circ/4096")).turn_to(black_box(unit!(5u16 "circ/4096")));
    unit!((f32::from(turn.value())) "circ/4096") > unit!(0.96f32 "deg")
});

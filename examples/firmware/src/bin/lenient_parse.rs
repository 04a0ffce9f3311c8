//! Reads a quantity as people type it, and refuses some.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

fn read(text: &str) -> Option<Quantity<Length, f32>> {
    Quantity::parse_lenient(black_box(text)).ok()
}

firmware::job!({
    read("2.5 kilometres") == Some(unit!(2.5f32 "km"))
        && read("6 ft 9 1/2 in") == Some(unit!(81.5f32 "[in_i]"))
        && read("3 (m²/s)·min/km") == Some(unit!(18f32 "cm"))
        && ["5 metrs", "5 gal", "5 kg", "1,500 m", "9.81(2) m", "20 dBm"]
            .iter()
            .all(|text| read(text).is_none())
});

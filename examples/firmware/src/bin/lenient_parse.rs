//! Reads a quantity as people type it, and refuses some. The long texts take the most stack.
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
        && read("1 mi 2 yd 1 ft-3 in") == Some(unit!(63447f32 "[in_i]"))
        && read("2 ((((((((((Nm/√(N²))))))))))").is_none()
        && read("2 ((((((((((J/√(N²)))))))))))") == Some(unit!(2f32 "m"))
        && read("3 ((((((((kt))))))))·h") == Some(unit!(5556f32 "m"))
        && ["5 metrs", "5 gal", "5 kg", "1,500 m", "9.81(2) m", "20 dBm"]
            .iter()
            .all(|text| read(text).is_none())
});

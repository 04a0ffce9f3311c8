//! Reads a quantity strictly: a plain one, the slowest sort, and one that is refused.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

fn read(text: &str) -> Option<Point<Temperature, f32>> {
    black_box(text).parse().ok()
}

firmware::job!({
    read("300 K") == Some(unit!(26.85f32 "Cel"))
        && read("98.600000000000000000000000001 [degF]") == Some(unit!(37f32 "Cel"))
        && read("1 12.[pi].10*31.K.[in_i]30/[ft_i]30").is_some()
        && read("6 K.km^(1/3).[ft_i]^(2/3)/m").is_some()
        && ["5 mcg", "5 PK", "5 m/s", "5 K{gauge}", "5 [IU]/m^(1/2)", "1e99 K", "5 K)", "K"]
            .iter()
            .all(|text| read(text).is_none())
});

//! Takes a reading as a number of degrees Celsius.
#![no_std]
#![no_main]

use firmware::black_box;
use ucum_core::prelude::*;

firmware::job!(black_box(unit!(37f32 "Cel")).celsius() == 37.0);

//! Prints a bare integer, which printing a `Scaled` is measured against.
#![no_std]
#![no_main]

use firmware::{black_box, prints};

firmware::job!(prints(format_args!("{0} {0:?}", black_box(2048u16)), "2048 2048"));

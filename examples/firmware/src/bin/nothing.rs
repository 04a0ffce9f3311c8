//! The program that the others are measured against.
#![no_std]
#![no_main]

firmware::job!(firmware::black_box(true));

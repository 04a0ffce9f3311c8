//! Logs each sort of value with `defmt`.
#![no_std]
#![no_main]

use defmt::println;
use firmware::black_box;
use semihosting::io::Write;
use ucum_core::everyday::unit as everyday;
use ucum_core::prelude::*;

#[defmt::global_logger]
struct Logger;

// SAFETY: the program has one thread and no interrupts, so nothing else can be logging.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        let _ = semihosting::io::stdout().and_then(|mut out| out.write_all(bytes));
    }
}

#[derive(defmt::Format)]
struct Reading {
    dose: Quantity<MassConcentration, f32>,
    supply: Scaled<scale!("mV"), u8>,
}

fn run() -> bool {
    println!("{} {}", black_box(unit!(5f32 "kN")), unit!(2f32 "m/s4"));
    println!("{} {}", unit!(7700u16 "mV"), unit!(2048u16 "3300.mV/4095"));
    println!(
        "{} {}",
        unit!(300f32 "K").above::<ucum_core::origins::Absolute>(),
        everyday!(2f32 "barg")
    );
    println!(
        "{} {} {}",
        unit!(94f32 "dB[SPL]"),
        everyday!(-174f32 "dBm/Hz"),
        everyday!(2f32 "dB/m")
    );
    println!("{} {}", everyday!(3f32 "Sv/s"), unit!(50f32 "%"));
    println!("{}", unit!(22i16 "Cel") - unit!(20i16 "Cel"));
    println!("{}", black_box(unit!(1u8 "mV")).try_to::<Scaled<scale!("V"), u8>>());
    let reading = Reading { dose: unit!(5f32 "kg/m3"), supply: unit!(255u8 "mV") };
    println!("{:?} {:x} {}", reading.dose, reading.supply, reading);
    // These take formatting code to make, though not to log.
    #[cfg(feature = "text")]
    {
        let read = |text: &str| text.parse::<ucum_core::DynQuantity>();
        println!("{} {}", in_unit!(unit!(10 "m/s"), "km/h"), in_unit!(unit!(-90 "s"), "min" + "s"));
        println!(
            "{} {}",
            read("5 mg{dry}/(kg.d-1)"),
            read("4 nV/Hz^(1/2)").map(|noise| noise.dimension())
        );
        println!(
            "{:?} {:x} {:#b}",
            read("5 mg/dL"),
            read("2 m.s-2"),
            read("2 m.s-2").map(|q| q.dimension())
        );
    }
    true
}

firmware::start!(run());

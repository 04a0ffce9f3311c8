//! What a program needs to start, print and stop on a board, and to measure its stack.
#![no_std]

use semihosting::io::Write;

pub use core::hint::black_box;

/// Declares the program's entry, which gives whether all went well.
#[macro_export]
macro_rules! start {
    ($run:expr) => {
        #[cfg_attr(target_arch = "arm", cortex_m_rt::entry)]
        #[cfg_attr(not(target_arch = "arm"), unsafe(export_name = "_start"))]
        fn main() -> ! {
            $crate::stop($run)
        }
    };
}

/// Declares a program that does one job, checks its result, and prints how much stack it took.
#[macro_export]
macro_rules! job {
    ($check:expr) => {
        $crate::start!($crate::measure(|| $check));
    };
}

pub fn stop(went_well: bool) -> ! {
    semihosting::process::exit((!went_well).into())
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    stop(false)
}

/// The host's terminal.
pub struct Console;

impl core::fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        let written = semihosting::io::stdout().and_then(|mut out| out.write_all(text.as_bytes()));
        written.map_err(|_| core::fmt::Error)
    }
}

/// Matches what is written against the text that is left.
struct Expect<'a>(&'a str);

impl core::fmt::Write for Expect<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(core::fmt::Error)?;
        Ok(())
    }
}

pub fn prints(value: core::fmt::Arguments<'_>, text: &str) -> bool {
    let mut expect = Expect(text);
    core::fmt::write(&mut expect, value).is_ok() && expect.0.is_empty()
}

const PAINT: u32 = 0xC0FF_EE42;
const PAINTED_WORDS: usize = 48 * 1024;

/// Paints the free stack, runs the job, and prints how many bytes of paint are gone.
#[inline(never)]
pub fn measure(job: fn() -> bool) -> bool {
    let top = stack_pointer();
    let word = |depth: usize| (top - 4 * depth) as *mut u32;
    // SAFETY: below the stack pointer is free memory, and no interrupt is on that could use it.
    (1..=PAINTED_WORDS).for_each(|depth| unsafe { word(depth).write_volatile(PAINT) });
    let went_well = black_box(job)();
    // SAFETY: as above, and each of these words has been written.
    let is_used = |&depth: &usize| unsafe { word(depth).read_volatile() } != PAINT;
    let bytes = 4 * (1..=PAINTED_WORDS).rev().find(is_used).unwrap_or(0);
    let digits =
        [100_000, 10_000, 1_000, 100, 10, 1].map(|place| b'0' + (bytes / place % 10) as u8);
    semihosting::io::stdout().and_then(|mut out| out.write_all(&digits)).is_ok() && went_well
}

#[inline(always)]
fn stack_pointer() -> usize {
    let pointer: usize;
    // SAFETY: it only reads a register.
    unsafe {
        #[cfg(target_arch = "arm")]
        core::arch::asm!("mov {}, sp", out(reg) pointer);
        #[cfg(not(target_arch = "arm"))]
        core::arch::asm!("mv {}, sp", out(reg) pointer);
    }
    pointer
}

//! A library with its own panic handler and no allocator, so that any use of `std` or `alloc` in
//! `ucum-core` fails to build. `main.c` runs its checks.
#![no_std]
#![allow(clippy::result_large_err)]

#[path = "../../../../examples/support/gauge.rs"]
mod gauge;

use core::fmt::{self, Write};
use ucum_core::prelude::*;
use ucum_core::{Converter, DynQuantity, Error, ErrorKind, Unit, convert};

unsafe extern "C" {
    safe fn exit(status: i32) -> !;
}

/// The exit status is the line of the check that failed.
#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    exit(info.location().map_or(255, |location| location.line().min(255) as i32))
}

/// Matches what is written against the text that is left.
struct Expect<'a>(&'a str);

impl Write for Expect<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

fn prints(value: fmt::Arguments<'_>, text: &str) -> bool {
    let mut expect = Expect(text);
    expect.write_fmt(value).is_ok() && expect.0.is_empty()
}

ucum_core::vocabulary! {
    mod plant {
        "rack" = 1.75 "in";
    }
}

fn everyday_checks() -> Result<(), Error> {
    use plant::{in_unit, unit};

    assert!(prints(format_args!("{}", in_unit!(unit!(8 "rack"), "ft" + "in")), "1 ft 2 in"));
    assert!(prints(
        format_args!("{} {}", unit!(2 "barg"), unit!(10 "mCi").human()),
        "200000 Pa{gauge} 370 MBq"
    ));
    assert!(Quantity::parse_lenient("5 mrem/h")? == unit!(50 "µSv/h"));
    assert!(
        Level::parse_lenient("20 dBm")? == unit!(30 "dBm") - unit!(0.25 "dB/km") * unit!(40 "km")
    );
    #[cfg(feature = "libm")]
    assert!(unit!(-174 "dBm/Hz") * unit!(1 "MHz") == unit!(-114 "dBm"));
    Ok(())
}

#[cfg(feature = "integrations")]
fn matrix_checks() -> Option<()> {
    use ucum_core::linear::{Covariance, Matrix, State};

    #[derive(Clone, Copy, State)]
    struct Track {
        x: Quantity<Length>,
        v: Quantity<Velocity>,
    }

    let f = Matrix::<Track, Track>::zeros().with(Track::x, Track::v, unit!(2 "s")).exp();
    let p = Covariance::from_deviations(Track { x: unit!(3 "m"), v: unit!(2 "m/s") });
    let later = f * p * f.transpose();
    assert!(later.cholesky()?.get(Track::x, Track::x) == unit!(5 "m"));
    assert!(prints(
        format_args!("{}", f.try_inverse()?),
        "       x     v\nx      1  -2 s\nv  -0 Hz     1"
    ));
    Some(())
}

fn checks() -> Result<(), Error> {
    let work: Quantity<Energy> = unit!(5 "N") * unit!(2 "km");
    assert!(prints(
        format_args!("{work:>10.1}|{}|{}", in_unit!(work, "kJ"), work.human()),
        " 10000.0 J|10 kJ|10 kJ"
    ));
    assert!(convert(37.0, "Cel", "[degF]")? == 98.6);
    assert!(Converter::new(&"m[IU]/mL".parse()?, &"[IU]/L".parse()?)?.convert(2.0)? == 2.0);
    assert!(DynQuantity::parse_lenient("6 ft 9 in")? == "81 [in_i]".parse()?);
    let error = Unit::validate("mcg").unwrap_err();
    assert!(prints(
        format_args!("{error}"),
        "unknown unit `mcg`\n  mcg\n  ^^^ look it up in `ucum_core::units`; text that is not a unit goes in braces"
    ));
    assert!(
        "[IU].[CFU].[PFU].[FFU].[AU]"
            .parse::<Unit>()
            .is_err_and(|error| error.kind() == ErrorKind::Limit)
    );

    #[cfg(feature = "libm")]
    assert!(unit!(9 "m2").sqrt() == unit!(3 "m") && convert(7.0, "[pH]", "mol/L")? == 1e-7);
    #[cfg(not(feature = "libm"))]
    assert!(
        convert(7.0, "[pH]", "mol/L").is_err_and(|error| error.kind() == ErrorKind::Unsupported)
    );

    #[cfg(feature = "integrations")]
    assert!(matrix_checks().is_some());

    let mut gauge = gauge::Gauge::default();
    let (voltage, power) = gauge.sample(Scaled::new(3186), Scaled::new(201), unit!(100u16 "ms"))?;
    assert!(prints(format_args!("{voltage} {power} {}", gauge.drawn()?), "7701 mV 3870 mW 1 mA.h"));
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn run_checks() -> i32 {
    checks().and_then(|()| everyday_checks()).map_or(254, |()| 0)
}

ucum_core::system! { pub mod md { bases "nm", "ps", "u"; } }

#[ucum_core::generic]
fn harmonic_mean<D: ucum_core::Dimension, V: ucum_core::Float>(
    a: ucum_core::Quantity<D, V>,
    b: ucum_core::Quantity<D, V>,
) -> ucum_core::Quantity<D, V> {
    2.0 * a * b / (a + b)
}

/// Generic code and unit systems need no `std` either.
pub fn mean_free_path(nanometres: f32) -> ucum_core::Quantity<ucum_core::Length, f32> {
    harmonic_mean(md::unit!(nanometres "nm"), md::unit!(68f32 "nm")).to_si()
}

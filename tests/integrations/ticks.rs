//! fugit's durations and rates.

use fugit::{Duration, Rate};
use ucum_core::ErrorKind;
use ucum_core::prelude::*;

#[test]
fn a_duration_converts_exactly_or_not_at_all() {
    type Ticks = Duration<u32, 1, 32_768>;
    type Millis = Scaled<scale!("ms"), u16>;
    assert_eq!(Ticks::try_from(unit!(500u16 "ms")).unwrap().as_ticks(), 16_384);
    assert_eq!(Ticks::try_from(unit!(1u16 "ms")).unwrap_err().kind(), ErrorKind::Inexact);
    assert_eq!(Ticks::try_from(unit!(-1i8 "s")).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(unit!(1 "ms").ceil_to::<Ticks>().unwrap().as_ticks(), 33);
    for ticks in (0..3_000_000u64).step_by(512) {
        let exact = (ticks * 1000 % 32_768 == 0)
            .then(|| u16::try_from(ticks * 1000 / 32_768).ok())
            .flatten();
        assert_eq!(
            Millis::try_from(Ticks::from_ticks(ticks as u32)).ok().map(|time| time.value()),
            exact
        );
    }
}

#[test]
fn any_ratio_is_taken_for_its_value() {
    macro_rules! each {
        ($($above:literal / $below:literal),*) => {$(
            let duration = Duration::<u64, $above, $below>::from_ticks($below);
            assert_eq!((Quantity::from(duration).si_value(), unit!($above "s").try_to()), ($above as f64, Ok(duration)));
            assert_eq!(Scaled::<scale!("s/3"), u64>::round_from(duration, Round::Exact).unwrap().value(), 3 * $above);
        )*};
    }
    each!(1 / 1, 10 / 10, 3 / 3, 60 / 1, 2 / 5, 10 / 3, 6 / 9, 3 / 1000);
}

#[test]
fn a_rate_is_a_frequency() {
    let clock = Rate::<u32, 1_000_000, 1>::from_raw(48);
    assert_eq!(Scaled::<scale!("kHz"), u16>::try_from(clock), Ok(unit!(48_000u16 "kHz")));
    assert_eq!(unit!(1u8 "us").recip_exact().try_to(), Ok(Rate::<u32, 1, 1>::from_raw(1_000_000)));
}

#[test]
fn the_version_of_the_common_hals_converts_alike() {
    use fugit_03::{HertzU32, MicrosDurationU64, MillisDurationU32};
    assert_eq!(MillisDurationU32::try_from(unit!(2u8 "s")).unwrap().ticks(), 2000);
    assert_eq!(
        MillisDurationU32::try_from(unit!(1u8 "us")).unwrap_err().kind(),
        ErrorKind::Inexact
    );
    assert!(unit!(50 "d").ceil_to::<MillisDurationU32>().unwrap_err().message().contains("`u32`"));
    assert_eq!(unit!(1.5 "us").ceil_to::<MicrosDurationU64>().unwrap().ticks(), 2);
    assert_eq!(
        Quantity::from(fugit_03::Duration::<u32, 1, 32_768>::from_ticks(8192)),
        unit!(250 "ms")
    );
    assert_eq!(HertzU32::try_from(unit!(48u8 "MHz")).unwrap().raw(), 48_000_000);
    assert_eq!(
        Scaled::<scale!("kHz"), u16>::try_from(HertzU32::MHz(48)),
        Ok(unit!(48_000u16 "kHz"))
    );
}
